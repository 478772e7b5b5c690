import { writeFileSync } from "node:fs";
import type { CadenceValue } from "../../../client/cadence/encode";
import type { Draft } from "../../../client/sending/drafts";
import { replaceFile } from "../../../services/disk/replaceFile";
import { codeOf } from "../../../services/disk/systemError";
import { parseAddress } from "../../../values/address";
import { invalid } from "../../../values/error";
import { fieldChecks } from "../../../values/json";
import { fileText, type JsonObject, objectOf, readJson } from "../config/files";

/** `network` is not signed. It only catches a forgotten `--network`. */
export type DraftFile = Draft & { network: string };

/** Refuses to replace a file, which may hold others' signatures. */
export function createDraftFile(path: string, draft: DraftFile): void {
  try {
    writeFileSync(path, fileText(draft), { flag: "wx" });
  } catch (error) {
    const code = codeOf(error);
    throw invalid(
      code === "EEXIST" ? `${path} exists. Delete it or choose another.` : `Cannot write ${path} (${code}).`,
    );
  }
}

export function replaceDraftFile(path: string, draft: DraftFile): Promise<void> {
  return replaceFile(path, fileText(draft));
}

/** Copies each known field, so that what is shown is all that is signed. */
export function readDraftFile(path: string): DraftFile {
  const malformed = (field: string): Error => invalid(`${path} is not from --out: ${field} is missing or malformed.`);
  const check = fieldChecks(malformed);
  const text = (from: JsonObject, field: string, pattern = /./): string => check.text(from[field], field, pattern);
  const count = (from: JsonObject, field: string): number => check.count(from[field], field);
  const file = readJson(path);
  const list = (field: string): unknown[] => check.list(file[field], field);
  const keyOf = (from: JsonObject): Omit<Draft["proposer"], "sequenceNumber"> => ({
    address: parseAddress(text(from, "address")),
    keyIndex: count(from, "keyIndex"),
  });
  const proposer = objectOf(file.proposer, "proposer");
  return {
    network: text(file, "network"),
    cadence: text(file, "cadence"),
    args: list("args").map((each) => objectOf(each, "An argument") as unknown as CadenceValue),
    referenceBlock: text(file, "referenceBlock", /^[0-9a-f]{64}$/),
    computeLimit: count(file, "computeLimit"),
    proposer: { ...keyOf(proposer), sequenceNumber: count(proposer, "sequenceNumber") },
    payer: parseAddress(text(file, "payer")),
    authorizers: list("authorizers").map((each) => parseAddress(each as string)),
    signatures: list("signatures")
      .map((each) => objectOf(each, "A signature"))
      .map((each) => ({ ...keyOf(each), signature: text(each, "signature", /^[0-9a-f]{128}$/) })),
  };
}
