import { accessLog } from '@espalier/access-log';
import { auditTrail } from '@espalier/audit-trail';
import { inBackground } from '@espalier/database';
import { consumerOf } from '@espalier/events';
import type { Service } from '@espalier/host';
import { createApp } from '@espalier/http';
import { type Authorization, accessControlNamed } from '@espalier/rpc';
import { offerUma } from '@espalier/solid-oidc';
import { acrRoute } from './acrs/acr.route.ts';
import { grantPolicyUpgrade } from './acrs/grant-policy-upgrade.ts';
import { initialAcr } from './acrs/storable.ts';
import { postgresAcrStore } from './acrs/store.ts';
import { rulesExporter } from './archives/export.ts';
import { rulesImporter } from './archives/import.ts';
import { settings } from './config.ts';
import { decider } from './decide.ts';
import { eraser } from './erase.ts';
import { authorizationError } from './errors.ts';
import { LANGUAGES } from './languages.ts';
import { describeApi } from './openapi.ts';
import { groupReader } from './wac/groups.ts';
import { whyRoute } from './why/why.route.ts';

const SWEEP_INTERVAL_MS = 60_000;

export const authorization: Service<'authorization', typeof settings> = {
  name: 'authorization',
  // AUTHORIZATION is a reserved word in SQL.
  schema: 'access_control',
  migrations: new URL('../migrations/', import.meta.url),
  calls: ['storage', 'broker', 'webid', 'grants'],
  settings,

  async open(config, { log, urls, database, peers, authenticate, bodies, rdf, fetch, relayOutbox, metrics }) {
    const afterWrite = relayOutbox();
    const store = postgresAcrStore(database, afterWrite);
    const maxBytes = config.ESPALIER_MAX_ACR_SIZE;
    const outsideLifetimeMs = config.ESPALIER_OUTSIDE_GROUP_LIFETIME;
    const { decide, decideAll, explain } = decider({
      store,
      readGroups: groupReader({ peers, fetch, rdf, urls, maxBytes, outsideLifetimeMs }),
      rulesClients: config.ESPALIER_ACR_CLIENT_ALLOW_LIST,
      trustedOrigins: [new URL(urls.console).origin],
    });
    const podClients = config.ESPALIER_POD_CLIENT_ALLOW_LIST ?? config.ESPALIER_ACR_CLIENT_ALLOW_LIST ?? [];

    const initializePod: Authorization['initializePod'] = async ({ pod, root, owner, accessControl }) => {
      if ((await store.standing(pod, [], [pod, owner])).erased.size > 0)
        throw authorizationError('pod-erased', 'The pod, or its owner, has been erased.');
      const name = { pod, id: root };
      const acr = initialAcr(LANGUAGES[accessControlNamed(accessControl)], urls, name, owner, podClients);
      await store.replace({ ...name, ...acr, lineage: [], ifVersion: 0, by: { webId: owner, client: '' } });
      return {};
    };

    const trail = auditTrail({
      service: 'authorization',
      schema: 'access_control',
      byPod: true,
      database,
      log,
      afterWrite,
    });
    const notesOwnerReads = config.ESPALIER_AUDIT_OWNER_READS;
    const app = createApp({ log, cors: true });
    offerUma(app, urls.uma, urls.authorization);
    const logged = accessLog({ authenticate, trail, metrics, url: urls.authorization, notesOwnerReads });
    const common = { logged, decide, peers, store, rdf, storageUrl: urls.storage };
    acrRoute(app, { ...common, bodies, baseUrl: urls.authorization, maxBytes });
    whyRoute(app, { ...common, explain, urls });
    describeApi(app, urls.authorization);

    const sweeper = inBackground('the sweeper of retired rules', SWEEP_INTERVAL_MS, log, async () => {
      await store.sweep();
      return false;
    });

    const upgradeSome = grantPolicyUpgrade({ database, store, peers, rdf, baseUrl: urls.authorization });
    const upgrade = inBackground('giving older pods the policy for grants', SWEEP_INTERVAL_MS, log, upgradeSome);

    // Only tidying: a deleted resource's id is never used again, so no other can get its rules.
    const retiring = consumerOf(['resource.deleted'], (events, transaction) =>
      store.retire(
        events.map(({ pod, resource }) => ({ pod, id: resource })),
        transaction,
      ),
    );

    return {
      app,
      close: async () => void (await Promise.all([sweeper.stop(), upgrade.stop(), trail.close()])),
      api: {
        decide,
        initializePod,
        exportRules: rulesExporter({ database, store, rdf, baseUrl: urls.authorization }),
        importRules: rulesImporter({ database, store, rdf, urls, podClients, maxBytes }),
        erase: eraser(database),
        decideAll,
      },
      consumer: { ...retiring, canWait: true },
    };
  },
};
