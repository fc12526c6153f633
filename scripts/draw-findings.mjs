// Prints clones drawn at random from a JSON report, for reading them. Run it where the check ran.
//
//   node scripts/draw-findings.mjs REPORT.json [COUNT [SEED [LINES]]]
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';

const [report, count = '20', seed = '1', lines = '30'] = process.argv.slice(2);
if (report === undefined) {
  console.error('usage: node scripts/draw-findings.mjs REPORT.json [COUNT [SEED [LINES]]]');
  process.exit(2);
}

function lot(clone) {
  return createHash('sha256').update(`${seed}:${clone.id}`).digest('hex');
}

function show(copy) {
  console.log(`--- ${copy.path}:${copy.startLine}-${copy.endLine}`);
  const code = readFileSync(copy.path, 'utf8')
    .split(/\r\n|\r|\n/)
    .slice(copy.startLine - 1, copy.endLine)
    .map((line) => line.trim().slice(0, 110))
    .filter((line) => line !== '' && !/^(\/\/|\/\*|\*|# )/.test(line));
  console.log(code.slice(0, Number(lines)).join('\n'));
}

const drawn = JSON.parse(readFileSync(report, 'utf8'))
  .clones.map((clone) => ({ clone, lot: lot(clone) }))
  .sort((a, b) => (a.lot < b.lot ? -1 : 1))
  .slice(0, Number(count));
for (const [number, { clone }] of drawn.entries()) {
  const { kind, tokens, copies } = clone;
  console.log(`\n=== ${number + 1}. ${kind}, ${tokens} tokens, ${copies.length} copies`);
  show(copies[0]);
  if (kind !== 'exact') show(copies.at(-1));
}
