/** The UTF-8 text that a node sends as base64. */
export function textOfBase64(base64: string): string {
  const binary = atob(base64);
  // Most are ASCII, and an indexer reads millions.
  if (!/[\x80-\xff]/.test(binary)) return binary;
  return new TextDecoder().decode(Uint8Array.from(binary, (character) => character.charCodeAt(0)));
}
