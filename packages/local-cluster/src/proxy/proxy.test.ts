import { once } from 'node:events';
import { createServer, type IncomingMessage, type RequestListener, type ServerResponse } from 'node:http';
import { connect } from 'node:net';
import type { Duplex } from 'node:stream';
import { text } from 'node:stream/consumers';
import { listen, serverSettings } from '@espalier/http';
import { freePort } from '@espalier/local-postgres';
import { expect, it, onTestFinished } from 'vitest';
import { type Backend, openProxy } from './proxy.ts';

const PATIENTLY = { timeout: 30_000 };

async function startReplica(listener: RequestListener) {
  const replica = { port: await freePort(), ready: true, requests: [] as IncomingMessage[] };
  const server = createServer((request, response) => {
    if (request.url === '/health/ready') return void response.writeHead(replica.ready ? 200 : 503).end();
    replica.requests.push(request);
    listener(request, response);
  });
  await once(server.listen(replica.port, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  return replica;
}

const saying = (words: string) => startReplica((_request, response) => response.end(words));
const echoing = () => startReplica((request, response) => request.pipe(response));
const dying = () => startReplica((request) => request.socket.destroy());

async function startProxy(backends: Backend[], behindProxies = false) {
  const port = await freePort();
  const door = await listen(serverSettings.parse({ ESPALIER_HOST: '127.0.0.1', ESPALIER_PORT: String(port) }));
  const proxy = openProxy(backends, behindProxies);
  door.serve(proxy.listener);
  onTestFinished(() => door.close().then(proxy.close));
  const url = `http://127.0.0.1:${port}`;
  function send(bytes: string) {
    const socket = connect(port, '127.0.0.1');
    onTestFinished(() => void socket.destroy());
    socket.write(bytes, 'latin1');
    return socket;
  }
  return { url, send, read: async (path = '/', init?: RequestInit) => (await fetch(url + path, init)).text() };
}

const inFrontOf = (...replicas: { port: number }[]) =>
  startProxy([{ urls: ['http://localhost/'], ports: replicas.map(({ port }) => port) }]);

it('routes by the longest path, and by the host where services have their own', async () => {
  const backend = async (name: string, url: string) => ({ urls: [url], ports: [(await saying(name)).port] });
  const proxy = await startProxy([
    await backend('broker', 'http://pods.example/'),
    await backend('authorization', 'http://pods.example/authorization/'),
    await backend('webid', 'http://id.example/'),
  ]);
  const ask = async (target: string, host = 'pods.example') =>
    (await text(proxy.send(`GET ${target} HTTP/1.0\r\nHost: ${host}\r\n\r\n`))).split('\r\n\r\n')[1];
  expect(await ask('/authorize')).toBe('broker');
  expect(await ask('/authorization')).toBe('authorization');
  expect(await ask('http://pods.example/authorization/x')).toBe('authorization');
  expect(await ask('/authorization/x', 'ID.example')).toBe('webid');
  expect(await ask('/authorization/x', 'unknown.example')).toBe('authorization');
});

it('passes on the raw URL, the method and repeated headers, both ways', async () => {
  const replica = await startReplica((_request, response) =>
    response.writeHead(299, ['Set-Cookie', 'a=1', 'Link', '<a>', 'Set-Cookie', 'b=2', 'Link', '<b>']).end(),
  );
  const target = '//a/../%2e%2F%zz/{b}?q=|';
  const headers = ['Host', 'pods.example', 'DPoP', 'one', 'dpop', 'two', 'Slug', 'caf\xe9'];
  const lines = headers.map((each, index) => each + (index % 2 ? '\r\n' : ': ')).join('');
  const answer = await text(
    (await inFrontOf(replica)).send(`PROPFIND ${target} HTTP/1.1\r\n${lines}Connection: close\r\n\r\n`),
  );
  expect(answer).toMatch(/^HTTP\/1.1 299 .*\r\nSet-Cookie: a=1\r\nLink: <a>\r\nSet-Cookie: b=2\r\nLink: <b>\r\n/);
  expect(replica.requests[0]).toMatchObject({ method: 'PROPFIND', url: target });
  expect(replica.requests[0]?.rawHeaders.slice(0, headers.length)).toEqual(headers);
  expect(replica.requests[0]?.headers).not.toHaveProperty('transfer-encoding');
});

it.each([
  [false, '127.0.0.1'],
  [true, '192.0.2.7, 127.0.0.1'],
])("names the caller, and keeps the caller's own claim only behind trusted proxies (%s)", async (trusted, seen) => {
  const replica = await saying('');
  const proxy = await startProxy([{ urls: ['http://localhost/'], ports: [replica.port] }], trusted);
  await proxy.read('/', { headers: { 'x-forwarded-for': '192.0.2.7' } });
  expect(replica.requests[0]?.headers['x-forwarded-for']).toBe(seen);
});

it('takes turns, leaves out a replica that is not ready, and takes it back', async () => {
  const [one, two] = [await saying('one'), await saying('two')];
  const proxy = await inFrontOf(one, two);
  const pair = async () => [await proxy.read(), await proxy.read()].sort();
  expect(await pair()).toEqual(['one', 'two']);
  one.ready = false;
  await expect.poll(pair, PATIENTLY).toEqual(['two', 'two']);
  one.ready = true;
  await expect.poll(pair, PATIENTLY).toEqual(['one', 'two']);
});

it('passes over a replica that has a request unanswered, but not one that is streaming an answer', async () => {
  const held = Promise.withResolvers<ServerResponse>();
  const holding = (name: string) =>
    startReplica((request, response) => (request.url === '/hold' ? held.resolve(response) : response.end(name)));
  const [one, two] = [await holding('one'), await holding('two')];
  const proxy = await inFrontOf(one, two);
  const pair = async () => [await proxy.read(), await proxy.read()].sort();
  const holder = fetch(`${proxy.url}/hold`);
  const response = await held.promise;
  const idle = one.requests.length > 0 ? 'two' : 'one';
  expect(await pair()).toEqual([idle, idle]);
  response.write('begun');
  await holder;
  expect(await pair()).toEqual(['one', 'two']);
  response.end();
});

it('does not hold a request that broke off against its replica', async () => {
  const fragile = (name: string) =>
    startReplica((request, response) => (request.method === 'DELETE' ? request.socket.destroy() : response.end(name)));
  const proxy = await inFrontOf(await fragile('one'), await fragile('two'));
  expect((await fetch(proxy.url, { method: 'DELETE' })).status).toBe(503);
  await expect.poll(async () => [await proxy.read(), await proxy.read()].sort(), PATIENTLY).toEqual(['one', 'two']);
});

it('is not ready while any service has no ready replica', async () => {
  const [storage, broker] = [await saying(''), await saying('')];
  const proxy = await startProxy([
    { urls: ['http://localhost/storage/'], ports: [storage.port] },
    { urls: ['http://localhost/'], ports: [broker.port] },
  ]);
  const status = async () => (await fetch(`${proxy.url}/health/ready`)).status;
  expect(await status()).toBe(200);
  broker.ready = false;
  await expect.poll(status, PATIENTLY).toBe(503);
});

it('gives a whole write to another replica if the first could not be reached', async () => {
  const proxy = await inFrontOf({ port: await freePort() }, await echoing());
  const body = 'pear'.repeat(50_000);
  expect(await proxy.read('/', { method: 'POST', body })).toBe(body);
});

it('repeats a plain read that a replica died on', async () => {
  const dead = await dying();
  expect(await (await inFrontOf(dead, await saying('served'))).read()).toBe('served');
  expect(dead.requests).toHaveLength(1);
});

it.each([
  ['a write', { method: 'DELETE' }],
  ['a read with a proof', { headers: { dpop: 'used up' } }],
])('does not repeat %s that a replica died on', async (_name, init) => {
  const spare = await saying('served');
  const response = await fetch((await inFrontOf(await dying(), spare)).url, init);
  expect([response.status, response.headers.get('retry-after')]).toEqual([503, '1']);
  expect(await response.json()).toMatchObject({ code: 'unavailable' });
  expect(spare.requests).toEqual([]);
});

it('streams an upload as it comes, and breaks it off when the client does', async () => {
  let received = '';
  const replica = await startReplica((request) =>
    request.on('data', (chunk) => {
      received += chunk;
    }),
  );
  const head = 'PUT / HTTP/1.1\r\nHost: a\r\nSlug: caf\xe9\r\nTransfer-Encoding: chunked\r\n\r\n';
  const socket = (await inFrontOf(replica)).send(head);
  await expect.poll(() => replica.requests[0]?.headers.slug, PATIENTLY).toBe('caf\xe9');
  socket.write('4\r\npear\r\n');
  await expect.poll(() => received, PATIENTLY).toBe('pear');
  socket.destroy();
  await expect.poll(() => replica.requests[0]?.destroyed, PATIENTLY).toBe(true);
  expect(replica.requests[0]?.complete).toBe(false);
});

it('passes on a refusal that comes while the client is still sending', async () => {
  const proxy = await inFrontOf(await startReplica((_request, response) => response.writeHead(413).end('too large')));
  for (let round = 0; round < 5; round++)
    expect(await proxy.read('/', { method: 'PUT', body: Buffer.alloc(20_000_000) })).toBe('too large');
});

it('breaks off an answer that its replica broke off', async () => {
  const replica = await startReplica((_request, response) => response.write('half'));
  const response = await fetch((await inFrontOf(replica)).url);
  replica.requests[0]?.socket.destroy();
  await expect(response.text()).rejects.toThrow('terminated');
});

const HANDSHAKE = 'GET /socket HTTP/1.1\r\nHost: localhost\r\nConnection: Upgrade\r\nUpgrade: websocket\r\n\r\n';

/** It greets in the same packet as its 101, and then leaves the socket to `talk`. */
async function upgrading(talk: (socket: Duplex) => void) {
  const server = createServer((_request, response) => response.end()).on('upgrade', ({ headers }, socket) => {
    socket.write(
      `HTTP/1.1 101 Switching Protocols\r\nConnection: Upgrade\r\nUpgrade: ${headers.upgrade}\r\n\r\nhello,`,
    );
    talk(socket);
  });
  const port = await freePort();
  await once(server.listen(port, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  return { port };
}

it('tunnels a WebSocket both ways, losing no early byte, until the replica closes it', async () => {
  const replica = await upgrading((socket) => socket.once('data', (bytes) => socket.end(bytes)));
  expect(await text((await inFrontOf(replica)).send(`${HANDSHAKE}early`))).toBe(
    'HTTP/1.1 101 Switching Protocols\r\nConnection: Upgrade\r\nUpgrade: websocket\r\n\r\nhello,early',
  );
});

it("closes the replica's end of a tunnel when the client leaves", async () => {
  const ended = Promise.withResolvers<string>();
  const replica = await upgrading((socket) => ended.resolve(text(socket)));
  const client = (await inFrontOf(replica)).send(HANDSHAKE);
  await once(client, 'data');
  client.end('bye');
  expect(await ended.promise).toBe('bye');
});

it('passes on the refusal of a handshake as an ordinary answer', async () => {
  const replica = await startReplica((_request, response) =>
    response.writeHead(404, { 'content-length': 4 }).end('none'),
  );
  expect(await text((await inFrontOf(replica)).send(HANDSHAKE))).toMatch(/^HTTP\/1.1 404 .*\r\n\r\nnone$/s);
});
