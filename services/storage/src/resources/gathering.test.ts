import { AsyncLocalStorage } from 'node:async_hooks';
import * as fc from 'fast-check';
import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { gathering } from './gathering.ts';

const LONGEST = 50;
const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

/** Sends requests that each arrive `at` a time and take `ms`, and tells when each began and how long it had waited. */
async function play(requests, gather = gathering(LONGEST)) {
  const start = performance.now();
  const outcomes = requests.map(async ({ at, ms }) => {
    await sleep(at);
    const arrived = performance.now();
    return gather(async () => {
      const began = performance.now();
      await sleep(ms);
      return { began: began - start, waited: began - arrived };
    });
  });
  await vi.runAllTimersAsync();
  return Promise.all(outcomes);
}

const steady = (count, everyMs, ms, from = 0) =>
  Array.from({ length: count }, (_, index) => ({ at: from + index * everyMs, ms }));
const groupSizes = (outcomes) => [...Map.groupBy(outcomes, ({ began }) => began).values()].map(({ length }) => length);
// The fake clock counts a millisecond for an immediate that is set within a timer.
const longestWait = (outcomes) => Math.max(0, ...outcomes.map(({ waited }) => waited - 1));

it('holds no request while fewer than eight are there at once', async () => {
  expect(longestWait(await play(steady(200, 3, 15)))).toBe(0);
});

it('takes long transfers for no sign of load', async () => {
  const outcomes = await play([...steady(30, 0, 60_000), ...steady(100, 10, 5, 200)]);
  expect(longestWait(outcomes)).toBe(0);
});

it('forms groups under load, and starts one as soon as it is full', async () => {
  const sizes = groupSizes(await play(steady(600, 2, 30))).slice(-11, -1);
  expect(Math.min(...sizes)).toBeGreaterThanOrEqual(16);
  expect(Math.max(...sizes)).toBeLessThanOrEqual(17);
});

it('waits less where requests are quick', async () => {
  const bursts = Array.from({ length: 100 }, (_, index) => steady(index % 2 ? 3 : 12, 0, 3, index * 4)).flat();
  const waited = longestWait(await play(bursts));
  expect(waited).toBeGreaterThan(0);
  expect(waited).toBeLessThan(8);
});

it('stops holding requests once the load is over', async () => {
  const outcomes = await play([...steady(300, 1, 20), ...steady(20, 10, 5, 500)]);
  expect(longestWait(outcomes.slice(0, 300))).toBeGreaterThan(0);
  expect(longestWait(outcomes.slice(300))).toBe(0);
});

it('holds nothing when it is turned off', async () => {
  expect(longestWait(await play(steady(300, 1, 20), gathering(0)))).toBe(0);
});

it('starts every request within the longest wait, whatever the others do', async () => {
  const request = fc.record({ at: fc.nat(150), ms: fc.oneof(fc.nat(60), fc.constant(3_600_000)) });
  await fc.assert(
    fc.asyncProperty(fc.array(request, { maxLength: 120, size: 'max' }), async (requests) => {
      expect(longestWait(await play(requests))).toBeLessThanOrEqual(LONGEST);
    }),
    { numRuns: 40 },
  );
});

it('keeps each request its own context, result and failure', async () => {
  const [gather, context] = [gathering(LONGEST), new AsyncLocalStorage()];
  const refuse = () => {
    throw context.getStore();
  };
  const outcomes = Promise.allSettled([
    context.run('first', () => gather(async () => context.getStore())),
    context.run('second', () => gather(refuse)),
    context.run('third', () => gather(async () => context.getStore())),
  ]);
  await vi.runAllTimersAsync();
  expect(await outcomes).toEqual([
    { status: 'fulfilled', value: 'first' },
    { status: 'rejected', reason: 'second' },
    { status: 'fulfilled', value: 'third' },
  ]);
});
