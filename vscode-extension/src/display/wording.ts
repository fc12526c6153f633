import type { Location, Range, Renames } from '../server/protocol';

/** Gives the path that the user knows a URI by, with `/` between its parts. */
export type PathOf = (uri: string) => string;

export function counted(count: number, one: string, many = `${one}s`): string {
  return `${count.toLocaleString('en-US')} ${count === 1 ? one : many}`;
}

/** Rounds so that only nothing is 0% and only everything is 100%. */
export function percent(share: number): string {
  const rounded = Math.round(share * 100);
  return `${share > 0 && share < 1 ? Math.min(99, Math.max(1, rounded)) : rounded}%`;
}

/** A range that ends with a line break does not touch the line after it. */
export function lastLine({ start, end }: Range): number {
  return end.character === 0 && end.line > start.line ? end.line - 1 : end.line;
}

/** "31–42", or "31" for one line. */
export function lineSpan(range: Range): string {
  const [first, last] = [range.start.line + 1, lastLine(range) + 1];
  return first === last ? `${first}` : `${first}–${last}`;
}

export function fileName(uri: string): string {
  const name = uri.slice(uri.lastIndexOf('/') + 1);
  try {
    return decodeURIComponent(name);
  } catch {
    return name;
  }
}

export function folderOf(path: string): string {
  return path.slice(0, Math.max(0, path.lastIndexOf('/')));
}

/** "Order.java:31–42" */
export function placeName({ uri, range }: Location): string {
  return `${fileName(uri)}:${lineSpan(range)}`;
}

/** "cart → order, sum → total" */
export function renameList(renames: Renames | undefined): string {
  return Object.entries(renames ?? {})
    .map(([from, to]) => `${from} → ${to}`)
    .join(', ');
}

/** Joins the parts that have something to say. */
export function dotted(...parts: (string | false | undefined)[]): string {
  return parts.filter(Boolean).join(' · ');
}

/** Any text as one short line, cut between characters. */
export function excerpt(text: string, longest = 60): string {
  const line = text.replace(/[\s\p{Cc}]+/gu, ' ').trim();
  if (line.length <= longest) return line;
  return `${line.slice(0, longest - 1).replace(/[\uD800-\uDBFF]$/, '')}…`;
}

/** Keeps a quick pick from drawing the user's `$(name)` as an icon. */
export function withoutIcons(text: string): string {
  return text.replace(/\$\([a-z0-9-]+(?:~[a-z]+)?\)/gi, '\\$&');
}

/** Keeps a notification from turning the user's `[text](command:...)` into a link. */
export function withoutLinks(text: string): string {
  return text.replaceAll('](', ']\u200B(');
}
