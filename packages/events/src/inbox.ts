import { type Database, inBackground, migrate, type Queryable } from '@espalier/database';
import { Problem } from '@espalier/problems';
import type { Logger } from 'pino';
import { type EventType, type PlatformEvent, TOPICS, topicOf } from './events.ts';

export interface Consumer<Type extends EventType = EventType> {
  types: readonly Type[];
  /** It drops repeats by itself, which spares recording the id of each event. */
  dropsRepeats?: boolean;
  /** Nobody waits for what it does, so a bus may let events gather for it under load. */
  canWait?: boolean;
  /** Picks the events that matter, before any is recorded as seen, so that the others cost no write. */
  select?(events: readonly (PlatformEvent & { type: Type })[]): Promise<readonly (PlatformEvent & { type: Type })[]>;
  /** What it writes through `transaction` commits with the record that the events were seen, so it happens once. */
  handle(events: readonly (PlatformEvent & { type: Type })[], transaction: Queryable): Promise<void>;
  /** Called once what `handle` wrote has been committed. */
  committed?(): void;
}

export const consumerOf = <Type extends EventType>(
  types: readonly Type[],
  handle: Consumer<Type>['handle'],
): Consumer => ({ types, handle });

/** A consumer's side of a bus. Each method rejects only in an outage, and is then to be called again. */
export interface Inbox {
  types: readonly EventType[];
  canWait: boolean;
  /** Hands on the events that are wanted, valid and new. */
  accept(messages: readonly unknown[]): Promise<void>;
  setAside(message: Buffer, reason: string): Promise<void>;
  close(): Promise<void>;
}

const MIGRATIONS = new URL('../migrations/', import.meta.url);
// Longer than Kafka keeps a message by default.
const REMEMBER = '14 days';
const FORGET_BATCH = 5000;
const ATTEMPTS = 3;

const isOutage = (error: unknown): boolean => error instanceof Problem && error.status === 503;

export async function openInbox(database: Database, schema: string, consumer: Consumer, log: Logger): Promise<Inbox> {
  await migrate(database, schema, MIGRATIONS);

  async function setAside(message: Buffer, reason: string): Promise<void> {
    const insert = `INSERT INTO ${schema}.set_aside_event (reason, message) VALUES ($1, $2) RETURNING id`;
    const [row] = await database.query<{ id: string }>(insert, [reason.replaceAll('\0', '').slice(0, 1000), message]);
    log.error({ row: row?.id, reason }, `an event was set aside in ${schema}.set_aside_event`);
  }

  const handleUnseen = (events: readonly PlatformEvent[]): Promise<void> =>
    database.transaction(async (transaction) => {
      if (consumer.dropsRepeats) return consumer.handle(events, transaction);
      const record = `INSERT INTO ${schema}.consumed_event (id) SELECT unnest($1::uuid[]) ON CONFLICT DO NOTHING RETURNING id`;
      const unseen = new Set(
        (await transaction.query<{ id: string }>(record, [events.map(({ id }) => id)])).map(({ id }) => id),
      );
      const fresh = events.filter(({ id }) => unseen.delete(id.toLowerCase()));
      if (fresh.length > 0) await consumer.handle(fresh, transaction);
    });

  async function handleNew(events: readonly PlatformEvent[]): Promise<void> {
    const wanted = consumer.select ? await consumer.select(events) : events;
    if (wanted.length === 0) return;
    await handleUnseen(wanted);
    consumer.committed?.();
  }

  async function handleAlone(event: PlatformEvent): Promise<void> {
    for (let attempt = 1; ; attempt++) {
      try {
        return await handleNew([event]);
      } catch (error) {
        if (isOutage(error)) throw error;
        if (attempt === ATTEMPTS) return setAside(Buffer.from(JSON.stringify(event)), String(error));
      }
    }
  }

  const forgetting = inBackground('forgetting old event ids', 3_600_000, log, async () => {
    const forgotten = await database.query(
      `DELETE FROM ${schema}.consumed_event WHERE id IN (
         SELECT id FROM ${schema}.consumed_event WHERE consumed < now() - interval '${REMEMBER}' LIMIT ${FORGET_BATCH} FOR UPDATE SKIP LOCKED)
       RETURNING 1`,
    );
    return forgotten.length === FORGET_BATCH;
  });

  return {
    types: consumer.types,
    canWait: consumer.canWait ?? false,
    setAside,
    close: forgetting.stop,

    async accept(messages) {
      const events: PlatformEvent[] = [];
      for (const message of messages) {
        const named = (message as { type?: unknown } | null)?.type;
        const type = consumer.types.find((wanted) => wanted === named);
        // A type that we do not know may come from a newer release.
        if (!type && typeof named === 'string') continue;
        const parsed = type && TOPICS[topicOf(type)].safeParse(message);
        if (parsed?.success) events.push(parsed.data);
        else
          await setAside(
            Buffer.from(JSON.stringify(message)),
            `It is not a valid event: see its ${parsed?.error.issues[0]?.path.join('.') ?? 'type'}.`,
          );
      }
      if (events.length === 0) return;
      try {
        await handleNew(events);
      } catch (error) {
        if (isOutage(error)) throw error;
        for (const event of events) await handleAlone(event);
      }
    },
  };
}
