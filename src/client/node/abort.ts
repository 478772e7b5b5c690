import { FindKitError } from "../../values/error";

export function throwIfAborted(signal: AbortSignal | undefined): void {
  if (signal?.aborted) throw aborted(signal);
}

/** Stops waiting for `work` when the signal fires. The work itself goes on. */
export function unlessAborted<T>(work: Promise<T>, signal: AbortSignal | undefined): Promise<T> {
  if (signal === undefined) return work;
  return new Promise((resolve, reject) => {
    const stop = (): void => reject(aborted(signal));
    if (signal.aborted) stop();
    signal.addEventListener("abort", stop);
    void work.then(resolve, reject).finally(() => signal.removeEventListener("abort", stop));
  });
}

export async function sleep(milliseconds: number, signal?: AbortSignal): Promise<void> {
  let timer: ReturnType<typeof setTimeout> | undefined;
  try {
    await unlessAborted(new Promise((resolve) => (timer = setTimeout(resolve, milliseconds))), signal);
  } finally {
    clearTimeout(timer);
  }
}

/** Runs `work` with a signal that fires when the caller's does, or after `milliseconds`. */
export async function withDeadline<T>(
  milliseconds: number,
  signal: AbortSignal | undefined,
  work: (signal: AbortSignal) => Promise<T>,
): Promise<T> {
  throwIfAborted(signal);
  const controller = new AbortController();
  const stop = (): void => controller.abort();
  const timer = setTimeout(stop, milliseconds);
  signal?.addEventListener("abort", stop);
  try {
    return await work(controller.signal);
  } finally {
    clearTimeout(timer);
    signal?.removeEventListener("abort", stop);
  }
}

/** Wakes one waiter. A ring while nobody waits is kept for the next wait. */
export class Bell {
  private isRung = false;
  private wake = (): void => undefined;

  ring(): void {
    this.isRung = true;
    this.wake();
  }

  /** False if the time ran out. */
  async wait(milliseconds: number): Promise<boolean> {
    let timer: ReturnType<typeof setTimeout> | undefined;
    if (!this.isRung) await new Promise<void>((resolve) => (timer = setTimeout((this.wake = resolve), milliseconds)));
    clearTimeout(timer);
    const wasRung = this.isRung;
    this.isRung = false;
    return wasRung;
  }
}

function aborted(signal: AbortSignal): FindKitError {
  return new FindKitError("ABORTED", "The call was aborted.", { cause: signal.reason });
}
