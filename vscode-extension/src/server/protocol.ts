// The server's own requests, as docs/protocol.md describes them.
import type { Location, Position, Range } from 'vscode-languageclient';

export type { Location, Position, Range };

export type Kind = 'exact' | 'renamed' | 'near' | 'run';
export type Renames = Record<string, string>;

export interface Status {
  ready: boolean;
  searchReady: boolean;
  files: number;
  tokens: number;
}

export interface Copy extends Location {
  renames?: Renames;
  differences?: Range[];
}

export interface Clone {
  id: string;
  kind: Kind;
  tokens: number;
  removableLines: number;
  similarity?: number;
  copies: Copy[];
}

export interface Suspect extends Location {
  found: string;
  expected: string;
  original: Location;
}

/** An edit, at `range`, that the siblings of the copy around it lack. */
export interface Divergence extends Location {
  copy: Range;
  siblings: Location[];
}

export interface Findings {
  total: number;
  clones: Clone[];
  suspects: Suspect[];
  diverged: Divergence[];
  /** The bounds that the search hit. */
  notes: string[];
}

export type Mode = 'literal' | 'regex' | 'fuzzy' | 'renamed';

export interface Query {
  pattern: string;
  mode: Mode;
  ignoreCase?: boolean;
  wholeWord?: boolean;
  maxEdits?: number;
}

export interface Match extends Location {
  preview: string;
  previewStart: number;
  renames?: Renames;
}

export interface Matches {
  total: number;
  matches: Match[];
}

export interface Origin {
  newShare: number;
  pieces: { start: number; length: number; source: Location }[];
}

export interface PlacedText {
  text?: string | null;
  places: Location[];
}

export interface Requests {
  'refrain/status': { params: object; result: Status };
  'refrain/clones': { params: { uri?: string; limit?: number }; result: Findings };
  'refrain/find': { params: Query & { limit: number }; result: Matches };
  'refrain/origin': { params: { text: string; uri?: string; renamed: boolean }; result: Origin };
  'refrain/common': { params: { uris: string[]; in: number }; result: PlacedText };
  'refrain/unique': { params: { uri: string; position: Position }; result: PlacedText };
}
