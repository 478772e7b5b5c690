import type { IncomingMessage } from "node:http";

export const MAX_BODY_BYTES = 131_072;
/** How long the rest of a body that is too large may take to arrive. */
const DISCARD_MS = 2000;

/**
 * Takes a request's body off its connection before anything can refuse it: bytes that were left there would break the
 * next request. It keeps one byte more than the limit at most. Null if the client has gone.
 */
export function receiveBody(request: IncomingMessage): Promise<{ body: Buffer; isWhole: boolean } | null> {
  return new Promise((resolve) => {
    const chunks: Buffer[] = [];
    let size = 0;
    let patience: NodeJS.Timeout | undefined;
    const finish = (isWhole: boolean): void =>
      resolve({ body: Buffer.concat(chunks, Math.min(size, MAX_BODY_BYTES + 1)), isWhole });
    const giveUpSoon = (): void => void (patience ??= setTimeout(() => finish(false), DISCARD_MS));
    if (Number(request.headers["content-length"]) > MAX_BODY_BYTES) giveUpSoon();
    request.on("data", (chunk: Buffer) => {
      if (size <= MAX_BODY_BYTES) chunks.push(chunk);
      size += chunk.length;
      if (size > MAX_BODY_BYTES) giveUpSoon();
    });
    request.on("end", () => finish(true));
    request.on("close", () => (clearTimeout(patience), resolve(null)));
  });
}
