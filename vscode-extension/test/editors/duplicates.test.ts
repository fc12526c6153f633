import assert from 'node:assert/strict';
import { useVsCode } from './codeServer';
import { eventually, lacks, shows, textOf } from './workbench';
import { RENAMED_TOTAL } from './workspace';

const code = useVsCode({ files: { '.refrain.json': '{"kinds": ["exact", "renamed"]}' } });
const count = async () => Number(/\d+/.exec(await textOf(code.status))?.[0]);
let clonesAtFirst = 0;

code.step('the status bar counts the duplicates', async () => {
  await shows(code.status, /\d+ duplicates?/);
  clonesAtFirst = await count();
});

code.step('a pasted and renamed function is in the Problems panel before it is saved', async () => {
  await code.run('Problems: Focus on Problems View');
  await code.open('shop/Order.java', 7);
  await code.paste(RENAMED_TOTAL);
  await shows(code.problems, /12 lines.*Cart\.java.*refrain renamed/);
  await eventually(async () => assert.equal(await count(), clonesAtFirst + 1));
  assert.doesNotMatch(code.read('shop/Order.java'), /amountDue/);
});

code.step('a bar marks the twelve lines of the copy', async () => {
  const bars = code.editor.locator('.view-overlays [class*="TextEditorDecorationType"]');
  await eventually(async () => assert.equal(await bars.count(), 12));
});

code.step('the view lists the clone, for the workspace or the current file', async () => {
  await code.status.click();
  await shows(
    code.rows('Duplicates'),
    /12 lines × 2 ?renamed.*\nCart\.java:6–17.*\nOrder\.java:7–18.*sum → due/,
  );
  await shows(code.rows('Duplicates'), /Refunds\.java/);
  await code.run('Refrain: Show Duplicates in the Current File');
  await shows(code.rows('Duplicates'), /^12 lines × 2.*\nCart.*\nOrder.*$/);
  await code.run('Refrain: Show Duplicates in the Workspace');
  await shows(code.rows('Duplicates'), /Refunds\.java/);
});

code.step('the hover, inside the copy, names the other copy and the renames', async () => {
  await code.run('View: Toggle Panel Visibility');
  await code.open('shop/Order.java', 17, 6);
  await code.showHover(/Cart\.java/);
  await shows(code.hover, /sum.{1,6}due|due.{1,6}sum/);
  await code.screenshot('hover');
  await code.press('Escape');
});

code.step('next and previous go to the start of a copy', async () => {
  await code.open('shop/Order.java', 1);
  await code.run('Refrain: Go to Next Duplicate');
  await shows(code.cursor, /Ln 7, Col 3/);
  await code.open('shop/Order.java', 15);
  await code.run('Refrain: Go to Previous Duplicate');
  await shows(code.cursor, /Ln 7, Col 3/);
});

code.step('the lens opens a diff of just the two stretches', async () => {
  await code.editor.locator('.codelens-decoration a').click();
  await shows(code.activeTab, /Cart\.java:6–17 ↔ Order\.java:7–18/);
  await shows(code.diffSide('original'), /^long total\(.*(\n.*){10}\n}$/);
  await shows(code.diffSide('modified'), /^long amountDue\(.*(\n.*){10}\n}$/);
  await code.screenshot('diff');
});

code.step('the diff leads back to the file', async () => {
  await code.diffSide('original').filter({ hasText: 'isInStock' }).click();
  await code.run('Refrain: Open This Copy in Its File');
  await shows(code.activeTab, /^Cart\.java$/);
  await shows(code.cursor, /Ln 9,/);
});

code.step('the command compares the copy at the cursor', async () => {
  await code.run('Refrain: Compare Copies');
  await shows(code.activeTab, /Order\.java:7–18 ↔ Cart\.java:6–17/);
});

code.step('a row of the view opens its copy', async () => {
  await code.rows('Duplicates').filter({ hasText: 'Refunds.java:' }).click();
  await shows(code.activeTab, /^Refunds\.java/);
  await shows(code.cursor, /selected/);
});

code.step('ignoring the copy takes it out of the panel and the view', async () => {
  await code.run('Problems: Focus on Problems View');
  await code.open('shop/Order.java', 9, 5);
  await shows(code.problems, /Cart\.java/);
  await code.quickFix(/Ignore this copy/);
  await shows(code.lines, /\/\/ refrain:ignore-start\nlong amountDue/);
  await lacks(code.problems, /Cart\.java/);
  await lacks(code.rows('Duplicates'), /Cart\.java/);
});
