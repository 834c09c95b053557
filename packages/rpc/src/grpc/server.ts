import { Problem, packProblem, StartupError } from '@espalier/problems';
import { type Telemetry, withContext } from '@espalier/telemetry';
import grpc from '@grpc/grpc-js';
import { HealthImplementation } from 'grpc-health-check';
import type { Logger } from 'pino';
import type { Peers, ServiceName } from '../index.ts';
import { definitionOf, FAILED, FULL_NAMES, type Methods, type MutualTls, PROBLEM_TRAILER } from './definitions.ts';

export interface GrpcServer {
  /** What the standard health service says. */
  setServing(serving: boolean): void;
  /** Takes no new calls, and gives those that are running this long. */
  close(drainMs: number): Promise<void>;
}

function statusOf(error: unknown, log: Logger): Partial<grpc.StatusObject> {
  if (!(error instanceof Problem)) {
    log.error({ err: error }, 'call failed');
    return { code: grpc.status.INTERNAL, details: FAILED };
  }
  // The cause does not travel with the refusal, so only this log can have it.
  if (error.code === 'unavailable') log.warn({ reason: String(error.cause) }, error.message);
  const metadata = new grpc.Metadata();
  metadata.set(PROBLEM_TRAILER, Buffer.from(JSON.stringify(packProblem(error))));
  // Not UNAVAILABLE, which is tried again: the other replicas share this one's database.
  return {
    code: error.status >= 500 ? grpc.status.ABORTED : grpc.status.FAILED_PRECONDITION,
    details: error.message,
    metadata,
  };
}

type Respond = (failure: Partial<grpc.StatusObject> | null, response?: object) => void;

/** The next question is not read until the last has its answer, so the answers keep their order. */
function answerInTurn(
  stream: grpc.ServerDuplexStream<object, object>,
  answer: (request: object, respond: Respond) => Promise<void>,
): void {
  let answered = Promise.resolve();
  stream.on('data', (request) => {
    stream.pause();
    answered = answer(request, (failure, response) => {
      if (stream.cancelled) return;
      // This is how grpc-js is told a stream's status.
      if (failure) return void stream.emit('error', failure);
      stream.write(response as object);
      stream.resume();
    });
  });
  stream.on('end', () => answered.then(() => stream.end()));
}

function handlersOf(
  api: Methods,
  log: Logger,
  resume: Telemetry['resume'],
): Record<'calls' | 'streams', grpc.UntypedServiceImplementation> {
  const calls: Record<string, grpc.handleUnaryCall<object, object>> = {};
  const streams: Record<string, grpc.handleBidiStreamingCall<object, object>> = {};
  for (const [method, handle] of Object.entries(api)) {
    const answer = (request: object, metadata: grpc.Metadata, respond: Respond): Promise<void> =>
      withContext(resume?.(metadata.getMap()), () =>
        Promise.try(handle, request).then(
          (response) => respond(null, response),
          (error) => respond(statusOf(error, log)),
        ),
      );
    calls[method] = ({ request, metadata }, respond) => answer(request, metadata, respond);
    streams[method] = (stream) => answerInTurn(stream, (request, respond) => answer(request, stream.metadata, respond));
  }
  return { calls, streams };
}

/** With `tls`, only a caller with a certificate from the same authority is answered. */
export async function serveGrpc(
  address: string,
  apis: Partial<Peers>,
  tls: MutualTls | undefined,
  log: Logger,
  resume?: Telemetry['resume'],
): Promise<GrpcServer> {
  // A client looks its name up again only when a connection ends, so this is how it finds new replicas.
  const server = new grpc.Server({
    'grpc.max_connection_age_ms': 60_000,
    'grpc.max_connection_age_grace_ms': 30_000,
    'grpc.enable_channelz': 0,
  });
  const names = Object.keys(apis) as ServiceName[];
  for (const name of names) {
    const definition = definitionOf(name);
    const handlers = handlersOf(apis[name] as unknown as Methods, log.child({ service: name }), resume);
    // grpc-js refuses a service that has no methods.
    for (const kind of ['calls', 'streams'] as const)
      if (Object.keys(definition[kind]).length > 0) server.addService(definition[kind], handlers[kind]);
  }

  const health = new HealthImplementation();
  health.addToServer(server);
  function setServing(serving: boolean): void {
    for (const service of ['', ...names.map((name) => FULL_NAMES[name])])
      health.setStatus(service, serving ? 'SERVING' : 'NOT_SERVING');
  }
  setServing(true);

  const credentials = tls
    ? grpc.ServerCredentials.createSsl(tls.ca, [{ cert_chain: tls.cert, private_key: tls.key }], true)
    : grpc.ServerCredentials.createInsecure();
  await new Promise<void>((resolve, reject) =>
    server.bindAsync(address, credentials, (error) =>
      error
        ? reject(new StartupError(`Cannot listen on ESPALIER_GRPC_ADDRESS, ${address}: ${error.message}`))
        : resolve(),
    ),
  );

  return {
    setServing,
    async close(drainMs) {
      const drained = Promise.withResolvers<unknown>();
      const deadline = setTimeout(drained.resolve, drainMs);
      server.tryShutdown(drained.resolve);
      await drained.promise;
      clearTimeout(deadline);
      // Without channelz this leaves open calls alone, so it is the deadline that keeps one from holding up the exit.
      server.forceShutdown();
    },
  };
}
