// What the benchmarks of search and of the other queries share.
import { spawnSync } from 'node:child_process';
import { readFileSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { Client, percentile } from './lsp-client.mjs';

/** Whole numbers below a bound, the same in every run. */
export function seeded(seed) {
  let state = seed;
  return (bound) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * bound);
  };
}

export const filesIn = (folder) =>
  readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name))
    .sort();

export const bytesOf = (files) => files.reduce((sum, file) => sum + statSync(file).size, 0);

/** Some lines in a row from a random file, below its licence. */
export function randomLines(files, random, count) {
  const licence = 30;
  for (;;) {
    const file = files[random(files.length)];
    const lines = readFileSync(file, 'utf8').split('\n');
    if (lines.length > licence + count) {
      const line = licence + random(lines.length - licence - count);
      return { file, line, text: lines.slice(line, line + count).join('\n') };
    }
  }
}

export const withCache = (bench) => ({
  ...process.env,
  XDG_CACHE_HOME: join(bench.scratch, 'cache'),
});

/** Starts a server on the JDK, and gives the seconds until its search index is complete. */
export async function startServer(bench) {
  const started = performance.now();
  const client = new Client(bench.refrain, ['lsp'], { env: withCache(bench) });
  await client.initialize(bench.jdk);
  await client.until('searchReady');
  const seconds = (performance.now() - started) / 1000;
  await client.until('ready');
  return { client, seconds };
}

/** The milliseconds of each request, one after another, and the answers. */
export async function timeRequests(client, method, requests) {
  const times = [];
  const answers = [];
  for (const params of requests) {
    const started = performance.now();
    answers.push(await client.request(method, params));
    times.push(performance.now() - started);
  }
  return { times, answers };
}

/** Runs a program that exits as grep does. */
export function timeProgram(program, args, options) {
  const started = performance.now();
  const result = spawnSync(program, args, { encoding: 'utf8', maxBuffer: 1 << 28, ...options });
  if (result.status !== 0 && result.status !== 1) {
    throw new Error(`${program} ${args.join(' ')} failed: ${result.error ?? result.stderr}`);
  }
  return { time: performance.now() - started, output: result.stdout };
}

export const median = (times) => percentile(times, 0.5);

export const timeRow = (label, times) =>
  `| ${label} | ${times.length} | ${median(times).toFixed(1)} | ${percentile(times, 0.95).toFixed(1)} |`;
