import { performance } from "node:perf_hooks";
import { clearInterval, setInterval } from "node:timers";

const REPORT_EVERY_MS = 15_000;

export interface LongStep {
  /** Such as "Building the emulator". */
  title: string;
  /** What the user should expect, said once at the start. */
  estimate: string;
  /** How far the step has come. */
  status?: () => string;
}

/** Runs `work`, reporting its start, its end, and in between that it is still alive. */
export async function withProgress<T>(
  step: LongStep,
  onProgress: (message: string) => void,
  work: () => Promise<T>,
): Promise<T> {
  const started = performance.now();
  const elapsed = (): string => `${Math.round((performance.now() - started) / 1000)} s`;
  onProgress(`${step.title}. ${step.estimate}`);
  const ticker = setInterval(
    () => onProgress(`${step.title}: ${step.status?.() ?? "still going"} after ${elapsed()}`),
    REPORT_EVERY_MS,
  );
  try {
    const result = await work();
    onProgress(`${step.title}: done in ${elapsed()}`);
    return result;
  } finally {
    clearInterval(ticker);
  }
}
