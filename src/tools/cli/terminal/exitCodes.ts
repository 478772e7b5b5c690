import type { FindKitError } from "../../../values/error";

export const EXIT = { ok: 0, failed: 1, usage: 2, notFound: 3, unreachable: 4, stopped: 5, unknownOutcome: 6 } as const;

const UNREACHABLE = [
  "NODE_UNAVAILABLE",
  "NODE_BEHIND",
  "RATE_LIMITED",
  "TIMEOUT",
  "UNEXPECTED_RESPONSE",
  "SERVER_UNAVAILABLE",
];
const USAGE = /^(INVALID_ARGUMENT|SIGNER_REQUIRED|(ADDRESS|AMOUNT|ID|KEY|NAME)_INVALID)$/;

export function exitCodeOf({ code, transactionId }: FindKitError): number {
  const interrupted = code === "ABORTED" || UNREACHABLE.includes(code);
  if (transactionId !== null) return interrupted ? EXIT.unknownOutcome : EXIT.failed;
  if (interrupted) return code === "ABORTED" ? EXIT.stopped : EXIT.unreachable;
  if (code === "NOT_FOUND") return EXIT.notFound;
  return USAGE.test(code) ? EXIT.usage : EXIT.failed;
}
