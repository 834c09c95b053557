import { Agent, get } from 'node:http';

export interface Upstream {
  port: number;
  agent: Agent;
  ready: boolean;
  /** Requests that it has not begun to answer. */
  waiting: number;
}

/** The replicas of one service. */
export interface Pool {
  hasReady(): boolean;
  /** Of the replicas not yet tried, the least busy, as in Compose's proxy; equals take turns. A ready one if there is any. */
  pick(tried: readonly Upstream[]): Upstream | undefined;
  close(): void;
}

export const PROBE_EVERY_MS = 1000;
const PROBE_TIMEOUT_MS = 5000;
// Shorter than a service's keep-alive, so that it never closes a connection as we reuse it.
const IDLE_MS = 60_000;

function watch(upstream: Upstream): NodeJS.Timeout {
  let probing = false;
  return setInterval(() => {
    if (probing) return;
    probing = true;
    let ready = false;
    const { port, agent } = upstream;
    const signal = AbortSignal.timeout(PROBE_TIMEOUT_MS);
    get({ host: '127.0.0.1', port, agent, path: '/health/ready', signal }, (answer) => {
      ready = answer.resume().statusCode === 200;
    })
      .on('error', () => undefined)
      .on('close', () => {
        probing = false;
        upstream.ready = ready;
      });
  }, PROBE_EVERY_MS);
}

export function openPool(ports: readonly number[]): Pool {
  const upstreams = ports.map((port) => ({
    port,
    agent: new Agent({ keepAlive: true, timeout: IDLE_MS }),
    ready: true,
    waiting: 0,
  }));
  const timers = upstreams.map(watch);
  let turn = 0;
  return {
    hasReady: () => upstreams.some(({ ready }) => ready),
    pick(tried: readonly Upstream[]): Upstream | undefined {
      const untried = upstreams.filter((upstream) => !tried.includes(upstream));
      const ready = untried.filter((upstream) => upstream.ready);
      // With none ready, a replica's own answer says more than ours could, and a recovery shows at once.
      const choices = ready.length > 0 ? ready : untried;
      const least = Math.min(...choices.map(({ waiting }) => waiting));
      const leastBusy = choices.filter(({ waiting }) => waiting === least);
      return leastBusy[turn++ % leastBusy.length];
    },
    close(): void {
      for (const timer of timers) clearInterval(timer);
      for (const { agent } of upstreams) agent.destroy();
    },
  };
}
