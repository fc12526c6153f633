import assert from 'node:assert/strict';
import { test, type TestContext } from 'node:test';
import { Refresher } from '../../src/server/refresher';

/** A refresher on a mock clock, whose runs take the given time. */
function refresherTaking(context: TestContext, durationMs: number) {
  context.mock.timers.enable({ apis: ['setTimeout', 'Date'] });
  const starts: number[] = [];
  const refresh = () => {
    starts.push(Date.now());
    return new Promise<void>((done) => setTimeout(done, durationMs));
  };
  const pass = async (ms: number) => {
    for (let passed = 0; passed < ms; passed += 10) {
      context.mock.timers.tick(10);
      await new Promise(setImmediate);
    }
  };
  return { refresher: new Refresher(refresh, assert.ifError, 100), starts, pass };
}

test('a burst of changes runs at once, and once more after a rest', async (context) => {
  const { refresher, starts, pass } = refresherTaking(context, 10);
  for (let change = 0; change < 5; change++) refresher.soon();
  await pass(1000);
  assert.deepEqual(starts, [0, 110]);
});

test('a slow run rests for longer, unless the user is waiting', async (context) => {
  const { refresher, starts, pass } = refresherTaking(context, 200);
  refresher.soon();
  refresher.soon();
  await pass(1300);
  refresher.now();
  refresher.now();
  await pass(3000);
  assert.deepEqual(starts, [0, 1000, 1300, 1500]);
});

test('a failure is reported and stops nothing', async () => {
  const failures: unknown[] = [];
  const refresher = new Refresher(
    () => Promise.reject(new Error('gone')),
    (e) => failures.push(e),
    0,
  );
  refresher.now();
  refresher.now();
  await new Promise(setImmediate);
  refresher.dispose();
  assert.equal(failures.length, 2);
});
