/** What a release and today's code each offer to a program, and demand of it within something that they offer. */
export interface Terms {
  offers: string[];
  demands: [within: string, demand: string][];
}

export function lost(released: string[], today: string[]): string[] {
  const kept = new Set(today);
  return released.filter((line) => !kept.has(line));
}

/** All that is no longer offered, and all that is newly demanded within something that the release offered. */
export function breaksOf(released: Terms, today: Terms): string[] {
  const lineOf = ([within, demand]: [string, string]): string => `${within} now demands ${demand}`;
  const inOld = today.demands.filter(([within]) => released.offers.includes(within));
  return [
    ...lost(released.offers, today.offers).map((line) => `gone or changed: ${line}`),
    ...lost(inOld.map(lineOf), released.demands.map(lineOf)),
  ];
}
