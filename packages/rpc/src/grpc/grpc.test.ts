import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { pipeline } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import { issueCertificates } from '@espalier/certificates';
import { Problem } from '@espalier/problems';
import { withContext } from '@espalier/telemetry';
import { freePort } from '@espalier/testing';
import grpc from '@grpc/grpc-js';
import { service as healthService } from 'grpc-health-check';
import { pino } from 'pino';
import { describe, expect, it, onTestFinished } from 'vitest';
import { definitionOf } from './definitions.ts';
import { grpcClient, serveGrpc } from './index.ts';

const log = pino({ level: 'silent' });
const PATIENT = { timeout: 20_000 };
const [ours, theirs] = await Promise.all([1, 2].map(() => issueCertificates(['authorization', 'storage'])));
const tlsOf = (name, set = ours, trusted = set) => ({
  ca: Buffer.from(trusted.ca),
  cert: Buffer.from(set.certificates[name].cert),
  key: Buffer.from(set.certificates[name].key),
});

async function replica(api, tls = tlsOf('authorization'), given = undefined) {
  const address = given ?? `127.0.0.1:${await freePort()}`;
  const server = await serveGrpc(address, { authorization: { initializePod: async () => ({}), ...api } }, tls, log);
  onTestFinished(() => server.close(0));
  return { ...server, address };
}

function clientOf(replicas, options = {}) {
  const addresses = replicas.map(({ address }) => address);
  const { api, close } = grpcClient('authorization', {
    addresses,
    tls: tlsOf('storage'),
    timeoutMs: 20_000,
    ...options,
  });
  onTestFinished(close);
  return api;
}

const QUESTION = {
  pod: 'pod',
  owner: 'https://id.example/ü',
  targets: [{ id: '', lineage: ['a', 'b'], creator: '', underGrant: false }],
};
const NOTHING = { read: false, append: false, write: false, readRules: false, writeRules: false };

describe.each([
  ['directly', async (api) => api],
  ['over gRPC', async (api) => clientOf([await replica(api)])],
])('a service called %s', (_, reach) => {
  it('gets the question and gives the answer as they are, an anonymous caller included', async () => {
    const asked = [];
    const answer = { decisions: [{ caller: { ...NOTHING, readRules: true }, public: NOTHING }], callerErased: false };
    const api = await reach({ decide: async (question) => asked.push(question) && answer });
    const caller = { webId: 'https://id.example/a', issuer: 'https://idp.example/', client: '' };
    expect(await api.decide({ ...QUESTION, caller })).toEqual(answer);
    await api.decide({ ...QUESTION, caller: undefined });
    expect(asked[0]).toEqual({ ...QUESTION, caller });
    expect(asked[1].caller).toBeFalsy();
  });

  it('refuses with the same problem', async () => {
    const problem = new Problem(429, 'too-many', 'Später, bitte…', { headers: { 'retry-after': '3' } });
    const api = await reach({ decide: () => Promise.reject(problem) });
    await expect(api.decide(QUESTION)).rejects.toMatchObject({
      status: 429,
      code: 'too-many',
      message: problem.message,
      headers: problem.headers,
    });
  });
});

describe('gRPC', () => {
  const answering = (calls, name) => ({
    decide: async () => calls.push(name) && { decisions: [] },
    decideAll: async () => calls.push(name) && { responses: [] },
  });

  it('spreads calls over the replicas, goes on when one is gone, and takes it back', async () => {
    const calls = [];
    const replicas = [await replica(answering(calls, 'first')), await replica(answering(calls, 'second'))];
    const api = clientOf(replicas);
    const nextTen = async () => {
      calls.length = 0;
      for (let call = 0; call < 10; call++) await api.decide(QUESTION);
      return calls.filter((name) => name === 'first').length;
    };
    await expect.poll(nextTen, PATIENT).toBe(5);
    await replicas[0].close(0);
    expect(await nextTen()).toBe(0);
    await replica(answering(calls, 'first'), undefined, replicas[0].address);
    await expect.poll(nextTen, PATIENT).toBe(5);
  });

  it('finds a replica by its DNS name', async () => {
    const { address } = await replica(answering([], 'only'));
    expect(await clientOf([{ address: address.replace('127.0.0.1', 'localhost') }]).decide(QUESTION)).toEqual({
      decisions: [],
      callerErased: false,
    });
  });

  it('gives a 503 at the deadline, and tells nothing of an unexpected failure', async () => {
    const silent = await replica({ decide: () => new Promise(() => undefined) });
    await expect(clientOf([silent], { timeoutMs: 300 }).decide(QUESTION)).rejects.toMatchObject({
      status: 503,
      cause: { code: grpc.status.DEADLINE_EXCEEDED },
    });
    const failing = await replica({ decide: () => Promise.reject(new Error('secret')) });
    const problem = await clientOf([failing])
      .decide(QUESTION)
      .catch((error) => error);
    expect([problem.status, `${problem.message} ${problem.cause}`.includes('secret')]).toEqual([503, false]);
  });

  it('finishes a running call when it is closed', async () => {
    const [arrived, answer] = [Promise.withResolvers(), Promise.withResolvers()];
    const server = await replica({ decide: () => arrived.resolve() ?? answer.promise });
    const call = clientOf([server]).decide(QUESTION);
    await arrived.promise;
    const closing = server.close(20_000);
    answer.resolve({ decisions: [], callerErased: false });
    expect(await call).toEqual({ decisions: [], callerErased: false });
    await closing;
  });

  it.each([
    ['with no TLS', undefined],
    ['with no certificate', { ca: Buffer.from(ours.ca), cert: null, key: null }],
    ["with another authority's certificate", tlsOf('storage', theirs, ours)],
  ])('does not answer a caller %s', async (_, tls) => {
    const calls = [];
    const api = clientOf([await replica(answering(calls, 'called'))], { tls });
    await expect(api.decide(QUESTION)).rejects.toMatchObject({ status: 503 });
    await expect(api.decideAll({ requests: [QUESTION] })).rejects.toMatchObject({ status: 503 });
    expect(calls).toEqual([]);
  });

  it.each([
    ["another authority's certificate", tlsOf('authorization', theirs, ours)],
    ["another service's certificate", tlsOf('storage')],
  ])('does not call a server with %s', async (_, tls) => {
    const calls = [];
    await expect(clientOf([await replica(answering(calls, 'called'), tls)]).decide(QUESTION)).rejects.toMatchObject({
      status: 503,
    });
    expect(calls).toEqual([]);
  });

  it('has the standard health service', async () => {
    const address = `127.0.0.1:${await freePort()}`;
    const server = await serveGrpc(address, { broker: { getKeys: async () => ({ jwks: '' }) } }, undefined, log);
    const health = new (grpc.makeClientConstructor(healthService, 'Health'))(
      address,
      grpc.credentials.createInsecure(),
    );
    const check = (service) =>
      new Promise((resolve) => health.check({ service }, (error, response) => resolve(response?.status ?? error.code)));
    expect([await check(''), await check('espalier.broker.v1.Broker'), await check('other')]).toEqual([
      'SERVING',
      'SERVING',
      grpc.status.NOT_FOUND,
    ]);
    server.setServing(false);
    expect(await check('')).toBe('NOT_SERVING');
    health.close();
    await server.close(0);
  });
});

describe('a method that has a stream', () => {
  // The answer names its question, so that one given to another would show.
  const numbered = (number) => ({ requests: [{ ...QUESTION, pod: String(number) }] });
  const answerTo = ({ requests }) => ({ responses: [], deferred: [Number(requests[0].pod)] });
  const ask = async (api, number) => (await api.decideAll(numbered(number))).deferred[0];
  const upTo = (count) => Array.from({ length: count }, (_, number) => number);

  /** A server without our handlers, which shows how each question came. Without `stream`, it is of an older release. */
  async function plainReplica(call, stream = undefined) {
    const server = new grpc.Server();
    const { calls, streams } = definitionOf('authorization');
    server.addService(calls, { decideAll: call });
    if (stream) server.addService(streams, { decideAll: stream });
    const address = `127.0.0.1:${await freePort()}`;
    await new Promise((resolve) => server.bindAsync(address, grpc.ServerCredentials.createInsecure(), resolve));
    onTestFinished(() => server.forceShutdown());
    return clientOf([{ address }], { tls: undefined });
  }
  const answerCall = ({ request }, respond) => respond(null, answerTo(request));

  it("shares a stream between questions, but sends one with a request's context as a call", async () => {
    const [streams, baggage] = [[], []];
    const api = await plainReplica(
      (call, respond) => baggage.push(...call.metadata.get('baggage')) && answerCall(call, respond),
      (stream) => streams.push(stream.on('data', (request) => stream.write(answerTo(request)))),
    );
    for (const number of upTo(50)) expect(await ask(api, number)).toBe(number);
    expect(streams.length).toBeLessThan(50);
    expect(baggage).toEqual([]);
    expect(await withContext({ metadata: { baggage: 'tenant=a' } }, () => ask(api, 7))).toBe(7);
    expect(baggage).toEqual(['tenant=a']);
  });

  it('gives each of many questions at once its own answer, in whatever order they are ready', async () => {
    const slowly = (request) => sleep(Number(request.requests[0].pod) % 7, answerTo(request));
    const api = clientOf([await replica({ decideAll: slowly }), await replica({ decideAll: slowly })]);
    async function caller(own) {
      for (const number of upTo(20).map((turn) => own * 20 + turn)) expect(await ask(api, number)).toBe(number);
    }
    await Promise.all(upTo(10).map(caller));
  });

  it('gives a 503 at the deadline, and does not ask again', async () => {
    const asked = [];
    const server = await replica({ decideAll: (request) => new Promise(() => asked.push(request)) });
    await expect(ask(clientOf([server], { timeoutMs: 500 }), 1)).rejects.toMatchObject({
      status: 503,
      cause: { code: grpc.status.DEADLINE_EXCEEDED },
    });
    expect(asked.length).toBeLessThan(2);
  });

  it('passes on a refusal, tells nothing of a failure, asks neither again, and goes on', async () => {
    const asked = [];
    const failures = { 1: new Problem(503, 'overloaded', 'Too busy.'), 2: new Error('secret') };
    function decideAll(request) {
      asked.push(request.requests[0].pod);
      if (failures[asked.at(-1)]) throw failures[asked.at(-1)];
      return answerTo(request);
    }
    const api = clientOf([await replica({ decideAll })]);
    expect(await ask(api, 0)).toBe(0);
    await expect(ask(api, 1)).rejects.toMatchObject({ code: 'overloaded', message: 'Too busy.' });
    const problem = await ask(api, 2).catch((error) => error);
    expect([problem.status, `${problem.message} ${problem.cause}`.includes('secret')]).toEqual([503, false]);
    expect(await ask(api, 3)).toBe(3);
    expect(asked).toEqual(['0', '1', '2', '3']);
  });

  /** A way to a replica that can be cut, as its death would. */
  async function wireTo({ address }) {
    const sockets = [];
    const wire = createServer((near) => {
      const far = connect(Number(address.split(':')[1]), '127.0.0.1');
      sockets.push(near, far);
      pipeline(near, far, near, () => undefined);
    });
    await once(wire.listen(0, '127.0.0.1'), 'listening');
    function cut() {
      wire.close();
      for (const socket of sockets) socket.destroy();
    }
    onTestFinished(cut);
    return { address: `127.0.0.1:${wire.address().port}`, cut };
  }

  it('moves from replica to replica, and asks another when one dies on a question', async () => {
    const [askedOf, wires] = [[], []];
    let dead;
    for (const place of [0, 1]) {
      async function decideAll(request) {
        askedOf.push(place);
        if (request.requests[0].pod === '13' && dead === undefined) {
          dead = place;
          wires[place].cut();
        }
        return answerTo(request);
      }
      wires.push(await wireTo(await replica({ decideAll })));
    }
    const api = clientOf(wires);
    await expect.poll(() => ask(api, 1).then(() => new Set(askedOf).size), PATIENT).toBe(2);
    expect([await ask(api, 12), await ask(api, 13)]).toEqual([12, 13]);
    expect(askedOf.slice(-2)).toEqual([dead, 1 - dead]);
  });

  it('does not hold up a shutdown beyond the time for draining', async () => {
    const arrived = Promise.withResolvers();
    const server = await replica({ decideAll: () => new Promise(arrived.resolve) });
    const asking = ask(clientOf([server], { timeoutMs: 600_000 }), 1).catch(() => 'cut off');
    await arrived.promise;
    expect(await Promise.race([server.close(50).then(() => 'closed'), asking])).toBe('closed');
  });

  it('is answered by a replica that is draining, and lets it go', async () => {
    const [arrived, answer] = [Promise.withResolvers(), Promise.withResolvers()];
    const server = await replica({ decideAll: () => arrived.resolve() ?? answer.promise });
    const asking = ask(clientOf([server], { timeoutMs: 600_000 }), 5);
    await arrived.promise;
    const closing = server.close(600_000);
    // By then the caller has said that it has no more questions for this stream.
    await sleep(400);
    answer.resolve(answerTo(numbered(5)));
    expect(await asking).toBe(5);
    await closing;
  });

  it.each([
    ['has no such stream', undefined],
    ['ends the stream with no answer', (stream) => stream.on('data', () => stream.end())],
  ])('is called if the replica %s', async (_, stream) => {
    const api = await plainReplica(answerCall, stream);
    expect([await ask(api, 1), await ask(api, 2)]).toEqual([1, 2]);
  });

  it('does not try a stream for every question while the replica has none', async () => {
    let tried = 0;
    const api = await plainReplica(answerCall, (stream) => {
      tried++;
      stream.emit('error', { code: grpc.status.UNIMPLEMENTED });
    });
    for (const number of upTo(20)) expect(await ask(api, number)).toBe(number);
    expect(tried).toBeLessThan(20);
  });

  it('is answered in order for a caller that sends its questions without waiting', async () => {
    const decideAll = (request) => sleep(20 - 4 * Number(request.requests[0].pod), answerTo(request));
    const address = `127.0.0.1:${await freePort()}`;
    const server = await serveGrpc(address, { authorization: { decideAll } }, undefined, log);
    onTestFinished(() => server.close(0));
    const Client = grpc.makeClientConstructor(definitionOf('authorization').streams, 'AuthorizationStream');
    const client = new Client(address, grpc.credentials.createInsecure());
    onTestFinished(() => client.close());
    const stream = client.DecideAll();
    for (const number of upTo(5)) stream.write(numbered(number));
    expect(
      await stream
        .end()
        .map(({ deferred }) => deferred[0])
        .toArray(),
    ).toEqual(upTo(5));
  });
});
