// Errors from Node's own modules fail `instanceof Error` inside Jest's sandbox, so these go by shape.

export function codeOf(error: unknown): unknown {
  return typeof error === "object" && error !== null && "code" in error ? error.code : undefined;
}

/** The error's message, followed by its cause's: `fetch` keeps the useful part there. */
export function messageOf(error: unknown): string {
  if (typeof error !== "object" || error === null || !("message" in error)) return String(error);
  const message = String(error.message);
  const cause = "cause" in error && error.cause !== undefined ? messageOf(error.cause) : "";
  return message.includes(cause) ? message : `${message}: ${cause}`;
}
