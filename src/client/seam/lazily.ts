/**
 * An operation that is loaded when it is first called. A bundler gives it a chunk of its own, so a dapp on a findkit
 * deployment never downloads the public .find's Cadence.
 */
/* @__NO_SIDE_EFFECTS__ */
export function lazily<Args extends unknown[], Result>(
  load: () => Promise<(...args: Args) => Promise<Result>>,
): (...args: Args) => Promise<Result> {
  return async (...args) => (await load())(...args);
}
