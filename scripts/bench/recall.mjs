// How many planted copies of real functions are found. The planting is in Recall.java.
import { execFileSync } from 'node:child_process';
import { dirname, join } from 'node:path';
import { installed } from './corpora.mjs';
import { head } from './processes.mjs';

export async function run({ refrain, jdk }) {
  const cwd = dirname(refrain);
  execFileSync('mvn', ['-q', '-B', 'test-compile'], { cwd, stdio: ['ignore', 2, 2] });
  const recall = [
    '-cp',
    'server/target/classes:server/target/test-classes',
    'refrain.clones.Recall',
  ];
  head('language', 'change', 'found');
  execFileSync('java', [...recall, join(jdk, 'java.base'), 'java'], { cwd, stdio: 'inherit' });
  execFileSync('java', [...recall, installed('python'), 'python'], { cwd, stdio: 'inherit' });
}
