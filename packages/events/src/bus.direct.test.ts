import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { busContract, event, log, PATIENT, recordingService } from './bus.contract.ts';
import { directBus } from './bus.direct.ts';
import { startRelay } from './relay.ts';

describe('the direct bus', () => busContract(async () => directBus()));

describe('the relay', () => {
  it('does not lose an event whose number was drawn first and committed last', async () => {
    const bus = directBus();
    const { database, handled } = await recordingService(bus);
    await database.query('CREATE TABLE outbox (pod uuid, sequence bigint GENERATED ALWAYS AS IDENTITY, event json)');
    const relay = startRelay(database, 'public', bus.publish, log);
    const [slow, quick] = [event(), event()];
    await database.transaction(async (transaction) => {
      await transaction.query('INSERT INTO outbox (event) VALUES ($1)', [slow]);
      await database.query('INSERT INTO outbox (event) VALUES ($1)', [quick]);
      await expect.poll(handled, PATIENT).toEqual([quick]);
    });
    await expect.poll(handled, PATIENT).toEqual([quick, slow]);
    await relay.stop();
  });

  it('leaves the work to another relay that is busy, and takes over when that one stops', async () => {
    const bus = directBus();
    const { database, handled } = await recordingService(bus);
    await database.query('CREATE TABLE outbox (pod uuid, sequence bigint GENERATED ALWAYS AS IDENTITY, event json)');
    // On a slow machine too, each look counts as following the last closely.
    const clock = vi.spyOn(performance, 'now').mockReturnValue(performance.now());
    onTestFinished(() => clock.mockRestore());
    const rounds = Array.from({ length: 5 }, () => [event(), event(), event()]);
    const coming = [...rounds];
    // Before each look, the other relay has taken what was there and two more, and yet more has been written.
    async function query(...statement) {
      const events = coming.shift();
      if (events) {
        await database.query(`INSERT INTO outbox (event) VALUES ('{}'), ('{}')`);
        await database.query('DELETE FROM outbox');
        await database.query('INSERT INTO outbox (event) SELECT json_array_elements($1)', [JSON.stringify(events)]);
      }
      return database.query(...statement);
    }
    const relay = startRelay({ ...database, query }, 'public', bus.publish, log);
    await expect.poll(handled, PATIENT).toEqual([...rounds[0], ...rounds.at(-1)]);
    await relay.stop();
  });
});
