import { randomUUID } from 'node:crypto';
import { databaseSettings, openDatabase } from '@espalier/database';
import { unavailable } from '@espalier/problems';
import { createDatabase } from '@espalier/testing';
import { pino } from 'pino';
import { expect, it, onTestFinished } from 'vitest';
import type { EventBus } from './bus.ts';
import { consumerOf, openInbox } from './inbox.ts';
import { startRelay } from './relay.ts';

export const log = pino({ level: 'silent' });
export const PATIENT = { timeout: 50_000 };

export function event(fields = {}) {
  const about = { pod: randomUUID(), resource: randomUUID(), lineage: [], path: 'notes', version: 1 };
  return {
    id: randomUUID(),
    type: 'resource.updated',
    time: new Date().toISOString(),
    agent: '',
    client: '',
    ...about,
    ...fields,
  };
}

/** A service that records each event in a table, through the inbox's transaction. `before` can inject a fault. */
export async function recordingService(bus: EventBus, before = (_event) => undefined, canWait = false) {
  const database = openDatabase(databaseSettings.parse({ ESPALIER_DATABASE_URL: await createDatabase() }), log);
  await database.query('CREATE TABLE handled (place serial, event json)');
  const consumer = consumerOf(['resource.updated', 'rules.updated'], async (events, transaction) => {
    for (const each of events) {
      await transaction.query('INSERT INTO handled (event) VALUES ($1)', [JSON.stringify(each)]);
      before(each);
    }
  });
  const inbox = await openInbox(database, 'recorder', { ...consumer, canWait }, log);
  const subscription = bus.subscribe('recorder', inbox);
  onTestFinished(async () => {
    await subscription.close();
    await inbox.close();
    await database.close();
  });
  return {
    database,
    subscription,
    handled: async () => (await database.query('SELECT event FROM handled ORDER BY place')).map((row) => row.event),
    setAside: () =>
      database.query(
        `SELECT reason, convert_from(message, 'UTF8') AS message FROM recorder.set_aside_event ORDER BY id`,
      ),
  };
}

export function busContract(open: () => Promise<EventBus>) {
  it('delivers the wanted types whole, in order for a resource, and once however often they are sent', async () => {
    const bus = await open();
    const service = await recordingService(bus);
    const resource = randomUUID();
    const [first, second, last] = [1, 2, 3].map((version) =>
      event({ resource, version, path: 'caf%C3%A9', client: '"ü"' }),
    );
    await bus.publish([first, event({ resource, type: 'resource.deleted' }), second, second]);
    await bus.publish([first, second, last]);
    await expect.poll(service.handled, PATIENT).toEqual([first, second, last]);
  });

  it('gives a consumer that can wait all that came while it rested, in order', async () => {
    const bus = await open();
    const service = await recordingService(bus, undefined, true);
    const resource = randomUUID();
    const events = Array.from({ length: 40 }, (_, version) => event({ resource, version }));
    await bus.publish(events.slice(0, 20));
    await expect.poll(service.handled, PATIENT).toHaveLength(20);
    for (const each of events.slice(20)) await bus.publish([each]);
    await expect.poll(service.handled, PATIENT).toEqual(events);
  });

  it('sets aside an event that always fails and one that is not valid, and goes on', async () => {
    const bus = await open();
    const service = await recordingService(bus, ({ path }) => {
      if (path === 'poison') throw new Error('cannot digest this');
    });
    const resource = randomUUID();
    const [before, poison, after] = ['before', 'poison', 'after'].map((path) => event({ resource, path }));
    await bus.publish([before, event({ resource, lineage: 'none' }), poison, after]);
    await expect.poll(service.handled, PATIENT).toEqual([before, after]);
    const [invalid, failing] = await service.setAside();
    expect(invalid.reason).toContain('lineage');
    expect([failing.reason, JSON.parse(failing.message)]).toEqual(['Error: cannot digest this', poison]);
  });

  it("carries an outbox from two relays at once, through the consumer's outage, with none lost or out of order", async () => {
    const bus = await open();
    let outages = 4;
    const service = await recordingService(bus, () => {
      if (outages-- > 0) throw unavailable('The database');
    });
    const { database } = service;
    await database.query('CREATE TABLE outbox (pod uuid, sequence bigint GENERATED ALWAYS AS IDENTITY, event json)');
    const resources = Array.from({ length: 5 }, () => randomUUID());
    // Together these are several times what Kafka takes in one batch.
    const events = Array.from({ length: 1500 }, (_, index) =>
      event({ resource: resources[index % 5], version: index, path: 'x'.repeat(2000) }),
    );
    await database.query('INSERT INTO outbox (event) SELECT json_array_elements($1)', [JSON.stringify(events)]);

    const relays = [1, 2].map(() => startRelay(database, 'public', bus.publish, log));
    const count = async (table) => (await database.query(`SELECT count(*)::int FROM ${table}`))[0].count;
    await expect.poll(async () => [await count('handled'), await count('outbox')], PATIENT).toEqual([events.length, 0]);
    await Promise.all(relays.map((relay) => relay.stop()));
    const versions = (list) =>
      resources.map((id) => list.filter(({ resource }) => resource === id).map(({ version }) => version));
    expect(versions(await service.handled())).toEqual(versions(events));
    expect(await service.setAside()).toEqual([]);
  });
}
