// What `stats` costs beside a `check` on the JDK, and beside itself on a tenth of the JDK.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { compare } from './rounds.mjs';

function copyEveryTenthFile(from, to) {
  const names = fs.readdirSync(from, { recursive: true }).filter((name) => name.endsWith('.java'));
  for (const name of names.sort().filter((_, i) => i % 10 === 0)) {
    fs.cpSync(path.join(from, name), path.join(to, name));
  }
}

export async function run({ refrain, jdk, scratch }) {
  const tenth = path.join(scratch, 'tenth');
  copyEveryTenthFile(jdk, tenth);
  const stats = (name, cwd) => {
    const json = execFileSync(refrain, ['stats', '--format', 'json'], { cwd, maxBuffer: 1 << 26 });
    const tokens = JSON.parse(json).summary.tokens.toLocaleString('en-US');
    return { name: `\`stats\`, ${name} (${tokens} tokens)`, words: ['stats'], cwd };
  };
  compare('the JDK', refrain, [
    { name: '`check`, all files', words: ['check'], cwd: jdk },
    stats('all files', jdk),
    stats('every tenth file', tenth),
  ]);
}
