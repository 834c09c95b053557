import { fileURLToPath } from 'node:url';
import { loadSync, type ServiceDefinition } from '@grpc/proto-loader';
import type { ServiceName } from '../index.ts';

/** A service's own certificate and key, and the authority that it trusts, as PEM. */
export interface MutualTls {
  ca: Buffer;
  cert: Buffer;
  key: Buffer;
}

export type Method = ServiceDefinition[string];
export type Methods = Record<string, (request: object) => Promise<object>>;

export const FULL_NAMES: Record<ServiceName, string> = {
  audit: 'espalier.audit.v1.Audit',
  authorization: 'espalier.authorization.v1.Authorization',
  broker: 'espalier.broker.v1.Broker',
  grants: 'espalier.grants.v1.Grants',
  notifications: 'espalier.notifications.v1.Notifications',
  provision: 'espalier.provision.v1.Provision',
  storage: 'espalier.storage.v1.Storage',
  webid: 'espalier.webid.v1.WebId',
};

/** Carries a refusal as JSON, so that the caller can pass it on unchanged. */
export const PROBLEM_TRAILER = 'espalier-problem-bin';

/** The details of a status for a failure that is no refusal. Its code, INTERNAL, is also that of a broken connection. */
export const FAILED = 'The service failed. Its log has the cause.';

/** `streams` has those of the `calls` that can also be made over a stream, under the same names. */
export function definitionOf(name: ServiceName): { calls: ServiceDefinition; streams: ServiceDefinition } {
  const file = fileURLToPath(new URL(`../../proto/${name}.proto`, import.meta.url));
  const services = loadSync(file, { defaults: true }) as Record<string, ServiceDefinition>;
  return { calls: services[FULL_NAMES[name]] ?? {}, streams: services[`${FULL_NAMES[name]}Stream`] ?? {} };
}
