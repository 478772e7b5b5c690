import { unlessAborted } from "../node/abort";

/** Lends each of a set of lanes to one user at a time, first come first served. */
export class Lanes<Lane> {
  private users = 0;
  private free: Lane[] = [];
  private discovered: Promise<unknown> = Promise.resolve();
  private readonly waiting: ((lane: Lane) => void)[] = [];

  /** `discover` runs whenever work arrives and none is under way, so the set follows changes. */
  async use<Result>(
    discover: () => Promise<Lane[]>,
    signal: AbortSignal | undefined,
    work: (lane: Lane) => Promise<Result>,
  ): Promise<Result> {
    if (this.users++ === 0) this.discovered = discover().then((lanes) => (this.free = lanes));
    const turn = this.discovered.then(
      () => this.free.shift() ?? new Promise<Lane>((grant) => this.waiting.push(grant)),
    );
    try {
      return await work(await unlessAborted(turn, signal));
    } finally {
      // Someone who gave up waiting still gets a turn, and passes it on.
      void turn.then(
        (lane) => this.release(lane),
        () => this.users--,
      );
    }
  }

  private release(lane: Lane): void {
    this.users--;
    const next = this.waiting.shift();
    if (next === undefined) this.free.push(lane);
    else next(lane);
  }
}
