import { unavailable } from "./session";

export interface Patience {
  /** How many may wait. */
  queue: number;
  /** Milliseconds that one waits. */
  wait: number;
}

/** With a search's own 5 seconds, the wait stays within the 15 that a kit gives a request. */
const PATIENCE: Patience = { queue: 1000, wait: 9000 };

/** Lets so many run at once. Work that yields goes last, and neither its queue nor its wait grows without bound. */
export class Turns {
  private readonly first = new Set<() => void>();
  private readonly yielding = new Set<() => void>();

  constructor(
    private free: number,
    private readonly patience: Patience = PATIENCE,
  ) {}

  async take<Result>(work: () => Promise<Result>, { yields = false } = {}): Promise<Result> {
    if (this.free > 0) this.free--;
    else await (yields ? this.waitBriefly() : new Promise<void>((start) => this.first.add(start)));
    try {
      return await work();
    } finally {
      this.passOn();
    }
  }

  private waitBriefly(): Promise<void> {
    return new Promise((resolve, reject) => {
      const refuse = (): void => reject(unavailable("The database is busy with other searches. Try again soon."));
      if (this.yielding.size >= this.patience.queue) return refuse();
      const start = (): void => (clearTimeout(timer), resolve());
      const timer = setTimeout(() => (this.yielding.delete(start), refuse()), this.patience.wait);
      this.yielding.add(start);
    });
  }

  private passOn(): void {
    const queue = this.first.size > 0 ? this.first : this.yielding;
    const [next] = queue;
    if (next === undefined) return void this.free++;
    queue.delete(next);
    next();
  }
}
