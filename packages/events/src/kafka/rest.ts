import type { EachBatchHandler } from 'kafkajs';

const MS_FOR_EACH_EVENT = 25;
const LONGEST_MS = 1000;

/**
 * A fetch has a fixed cost on every replica, so the more it brought, the longer the next may gather. kafkajs fetches
 * again once every partition's batch has been handled, so the last of them rests. While any is behind, none does.
 */
export function restingBetweenFetches(handle: EachBatchHandler, rest: (ms: number) => Promise<void>): EachBatchHandler {
  let fetched = { unhandled: 0, events: 0, isBehind: false };
  return async (payload) => {
    if (fetched.unhandled === 0) fetched = { unhandled: 0, events: 0, isBehind: false };
    fetched.unhandled++;
    fetched.events += payload.batch.messages.length;
    fetched.isBehind ||= payload.batch.offsetLag() !== '0';
    try {
      await handle(payload);
    } finally {
      fetched.unhandled--;
    }
    const { unhandled, events, isBehind } = fetched;
    if (unhandled === 0 && events > 1 && !isBehind) await rest(Math.min(MS_FOR_EACH_EVENT * events, LONGEST_MS));
  };
}
