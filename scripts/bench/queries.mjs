// origin and unique on the JDK through the real server, and common as a command.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { uriOf } from './lsp-client.mjs';
import {
  filesIn,
  randomLines,
  seeded,
  startServer,
  timeProgram,
  timeRequests,
  timeRow,
} from './searching.mjs';

const RUNS = 100;
const COMMON_RUNS = 3;

/** Breaks a snippet into many short pieces, as an edited or a generated text would be. */
const rename = (text) => text.replace(/\b[a-z]\w{3}\b/g, (name) => `${name}2`);

/** Every second file from the first or the second, so that the two texts are alike but not equal. */
function everyOther(files, parity, bytes) {
  const parts = [];
  for (let index = parity, size = 0; size < bytes; index += 2) {
    parts.push(readFileSync(files[index]));
    size += parts.at(-1).length;
  }
  return Buffer.concat(parts).subarray(0, bytes);
}

export async function run(bench) {
  const files = filesIn(bench.jdk);
  const random = seeded(2);
  const draw = (count, lines) =>
    Array.from({ length: count }, () => randomLines(files, random, lines));
  const rows = [];

  const { client } = await startServer(bench);
  const ask = async (label, method, requests) =>
    rows.push(timeRow(label, (await timeRequests(client, method, requests)).times));
  const origin = (label, snippets, params) =>
    ask(`\`origin\`, ${label}`, 'refrain/origin', snippets.map(params));
  const elsewhere = ({ file, text }) => ({ text, uri: uriOf(file) });
  await origin('200 lines, pasted', draw(RUNS, 200), ({ text }) => ({ text }));
  await origin('200 lines, pasted and edited', draw(RUNS, 200), ({ text }) => ({
    text: rename(text),
  }));
  await origin('200 lines, their own file left out', draw(RUNS, 200), elsewhere);
  await origin('2,000 lines, their own file left out', draw(RUNS / 5, 2000), elsewhere);
  await origin('200 lines under any names', draw(RUNS / 5, 200), (at) => ({
    ...elsewhere(at),
    renamed: true,
  }));
  await ask(
    '`unique`',
    'refrain/unique',
    draw(RUNS, 1).map(({ file, line, text }) => ({
      uri: uriOf(file),
      position: { line, character: random(text.length) },
    })),
  );
  await client.stop();

  for (const megabytes of [1, 10]) {
    const pair = [0, 1].map((parity) => {
      const path = join(bench.scratch, `${megabytes}-${parity}.txt`);
      writeFileSync(path, everyOther(files, parity, megabytes << 20));
      return path;
    });
    const times = Array.from(
      { length: COMMON_RUNS },
      () => timeProgram(bench.refrain, ['common', ...pair]).time,
    );
    rows.push(timeRow(`\`refrain common\`, two files of ${megabytes} MB`, times));
  }
  console.log(
    ['| query | runs | median ms | p95 ms |', '| --- | --: | --: | --: |', ...rows].join('\n'),
  );
}
