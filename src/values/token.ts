/** A token's alias, such as "FLOW", or the identifier of its vault's type. */
export type TokenName = string;

/** The alias that a deployment gives its dollar token. */
export const DOLLAR_TOKEN = "USD";

/** Whether it names DUC or FUT, the tokens in which a Dapper wallet pays. */
export function isDapperToken(token: TokenName): boolean {
  return /^(DUC|FUT|A\.\w+\.(DapperUtilityCoin|FlowUtilityToken)\.Vault)$/.test(token);
}
