import { accessLog } from '@espalier/access-log';
import { auditTrail } from '@espalier/audit-trail';
import { batcher, inBackground } from '@espalier/database';
import type { Service } from '@espalier/host';
import { createApp } from '@espalier/http';
import { sharedDecisions } from '@espalier/rpc';
import { offerUma } from '@espalier/solid-oidc';
import { storageApi } from './api.ts';
import { pacer } from './archives/pacer.ts';
import { archiveRoutes } from './archives/routes.ts';
import { bodyStore } from './blobs/bodies.ts';
import { openBlobStore } from './blobs/open.ts';
import { settings } from './config.ts';
import { descriptionRoute } from './descriptions/description.route.ts';
import { discoveryRoutes, WELL_KNOWN } from './discovery/discovery.route.ts';
import { eraser } from './erase.ts';
import { gathering } from './resources/gathering.ts';
import { inspector } from './resources/inspector.ts';
import { resourceRoutes } from './resources/routes.ts';
import { postgresResourceStore } from './resources/store.ts';
import { storageUrls } from './urls.ts';

const SWEEP_INTERVAL_MS = 60_000;

export const storage: Service<'storage', typeof settings> = {
  name: 'storage',
  schema: 'storage',
  migrations: new URL('../migrations/', import.meta.url),
  calls: ['authorization', 'broker', 'webid', 'grants'],
  otherUrls: (urls) => [new URL(WELL_KNOWN, urls.storage).href],
  settings,

  async open(config, { log, database, peers, authenticate, bodies, rdf, relayOutbox, metrics, urls: publicUrls }) {
    const { ESPALIER_POD_QUOTA: quota, ESPALIER_BLOB_GRACE: blobGraceMs } = config;
    const urls = storageUrls(publicUrls);
    const paths = { length: config.ESPALIER_MAX_PATH_LENGTH, depth: config.ESPALIER_MAX_PATH_DEPTH };
    const sizes = {
      quota,
      file: config.ESPALIER_MAX_FILE_SIZE,
      rdf: config.ESPALIER_MAX_RDF_SIZE,
      metadata: config.ESPALIER_MAX_METADATA_SIZE,
    };
    const afterWrite = relayOutbox();
    const store = postgresResourceStore(database, { quota, blobGraceMs, afterWrite });
    const blobs = await openBlobStore(config, log);
    const content = bodyStore(database, blobs, blobGraceMs);

    const decide = sharedDecisions(peers, (ask) => batcher({ concurrency: 1, maxBatch: 128 }, ask));

    const app = createApp({ log, cors: true });
    offerUma(app, publicUrls.uma, publicUrls.storage);
    // Every read is revalidated, so that taking access away holds in caches too.
    const headers: Record<string, string> = { 'cache-control': 'private, no-cache' };
    // A stranger's HTML must not run where people log in. Cookies ignore ports, so only the host name counts.
    if ([publicUrls.broker, publicUrls.console].some((url) => new URL(url).hostname === new URL(urls.origin).hostname))
      headers['content-security-policy'] = 'sandbox';
    app.addHook('onRequest', (_request, reply, done) => {
      reply.headers(headers);
      done();
    });

    const trail = auditTrail({ service: 'storage', schema: 'storage', byPod: true, database, log, afterWrite });
    const notesOwnerReads = config.ESPALIER_AUDIT_OWNER_READS;
    const transfers = pacer(config.ESPALIER_TRANSFER_SHARE / 100);
    const deps = {
      logged: accessLog({ authenticate, trail, metrics, url: publicUrls.storage, notesOwnerReads }),
      inspect: inspector(store, { authorization: { decide } }, urls),
      store,
      content,
      bodies,
      rdf,
      urls,
      sizes,
    };
    resourceRoutes(app, {
      ...deps,
      paths,
      gather: gathering(config.ESPALIER_GATHER_TIME),
      onRequest: transfers.noticeRequest,
      createsAncestors: config.ESPALIER_INTERMEDIATE_CONTAINERS === 'create',
    });
    descriptionRoute(app, deps);
    archiveRoutes(app, { ...deps, paths, database, peers, trail, pacer: transfers });
    discoveryRoutes(app, {
      ...{ authenticate, store, urls, quota, provisionUrl: publicUrls.provision, consoleUrl: publicUrls.console },
      maxPodsPerOwner: config.ESPALIER_MAX_PODS_PER_OWNER,
      trustedClients: config.ESPALIER_ACR_CLIENT_ALLOW_LIST ?? [],
    });

    const sweeper = inBackground('the blob sweeper', Math.min(blobGraceMs, SWEEP_INTERVAL_MS), log, content.sweep);
    return {
      app,
      api: { ...storageApi({ store, content, urls, paths }), erase: eraser(database, content) },
      close: async () => void (await Promise.all([sweeper.stop(), trail.close()]).finally(() => blobs.close?.())),
    };
  },
};
