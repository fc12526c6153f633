import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Locator, Page } from 'playwright-core';

const PATIENCE_MS = 30_000;

/** Repeats an assertion until it holds. */
export async function eventually(check: () => unknown): Promise<void> {
  const deadline = Date.now() + PATIENCE_MS;
  for (;;) {
    try {
      await check();
      return;
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await sleep(100);
    }
  }
}

/** The text of the elements from top to bottom, a line each. VS Code draws lists in any order. */
export async function textOf(elements: Locator): Promise<string> {
  const texts = await elements.evaluateAll((all: HTMLElement[]) =>
    all
      .sort((a, b) => a.getBoundingClientRect().top - b.getBoundingClientRect().top)
      .map((element) => element.innerText),
  );
  return texts.map((text) => text.replace(/\s+/g, ' ').trim()).join('\n');
}

export function shows(elements: Locator, expected: RegExp): Promise<void> {
  return eventually(async () => assert.match(await textOf(elements), expected));
}

export function lacks(elements: Locator, unexpected: RegExp): Promise<void> {
  return eventually(async () => assert.doesNotMatch(await textOf(elements), unexpected));
}

/** VS Code's window, used as a person would use it. */
export class Workbench {
  page!: Page;
  private failed = false;

  constructor(
    readonly folder: string,
    private readonly screenshots: string,
  ) {}

  async attach(page: Page): Promise<void> {
    this.page = page;
    await this.status.waitFor({ timeout: 3 * PATIENCE_MS });
    page.setDefaultTimeout(PATIENCE_MS);
  }

  /** A test that builds on those before it in its file. A failure leaves a screenshot. */
  step(name: string, body: () => Promise<void>): void {
    test(name, async (context) => {
      if (this.failed) {
        context.skip('an earlier step failed');
        return;
      }
      try {
        await body();
      } catch (error) {
        this.failed = true;
        await this.page.screenshot({ path: path.join(this.screenshots, 'failure.png') });
        throw error;
      }
    });
  }

  get status(): Locator {
    return this.page.locator('[id="refrain.refrain.refrain.status"]');
  }

  get problems(): Locator {
    return this.page.locator('.markers-panel .monaco-list-row');
  }

  get notifications(): Locator {
    return this.page.locator('.notification-toast .notification-list-item-message');
  }

  get hover(): Locator {
    return this.page.locator('.monaco-resizable-hover .monaco-hover:visible');
  }

  get activeTab(): Locator {
    return this.page.locator('.editor-group-container.active .tab.active');
  }

  get editor(): Locator {
    return this.page.locator('.editor-group-container.active .editor-instance');
  }

  get lines(): Locator {
    return this.editor.locator('.view-line');
  }

  get cursor(): Locator {
    return this.page.locator('[id="status.editor.selection"]');
  }

  get pickInput(): Locator {
    return this.page.locator('.quick-input-box input');
  }

  get picks(): Locator {
    return this.page.locator('.quick-input-list .monaco-list-row:visible');
  }

  diffSide(side: 'original' | 'modified'): Locator {
    return this.editor.locator(`.editor.${side} .lines-content > .view-lines > .view-line`);
  }

  /** The notes in one side of a diff. They are drawn by style rules, so they are in no text. */
  async diffNotes(side: 'original' | 'modified'): Promise<string[]> {
    const contents = await this.diffSide(side)
      .locator('[class*="ced-"]')
      .evaluateAll((all) => all.map((span) => getComputedStyle(span, '::after').content));
    return contents.filter((content) => content !== 'none').map((content) => content.slice(1, -1));
  }

  view(name: 'Duplicates' | 'Results'): Locator {
    return this.page
      .locator('.sidebar .pane')
      .filter({ has: this.page.locator(`.pane-header[aria-label*="${name}"]`) });
  }

  rows(name: 'Duplicates' | 'Results'): Locator {
    return this.view(name).locator('.monaco-list-row');
  }

  /** The panel draws only the rows that fit. */
  async filterProblems(text: string): Promise<void> {
    await this.page.getByPlaceholder('Filter (e.g. text').fill(text);
  }

  async compareRow(text: string | RegExp): Promise<void> {
    const row = this.rows('Duplicates').filter({ hasText: text }).first();
    await row.hover();
    await this.pick(row.getByRole('button', { name: 'Compare Copies' }));
  }

  async press(...keys: string[]): Promise<void> {
    for (const key of keys) await this.page.keyboard.press(key);
  }

  /** Left where it clicked, the pointer would open a tooltip over whatever comes there next. */
  private async pick(item: Locator): Promise<void> {
    await item.click();
    await this.page.mouse.move(0, 0);
  }

  /** The palette closes if an editor that was still opening takes the focus. */
  private async fromPalette(query: string, item: Locator): Promise<void> {
    await eventually(async () => {
      await this.press('F1');
      await this.pickInput.fill(query, { timeout: PATIENCE_MS / 5 });
      await item.first().waitFor({ timeout: PATIENCE_MS / 5 });
    });
    await this.pick(item.first());
  }

  async run(title: string): Promise<void> {
    await this.fromPalette(
      `>${title}`,
      this.picks.filter({ has: this.page.getByText(title, { exact: true }) }),
    );
  }

  /** Opens a file with the cursor at a line and column, both counted from 1. */
  async open(file: string, line = 1, column = 1): Promise<void> {
    const name = path.basename(file);
    await this.fromPalette(`${file}:${line}:${column}`, this.picks.filter({ hasText: name }));
    await shows(this.activeTab, new RegExp(`^${name}`));
    await shows(this.cursor, new RegExp(`^Ln ${line}, Col ${column}$`));
  }

  /** The hover closes if the editor moves under it, as it does when a lens arrives. */
  async showHover(expected: RegExp): Promise<void> {
    await eventually(async () => {
      if ((await this.hover.count()) === 0) await this.press('Control+K', 'Control+I');
      await sleep(1000);
      assert.match(await textOf(this.hover), expected);
    });
  }

  /** A key that came before the paste is through would act on the old text. */
  async paste(text: string): Promise<void> {
    const before = await textOf(this.lines);
    await this.page.evaluate((content) => navigator.clipboard.writeText(content), text);
    await this.press('Control+V');
    await eventually(async () => assert.notEqual(await textOf(this.lines), before));
  }

  /** Chooses from the menu that is open. It ignores a click that no movement came before. */
  private async choose(item: Locator): Promise<void> {
    const box = await item.boundingBox();
    assert.ok(box);
    await this.page.mouse.move(box.x + 20, box.y + box.height / 2);
    await this.page.mouse.move(box.x + 40, box.y + box.height / 2, { steps: 3 });
    await sleep(200);
    await item.click();
  }

  async quickFix(title: RegExp): Promise<void> {
    await this.press('Control+.');
    await this.choose(this.page.locator('.action-widget .monaco-list-row', { hasText: title }));
  }

  /** Uses the context menu of whatever has the focus. */
  async contextMenu(title: string): Promise<void> {
    await this.press('Shift+F10');
    await this.choose(this.page.getByRole('menuitem', { name: title }));
  }

  read(file: string): string {
    return fs.readFileSync(path.join(this.folder, file), 'utf8');
  }

  write(file: string, text: string): void {
    fs.writeFileSync(path.join(this.folder, file), text);
  }

  /** Replaces the workspace's settings. code-server does not watch the user's. */
  configure(settings: Record<string, unknown>): void {
    this.write('.vscode/settings.json', JSON.stringify(settings));
  }

  /** Saves NAME-light.png and NAME-dark.png, for a person to look at. */
  async screenshot(name: string): Promise<void> {
    const isHovering = (await this.hover.count()) > 0;
    for (const colorScheme of ['light', 'dark'] as const) {
      // A hover keeps the colours that it was opened with.
      if ((await this.hover.count()) > 0) await this.press('Escape');
      await this.page.emulateMedia({ colorScheme });
      const style = colorScheme === 'dark' ? 'vs-dark' : 'vs';
      await this.page.locator(`.monaco-workbench.${style}`).waitFor();
      await sleep(700);
      if (isHovering) await this.showHover(/./);
      const file = `${name}-${colorScheme}.png`;
      await this.page.screenshot({ path: path.join(this.screenshots, file) });
    }
  }
}
