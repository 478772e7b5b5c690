// Errors from Node's own modules fail `instanceof Error` inside Jest's sandbox, so this goes by shape.

export function codeOf(error: unknown): unknown {
  return typeof error === "object" && error !== null && "code" in error ? error.code : undefined;
}
