import { lastLine } from '../display/wording';
import type { Findings, Location, Position, Range, Suspect } from '../server/protocol';

/** A remark on some lines of a copy. Lines count from the copy's first. */
export interface Note {
  firstLine: number;
  lastLine: number;
  text: string;
  isWarning: boolean;
}

/**
 * A copy's text, moved to the left margin so that its depth in its file is no difference.
 * `lineStart` is what stands before the copy on its first line.
 */
export function outdented(lineStart: string, text: string): string {
  const lines = (indentOf(lineStart) + text).split(/\r\n?|\n/);
  const margin = lines
    .filter((line) => line.trim() !== '')
    .reduce((least, line) => Math.min(least, indentOf(line).length), Infinity);
  return lines.map((line) => line.slice(margin)).join('\n');
}

function indentOf(line: string): string {
  return /^[ \t]*/.exec(line)?.[0] ?? '';
}

function isOrdered(a: Position, b: Position): boolean {
  return a.line < b.line || (a.line === b.line && a.character <= b.character);
}

export function encloses(outer: Location, inner: Location): boolean {
  return (
    outer.uri === inner.uri &&
    isOrdered(outer.range.start, inner.range.start) &&
    isOrdered(inner.range.end, outer.range.end)
  );
}

function isSame(a: Location, b: Location): boolean {
  return encloses(a, b) && encloses(b, a);
}

function innermost<Place extends Location>(places: Place[], within: Location): Place | undefined {
  const height = ({ range }: Location): number => range.end.line - range.start.line;
  return places.filter((place) => encloses(place, within)).sort((a, b) => height(a) - height(b))[0];
}

/** The copy around the cursor, and the others to compare it with. An edited copy comes first. */
export function comparisonAt(
  findings: Findings,
  cursor: Location,
): [Location, Location[]] | undefined {
  const edited = findings.diverged.map(({ uri, copy, siblings }) => ({
    uri,
    range: copy,
    others: () => siblings,
  }));
  const cloned = findings.clones.flatMap(({ copies }) =>
    copies.map((copy) => ({ ...copy, others: () => copies.filter((other) => other !== copy) })),
  );
  const found = innermost(edited, cursor) ?? innermost(cloned, cursor);
  return found && [{ uri: found.uri, range: found.range }, found.others()];
}

/**
 * Widens a suspect and its original, which are single names, to the copies around them, or to a
 * few lines where they are in no clone. Other pairs stay as they are.
 */
export function widened(findings: Findings, one: Location, other: Location): [Location, Location] {
  if (!findings.suspects.some((suspect) => isSame(suspect, one))) return [one, other];
  for (const { copies } of findings.clones) {
    const [around, aroundOther] = [innermost(copies, one), innermost(copies, other)];
    if (around && aroundOther && around !== aroundOther) return [around, aroundOther];
  }
  const surroundings = ({ uri, range }: Location): Location => ({
    uri,
    range: {
      start: { line: Math.max(0, range.start.line - 8), character: 0 },
      end: { line: range.end.line + 9, character: 0 },
    },
  });
  return [surroundings(one), surroundings(other)];
}

/** What the diff cannot tell by itself, where renaming alone makes nearly every line differ. */
export function notesOn(
  findings: Findings,
  copy: Location,
  other: Location,
  otherSuspects: Suspect[],
): Note[] {
  const note = (range: Range, text: string, isWarning = false): Note => ({
    firstLine: range.start.line - copy.range.start.line,
    lastLine: lastLine(range) - copy.range.start.line,
    text,
    isWarning,
  });
  const suspects = findings.suspects
    .filter((suspect) => encloses(copy, suspect))
    .map(({ range, found, expected }) => note(range, `${found} → ${expected}?`, true));
  const originals = otherSuspects
    .filter((suspect) => encloses(other, suspect) && encloses(copy, suspect.original))
    .map(({ original }) => note(original.range, 'the original'));
  const edits = findings.diverged
    .filter((divergence) => encloses(copy, divergence))
    .map(({ range }) => note(range, 'changed in this copy only'));
  const specific = [...suspects, ...originals, ...edits];
  const differences = findings.clones
    .filter(({ copies }) => copies.some((candidate) => isSame(candidate, other)))
    .flatMap(({ copies }) => copies.find((candidate) => isSame(candidate, copy))?.differences ?? [])
    .map((range) => note(range, 'not just renamed'))
    .filter(
      (own) => !specific.some((e) => e.firstLine <= own.lastLine && own.firstLine <= e.lastLine),
    );
  return [...specific, ...differences];
}
