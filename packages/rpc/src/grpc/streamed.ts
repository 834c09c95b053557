import grpc from '@grpc/grpc-js';
import { FAILED, type Method, PROBLEM_TRAILER } from './definitions.ts';

/** A stream stays with one replica, so it is used only this long: the next goes to another, and a drain need not wait. */
const USED_FOR_MS = 250;
/** While a replica of a release without the stream is about, how often a stream is tried. */
const TRY_AGAIN_MS = 1000;

type Ask = (request: object) => Promise<object>;

/** Whether the service has had its say or its time, so that asking again would only add to its load. */
const isFinal = ({ code, details, metadata }: Partial<grpc.ServiceError>): boolean =>
  code === grpc.status.DEADLINE_EXCEEDED || details === FAILED || Boolean(metadata?.get(PROBLEM_TRAILER).length);

/**
 * Asks over streams, each of which carries one question at a time. A stream that has failed or passed its deadline is
 * never used again, so an answer can reach no other question than its own. A question whose stream
 * breaks is asked `asCall`, which finds another replica.
 */
export function streamedMethod(
  client: grpc.Client,
  { path, requestSerialize, responseDeserialize }: Method,
  timeoutMs: number,
): (request: object, asCall: () => Promise<object>) => Promise<object> {
  const free = new Set<Ask>();
  let unknownUntil = 0;

  function open(): Ask {
    const stream = client.makeBidiStreamRequest(path, requestSerialize, responseDeserialize, {
      deadline: Date.now() + timeoutMs,
    });
    let pending: PromiseWithResolvers<object> | undefined;
    let isRetired = false;

    function ask(request: object): Promise<object> {
      free.delete(ask);
      pending = Promise.withResolvers();
      stream.write(request);
      return pending.promise;
    }

    function retire(): void {
      isRetired = true;
      clearTimeout(expiry);
      free.delete(ask);
      stream.end();
    }
    // The deadline is the stream's, and its last question still has nine tenths of the time.
    const expiry = setTimeout(retire, Math.min(USED_FOR_MS, timeoutMs / 10)).unref();

    function fail(cause: unknown): void {
      retire();
      pending?.reject(cause);
    }

    stream.on('data', (response) => {
      if (!pending) return retire();
      pending.resolve(response);
      pending = undefined;
      if (!isRetired) free.add(ask);
    });
    stream.on('error', fail);
    stream.on('end', () => fail(new Error('The stream ended with no answer.')));
    return ask;
  }

  return async (request, asCall) => {
    if (performance.now() < unknownUntil) return asCall();
    try {
      return await (free.values().next().value ?? open())(request);
    } catch (error) {
      const status = error as Partial<grpc.ServiceError>;
      if (isFinal(status)) throw error;
      if (status.code === grpc.status.UNIMPLEMENTED) unknownUntil = performance.now() + TRY_AGAIN_MS;
      return asCall();
    }
  };
}
