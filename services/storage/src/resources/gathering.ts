/** Runs a request, at once or with the next group. */
export type Gather = <T>(handle: () => Promise<T>) => Promise<T>;

interface Group {
  size: number;
  unanswered: number;
  began: number;
  turn: PromiseWithResolvers<void>;
  /** Set while it waits for more to join. */
  timer?: NodeJS.Timeout | undefined;
}

/** With fewer requests than this at once there is little to share, and time to spare. A browser's six stay under it. */
const BUSY = 8;
/** Beyond this many, a larger group saves too little to wait for. */
const FULL = 16;

/**
 * Under load, starts requests in groups, which then share each of their round trips: to Redis, to the database and to
 * authorization. A round trip costs several times what a request adds to it, so without this a request would cost the
 * more, the more replicas the load is spread over.
 *
 * A group starts when it is as large as the load lets us expect, or else twice a group's usual time after the last one
 * did, and within `longestMs` in any case. No group waits for another to end, so a slow request holds up nobody.
 * Nothing is read or decided for a request before its group starts, so waiting makes no answer stale.
 */
export function gathering(longestMs: number): Gather {
  if (longestMs === 0) return (handle) => handle();
  let next: Group | undefined;
  let running: Group[] = [];
  let lastBegan = Number.NEGATIVE_INFINITY;
  let mostAtOnce = 0;
  let expected = 1;
  let usualMs = 0;

  function start(group: Group): void {
    next = undefined;
    lastBegan = group.began = performance.now();
    running.push(group);
    expected = mostAtOnce < BUSY ? 1 : Math.min(mostAtOnce, FULL);
    mostAtOnce = 0;
    group.turn.resolve();
  }

  function join(): Group {
    const now = performance.now();
    next ??= { size: 0, unanswered: 0, began: now, turn: Promise.withResolvers() };
    const group = next;
    group.unanswered = ++group.size;
    // A long upload or download is no sign that more requests are about to come.
    running = running.filter(({ unanswered, began }) => unanswered > 0 && now - began < longestMs);
    mostAtOnce = Math.max(
      mostAtOnce,
      running.reduce((sum, { unanswered }) => sum + unanswered, group.size),
    );

    const waitMs = group.size < expected ? lastBegan + Math.min(2 * usualMs, longestMs) - now : 0;
    if (waitMs >= 1) {
      if (group.size === 1) group.timer = setTimeout(start, waitMs, group);
    } else if (group.size === 1 || group.timer) {
      clearTimeout(group.timer);
      group.timer = undefined;
      // Requests that arrive in the same turn of the event loop get to join.
      setImmediate(start, group);
    }
    return group;
  }

  /** A group's time is that of its first half, which a few slow members do not stretch. */
  function leave(group: Group): void {
    if (--group.unanswered !== Math.floor(group.size / 2)) return;
    usualMs += (Math.min(performance.now() - group.began, longestMs) - usualMs) / 4;
  }

  return async (handle) => {
    const group = join();
    await group.turn.promise;
    try {
      return await handle();
    } finally {
      leave(group);
    }
  };
}
