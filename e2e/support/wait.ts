import { setTimeout as sleep } from 'node:timers/promises';

export { sleep };

type Truthy<T> = Exclude<T, false | null | undefined | 0 | ''>;

/** Polls until the check returns something truthy. A check that throws counts as "not yet". */
export async function waitFor<T>(what: string, check: () => T | Promise<T>, timeoutMs = 180_000): Promise<Truthy<T>> {
  const deadline = performance.now() + timeoutMs;
  for (let pauseMs = 25; ; pauseMs = Math.min(500, pauseMs * 1.5)) {
    let failure: unknown;
    try {
      const result = await check();
      if (result) return result as Truthy<T>;
    } catch (error) {
      failure = error;
    }
    if (performance.now() > deadline) throw new Error(`Timed out waiting for ${what}${failure ? `: ${failure}` : ''}`);
    await sleep(pauseMs);
  }
}
