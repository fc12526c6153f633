import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { newWorkspace, RENAMED_TOTAL, REPOSITORY } from './workspace';

interface Seen {
  diagnostics: string[];
  hover: string;
  references: string[];
  text: string;
}

test('Neovim shows a pasted copy, its hover and its references, and can ignore it', (context) => {
  const { run, store } = newWorkspace();
  context.after(() => fs.rmSync(run, { recursive: true }));
  const bare = ['--headless', '-u', 'NONE', '-i', 'NONE', '-n'];
  const output = execFileSync('nvim', [...bare, '-S', path.join(__dirname, 'neovim.lua')], {
    cwd: store,
    encoding: 'utf8',
    env: {
      ...process.env,
      XDG_CACHE_HOME: run,
      XDG_STATE_HOME: run,
      REFRAIN: path.join(REPOSITORY, 'refrain'),
      PASTED: RENAMED_TOTAL,
    },
  });
  const seen = JSON.parse(output) as Seen;

  assert.match(seen.diagnostics.join('\n'), /^7 refrain renamed: .*12 lines.*Cart\.java.*$/);
  assert.match(seen.hover, /Cart\.java/);
  assert.match(seen.hover, /sum.{1,8}due|due.{1,8}sum/);
  assert.deepEqual(seen.references.sort(), ['shop/Cart.java:6', 'shop/Order.java:7']);
  assert.ok(
    seen.text.includes(`  // refrain:ignore-start\n${RENAMED_TOTAL}\n  // refrain:ignore-end\n`),
  );
});
