// What a gate adds to a plain check, on a copy of the JDK in git with ten files changed.
import { execFileSync, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';

const ROUNDS = 5;
const CHANGED_FILES = 10;

/** Half of the files get one more field, and the others a copy of an untouched file's code. */
function change(repository, names) {
  const step = Math.floor(names.length / CHANGED_FILES);
  for (let i = 0; i < CHANGED_FILES; i++) {
    const file = path.join(repository, names[i * step]);
    const text = fs.readFileSync(file, 'utf8');
    const neighbour = fs.readFileSync(path.join(repository, names[i * step + 1]), 'utf8');
    const edited = i % 2 ? text + neighbour : text.replace(/}\s*$/, 'int added;\n}\n');
    fs.writeFileSync(file, edited);
  }
}

function seconds(command, words, cwd, expectedCode) {
  const start = performance.now();
  const { status, stderr } = spawnSync(command, words, {
    cwd,
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  if (status !== expectedCode)
    throw new Error(`${words.join(' ')} ended with ${status}: ${stderr}`);
  return (performance.now() - start) / 1000;
}

export async function run({ refrain, jdk, scratch }) {
  const repository = path.join(scratch, 'jdk');
  const git = (...words) => execFileSync('git', words, { cwd: repository, maxBuffer: 1 << 26 });
  execFileSync('cp', ['-R', `${jdk}/.`, repository]);
  git('init', '-q');
  git('-c', 'core.compression=0', 'add', '-A');
  const settings = ['user.name=Benchmark', 'user.email=benchmark@localhost', 'gc.auto=0'];
  git(...settings.flatMap((setting) => ['-c', setting]), 'commit', '-q', '-m', 'The JDK');

  const baseline = ['--baseline', path.join(scratch, 'baseline.json')];
  seconds(refrain, ['check', ...baseline, '--update-baseline'], repository, 0);
  const names = String(git('ls-files', '*.java')).split('\n').filter(Boolean);
  const isLarge = (name) => fs.statSync(path.join(repository, name)).size > 10_000;
  change(repository, names.filter(isLarge));

  const rows = [
    { name: '`check`', words: [], code: 0, times: [] },
    { name: '`check --since HEAD`', words: ['--since', 'HEAD'], code: 1, times: [] },
    { name: '`check --baseline FILE`', words: baseline, code: 1, times: [] },
  ];
  for (let round = 0; round < ROUNDS; round++) {
    for (const { words, code, times } of rows) {
      times.push(seconds(refrain, ['check', ...words], repository, code));
    }
  }
  const median = ({ times }) => times.toSorted((a, b) => a - b)[ROUNDS >> 1];
  console.log(`| the JDK, ${CHANGED_FILES} files changed | median of ${ROUNDS} | ratio |`);
  console.log('| --- | --- | --- |');
  for (const row of rows) {
    const ratio = median(row) / median(rows[0]);
    console.log(`| ${row.name} | ${median(row).toFixed(2)} s | ${ratio.toFixed(2)} |`);
  }
}
