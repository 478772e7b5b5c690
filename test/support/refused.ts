import { type ErrorCode, FindKitError } from "../../src";

/** Asserts that the call fails with this code, and returns the error. */
export async function refused(call: Promise<unknown> | (() => unknown), code: ErrorCode): Promise<FindKitError> {
  let error: unknown;
  try {
    await (typeof call === "function" ? call() : call);
  } catch (thrown) {
    error = thrown;
  }
  if (error === undefined) throw new Error(`Expected ${code}, but the call succeeded`);
  if (!(error instanceof FindKitError) || error.code !== code) {
    throw new Error(`Expected ${code}, but got ${String(error)}\n${String((error as Error).cause).slice(0, 1500)}`);
  }
  return error;
}
