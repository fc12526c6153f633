// What a gate adds to a plain check, on a copy of the JDK in git with ten files changed.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { compare, seconds } from './rounds.mjs';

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

export async function run({ refrain, jdk, scratch }) {
  const repository = path.join(scratch, 'jdk');
  const git = (...words) => execFileSync('git', words, { cwd: repository, maxBuffer: 1 << 26 });
  execFileSync('cp', ['-R', `${jdk}/.`, repository]);
  git('init', '-q');
  git('-c', 'core.compression=0', 'add', '-A');
  const settings = ['user.name=Benchmark', 'user.email=benchmark@localhost', 'gc.auto=0'];
  git(...settings.flatMap((setting) => ['-c', setting]), 'commit', '-q', '-m', 'The JDK');

  const baseline = ['--baseline', path.join(scratch, 'baseline.json')];
  seconds(refrain, { words: ['check', ...baseline, '--update-baseline'], cwd: repository });
  const names = String(git('ls-files', '*.java')).split('\n').filter(Boolean);
  const isLarge = (name) => fs.statSync(path.join(repository, name)).size > 10_000;
  change(repository, names.filter(isLarge));

  const check = (name, flags, code) => ({
    name,
    words: ['check', ...flags],
    cwd: repository,
    code,
  });
  compare(`the JDK, ${CHANGED_FILES} files changed`, refrain, [
    check('`check`', [], 0),
    check('`check --since HEAD`', ['--since', 'HEAD'], 1),
    check('`check --baseline FILE`', baseline, 1),
  ]);
}
