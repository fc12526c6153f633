// Fifty million lines: `refrain check` beside the JDK alone, and then the server.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { installed } from './corpora.mjs';
import { runBriefly } from './editor.mjs';
import { cost, head, measure, row, THRESHOLDS } from './processes.mjs';

/** One folder of hard links, since a server takes one folder and follows no link out of it. */
function together() {
  const folder = join(process.env.REFRAIN_BENCHMARK, 'together');
  if (!existsSync(folder)) {
    mkdirSync(`${folder}.partial`, { recursive: true });
    execFileSync('cp', [
      '-alf',
      ...['jdk', 'linux', 'gcc', 'go', 'binutils', 'glibc'].map(installed),
      `${folder}.partial`,
    ]);
    renameSync(`${folder}.partial`, folder);
  }
  return folder;
}

export async function run({ refrain, jdk, scratch }) {
  head('code', 'lines', 'tokens', 'check', 'for each token');
  for (const [name, folder] of [
    ['the JDK', jdk],
    ['the JDK, Linux, GCC, Go, binutils and glibc', together()],
  ]) {
    const check = (...flags) => measure(refrain, ['check', ...THRESHOLDS, ...flags], folder);
    const { lines, tokens } = JSON.parse(check('--format', 'json').output).summary;
    const result = check();
    const each = `${((result.seconds * 1e9) / tokens).toFixed(0)} ns`;
    row(name, lines.toLocaleString('en'), tokens.toLocaleString('en'), cost(result), each);
  }
  console.log();
  await runBriefly({ refrain, tree: together(), scratch });
}
