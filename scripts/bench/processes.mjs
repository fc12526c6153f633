// Times whole processes.
import { spawnSync } from 'node:child_process';

export const THRESHOLDS = ['--min-tokens', '50', '--min-lines', '5', '--include-generated'];
export const JSCPD_FLAGS =
  '-m weak -k 50 -l 5 -z 10mb --ignore-identifiers --ignore-literals'.split(' ');
export const EVERYTHING = ['--kinds', 'exact,renamed,near,run'];

/** Wall time, peak resident memory and output of a command that must succeed. */
export function measure(command, words, cwd) {
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync('time', ['-f', '%M', command, ...words], {
    cwd,
    maxBuffer: 1 << 30,
  });
  const seconds = (performance.now() - start) / 1000;
  if (status !== 0) throw new Error(`${command} ended with ${status}: ${stderr}`);
  return { seconds, megabytes: String(stderr).trim().split('\n').at(-1) / 1024, output: stdout };
}

/** Runs the commands in turn, round after round, and gives the medians of each. */
export function inTurn(rounds, ...commands) {
  const runs = commands.map(() => []);
  for (let round = 0; round < rounds; round++) {
    commands.forEach((command, i) => runs[i].push(command()));
  }
  const median = (results, key) => results.map((r) => r[key]).sort((a, b) => a - b)[rounds >> 1];
  return runs.map((results) => ({
    seconds: median(results, 'seconds'),
    megabytes: median(results, 'megabytes'),
    output: results[0].output,
  }));
}

export const cost = ({ seconds, megabytes }) =>
  `${seconds.toFixed(2)} s, ${megabytes.toFixed(0)} MB`;

export const row = (...cells) => console.log(`| ${cells.join(' | ')} |`);

export function head(...cells) {
  row(...cells);
  row(...cells.map(() => '---'));
}
