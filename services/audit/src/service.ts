import { auditTrail, notingRefusedTokens } from '@espalier/audit-trail';
import type { OperatedService } from '@espalier/command';
import { type BackgroundJob, inBackground } from '@espalier/database';
import { consumerOf } from '@espalier/events';
import { createApp } from '@espalier/http';
import { offerUma, requiringCaller } from '@espalier/solid-oidc';
import { settings } from './config.ts';
import { EVENT_TYPES, entriesOf } from './entries/from-events.ts';
import { recordEntries } from './entries/record.ts';
import { removeOlderThan, trailEraser } from './entries/removal.ts';
import { postgresSearch } from './entries/search.ts';
import { auditCommand } from './output/audit.command.ts';
import { openSink, sendSome } from './output/sender.ts';
import { describeApi } from './owner/openapi.ts';
import { trailRoutes } from './owner/trail.route.ts';

const SEND_INTERVAL_MS = 500;
const RETENTION_INTERVAL_MS = 60_000;

export const audit: OperatedService<'audit', typeof settings> = {
  name: 'audit',
  schema: 'audit',
  migrations: new URL('../migrations/', import.meta.url),
  calls: ['storage', 'broker', 'webid', 'grants'],
  settings,
  commands: [auditCommand],

  async open(config, { log, urls, database, peers, authenticate, rateLimiter, relayOutbox }) {
    const retentionMs = config.ESPALIER_AUDIT_RETENTION;
    const sink = await openSink(config.ESPALIER_AUDIT_OUTPUT, config.ESPALIER_AUDIT_SYSLOG_TLS_CA);
    const trail = auditTrail({ service: 'audit', schema: 'audit', database, log, afterWrite: relayOutbox() });

    const app = createApp({ log, cors: true });
    offerUma(app, urls.uma, urls.audit);
    app.addHook('onRequest', async (_request, reply) => void reply.header('cache-control', 'no-store'));
    trailRoutes(app, {
      peers,
      trail,
      rateLimiter,
      urls,
      callerOf: requiringCaller(notingRefusedTokens(authenticate, trail, urls.audit), new URL(urls.audit).origin),
      search: postgresSearch(database),
      clients: config.ESPALIER_ACR_CLIENT_ALLOW_LIST,
      notesOwnerReads: config.ESPALIER_AUDIT_OWNER_READS,
    });
    describeApi(app, urls.audit);

    // Only where it serves. A command that opens it must not take the output, or apply a retention that is not the platform's.
    const jobs: BackgroundJob[] = [];
    app.addHook('onReady', async () => {
      const removeOld = (): Promise<boolean> =>
        removeOlderThan(database, new Date(Math.max(0, Date.now() - retentionMs)));
      jobs.push(
        inBackground('removing old audit entries', Math.min(retentionMs, RETENTION_INTERVAL_MS), log, removeOld),
      );
      if (sink) jobs.push(inBackground('sending audit entries', SEND_INTERVAL_MS, log, () => sendSome(database, sink)));
    });

    const consumer = consumerOf(EVENT_TYPES, (events, transaction) =>
      recordEntries(
        events.flatMap((event) => entriesOf(event, urls.storage)),
        transaction,
        sink !== undefined,
      ),
    );
    return {
      app,
      api: { erase: trailEraser(database) },
      consumer: { ...consumer, dropsRepeats: true, canWait: true },
      close: () => Promise.all(jobs.map((job) => job.stop())).then(trail.close),
    };
  },
};
