/** findkit does not read that deployment's token registry, so no vault has an alias there. */
export async function registeredTokens(): Promise<[]> {
  return [];
}

/** findkit does not read that deployment's markets. */
export async function inMarket(): Promise<null> {
  return null;
}
