// `refrain check` on input that makes suffix trees deep and pairs many, with every kind on.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { cost, EVERYTHING, head, measure, row } from './processes.mjs';

const rows = (count, text) => Array.from({ length: count }, (_, i) => text(i)).join('\n');
const inMethod = (body) => `class A {\nvoid f() {\n${body}\n}\n}\n`;
const twice = (body) => [inMethod(body), inMethod(body)];

const LOGIC = `int sum = 0;
for (Item item : items) {
  if (item.price() > limit && !item.isFree()) { sum += item.price() * item.count(); }
  else { sum -= item.rebate(limit) / 2; }
}
return Math.max(sum, 0);`;

/** Statements of a few forms in an order that never repeats for long. */
function shuffled(count) {
  const forms = ['a = f(b);', 'b += g(a, 1);', 'if (a > b) h(a);'];
  let state = 1;
  return rows(count, () => forms[(state = (state * 48271) % 2147483647) % forms.length]);
}

const INPUTS = {
  'one statement 100,000 times': () => twice(rows(100_000, () => 'sum += next(sum);')),
  '50,000 numbered calls': () => twice(rows(50_000, (i) => `step${i}(state, ${i});`)),
  '100,000 statements of three forms': () => twice(shuffled(100_000)),
  'nesting 50,000 deep': () => twice(rows(50_000, () => 'if (more(a)) {') + '}'.repeat(50_000)),
  'one line of 5 MB': () =>
    twice(rows(200_000, (i) => `a${i % 97} = f(b, ${i}) + c;`).replaceAll('\n', ' ')),
  '10,000 equal files': () => Array(10_000).fill(inMethod(LOGIC)),
  '10,000 renamed files': () =>
    Array.from({ length: 10_000 }, (_, i) => inMethod(LOGIC.replaceAll('sum', `sum${i}`))),
};

export async function run({ refrain, scratch }) {
  head('input', 'check', 'clones', 'JSON report');
  for (const [name, files] of Object.entries(INPUTS)) {
    const folder = join(scratch, name);
    mkdirSync(folder);
    files().forEach((text, i) => writeFileSync(join(folder, `F${i}.java`), text));
    const flags = [...EVERYTHING, '--include-generated', '--format', 'json'];
    const result = measure(refrain, ['check', ...flags], folder);
    const size = `${Math.ceil(result.output.length / 1024)} KB`;
    row(name, cost(result), JSON.parse(result.output).clones.length, size);
  }
}
