import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

export const REPOSITORY = path.resolve(__dirname, '../../..');

/** Cart.total with every name of its own changed. */
export const RENAMED_TOTAL = `  long amountDue(List<Item> lines, Coupon voucher) {
    long due = 0;
    for (Item line : lines) {
      if (line.isInStock()) {
        due += line.price() * line.quantity();
      }
    }
    if (voucher != null && due >= voucher.minimum()) {
      due -= voucher.discountOn(due);
    }
    return Math.max(due, 0);
  }`;

/** A new temporary folder that holds `store`: the sample workspace and these files, committed. */
export function newWorkspace(files: Record<string, string> = {}): { run: string; store: string } {
  const run = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'refrain-editor-')));
  const store = path.join(run, 'store');
  fs.cpSync(path.join(__dirname, 'workspace'), store, { recursive: true });
  for (const [name, text] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(store, name)), { recursive: true });
    fs.writeFileSync(path.join(store, name), text, { mode: text.startsWith('#!') ? 0o755 : 0o644 });
  }
  const env = { ...process.env, GIT_CONFIG_GLOBAL: os.devNull };
  const git = (...args: string[]) => execFileSync('git', args, { cwd: store, env });
  git('init', '-q', '-b', 'main');
  git('add', '.');
  git('-c', 'user.name=test', '-c', 'user.email=test@example.com', 'commit', '-q', '-m', 'Start');
  return { run, store };
}
