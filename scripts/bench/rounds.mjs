// Times whole runs of commands in turn, so that a drift of the machine touches all alike.
import { spawnSync } from 'node:child_process';

const ROUNDS = 5;

/** The seconds that one run takes. Another exit code than `code` is an error. */
export function seconds(command, { words, cwd, code = 0 }) {
  const start = performance.now();
  const { status, stderr } = spawnSync(command, words, {
    cwd,
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  if (status !== code) throw new Error(`${words.join(' ')} ended with ${status}: ${stderr}`);
  return (performance.now() - start) / 1000;
}

/** Prints the median time of each row, and its ratio to the first row's. */
export function compare(title, command, rows) {
  const rounds = Array.from({ length: ROUNDS }, () => rows.map((row) => seconds(command, row)));
  const medians = rows.map(
    (_, i) => rounds.map((times) => times[i]).sort((a, b) => a - b)[ROUNDS >> 1],
  );
  console.log(`| ${title} | median of ${ROUNDS} | ratio |`);
  console.log('| --- | --- | --- |');
  rows.forEach(({ name }, i) => {
    console.log(
      `| ${name} | ${medians[i].toFixed(2)} s | ${(medians[i] / medians[0]).toFixed(2)} |`,
    );
  });
}
