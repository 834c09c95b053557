import { isIPv4 } from 'node:net';
import { type Problem, unavailable, unpackProblem } from '@espalier/problems';
import { outgoingHeaders, traced } from '@espalier/telemetry';
import grpc from '@grpc/grpc-js';
import type { Peers, ServiceName } from '../index.ts';
import { definitionOf, type Method, type Methods, type MutualTls, PROBLEM_TRAILER } from './definitions.ts';
import { streamedMethod } from './streamed.ts';

export interface ClientOptions {
  /** One name, all of whose addresses are used, or several IPv4 addresses; each with its port. */
  addresses: readonly string[];
  tls: MutualTls | undefined;
  timeoutMs: number;
}

// A call cut off by a replica's death goes to another. Every call that one service makes of another can be repeated.
const SERVICE_CONFIG = JSON.stringify({
  loadBalancingConfig: [{ round_robin: {} }],
  methodConfig: [
    {
      name: [{}],
      retryPolicy: {
        maxAttempts: 3,
        initialBackoff: '0.025s',
        maxBackoff: '0.1s',
        backoffMultiplier: 2,
        retryableStatusCodes: ['UNAVAILABLE'],
      },
    },
  ],
});

const targetOf = (addresses: readonly string[]): string =>
  addresses.every((address) => isIPv4(address.split(':')[0] ?? ''))
    ? `ipv4:${addresses.join(',')}`
    : `dns:///${addresses[0]}`;

function refusalIn(error: unknown): Problem | undefined {
  const [packed] = (error as Partial<grpc.ServiceError> | null)?.metadata?.get(PROBLEM_TRAILER) ?? [];
  return packed ? unpackProblem(JSON.parse(packed.toString())) : undefined;
}

function unaryCall(
  client: grpc.Client,
  { path, requestSerialize, responseDeserialize }: Method,
  request: object,
  headers: Record<string, string> | undefined,
  deadline: number,
): Promise<object> {
  const metadata = new grpc.Metadata();
  for (const [header, value] of Object.entries(headers ?? {})) metadata.set(header, value);
  return new Promise((resolve, reject) =>
    client.makeUnaryRequest(
      path,
      requestSerialize,
      responseDeserialize,
      request,
      metadata,
      { deadline },
      (error, response) => (!error && response ? resolve(response) : reject(error)),
    ),
  );
}

export function grpcClient<Name extends ServiceName>(
  name: Name,
  { addresses, tls, timeoutMs }: ClientOptions,
): { api: Peers[Name]; close: () => void } {
  // The certificate names the service and not its host, so one service cannot pass for another.
  const identity = `${name}.espalier.internal`;
  const credentials = tls ? grpc.credentials.createSsl(tls.ca, tls.key, tls.cert) : grpc.credentials.createInsecure();
  const client = new grpc.Client(targetOf(addresses), credentials, {
    'grpc.service_config': SERVICE_CONFIG,
    'grpc.service_config_disable_resolution': 1,
    'grpc.default_authority': identity,
    'grpc.ssl_target_name_override': identity,
    'grpc.enable_http_proxy': 0,
    'grpc.enable_channelz': 0,
    'grpc.use_local_subchannel_pool': 1,
    'grpc.dns_min_time_between_resolutions_ms': 1000,
    'grpc.initial_reconnect_backoff_ms': 100,
    'grpc.max_reconnect_backoff_ms': 500,
    'grpc.keepalive_time_ms': 5000,
    'grpc.keepalive_timeout_ms': 5000,
  });

  const methods: Methods = {};
  const { calls, streams } = definitionOf(name);
  for (const [rpc, method] of Object.entries(calls)) {
    const streamed = streams[rpc] && streamedMethod(client, streams[rpc], timeoutMs);

    async function call(request: object): Promise<object> {
      const deadline = Date.now() + timeoutMs;
      const headers = outgoingHeaders();
      const alone = (): Promise<object> => unaryCall(client, method, request, headers, deadline);
      try {
        // A stream's headers are those of all its messages, so a call that has a request's context goes alone.
        return await (streamed && !headers ? streamed(request, alone) : alone());
      } catch (error) {
        throw refusalIn(error) ?? unavailable(`The ${name} service`, error);
      }
    }

    const attributes = { 'rpc.system.name': 'grpc', 'rpc.method': method.path.slice(1) };
    methods[rpc.charAt(0).toLowerCase() + rpc.slice(1)] = (request) =>
      traced(`${name}/${rpc}`, 'client', attributes, () => call(request));
  }
  return { api: methods as unknown as Peers[Name], close: () => client.close() };
}
