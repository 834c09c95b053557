import { setTimeout as sleep } from 'node:timers/promises';
import { batcher } from '@espalier/database';
import type { EachBatchPayload, Kafka } from 'kafkajs';
import type { Logger } from 'pino';
import type { Subscription } from '../bus.ts';
import type { Inbox } from '../inbox.ts';
import { isOutage, rootCause } from './client.ts';
import type { Codec } from './codec.ts';
import { lagOf } from './lag.ts';
import { restingBetweenFetches } from './rest.ts';

export interface SubscriptionDeps {
  kafka: Kafka;
  codec: Codec;
  groupId: string;
  topics: string[];
  ensureTopics: () => Promise<void>;
  inbox: Inbox;
  log: Logger;
}

const RETRY_MS = 1000;
// Few enough to be handled well within the session's timeout.
const CHUNK = 200;
const CHUNKS_TOGETHER = 6;
const PARTITIONS_AT_ONCE = 64;

/** kafkajs gives up after some errors and lives on, consuming nothing. So it is never left to restart itself. */
export function subscribe({ kafka, codec, groupId, topics, ensureTopics, inbox, log }: SubscriptionDeps): Subscription {
  const closing = new AbortController();
  const pause = (ms = RETRY_MS): Promise<void> =>
    sleep(ms, undefined, { signal: closing.signal }).catch(() => undefined);
  let state: ReturnType<Subscription['state']> = 'waiting';
  let logged: string | undefined;

  async function deliver(values: Buffer[]): Promise<void> {
    const messages: unknown[] = [];
    for (const value of values) {
      await codec.decode(value).then(
        (message) => messages.push(message),
        (error: Error) =>
          inbox.setAside(
            value,
            `It cannot be read: ${error instanceof SyntaxError ? 'it is not JSON.' : error.message}`,
          ),
      );
    }
    await inbox.accept(messages);
  }

  // A fetch brings a few events from each of several partitions. They share a transaction, and then a commit of offsets.
  const deliverTogether = batcher({ concurrency: 1, maxBatch: CHUNKS_TOGETHER }, async (chunks: Buffer[][]) => {
    await deliver(chunks.flat());
    return [];
  });
  const commitTogether = batcher(
    { concurrency: 1, maxBatch: PARTITIONS_AT_ONCE },
    async (asked: EachBatchPayload[]) => {
      const latest = asked.at(-1) as EachBatchPayload;
      await latest.commitOffsetsIfNecessary(latest.uncommittedOffsets());
      return [];
    },
  );

  async function eachBatch(payload: EachBatchPayload): Promise<void> {
    const { batch, heartbeat, resolveOffset, isRunning, isStale } = payload;
    for (let from = 0; from < batch.messages.length && isRunning() && !isStale() && !closing.signal.aborted; ) {
      const chunk = batch.messages.slice(from, from + CHUNK);
      try {
        await deliverTogether(chunk.map(({ value }) => value ?? Buffer.alloc(0)));
        for (const { offset } of chunk.slice(-1)) resolveOffset(offset);
        from += CHUNK;
      } catch (error) {
        log.warn({ reason: String(error) }, 'events could not be handled, and will be tried again');
        await pause();
      }
      await heartbeat();
    }
    await commitTogether(payload);
  }

  async function consumeUntilItEnds(): Promise<void> {
    await ensureTopics();
    const consumer = kafka.consumer({
      groupId,
      sessionTimeout: 10_000,
      rebalanceTimeout: 20_000,
      heartbeatInterval: 1000,
      maxWaitTimeInMs: 500,
      allowAutoTopicCreation: false,
      retry: { retries: 3, restartOnFailure: async () => false },
    });
    const ended = Promise.withResolvers<unknown>();
    const stop = (): void => ended.resolve(undefined);
    closing.signal.addEventListener('abort', stop);
    consumer.on(consumer.events.CRASH, ({ payload }) => ended.resolve(payload.error));
    const consuming = (): void => {
      state = 'consuming';
      logged = undefined;
    };
    consumer.on(consumer.events.FETCH, consuming);
    // A member that was given no partition never fetches.
    consumer.on(
      consumer.events.GROUP_JOIN,
      ({ payload }) => Object.keys(payload.memberAssignment).length === 0 && consuming(),
    );
    try {
      await consumer.connect();
      await consumer.subscribe({ topics, fromBeginning: true });
      if (closing.signal.aborted) return;
      await consumer.run({
        eachBatch: inbox.canWait ? restingBetweenFetches(eachBatch, pause) : eachBatch,
        eachBatchAutoResolve: false,
        autoCommit: false,
        partitionsConsumedConcurrently: PARTITIONS_AT_ONCE,
      });
      const failure = await ended.promise;
      if (failure) throw failure;
    } finally {
      closing.signal.removeEventListener('abort', stop);
      await consumer.disconnect().catch(() => undefined);
    }
  }

  async function supervise(): Promise<void> {
    while (!closing.signal.aborted) {
      await consumeUntilItEnds().catch((error) => {
        state = isOutage(error) ? 'waiting' : 'stopped';
        const reason = rootCause(error).message;
        if (logged !== state)
          log[state === 'stopped' ? 'error' : 'warn'](
            { reason },
            `the consumer ${groupId} is not consuming, and will be started again`,
          );
        logged = state;
      });
      await pause();
    }
  }

  const supervising = supervise();
  return {
    state: () => state,
    lag: () => lagOf(kafka, groupId, topics),
    async close() {
      closing.abort();
      // Joining a group cannot be interrupted, and can take as long as a dead member's session.
      await Promise.race([supervising, sleep(3000, undefined, { ref: false })]);
    },
  };
}
