import assert from 'node:assert/strict';
import { useVsCode } from './codeServer';
import { eventually, lacks, shows, textOf } from './workbench';

const code = useVsCode({ files: { 'größen #1/maß.sh': 'echo "$(date) Übergröße"\n' } });
const title = () => code.page.locator('.quick-input-title');
const summary = () => code.view('Results').locator('.message');

async function find(pattern: string): Promise<void> {
  await code.run('Refrain: Find Substring');
  await code.page.getByPlaceholder('Text to find').fill('');
  await code.page.keyboard.type(pattern);
}

code.step('results come as the query is typed, with their total and a preview', async () => {
  await code.open('shop/Order.java');
  await find('receipt');
  await shows(title(), /^4 matches$/);
  await code.page.keyboard.type('()');
  await shows(title(), /^2 matches$/);
  await shows(
    code.picks,
    /^return reply\.receipt\(\);.*Payments\.java:10\nreturn answer.*Refunds\.java:10$/,
  );
  await shows(code.activeTab, /^Payments\.java/);
  await code.screenshot('find');
});

code.step('Escape puts the editor back', async () => {
  await code.press('Escape');
  await shows(code.page.locator('.tab'), /^Order\.java$/);
});

code.step('Enter opens the chosen result', async () => {
  await find('receipt()');
  await shows(title(), /^2 matches$/);
  await code.press('ArrowDown', 'Enter');
  await shows(code.activeTab, /^Refunds\.java/);
  await shows(code.cursor, /Ln 10, Col 32 \(9 selected\)/);
});

code.step('the toggles change the search, and a bad pattern is explained', async () => {
  await find('Receipt');
  await shows(title(), /^4 matches$/);
  await code.page.getByRole('button', { name: 'Match Case' }).click();
  await shows(title(), /^2 matches · match case$/);
  await code.pickInput.fill('Math\\.m(in|ax');
  await code.press('Alt+R');
  await shows(code.picks, /missing closing \)/i);
  await code.pickInput.fill('Math\\.m(in|ax)');
  await shows(title(), /^5 matches · regex · match case$/);
  await code.screenshot('find-toggles');
  await code.press('Alt+Y');
  await code.pickInput.fill('discuntOn');
  await shows(code.picks, /^sum -= coupon\.discountOn\(sum\);.*$/);
  await code.press('Alt+N');
  await code.pickInput.fill('x *= 2;');
  await shows(code.picks, /x → delay.*\n.*x → pause/);
  await code.press('Alt+N', 'Alt+C');
});

code.step('a file is found whatever its name, and its text is shown as text', async () => {
  await code.pickInput.fill('ÜBERGRÖ');
  await shows(code.picks, /^echo "\$\(date\) Übergröße".*größen #1\/maß\.sh:1$/);
  await code.press('Enter');
  await shows(code.activeTab, /^maß\.sh/);
});

code.step('text that is not saved is found, and kept results follow the edits', async () => {
  await code.open('logs/monday.txt', 4);
  await code.page.keyboard.type('marmalade');
  await find('marmalade');
  await shows(code.picks, /^marmalade.*logs\/monday\.txt:4$/);
  assert.doesNotMatch(code.read('logs/monday.txt'), /marmalade/);
  await code.page.getByRole('button', { name: 'Keep Results in a View' }).click();
  await shows(summary(), /^1 match for “marmalade”/);
  await code.open('shop/Order.java', 7);
  await code.page.keyboard.type('// marmalade');
  await shows(summary(), /^2 matches/);
  await shows(code.rows('Results'), /^monday\.txt.*\nmarmalade.*\nOrder\.java.*\n\/\/ marmalade/);
});

code.step('Find Selection and Find Code Like This are in the context menu', async () => {
  await code.open('shop/Payments.java', 12, 7);
  await code.press('Shift+End');
  await code.contextMenu('Find Selection');
  await shows(summary(), /^1 match for “Thread\.sleep\(delay\);”/);
  await code.open('shop/Payments.java', 12, 7);
  await code.press('Shift+ArrowDown', 'Shift+End');
  await code.contextMenu('Find Code Like This');
  await shows(code.rows('Results'), /Refunds\.java.*\nThread\.sleep\(pause\);.*delay → pause/);
  await code.screenshot('results');
});

code.step('a long list of results comes a page at a time', async () => {
  code.write('many.txt', 'quince\n'.repeat(600));
  await find('quince');
  await eventually(async () => {
    await code.press('Alt+W');
    assert.match(await textOf(title()), /^600 matches/);
  });
  await code.press('Alt+K');
  await shows(summary(), /^600 matches/);
  await code.rows('Results').filter({ hasText: 'many.txt' }).click();
  await shows(code.rows('Results'), /Show more ?100 left/);
  await code.rows('Results').filter({ hasText: 'Show more' }).click();
  await lacks(code.rows('Results'), /Show more/);
});
