/** Callers get the look that is under way, or that ended less than `keep` milliseconds ago. */
export function shared<Result>(read: () => Promise<Result>, keep: number): () => Promise<Result> {
  let latest: Promise<Result> | undefined;
  let goodUntil = 0;
  return () => {
    if (latest !== undefined && performance.now() < goodUntil) return latest;
    goodUntil = Infinity;
    return (latest = read().finally(() => (goodUntil = performance.now() + keep)));
  };
}
