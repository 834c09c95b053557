import { type BackgroundJob, type Database, inBackground } from '@espalier/database';
import type { Logger } from 'pino';
import type { EventSink } from './bus.ts';
import type { PlatformEvent } from './events.ts';

const BATCH = 1000;
const POLL_MS = 1000;
const MAX_REST_MS = 150;

/**
 * Each run has a fixed cost for the relay, the bus and every consumer, so the busier it is, the longer it gathers.
 * After a lone event there is no load, and a rest would only keep listeners waiting.
 */
const restAfter = (events: number): number => (events === 1 ? 0 : Math.min(Math.max(20, 10 * events), MAX_REST_MS));

/**
 * Moves events from the table `<schema>.outbox (pod, sequence, event)` to a sink, at least once.
 * It keeps no cursor: sequence numbers are drawn before commit, so a lower one can appear after a higher.
 */
export function startRelay(database: Database, schema: string, sink: EventSink, log: Logger): BackgroundJob {
  const findOldest = `SELECT sequence::float8 FROM ${schema}.outbox ORDER BY outbox.sequence LIMIT 1`;
  let restMs = 0;
  /** The event that should be the oldest at the next look, unless another relay is at work. It only sets the pace. */
  let expected = { sequence: 0, since: Number.NEGATIVE_INFINITY };

  /** Gives the numbers of the events moved, or undefined if another relay has the lock. */
  const move = (): Promise<string[] | undefined> =>
    database.transaction(async (transaction) => {
      // Two relays at once could reorder one resource's events. The timeout frees the lock of one that has frozen.
      const [lock] = await transaction.query<{ held: boolean }>(
        `SELECT pg_try_advisory_xact_lock(hashtextextended($1, 0)) AS held,
                set_config('idle_in_transaction_session_timeout', '60s', true)`,
        [`relay ${schema}`],
      );
      if (!lock?.held) return undefined;
      const rows = await transaction.query<{ sequence: string; event: PlatformEvent }>(
        `SELECT sequence, event FROM ${schema}.outbox ORDER BY sequence LIMIT ${BATCH}`,
      );
      const sequences = rows.map((row) => row.sequence);
      if (rows.length === 0) return sequences;
      await sink(rows.map((row) => row.event));
      await transaction.query(`DELETE FROM ${schema}.outbox WHERE sequence = ANY ($1)`, [sequences]);
      return sequences;
    });

  function lookAgainAfter(ms: number): false {
    restMs = ms;
    job.wake();
    return false;
  }

  async function relay(): Promise<boolean> {
    restMs = restAfter(0);
    const [oldest] = await database.query<{ sequence: number }>(findOldest);
    if (!oldest) return false;
    const isRecent = performance.now() - expected.since < 3 * MAX_REST_MS;
    const movedByOthers = isRecent ? oldest.sequence - expected.sequence : 0;
    expected = { sequence: oldest.sequence, since: performance.now() };
    // If each replica's relay kept its own pace, runs would multiply with replicas. So one that finds another busy
    // stands by, and moves the events only if they are still there at its next look. Numbers that were drawn and not
    // committed look the same, and cost one rest.
    if (movedByOthers > 1) return lookAgainAfter(restAfter(2 * movedByOthers));

    const moved = await move();
    // The other may have read the outbox before our events were in it.
    if (!moved) return lookAgainAfter(MAX_REST_MS);
    if (moved.length > 0) expected = { sequence: Number(moved.at(-1)) + 1, since: performance.now() };
    restMs = restAfter(moved.length);
    return moved.length === BATCH;
  }

  const job = inBackground('the outbox relay', POLL_MS, log, relay, () => restMs);
  return job;
}
