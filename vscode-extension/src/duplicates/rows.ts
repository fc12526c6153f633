import { moreRows, placeRow, type Row } from '../display/row';
import {
  counted,
  dotted,
  fileName,
  lastLine,
  lineSpan,
  type PathOf,
  percent,
  placeName,
  renameList,
} from '../display/wording';
import type { Clone, Copy, Divergence, Findings, Kind, Suspect } from '../server/protocol';

const KIND_ICONS: Record<Kind, string> = {
  exact: 'copy',
  renamed: 'replace-all',
  near: 'diff',
  run: 'sync',
};
/** With no more clones than this, their copies fit on the screen. */
const FEW_CLONES = 5;

/** The Duplicates view: first what may be a bug, then the clones in the server's order. */
export function findingRows(findings: Findings, pathOf: PathOf): Row[] {
  const { suspects, diverged, clones, total, notes } = findings;
  return [
    ...notes.map((note) => ({ key: note, label: note, tooltip: note, icon: { name: 'info' } })),
    ...group(
      'Forgotten renames',
      { name: 'warning', color: 'problemsWarningIcon.foreground' },
      suspects.map((suspect) => suspectRow(suspect, pathOf)),
    ),
    ...group(
      'Changed in one copy only',
      { name: 'git-compare', color: 'problemsInfoIcon.foreground' },
      diverged.map((divergence) => divergenceRow(divergence, pathOf)),
    ),
    ...clones.map((clone) => ({ ...cloneRow(clone, pathOf), expanded: total <= FEW_CLONES })),
    ...moreRows(clones.length, total, 'refrain.showMoreDuplicates'),
  ];
}

function group(label: string, icon: Row['icon'], rows: Row[]): Row[] {
  if (rows.length === 0) return [];
  const description = String(rows.length);
  const expanded = rows.length <= FEW_CLONES;
  return [{ key: label, label, description, icon, children: () => rows, expanded }];
}

function suspectRow(suspect: Suspect, pathOf: PathOf): Row {
  const { found, expected, original } = suspect;
  return {
    key: suspect.uri,
    label: `${found} → ${expected}?`,
    description: placeName(suspect),
    tooltip:
      `${pathOf(suspect.uri)}:${lineSpan(suspect.range)}\nThis copy renames ${found} to ` +
      `${expected} everywhere but here. The original is ${placeName(original)}.`,
    icon: { file: suspect.uri },
    place: suspect,
    comparison: () => [suspect, [original]],
  };
}

function divergenceRow(divergence: Divergence, pathOf: PathOf): Row {
  const { uri, copy, siblings } = divergence;
  const changed = { uri, range: copy };
  return {
    ...placeRow(divergence, pathOf),
    description: `${counted(siblings.length, 'copy lacks', 'copies lack')} this change`,
    comparison: () => [changed, siblings],
    expanded: true,
    children: () =>
      siblings.map((sibling) => ({
        ...placeRow(sibling, pathOf),
        comparison: () => [changed, [sibling]],
      })),
  };
}

function cloneRow(clone: Clone, pathOf: PathOf): Row {
  const { kind, copies, similarity } = clone;
  const [first] = copies;
  const lines = first ? lastLine(first.range) - first.range.start.line + 1 : 0;
  const likeness = similarity === undefined ? kind : `${kind}, ${percent(similarity)} alike`;
  const files = [...new Set(copies.map(({ uri }) => fileName(uri)))];
  const size = `${counted(clone.tokens, 'token')} in ${counted(copies.length, 'copy', 'copies')}`;
  return {
    key: clone.id,
    label: `${counted(lines, 'line')} × ${copies.length}`,
    description: dotted(likeness, files.slice(0, 3).join(', ') + (files.length > 3 ? ', …' : '')),
    tooltip: dotted(likeness, size, counted(clone.removableLines, 'removable line')),
    icon: { name: KIND_ICONS[kind] },
    comparison: first && (() => [first, copies.slice(1)]),
    children: () => copies.map((copy) => copyRow(copy, copies, pathOf)),
  };
}

function copyRow(copy: Copy, copies: Copy[], pathOf: PathOf): Row {
  const row = placeRow(copy, pathOf);
  const differing = (copy.differences ?? []).map(lineSpan).join(', ');
  const notes = [differing && `differs at ${differing}`, renameList(copy.renames)].filter(Boolean);
  return {
    ...row,
    description: dotted(...notes, row.description),
    tooltip: [row.tooltip, ...notes].join('\n'),
    comparison: () => [copy, copies.filter((other) => other !== copy)],
  };
}
