/** A token's alias, such as "FLOW", or the identifier of its vault's type. */
export type TokenName = string;

/** The alias that a deployment gives its dollar token. */
export const DOLLAR_TOKEN = "USD";
