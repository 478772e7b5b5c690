import { FLOW_VAULT, rawTransaction, USD_VAULT } from "../../support";

/** Cadence that registers the name which `expression` gives. */
export function registerCall(expression: string): string {
  return `FIND.register(signer, name: ${expression}, owner: signer.address, years: 1, proof: {}, from: ${USD_VAULT}, maxAmount: 500.0, rent: ${FLOW_VAULT})`;
}

export function rawRegister(account, name: string) {
  return rawTransaction(account, registerCall(`"${name}"`), { auth: "FIND.Pay" });
}

/** Registers `<prefix>0` and on, in one transaction. */
export function registerMany(account, prefix: string, count: number) {
  const body = `var n = 0; while n < ${count} { ${registerCall(`"${prefix}\\(n)"`)}; n = n + 1 }`;
  return rawTransaction(account, body, { auth: "FIND.Pay" });
}
