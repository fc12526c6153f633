// The HTML report in headless Chromium. Run: node --test scripts/test-report.mjs
// It borrows Playwright from the extension, so "npm ci" must have run there.
import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import os from 'node:os';
import path from 'node:path';
import { after, before, test } from 'node:test';
import { pathToFileURL } from 'node:url';

const root = path.dirname(import.meta.dirname);
const { chromium } = createRequire(path.join(root, 'vscode-extension/'))('playwright-core');
const work = fs.mkdtempSync(path.join(os.tmpdir(), 'refrain-report-'));
const project = path.join(work, 'project');
const MARKUP = '</script><img src=x onerror="document.title=1"><!-- ]]>';

let browser;

function edit(from, to, change) {
  fs.mkdirSync(path.dirname(path.join(project, to)), { recursive: true });
  const text = fs.readFileSync(path.join(project, from), 'utf8');
  fs.writeFileSync(path.join(project, to), change(text));
}

function writeReport(name, ...flags) {
  const words = ['check', '--format', 'html', '--output', path.join(work, name), ...flags];
  const { status, stderr } = spawnSync(path.join(root, 'refrain'), words, { cwd: project });
  assert.ok(status < 2, String(stderr));
}

/** Fails on an error in the page, and on any request but the one for the page. */
async function open(t, name, options = {}) {
  const page = await browser.newPage(options);
  const url = pathToFileURL(path.join(work, name)).href;
  const problems = [];
  page.on('pageerror', (error) => problems.push(error.message));
  page.on('console', (message) => problems.push(message.text()));
  page.on('request', (request) => request.url() === url || problems.push(request.url()));
  t.after(() => page.close().then(() => assert.deepEqual(problems, [])));
  await page.goto(url);
  return page;
}

const texts = (page, selector) => page.locator(selector).allTextContents();

before(async () => {
  fs.cpSync(path.join(root, 'samples'), project, { recursive: true });
  const git = (...words) => execFileSync('git', words, { cwd: project });
  git('init', '-q');
  git('add', '-A');
  git('-c', 'user.name=Test', '-c', 'user.email=test@localhost', 'commit', '-q', '-m', 'Start');
  writeReport('plain.html', '--kinds', 'exact,renamed,near');
  edit('reports/sales.py', '<b>odd/sales.py', (text) =>
    text.replaceAll('totals', '__proto__').replace(/(defaultdict\(int\))/, `$1  # ${MARKUP}`),
  );
  writeReport('gated.html', '--since', 'HEAD');
  writeReport('empty.html', '--min-tokens', '5000');
  const executablePath = String(execFileSync('sh', ['-c', 'command -v chromium'])).trim();
  browser = await chromium.launch({
    executablePath,
    args: ['--host-resolver-rules=MAP * ~NOTFOUND'],
  });
});

after(async () => {
  await browser?.close();
  fs.rmSync(work, { recursive: true });
});

test('copies stand side by side with their renamed names marked', async (t) => {
  const page = await open(t, 'plain.html');
  await page.fill('#filter', 'invoice');
  await page.selectOption('#kind', 'renamed');
  assert.deepEqual(await texts(page, '#list .faint'), ['Cart.java, Invoice.java']);
  assert.ok((await texts(page, '#names li')).includes('total → due'));
  assert.deepEqual(await texts(page, '.code tr:nth-child(2) mark'), ['total', 'due']);
});

test('the keyboard alone filters, moves through the list and opens folders', async (t) => {
  const page = await open(t, 'plain.html');
  const chosen = () => page.textContent('#list [aria-selected=true]');
  const all = await texts(page, '#list li');
  await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');
  await page.keyboard.press('ArrowDown');
  assert.equal(await chosen(), all[1]);
  await page.keyboard.press('End');
  assert.equal(await chosen(), all.at(-1));

  await page.focus('#map [title^="reports/"]');
  await page.keyboard.press('Enter');
  assert.deepEqual(await texts(page, '#trail button'), ['All files', 'reports/']);
  assert.ok((await texts(page, '#list li')).every((row) => row.includes('.py')));
  await page.keyboard.press('Escape');
  assert.deepEqual(await texts(page, '#list li'), all);

  await page.keyboard.type('/no such file');
  assert.equal(await page.textContent('#count'), `0 of ${all.length}`);
});

test('the list sorts by path', async (t) => {
  const page = await open(t, 'plain.html');
  await page.selectOption('#order', 'path');
  const paths = await page.locator('#list li').evaluateAll((rows) => rows.map((row) => row.title));
  const firsts = paths.map((title) => title.split('\n')[0]);
  assert.ok(firsts.length > 2);
  assert.deepEqual(firsts, firsts.toSorted());
});

test("the treemap's areas are in proportion to the lines", async (t) => {
  const page = await open(t, 'plain.html');
  const areasOfALine = await page
    .locator('#map button')
    .evaluateAll((tiles) =>
      tiles.map(
        (tile) => (tile.offsetWidth * tile.offsetHeight) / / of (\d+) /.exec(tile.title)[1],
      ),
    );
  assert.ok(areasOfALine.length > 2);
  assert.ok(Math.max(...areasOfALine) < 1.05 * Math.min(...areasOfALine));
});

test('a failed gate leads with what is new, and code and paths stay text', async (t) => {
  const page = await open(t, 'gated.html');
  assert.match(await page.textContent('#gates'), /Failed --since: \d new clones? since HEAD/);
  assert.ok((await texts(page, '#list li')).every((row) => /new.*sales\.py/.test(row)));
  await page.selectOption('#kind', 'renamed');
  const comparison = await page.textContent('#compare');
  assert.ok(comparison.includes(MARKUP) && comparison.includes('<b>odd/sales.py'), comparison);
  assert.ok((await texts(page, '.code mark')).includes('__proto__'));
  assert.equal(await page.locator('img').count(), 0);
});

test('a forgotten rename and the lines in which near copies differ are marked', async (t) => {
  const page = await open(t, 'plain.html');
  await page.selectOption('#kind', 'forgotten-rename');
  assert.deepEqual(await texts(page, '.pointed'), ['width']);
  await page.selectOption('#kind', 'near');
  assert.match(await page.textContent('#compare h2'), /\d+% alike/);
  const [marked, all] = await Promise.all(
    ['.marked', ''].map((mark) => texts(page, `.number${mark}`)),
  );
  assert.ok(marked.length > 0 && marked.length < all.length / 2);
});

test('the theme follows the system and can be switched', async (t) => {
  const page = await open(t, 'plain.html', { colorScheme: 'dark' });
  const red = () =>
    page.$eval('body', (body) => {
      const style = body.ownerDocument.defaultView.getComputedStyle(body);
      return Number(/\d+/.exec(style.backgroundColor));
    });
  assert.ok((await red()) < 50);
  await page.click('#theme');
  assert.ok((await red()) > 200);
});

test('the figures are those of refrain stats', async (t) => {
  const page = await open(t, 'empty.html');
  const words = ['stats', '--format', 'json'];
  const stats = JSON.parse(execFileSync(path.join(root, 'refrain'), words, { cwd: project }));
  const figures = await page.textContent('#figures');
  assert.ok(figures.includes(stats.distinctSequences.toLocaleString('en-US')));
  assert.ok(stats.languages.every(({ language }) => figures.includes(language)));
  assert.equal(await page.textContent('#count'), '0 of 0');
});
