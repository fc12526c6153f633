#include <stdio.h>
#define MAX(a, b) \
  ((a) > (b) ? (a) : (b))
typedef struct node { int class; struct node *new; } node;
static const int table[] = { 1, 2, 3, };
#if 0
it's prose
#endif
EXPORT(sum)
static struct node *sum(node *list)
{
#ifdef FAST
  if (list) {
#else
  if (list->new) {
#endif
    goto done;
  } else
    puts("empty");
  for_each(list) { count++; }
  do { step(); } while (more());
  switch (count) { case 1: default: break; }
done:
  return (node) { .class = 1 };
}
