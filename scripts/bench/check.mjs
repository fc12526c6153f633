// `refrain check` beside jscpd, as whole processes. CHECK_ROUNDS=1 gives a short run.
import { join } from 'node:path';
import { installed } from './corpora.mjs';
import {
  cost,
  EVERYTHING,
  head,
  inTurn,
  JSCPD_FLAGS,
  measure,
  row,
  THRESHOLDS,
} from './processes.mjs';

const ROUNDS = Number(process.env.CHECK_ROUNDS ?? 3);

export async function run({ refrain, jscpd, jdk }) {
  const check = (folder, ...flags) => measure(refrain, ['check', ...THRESHOLDS, ...flags], folder);
  const trees = [
    ['the JDK', jdk, ROUNDS],
    ['`java.base`', join(jdk, 'java.base'), ROUNDS],
    ['`jdk.compiler`', join(jdk, 'jdk.compiler'), 3 * ROUNDS],
    ['JavaScript', installed('javascript'), ROUNDS],
    ['C', join(installed('linux'), 'fs'), ROUNDS],
  ];
  head('code', 'lines', 'Refrain', 'jscpd', 'times faster', 'times smaller');
  for (const [name, folder, rounds] of trees) {
    const { summary } = JSON.parse(check(folder, '--format', 'json').output);
    const [ours, theirs] = inTurn(
      rounds,
      () => check(folder),
      () => measure(jscpd, [...JSCPD_FLAGS, '.'], folder),
    );
    const ratio = (key) => (theirs[key] / ours[key]).toFixed(1);
    row(
      name,
      summary.lines.toLocaleString('en'),
      cost(ours),
      cost(theirs),
      ratio('seconds'),
      ratio('megabytes'),
    );
  }
  const [plain, all] = inTurn(
    ROUNDS,
    () => check(jdk),
    () => check(jdk, ...EVERYTHING),
  );
  console.log(
    `\nThe JDK with every kind on: ${cost(all)}, ${(all.seconds / plain.seconds).toFixed(2)} times as long.`,
  );
}
