import type grpc from '@grpc/grpc-js';
import type { Method } from './definitions.ts';

/** A stream stays with one replica, so it is used only this long: the next goes to another, and a drain need not wait. */
const USED_FOR_MS = 250;

/**
 * Asks over streams, each of which carries one question at a time. A stream that has failed or passed its deadline is
 * never used again, so an answer can reach no other question than its own. Rejects with the stream's status.
 */
export function streamedMethod(
  client: grpc.Client,
  { path, requestSerialize, responseDeserialize }: Method,
  timeoutMs: number,
): (request: object) => Promise<object> {
  type Ask = (request: object) => Promise<object>;
  const free = new Set<Ask>();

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
      if (!pending) return fail(undefined);
      pending.resolve(response);
      pending = undefined;
      if (!isRetired) free.add(ask);
    });
    stream.on('error', fail);
    stream.on('end', () => fail(new Error('The stream ended with no answer.')));
    return ask;
  }

  return async (request) => (free.values().next().value ?? open())(request);
}
