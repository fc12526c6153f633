// Runs the parts that scripts/benchmark names. Each prints Markdown tables.
import { mkdtempSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { installed } from './corpora.mjs';

const PARTS = 'check editor search queries since stats recall repetitive scale soak'.split(' ');

const parts = process.argv.slice(2);
const unknown = parts.find((part) => !PARTS.includes(part));
if (unknown !== undefined) {
  console.error(`benchmark: there is no part named ${unknown}; the parts are ${PARTS.join(', ')}`);
  process.exit(2);
}

console.log(`${cpus().length} cores, ${cpus()[0].model}`);
for (const part of parts) {
  console.log(`\n## ${part}\n`);
  const scratch = mkdtempSync(join(tmpdir(), 'refrain-benchmark-'));
  try {
    const { run } = await import(`./${part}.mjs`);
    await run({
      refrain: fileURLToPath(new URL('../../refrain', import.meta.url)),
      jscpd: join(installed('jscpd'), 'node_modules/.bin/jscpd'),
      jdk: installed('jdk'),
      scratch,
    });
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}
