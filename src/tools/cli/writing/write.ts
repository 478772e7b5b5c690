import { resolve } from "node:path";
import { type Command, Option } from "commander";
import { plain } from "../../../client/cadence/decode";
import type { CadenceValue } from "../../../client/cadence/encode";
import type { Built } from "../../../client/cadence/source";
import { draft } from "../../../client/sending/drafts";
import type { Receipt } from "../../../client/sending/receipt";
import type { SendOptions } from "../../../client/sending/send";
import type { WaitOptions } from "../../../client/sending/wait";
import { transactions } from "../../../generated/sources";
import type { FindKit } from "../../../kit";
import { readsAsAddress } from "../../../values/address";
import { checkComputeLimit } from "../../../values/compute";
import { invalid } from "../../../values/error";
import { parseInteger } from "../arguments/fields";
import { accountKeyIndex } from "../config/keys";
import type { Context } from "../context";
import { outline } from "../terminal/output";
import { createDraftFile } from "./draftFile";

export interface WriteFlags {
  dryRun?: boolean;
  out?: string;
  proposerKey?: string;
  computeLimit?: string;
}

export interface Action {
  /** Its kit knows the signer's address, and has no key. */
  build(kit: FindKit): Built | Promise<Built>;
  /** For an action that is more than sending what was built. */
  send?(kit: FindKit, options: SendOptions): Promise<Receipt>;
}

export function withWriteFlags(command: Command): Command {
  return command
    .addOption(new Option("--dry-run", "try it on the real state, with no key and no effect").conflicts("out"))
    .option("--out <file>", "write it unsigned to a file, for `findkit sign`")
    .option("--proposer-key <index>", "with --out, the key that proposes (default: that of --signer)")
    .option("--compute-limit <units>", "the most compute units to pay for (default: what the payer can cover)");
}

/** Shows a transaction, and then tries it, writes it to a file or sends it. */
export async function perform(context: Context, flags: WriteFlags, action: Action): Promise<void> {
  if (flags.proposerKey !== undefined && flags.out === undefined) throw invalid("--proposer-key goes with --out.");
  const computeLimit =
    flags.computeLimit === undefined ? undefined : parseInteger(flags.computeLimit, "--compute-limit");
  checkComputeLimit(computeLimit);
  const address = context.address();
  const keyless = context.keylessKit();
  const built = await action.build(keyless);
  const details = { ...context.parties(), arguments: namedArguments(built.name, built.args) };

  if (flags.dryRun) {
    context.show(`Dry run of ${built.name}`, details);
    await keyless.dryRun(built, { signal: context.io.signal });
    context.output.result({ dryRun: true }, ["The dry run succeeded. Nothing was signed or changed."]);
  } else if (flags.out !== undefined) {
    context.show(`Draft of ${built.name}`, details);
    const parties = {
      signer: address,
      keyIndex: proposerKey(context, flags),
      payer: context.address(context.options().payer),
      computeLimit,
    };
    const file = resolve(context.io.cwd, flags.out);
    createDraftFile(file, { network: context.target.name, ...(await draft(keyless.client, built, parties)) });
    context.output.result({ file }, [`Wrote ${file}. Sign and submit it within 600 blocks.`]);
  } else {
    // A missing key is reported before the question.
    const kit = await context.signingKit();
    await context.confirm(built.name, details);
    const options = { ...progressOf(context), computeLimit };
    showReceipt(context, await (action.send ? action.send(kit, options) : kit.send(built, options)));
  }
}

/** By position where the transaction is not one of findkit's. */
export function namedArguments(name: string | undefined, args: CadenceValue[]): Record<string, unknown> {
  const parameters = transactions.find(({ source }) => source.name === name)?.source.parameters;
  return Object.fromEntries(args.map((value, at) => [parameters?.[at]?.[0] ?? at, plain(value)]));
}

export function progressOf({ io, output }: Context): WaitOptions {
  return {
    signal: io.signal,
    onStatus: ({ status, transactionId }) =>
      output.note(status === "submitted" ? `submitted ${transactionId}` : status),
  };
}

export function showReceipt({ output }: Context, receipt: Receipt): void {
  const events = receipt.events.map(({ type, data }) => ({ [type]: data }));
  output.result(receipt, outline({ transaction: receipt.id, fee: `${receipt.fee} FLOW`, events }));
}

function proposerKey({ project, signerName }: Context, flags: WriteFlags): number {
  if (flags.proposerKey !== undefined) return parseInteger(flags.proposerKey, "--proposer-key");
  return readsAsAddress(signerName) ? 0 : accountKeyIndex(project, signerName);
}
