// Search on the JDK through the real server, beside ripgrep. SEARCH_QUERIES=100 gives a short run.
import { join } from 'node:path';
import {
  bytesOf,
  filesIn,
  median,
  randomLines,
  seeded,
  startServer,
  timeProgram,
  timeRequests,
  timeRow,
  withCache,
} from './searching.mjs';

const QUERIES = Number(process.env.SEARCH_QUERIES ?? 1000);
const SLOW_QUERIES = Math.ceil(QUERIES / 10);
const ONE_OFFS = 5;

/** ripgrep only counts, which is the least work that gives the total. */
function ripgrep(jdk, flags, pattern) {
  const args = [
    '--no-config',
    '--no-ignore',
    '--count-matches',
    '--no-filename',
    ...flags,
    '-e',
    pattern,
    jdk,
  ];
  const { time, output } = timeProgram('rg', args);
  return { time, total: output.split('\n').reduce((sum, count) => sum + Number(count), 0) };
}

function drawPatterns(files) {
  const random = seeded(1);
  const draw = (count, lines, pick) => {
    const patterns = [];
    while (patterns.length < count) {
      const pattern = pick(randomLines(files, random, lines).text);
      if (pattern) patterns.push(pattern);
    }
    return patterns;
  };
  const cut = (least, most) => (line) => {
    const characters = [...line.trim()];
    const length = least + random(most - least + 1);
    const start = random(characters.length - length + 1);
    return (
      start >= 0 && characters.length >= length && characters.slice(start, start + length).join('')
    );
  };
  const word = (line) => /[A-Za-z]{6,}/.exec(line)?.[0];
  const code = (text) => /^\s+\w[^]*[;}]$/.test(text) && !/^\s*(\*|import)/m.test(text) && text;
  return {
    literals: draw(QUERIES, 1, cut(1, 30)),
    words: draw(SLOW_QUERIES, 1, word),
    phrases: draw(SLOW_QUERIES, 1, cut(12, 30)),
    statements: draw(SLOW_QUERIES, 1, code),
    blocks: draw(SLOW_QUERIES, 12, code),
  };
}

export async function run(bench) {
  const files = filesIn(bench.jdk);
  const { literals, words, phrases, statements, blocks } = drawPatterns(files);
  const rows = [];
  const facts = [];
  const oneOff = (label) => {
    const options = { cwd: bench.jdk, env: withCache(bench) };
    const times = words
      .slice(0, ONE_OFFS)
      .map((word) => timeProgram(bench.refrain, ['find', word], options).time);
    rows.push(timeRow(`one-off \`refrain find\`, ${label}`, times));
  };

  oneOff('no cache');
  const cold = await startServer(bench);
  facts.push(`| index complete, from nothing | ${cold.seconds.toFixed(1)} s |`);
  const find = async (label, patterns, options) => {
    const requests = patterns.map((pattern) => ({ pattern, limit: 100, ...options }));
    const timed = await timeRequests(cold.client, 'refrain/find', requests);
    rows.push(timeRow(`\`refrain/find\`, ${label}`, timed.times));
    return timed;
  };
  const compare = async (label, patterns, options, flags) => {
    const { times, answers } = await find(label, patterns, options);
    const theirs = patterns.map((pattern) => ripgrep(bench.jdk, flags, pattern));
    const wrong = patterns.filter((_, index) => answers[index].total !== theirs[index].total);
    if (wrong.length > 0)
      throw new Error(`${label}: totals differ from ripgrep's for ${JSON.stringify(wrong)}`);
    const theirTimes = theirs.map(({ time }) => time);
    rows.push(timeRow(`ripgrep, ${label}`, theirTimes));
    const ratio = (median(theirTimes) / median(times)).toFixed(0);
    facts.push(
      `| ${label}: all ${patterns.length} totals equal ripgrep's; speed at the median | ${ratio} times |`,
    );
  };
  const regexes = words.map((word) => `${word}\\w*\\(.*\\)`);
  await compare('literal', literals, {}, ['-F']);
  await compare('ignoring case', literals, { ignoreCase: true }, ['-F', '-i']);
  await compare('whole word', words, { wholeWord: true }, ['-F', '-w']);
  await compare('regex', regexes, { mode: 'regex' }, []);
  await find('one letter', [...'abcdefghijklmnopqrstuvwxyz '], {});
  await find('fuzzy, 1 edit', phrases, { mode: 'fuzzy', maxEdits: 1 });
  await find('fuzzy, 2 edits', phrases, { mode: 'fuzzy', maxEdits: 2 });
  await find('renamed, 1 line', statements, { mode: 'renamed' });
  await find('renamed, 12 lines', blocks, { mode: 'renamed' });
  const memory = cold.client.memory();
  facts.push(
    `| the whole server after all queries: resident, and its peak | ${memory.resident} MB, ${memory.peak} MB |`,
  );
  await cold.client.stop();

  const warm = await startServer(bench);
  await warm.client.stop();
  facts.push(`| index complete, from the cache | ${warm.seconds.toFixed(1)} s |`);
  const size = bytesOf(filesIn(join(bench.scratch, 'cache'))) / bytesOf(files);
  facts.push(`| on disk for each byte of text | ${size.toFixed(2)} bytes |`);
  oneOff('with the cache');

  console.log(
    ['| search | runs | median ms | p95 ms |', '| --- | --: | --: | --: |', ...rows, ''].join('\n'),
  );
  console.log(['| | |', '| --- | --: |', ...facts].join('\n'));
}
