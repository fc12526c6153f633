import { placeRow, type Row } from '../display/row';
import {
  counted,
  dotted,
  excerpt,
  fileName,
  folderOf,
  lineSpan,
  type PathOf,
  percent,
  placeName,
  renameList,
} from '../display/wording';
import type { Match, Origin, Query } from '../server/protocol';

/** What the Results view shows: a sentence, and the rows that bear it out. */
export interface Answer {
  summary: string;
  rows: Row[];
}

/** How much of a line is kept before a match, so that the match shows in a narrow view. */
const LEAD = 24;

/** A match's line without its indentation, and where the match lies in that. */
export function matchLine(match: Match): { label: string; highlight: [number, number] } {
  const { preview, previewStart, range } = match;
  let before = preview.slice(0, previewStart).trimStart();
  if (before.length > LEAD) before = `…${before.slice(-LEAD).replace(/^[\uDC00-\uDFFF]/, '')}`;
  const label = (before + preview.slice(previewStart)).replace(/\p{Cc}/gu, ' ');
  const length =
    range.start.line === range.end.line ? range.end.character - range.start.character : Infinity;
  return { label, highlight: [before.length, Math.min(label.length, before.length + length)] };
}

/** "within 1 edit · whole word", or nothing for the plainest search. */
export function manner({ mode, ignoreCase, wholeWord, maxEdits = 1 }: Query): string {
  if (mode === 'renamed') return 'under any names';
  return dotted(
    mode === 'regex' && 'regex',
    mode === 'fuzzy' && `within ${counted(maxEdits, 'edit')}`,
    !ignoreCase && 'match case',
    wholeWord && 'whole word',
  );
}

export function matchCount(total: number): string {
  return total === 0 ? 'No matches' : counted(total, 'match', 'matches');
}

export function matchSummary(query: Query, total: number): string {
  return dotted(`${matchCount(total)} for “${excerpt(query.pattern)}”`, manner(query));
}

export function matchRows(matches: Match[], pathOf: PathOf): Row[] {
  const byFile = new Map<string, Match[]>();
  for (const match of matches) {
    const inFile = byFile.get(match.uri) ?? [];
    inFile.push(match);
    byFile.set(match.uri, inFile);
  }
  return [...byFile].map(([uri, inFile]) => ({
    key: uri,
    label: fileName(uri),
    description: folderOf(pathOf(uri)),
    tooltip: pathOf(uri),
    icon: { file: uri },
    expanded: true,
    children: () =>
      inFile.map((match) => ({
        key: 'match',
        ...matchLine(match),
        description: dotted(`:${lineSpan(match.range)}`, renameList(match.renames)),
        tooltip: `${placeName(match)}\n${match.preview}\n${renameList(match.renames)}`.trimEnd(),
        place: match,
      })),
  }));
}

/** The pieces of a snippet in its own order, with what is new between them. */
export function originAnswer(snippet: string, origin: Origin, pathOf: PathOf): Answer {
  const rows: Row[] = [];
  let covered = 0;
  const addNewText = (end: number): void => {
    const text = snippet.slice(covered, end);
    if (text.trim() === '') return;
    const icon = { name: 'add' };
    rows.push({
      key: 'new',
      label: 'New',
      description: excerpt(text),
      tooltip: quoted(text),
      icon,
    });
  };
  for (const { start, length, source } of origin.pieces) {
    addNewText(start);
    covered = start + length;
    const text = snippet.slice(start, covered);
    const row = placeRow(source, pathOf);
    rows.push({ ...row, description: excerpt(text), tooltip: `${row.tooltip}\n\n${quoted(text)}` });
  }
  addNewText(snippet.length);
  const found = `${counted(origin.pieces.length, 'piece')} found elsewhere`;
  return { summary: `${percent(origin.newShare)} of this text is new, with ${found}.`, rows };
}

/** As much of a text as a tooltip holds. */
function quoted(text: string): string {
  const lines = text.trim().split(/\r\n?|\n/, 13);
  return lines.map((line, index) => (index < 12 ? excerpt(line, 120) : '…')).join('\n');
}
