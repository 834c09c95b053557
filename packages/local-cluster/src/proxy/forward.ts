import { type ClientRequest, type IncomingMessage, type ServerResponse, request as send } from 'node:http';
import type { Socket } from 'node:net';
import { holdOpen, isUpgrade, refuse, takeSocket } from '@espalier/http';
import { unavailable } from '@espalier/problems';
import { headersForClient } from './headers.ts';
import type { Pool, Upstream } from './pool.ts';

const SAFE_METHODS = new Set(['GET', 'HEAD', 'OPTIONS']);
const MAX_HEADER_SIZE = 131_072;

function passBack(answer: IncomingMessage, response: ServerResponse): void {
  response.writeHead(answer.statusCode as number, answer.statusMessage, headersForClient(answer));
  // The header by which a service tells any proxy that this is a stream of notifications.
  if (answer.headers['x-accel-buffering'] === 'no' && response.req.method === 'GET') {
    response.flushHeaders();
    holdOpen(response, () => response.destroy());
  }
  // A body that breaks off must not look whole to the client.
  answer.on('error', () => response.destroy()).pipe(response);
}

/** After a 101, bytes pass both ways until either side closes. */
function tunnel(answer: IncomingMessage, service: Socket, head: Buffer, response: ServerResponse): void {
  service.setTimeout(0).on('error', () => undefined);
  const client = takeSocket(response, () => service.destroy());
  if (!client) {
    service.destroy();
    return;
  }
  const lines = answer.rawHeaders.map((text, index) => (index % 2 === 0 ? `${text}: ` : `${text}\r\n`));
  client.write(`HTTP/1.1 101 Switching Protocols\r\n${lines.join('')}\r\n`, 'latin1');
  client.write(head);
  service.once('close', () => client.destroySoon());
  client.once('close', () => service.destroySoon());
  client.pipe(service).pipe(client);
}

/** An open socket or stream is no load, so a request counts only until its answer begins. */
function countUntilAnswered(upstream: Upstream, outgoing: ClientRequest): void {
  const ends = ['response', 'upgrade', 'close'];
  function uncount(): void {
    upstream.waiting--;
    for (const end of ends) outgoing.off(end, uncount);
  }
  upstream.waiting++;
  for (const end of ends) outgoing.on(end, uncount);
}

/** Streams a request to a replica, and its answer back. */
export function forward(pool: Pool, request: IncomingMessage, headers: string[], response: ServerResponse): void {
  const { method = '', url: path } = request;
  const hasBody = 'transfer-encoding' in request.headers || Number(request.headers['content-length']) > 0;
  // A replica that died on a request may have used up its proof, and the next would then call the caller a thief.
  const repeatable = SAFE_METHODS.has(method) && !hasBody && !request.headers.dpop;
  const tried: Upstream[] = [];
  if (isUpgrade(request)) headers.push('Connection', 'Upgrade', 'Upgrade', 'websocket');

  function attempt(): void {
    const upstream = pool.pick(tried);
    if (!upstream) {
      refuse(unavailable('The service'), request, response);
      return;
    }
    tried.push(upstream);
    const { port, agent } = upstream;
    const outgoing = send({ host: '127.0.0.1', port, agent, method, path, headers, maxHeaderSize: MAX_HEADER_SIZE });
    countUntilAnswered(upstream, outgoing);
    let begun = false;

    // Nothing is read from the client until there is a connection, so that another replica can still have it all.
    function begin(): void {
      begun = true;
      if (!hasBody) outgoing.end();
      else {
        // The service may refuse, or start its clock, before the first byte of the body.
        // `flushHeaders` would send the headers as UTF-8, and so change bytes above 127.
        if (request.readableLength === 0) outgoing.write('', 'latin1');
        request.pipe(outgoing);
      }
    }
    if (outgoing.reusedSocket) begin();
    else outgoing.once('socket', (socket) => (socket.connecting ? socket.once('connect', begin) : begin()));

    outgoing.once('response', (answer) => passBack(answer, response));
    outgoing.once('upgrade', (answer, socket, head) => tunnel(answer, socket, head, response));
    outgoing.on('error', () => {
      if (response.headersSent || response.destroyed) return;
      if (!begun) upstream.ready = false;
      if (!begun || repeatable) attempt();
      else refuse(unavailable('The service'), request, response);
    });
    // The client has gone, or was answered before it had sent everything.
    response.once('close', () => {
      if (response.statusCode === 101 || (response.writableFinished && outgoing.writableEnded)) return;
      request.unpipe(outgoing).resume();
      outgoing.destroy();
    });
  }
  attempt();
}
