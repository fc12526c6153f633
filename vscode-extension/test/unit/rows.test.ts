import assert from 'node:assert/strict';
import { test } from 'node:test';
import type { Row } from '../../src/display/row';
import { excerpt, lineSpan, percent, withoutIcons, withoutLinks } from '../../src/display/wording';
import { findingRows } from '../../src/duplicates/rows';
import { matchLine, matchRows, originAnswer } from '../../src/search/rows';
import { flipped, PLAIN_SEARCH, queryFor } from '../../src/search/toggles';
import type { Clone } from '../../src/server/protocol';
import { at, findings, pathOf } from './places';

function outline(rows: Row[], indent = ''): string[] {
  return rows.flatMap((row) => [
    `${indent}${row.label} | ${row.description ?? ''}`,
    ...outline(row.children?.() ?? [], `${indent}  `),
  ]);
}

const cart = at('shop/Cart.java', 6, 17);
const order = {
  ...at('shop/Gr%C3%B6%C3%9Fe.java', 7, 19),
  renames: { sum: 'due' },
  differences: [at('', 12).range],
};
const near: Clone = {
  id: 'a',
  kind: 'near',
  tokens: 96,
  removableLines: 13,
  similarity: 0.92,
  copies: [cart, order],
};

test('likely bugs come before clones, and a cut list says what is left', () => {
  const suspect = { ...at('Rows.java', 20), found: 'width', expected: 'height', original: cart };
  const divergence = { ...at('Pay.java', 13), copy: at('', 4, 17).range, siblings: [cart] };
  const all = findings({
    total: 1201,
    clones: [near],
    suspects: [suspect],
    diverged: [divergence],
    notes: ['A bound was hit.'],
  });
  assert.deepEqual(outline(findingRows(all, pathOf)), [
    'A bound was hit. | ',
    'Forgotten renames | 1',
    '  width → height? | Rows.java:20',
    'Changed in one copy only | 1',
    '  Pay.java:13 | 1 copy lacks this change',
    '    Cart.java:6–17 | shop',
    '12 lines × 2 | near, 92% alike · Cart.java, Größe.java',
    '  Cart.java:6–17 | shop',
    '  Größe.java:7–19 | differs at 12 · sum → due · shop',
    'Show more | 1,200 left',
  ]);
});

test("a copy's row compares it with the others", () => {
  const [clone] = findingRows(findings({ clones: [near] }), pathOf);
  assert.deepEqual(clone?.children?.()[1]?.comparison?.(), [order, [cart]]);
});

test('a match stays marked when its line is shortened', () => {
  for (const lead of ['', '\t\t', '  a = ', '😀'.repeat(40) + 'x']) {
    const match = { ...at('A.java', 1), preview: `${lead}needle;`, previewStart: lead.length };
    const { label, highlight } = matchLine(match);
    assert.equal(label.slice(...highlight), 'needle');
    assert.doesNotMatch(label, /^\s|\p{Cs}/u);
  }
});

test('matches are grouped by file', () => {
  const matches = [at('a/A.java', 1), at('a/A.java', 5), at('B.java', 2, 3)].map((place) => ({
    ...place,
    preview: 'needle',
    previewStart: 0,
  }));
  assert.deepEqual(outline(matchRows(matches, pathOf)), [
    'A.java | a',
    '  needle | :1',
    '  needle | :5',
    'B.java | ',
    '  needle | :2–3',
  ]);
});

test('an origin lists new text between the pieces, but not bare white space', () => {
  const pieces = [
    { start: 4, length: 3, source: cart },
    { start: 8, length: 3, source: at('B.java', 2) },
  ];
  const { summary, rows } = originAnswer('new one\ntwo end', { newShare: 0.6, pieces }, pathOf);
  assert.equal(summary, '60% of this text is new, with 2 pieces found elsewhere.');
  assert.deepEqual(outline(rows), [
    'New | new',
    'Cart.java:6–17 | one',
    'B.java:2 | two',
    'New | end',
  ]);
});

test('one mode replaces another, and only the options that apply are sent', () => {
  const fuzzy = flipped(flipped(flipped(PLAIN_SEARCH, 'matchCase'), 'regex'), 'fuzzy');
  const plain = { pattern: 'a', ignoreCase: false, wholeWord: false };
  assert.deepEqual(queryFor('a', fuzzy, 2), { ...plain, mode: 'fuzzy', maxEdits: 2 });
  assert.deepEqual(queryFor('a', flipped(fuzzy, 'fuzzy'), 2), { ...plain, mode: 'literal' });
  assert.deepEqual(queryFor('a', flipped(fuzzy, 'renamed'), 2), { pattern: 'a', mode: 'renamed' });
});

test("the user's text stays text", () => {
  assert.equal(withoutIcons('x=$(date) $(ls -l)'), 'x=\\$(date) $(ls -l)');
  assert.doesNotMatch(withoutLinks('[open](command:refrain.restart)'), /\]\(/);
  assert.equal(excerpt(' a\r\n\u001b b '), 'a b');
  assert.equal(excerpt('ab😀cd', 4), 'ab…');
});

test('figures do not round up to all or down to nothing', () => {
  assert.deepEqual([0, 0.001, 0.999, 1].map(percent), ['0%', '1%', '99%', '100%']);
  assert.equal(lineSpan({ start: { line: 2, character: 0 }, end: { line: 3, character: 0 } }), '3');
});
