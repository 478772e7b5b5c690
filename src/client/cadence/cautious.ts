import type { Contracts } from "../networks";
import { needsDapper } from "./dapper";
import { type Built, resolveImports } from "./source";

const NEEDED = ["FungibleToken", "FlowToken", "FindInbox"];
const MARK = "// Cautious for this transaction only: what it pays or delivers to others waits in their inboxes.\n";
const ONE_SIGNER = /\bprepare\((?=signer: auth\(([^()]*)\) &Account\) \{)/;
const WRAPPER = /cautiousSigner: auth\([^()]*\) &Account\) \{ let act = fun \(/;
const ENDING = `        let rent = cautiousSigner.storage
            .borrow<auth(FungibleToken.Withdraw) &FlowToken.Vault>(from: /storage/flowTokenVault)
        let wasCautious = FindInbox.isCautious(cautiousSigner.address)
        FindInbox.setCautious(cautiousSigner, cautious: true, rent: rent)
        act(cautiousSigner)
        FindInbox.setCautious(cautiousSigner, cautious: wasCautious, rent: rent)
    }
`;

/**
 * The same transaction, with its signer cautious only while it runs. `prepare` becomes a function, which keeps its own
 * entitlements and can still return early. Null for one that has another shape, or pays no rent and so delivers nothing.
 */
export function withCaution(cadence: string): string | null {
  const [, own] = ONE_SIGNER.exec(cadence) ?? [];
  const fits = /\brent\b/.test(cadence) && !/\}\s*(pre|execute|post)\s*\{/.test(cadence) && !cadence.includes(MARK);
  if (own === undefined || !fits) return null;
  const entitlements = new Set([...own.split(",").map((each) => each.trim()), "BorrowValue", "FindInbox.Claim"]);
  const wrapper = `cautiousSigner: auth(${[...entitlements].join(", ")}) &Account) { let act = fun (`;
  const missing = NEEDED.filter((name) => !new RegExp(`^import "?${name}\\b`, "m").test(cadence));
  const end = cadence.lastIndexOf("}");
  return [
    ...missing.map((name) => `import "${name}"\n`),
    MARK,
    cadence.slice(0, end).replace(ONE_SIGNER, (opening) => opening + wrapper),
    ENDING,
    cadence.slice(end),
  ].join("");
}

/** The text from which `withCaution` makes exactly this one, if there is one. */
export function withoutCaution(cadence: string): string | null {
  const plain = cadence
    .slice(cadence.indexOf(MARK) + MARK.length)
    .replace(WRAPPER, "")
    .replace(ENDING, "");
  return withCaution(plain) === cadence ? plain : null;
}

/** For a caller that gets past a failure by itself, and does better than to send everything to inboxes. */
export function neverCautious(built: Built): Built & { neverCautious: true } {
  return { ...built, neverCautious: true };
}

/** Only for a transaction from a `.cdc` file, whose name has its folder: one written by hand is sent as it is. */
export function cautiousFormOf(built: Built, contracts: Contracts): Built | null {
  // Dapper signs only the exact text that it has allow-listed.
  if ("neverCautious" in built || needsDapper(built)) return null;
  const applies = built.name?.includes("/") && NEEDED.every((name) => Object.hasOwn(contracts, name));
  const cadence = applies ? withCaution(built.cadence) : null;
  return cadence === null ? null : { ...built, cadence: resolveImports(cadence, contracts) };
}
