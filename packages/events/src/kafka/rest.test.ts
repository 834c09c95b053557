import { setTimeout as sleep } from 'node:timers/promises';
import { expect, it } from 'vitest';
import { restingBetweenFetches } from './rest.ts';

/** Each fetch is a list of its partitions' batches. They end one after another, and one with `fails` rejects. */
async function restsAfter(...fetches) {
  const rests = [];
  const eachBatch = restingBetweenFetches(
    ({ place, fails }) => sleep(place).then(() => fails && Promise.reject(new Error('lost the group'))),
    async (ms) => void rests.push(ms),
  );
  for (const batches of fetches)
    await Promise.allSettled(
      batches.map(({ events, lag = 0, fails }, place) =>
        eachBatch({ place, fails, batch: { messages: Array(events), offsetLag: () => String(lag) } }),
      ),
    );
  return rests;
}

it('rests once for a fetch, by all that it brought, and for a second at most', async () => {
  expect(await restsAfter([{ events: 3 }, { events: 5 }], [{ events: 2 }], [{ events: 900 }])).toEqual([200, 50, 1000]);
});

it('does not rest after a lone event', async () => {
  expect(await restsAfter([{ events: 1 }], [{ events: 1 }])).toEqual([]);
});

it('does not rest while any partition is behind, whichever ends last', async () => {
  const [behind, current] = [{ events: 2000, lag: 7 }, { events: 40 }];
  expect(await restsAfter([behind, current], [current, behind], [{ events: 4 }])).toEqual([100]);
});

it('counts anew after a batch that failed', async () => {
  expect(await restsAfter([{ events: 9, fails: true }], [{ events: 2 }])).toEqual([50]);
});
