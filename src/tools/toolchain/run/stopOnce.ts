import { FindKitError } from "../../../values/error";

export type Stop = (options?: { saveTo?: string }) => Promise<void>;

interface Stoppable {
  blockTime: number | undefined;
  /** May refuse a save, while nothing has been stopped yet. */
  checkSave?(saveTo: string): Promise<void>;
  end(saveTo: string | undefined): Promise<void>;
}

/** A `stop` for a chain that is safe to call again, and ends it only once. */
export function stopOnce({ blockTime, checkSave, end }: Stoppable): Stop {
  let first: { saveTo: string | undefined; stopped: Promise<void> } | undefined;
  return async ({ saveTo } = {}) => {
    // The emulator starts its block ticker twice, and half the time one outlives the shutdown and goes on writing.
    if (blockTime && saveTo !== undefined) {
      const message = "A chain that runs with a blockTime cannot be saved. It is still running.";
      throw new FindKitError("INVALID_ARGUMENT", message);
    }
    if (first === undefined && saveTo !== undefined && checkSave) await checkSave(saveTo);
    if (first === undefined) return (first = { saveTo, stopped: end(saveTo) }).stopped;
    // A plain stop in a `finally` must not repeat the error of a failed save.
    if (saveTo === undefined) return first.stopped.catch(() => undefined);
    if (saveTo === first.saveTo) return first.stopped;
    throw new FindKitError("INVALID_ARGUMENT", "The chain has stopped and is gone. Pass saveTo to the first stop().");
  };
}
