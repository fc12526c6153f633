import assert from 'node:assert/strict';
import { useVsCode } from './codeServer';
import { eventually, lacks, shows } from './workbench';

const code = useVsCode({ files: { '.refrain.json': '{"kinds": ["exact", "renamed", "near"]}' } });
const hasNotes = (...notes: string[]) =>
  eventually(async () => assert.deepEqual(await code.diffNotes('modified'), notes));

code.step('a near clone shows its difference in the view, the hover and the diff', async () => {
  await code.status.click();
  await shows(code.rows('Duplicates'), /near, \d+% alike.*\nreturns\.py:5–17 ?differs at 12/);
  await code.open('reports/returns.py', 8, 10);
  await code.showHover(/sales\.py/);
  await code.screenshot('near-hover');
  await code.press('Escape');
  await code.compareRow('returns.py:');
  await shows(code.activeTab, /sales\.py:5–16 ↔ returns\.py:5–17/);
  await hasNotes('◂ not just renamed');
  await code.screenshot('near-diff');
});

code.step('a forgotten rename shows in the view, the diff, the panel and the hover', async () => {
  await shows(code.rows('Duplicates'), /^Forgotten renames ?1\nwidth → height\? ?Rows\.java:20/);
  await code.compareRow('width → height?');
  await shows(code.activeTab, /Columns\.java:.* ↔ Rows\.java:/);
  await hasNotes('◂ width → height?');
  await eventually(async () =>
    assert.deepEqual(await code.diffNotes('original'), ['◂ the original']),
  );
  await code.screenshot('suspect-diff');
  await code.run('Problems: Focus on Problems View');
  await code.open('gallery/Rows.java', 20, 30);
  await shows(code.problems, /height.*refrain forgotten-rename/);
  await code.showHover(/height/);
  await code.screenshot('suspect-hover');
  await code.press('Escape');
});

code.step('the quick fix mends it', async () => {
  await code.quickFix(/Rename to .?height/);
  await shows(code.lines, /return Math\.min\(filled, height\);/);
  await lacks(code.problems, /forgotten-rename/);
  await lacks(code.rows('Duplicates'), /Forgotten renames/);
});

code.step('a fix in one copy shows in the panel, the view, the hover and the diff', async () => {
  await code.filterProblems('Payments.java');
  await code.open('shop/Payments.java', 13, 7);
  await code.press('Shift+End');
  await code.paste('delay = Math.min(delay * 2, gateway.longestWait());');
  await shows(code.problems, /refrain diverged/);
  await shows(
    code.rows('Duplicates'),
    /one copy only ?1\nPayments\.java:13 ?1 copy lacks this change\nRefunds\.java/,
  );
  await code.open('shop/Payments.java', 13, 17);
  await code.showHover(/lacks? this change/);
  await code.screenshot('diverged-hover');
  await code.press('Escape');
  await code.compareRow('lacks this change');
  await hasNotes('◂ changed in this copy only');
  await code.screenshot('diverged-diff');
});

code.step('the change reaches the sibling in its own names, and can be undone', async () => {
  await code.open('shop/Payments.java', 13, 17);
  await code.quickFix(/Apply this change/);
  await lacks(code.problems, /refrain diverged/);
  await code.open('shop/Refunds.java', 13);
  await shows(code.lines, /\npause = Math\.min\(pause \* 2, bank\.longestWait\(\)\);\n/);
  await code.press('Control+Z');
  await shows(code.lines, /\npause \*= 2;\n/);
});
