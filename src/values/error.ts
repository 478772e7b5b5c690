export class FindKitError extends Error {
  override readonly name = "FindKitError";
  constructor(
    readonly code: string,
    message: string,
    details: { cause?: unknown } = {},
  ) {
    super(`${code}: ${message}`, { cause: details.cause });
  }
}
