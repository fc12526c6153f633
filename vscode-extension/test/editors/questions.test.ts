import assert from 'node:assert/strict';
import { useVsCode } from './codeServer';
import { shows } from './workbench';

const code = useVsCode({ files: { 'a/twin.txt': 'one of two\n', 'b/twin.txt': 'one of two\n' } });
const summary = () => code.view('Results').locator('.message');

code.step('Where Is This From? links each piece to its source', async () => {
  await code.open('shop/Order.java', 7);
  await code.paste(
    'sum += item.price() * item.quantity();§ nothing like it §throw new GatewayException(refund.id(), tries);',
  );
  await code.press('Shift+Home');
  await code.contextMenu('Where Is This From?');
  await shows(summary(), /^18% of this text is new, with 2 pieces/);
  await shows(code.rows('Results'), /^Cart\.java:10.*\nNew ?§ nothing like it §\nRefunds\.java:16/);
  await code.screenshot('origin');
  await code.rows('Results').filter({ hasText: 'Refunds.java' }).click();
  await shows(code.activeTab, /^Refunds\.java/);
  await shows(code.cursor, /Ln 16, Col 52 \(47 selected\)/);
});

code.step('under any names, it finds the source of a renamed function', async () => {
  await code.open('shop/Refunds.java', 5);
  await code.press(...Array<string>(12).fill('Shift+ArrowDown'));
  await code.run('Refrain: Where Is This From, Under Any Names?');
  await shows(code.rows('Results'), /^Payments\.java:5–16.*$/);
});

code.step('files selected in the explorer show what they share', async () => {
  await code.open('logs/monday.txt');
  await code.run('File: Reveal Active File in Explorer View');
  const explorer = code.page.locator('.explorer-folders-view');
  await explorer.getByRole('treeitem', { name: 'monday.txt' }).click();
  await explorer.getByRole('treeitem', { name: 'tuesday.txt' }).click({ modifiers: ['Control'] });
  await code.contextMenu('What Do These Files Share?');
  await shows(summary(), /^The 2 files share 58 characters: “\[pool exhausted .* connection\]”$/);
  await shows(code.rows('Results'), /^monday\.txt:2.*\ntuesday\.txt:2/);
  await code.screenshot('common');
});

code.step('Copy Unique Anchor copies the shortest text that names the place', async () => {
  await code.open('shop/Payments.java', 12, 7);
  await code.contextMenu('Copy Unique Anchor');
  await shows(code.notifications, /^Copied “Thread\.sleep\(d”/);
  assert.equal(await code.page.evaluate(() => navigator.clipboard.readText()), 'Thread.sleep(d');
});

code.step('it says so when the file has a twin', async () => {
  await code.open('a/twin.txt');
  await code.run('Refrain: Copy Unique Anchor');
  await shows(summary(), /^No anchor starts here/);
  await shows(code.rows('Results'), /twin\.txt:1 ?b/);
});
