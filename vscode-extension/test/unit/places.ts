import type { Findings, Location } from '../../src/server/protocol';

/** Some lines of a file in /store, counted from 1. */
export function at(file: string, firstLine: number, lastLine = firstLine): Location {
  const start = { line: firstLine - 1, character: 2 };
  return {
    uri: `file:///store/${file}`,
    range: { start, end: { line: lastLine - 1, character: 8 } },
  };
}

export function pathOf(uri: string): string {
  return decodeURIComponent(uri.replace('file:///store/', ''));
}

export function findings(some: Partial<Findings>): Findings {
  return {
    total: some.clones?.length ?? 0,
    clones: [],
    suspects: [],
    diverged: [],
    notes: [],
    ...some,
  };
}
