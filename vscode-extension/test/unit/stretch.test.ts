import assert from 'node:assert/strict';
import { test } from 'node:test';
import { comparisonAt, notesOn, outdented, widened } from '../../src/duplicates/stretch';
import type { Clone, Copy } from '../../src/server/protocol';
import { at, findings } from './places';

function cloneOf(...copies: Copy[]): Clone {
  return { id: 'a', kind: 'renamed', tokens: 50, removableLines: 5, copies };
}

const [mine, theirs] = [at('A.java', 10, 30), at('B.java', 50, 70)];
const suspect = { ...at('A.java', 14), found: 'x', expected: 'y', original: at('B.java', 54) };

test('copies at different depths, with different line ends, have the same text', () => {
  const expected = 'if (a) {\n  b();\n\n}';
  assert.equal(outdented('    ', 'if (a) {\r\n      b();\r\n\r\n    }'), expected);
  assert.equal(outdented('\tbefore(); ', 'if (a) {\n\t  b();\n\n\t}'), expected);
});

test('the cursor chooses the innermost copy', () => {
  const [inner, third] = [at('A.java', 12, 18), at('C.java', 1, 7)];
  const all = findings({ clones: [cloneOf(mine, theirs), cloneOf(inner, third)] });
  assert.deepEqual(comparisonAt(all, at('A.java', 15)), [inner, [third]]);
  assert.deepEqual(comparisonAt(all, at('A.java', 25)), [mine, [theirs]]);
  assert.equal(comparisonAt(all, at('A.java', 55)), undefined);
});

test('a copy that has diverged can still be compared, though it is no clone', () => {
  const diverged = [{ ...at('A.java', 20), copy: mine.range, siblings: [theirs] }];
  assert.deepEqual(comparisonAt(findings({ diverged }), at('A.java', 11)), [mine, [theirs]]);
});

test('a suspect is widened to its copy, or else to the lines around it', () => {
  const all = findings({ clones: [cloneOf(mine, theirs)], suspects: [suspect] });
  assert.deepEqual(widened(all, suspect, suspect.original), [mine, theirs]);
  const [around] = widened({ ...all, clones: [] }, suspect, suspect.original);
  assert.deepEqual([around.range.start.line, around.range.end.line], [5, 22]);
});

test('notes lie at their lines of the copy, and a line is explained once', () => {
  const differences = [at('', 20).range, at('', 25, 26).range];
  const all = findings({
    clones: [cloneOf({ ...mine, differences }, theirs)],
    suspects: [suspect, { ...suspect, ...at('A.java', 40) }],
    diverged: [{ ...at('A.java', 20), copy: mine.range, siblings: [theirs] }],
  });
  assert.deepEqual(
    notesOn(all, mine, theirs, []).map(({ firstLine, text }) => `${firstLine} ${text}`),
    ['4 x → y?', '10 changed in this copy only', '15 not just renamed'],
  );
});
