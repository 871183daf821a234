/** Platforms send in bursts, as when every meter reports on the hour. */
const BURST_SECONDS = 10;

/** A token bucket. The function that it returns says whether one more request may pass. */
export function rateLimit(perSecond: number, steadyMs = (): number => performance.now()): () => boolean {
  const capacity = perSecond * BURST_SECONDS;
  let tokens = capacity;
  let filledMs = steadyMs();
  return () => {
    const nowMs = steadyMs();
    tokens = Math.min(capacity, tokens + (perSecond * (nowMs - filledMs)) / 1000);
    filledMs = nowMs;
    if (tokens < 1) return false;
    tokens--;
    return true;
  };
}
