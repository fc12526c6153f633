import type { Mode, Query } from '../server/protocol';

export interface Toggles {
  mode: Mode;
  matchCase: boolean;
  wholeWord: boolean;
}

export type Toggle = 'matchCase' | 'wholeWord' | Exclude<Mode, 'literal'>;

export const PLAIN_SEARCH: Toggles = { mode: 'literal', matchCase: false, wholeWord: false };

export function isOn(toggles: Toggles, toggle: Toggle): boolean {
  return toggle === 'matchCase' || toggle === 'wholeWord'
    ? toggles[toggle]
    : toggles.mode === toggle;
}

/** The modes shut each other out; case and whole words go with any of them. */
export function flipped(toggles: Toggles, toggle: Toggle): Toggles {
  return toggle === 'matchCase' || toggle === 'wholeWord'
    ? { ...toggles, [toggle]: !toggles[toggle] }
    : { ...toggles, mode: toggles.mode === toggle ? 'literal' : toggle };
}

export function queryFor(pattern: string, toggles: Toggles, maxEdits: number): Query {
  const { mode, matchCase, wholeWord } = toggles;
  if (mode === 'renamed') return { pattern, mode };
  const query = { pattern, mode, ignoreCase: !matchCase, wholeWord };
  return mode === 'fuzzy' ? { ...query, maxEdits } : query;
}
