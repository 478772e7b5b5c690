const MINUTE_MS = 60_000;
const MOST_CLIENTS = 100_000;

/** A client may make a minute's requests at once, and earns them back evenly. */
export class RateLimit {
  /** For each client, when it will have earned everything back. Two generations, so that forgetting costs nothing. */
  private recent = new Map<string, number>();
  private older = new Map<string, number>();

  constructor(
    readonly perMinute: number,
    private readonly mostClients = MOST_CLIENTS,
  ) {}

  /** Counts a request and returns 0, or returns the milliseconds until the client may make one. */
  take(client: string, now = performance.now()): number {
    const step = MINUTE_MS / this.perMinute;
    const clearAt = Math.max(this.recent.get(client) ?? this.older.get(client) ?? 0, now);
    const wait = clearAt + step - MINUTE_MS - now;
    // A minute's steps do not add up exactly.
    const isAllowed = wait < step / 1000;
    this.recent.set(client, isAllowed ? clearAt + step : clearAt);
    if (this.recent.size * 2 >= this.mostClients) [this.older, this.recent] = [this.recent, new Map()];
    return isAllowed ? 0 : wait;
  }
}
