import type { Step } from "../../client/events/follower";

interface Waiter {
  since: number;
  /** The head, once it has been looked at after the call. */
  height: number;
  resolve(): void;
}

/** The calls of `caughtUp` that are still open. */
export class Waiters {
  private readonly open = new Set<Waiter>();

  add(): Promise<void> {
    return new Promise((resolve) => {
      const waiter = {
        since: performance.now(),
        height: Infinity,
        resolve: (): void => {
          this.open.delete(waiter);
          resolve();
        },
      };
      this.open.add(waiter);
    });
  }

  /** The head goes back when it turns out to have been a wrong reply. */
  noteHead({ lookedAt, head }: Step): void {
    for (const waiter of this.open) if (lookedAt >= waiter.since) waiter.height = Math.min(waiter.height, head);
  }

  /** Those that wait for no block after `height`. */
  upTo(height: number): Waiter[] {
    return [...this.open].filter((waiter) => waiter.height <= height);
  }
}
