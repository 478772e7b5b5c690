import { existsSync } from "node:fs";
import { resolve } from "node:path";
import type { KeySigner } from "../../../client/signer";
import { type LocalKey, localSigner } from "../../../client/signers/local";
import type { Address } from "../../../values/address";
import { FindKitError, hasCode, invalid, reasonOf } from "../../../values/error";
import { googleKmsSigner } from "../../keys/kms";
import { privateKeyFromMnemonic } from "../../keys/mnemonic";
import { accountAddress, accountOf } from "./accounts";
import { fieldOf, type JsonObject, objectOf, readJson, readText, stringOf } from "./files";
import { expand, type Project, variableOf } from "./project";

export interface AccountSigner extends KeySigner {
  address: Address;
  publicKey: string;
}

/** An account's key in its long form, and how an error names it. */
interface KeyEntry {
  fields: JsonObject;
  label: string;
}

type Algorithms = Pick<LocalKey, "signatureAlgorithm" | "hashAlgorithm">;

export async function accountSigner(project: Project, name: string): Promise<AccountSigner> {
  const address = accountAddress(project, name);
  const key = keyOf(project, name);
  if (Object.keys(key.fields).length === 0) throw invalid(`${key.label} is missing.`);
  const owner = { address, keyIndex: indexOf(key) };
  try {
    // As in the Flow CLI, a KMS key's curve and hash are those that KMS reports.
    if (fieldOf(key.fields, "type") === "google-kms") {
      return await googleKmsSigner({ ...owner, resourceId: textOf(project, key, "resourceID"), ...kmsAccess(project) });
    }
    return localSigner({ ...owner, ...algorithmsOf(key), privateKey: await secretOf(project, key) });
  } catch (error) {
    if (!hasCode(error, "KEY_INVALID")) throw error;
    throw new FindKitError("KEY_INVALID", `${key.label}: ${reasonOf(error)}`);
  }
}

/** Reads no key. */
export function accountKeyIndex(project: Project, name: string): number {
  return indexOf(keyOf(project, name)) ?? 0;
}

function keyOf(project: Project, name: string): KeyEntry {
  const label = `The key of ${name} in flow.json`;
  const account = accountOf(project, name);
  // Before version 0.22 the Flow CLI wrote "keys". It still reads them, and uses the first.
  const written = fieldOf(account, "keys") ?? fieldOf(account, "key");
  const key: unknown = Array.isArray(written) ? written[0] : written;
  if (typeof key === "string") return { fields: { type: "hex", privateKey: key }, label };
  const fields = objectOf(key, label);
  return { fields: { ...objectOf(fieldOf(fields, "context"), `${label}: its context`), ...fields }, label };
}

function indexOf({ fields, label }: KeyEntry): number | undefined {
  const index = fieldOf(fields, "index");
  if (index === undefined || (typeof index === "number" && Number.isInteger(index) && index >= 0)) return index;
  throw invalid(`${label} has an index that is not a whole number.`);
}

/** The signer checks them. */
function algorithmsOf({ fields }: KeyEntry): Algorithms {
  return {
    signatureAlgorithm: fieldOf(fields, "signatureAlgorithm"),
    hashAlgorithm: fieldOf(fields, "hashAlgorithm"),
  } as Algorithms;
}

async function secretOf(project: Project, key: KeyEntry): Promise<string> {
  switch (fieldOf(key.fields, "type")) {
    case "hex":
      return textOf(project, key, "privateKey");
    case "file":
      return readKeyFile(project, key);
    case "bip44":
      return privateKeyFromMnemonic({
        ...algorithmsOf(key),
        mnemonic: textOf(project, key, "mnemonic"),
        derivationPath:
          fieldOf(key.fields, "derivationPath") === undefined ? undefined : textOf(project, key, "derivationPath"),
      });
    default:
      throw invalid(`${key.label} must have the type "hex", "file", "bip44" or "google-kms".`);
  }
}

/** Beside flow.json, or else in the working folder, which is where the Flow CLI looks. */
function readKeyFile({ folder, cwd }: Project, { fields, label }: KeyEntry): string {
  const location = stringOf(fieldOf(fields, "location"), `${label}: its location`);
  const beside = resolve(folder, location);
  const path = existsSync(beside) ? beside : resolve(cwd, location);
  return readText(path, `the file at its location. ${label} is unusable`);
}

function kmsAccess(project: Project): { credentials?: object; endpoint?: string } {
  const file = variableOf(project, "GOOGLE_APPLICATION_CREDENTIALS");
  // The variable's value is not shown, since people paste the credentials themselves into it.
  const label = "the file that GOOGLE_APPLICATION_CREDENTIALS names";
  return {
    credentials: file === undefined ? undefined : readJson(resolve(project.cwd, file), label),
    endpoint: variableOf(project, "FINDKIT_KMS_ENDPOINT"),
  };
}

function textOf(project: Project, { fields, label }: KeyEntry, name: string): string {
  return expand(project, fieldOf(fields, name), `${label}: its ${name}`);
}
