package shop;

import java.util.List;

@Entity(name = "cart")
class Cart<T> extends Base {
  enum Kind { A, B, }
  static final int[] TABLE = {1, 2, 3};

  @Override
  int total(List<List<T>> items) {
    outer:
    for (int i = 0; i < 3; i++) if (i > 1) continue outer; else sum += i;
    do { step(); } while (more());
    try { run(() -> { go(); }); } catch (Exception e) { } finally { end(); }
    switch (kind) { case A: break; default: return 0; }
    Runnable task = new Runnable() { public void run() { go(); } };
    return items.stream().filter(item -> item.size() > limit && item.isOpen())
        .map(item -> item.get(0).price() * rate).reduce(0, Integer::sum);
  }
}
