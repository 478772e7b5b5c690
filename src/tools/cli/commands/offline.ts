import { resolve } from "node:path";
import type { Command } from "commander";
import { checkDraft, checkTurn, type Draft, signDraft, submitDraft } from "../../../client/sending/drafts";
import { transactions } from "../../../generated/sources";
import { resolvesTo } from "../../../services/disk/cadenceFiles";
import { invalid, quote } from "../../../values/error";
import type { Context } from "../context";
import { examples } from "../terminal/help";
import { type DraftFile, readDraftFile, replaceDraftFile } from "../writing/draftFile";
import { shippedClient } from "../writing/shippedClient";
import { namedArguments, progressOf, showReceipt } from "../writing/write";

const EXAMPLES = examples(
  "admin pause --signer council --payer till --out pause.json",
  "sign pause.json --signer council",
  "sign pause.json --signer till",
  "submit pause.json",
);

export function register(program: Command, context: Context): void {
  program
    .command("sign <file>")
    .description("add a signature to a file from --out, with no network; the payer signs last")
    .addHelpText("after", EXAMPLES)
    .action(async (file: string) => {
      const path = resolve(context.io.cwd, file);
      const draft = open(context, path);
      const signer = await context.signer();
      checkTurn(draft, signer.address);
      await review(context, draft, {
        signer: `${context.signerName} (${keyLabel({ ...signer, keyIndex: signer.keyIndex ?? 0 })})`,
      });
      const signed = await signDraft(draft, signer);
      const payerSigned = ({ signatures, payer }: Draft): boolean =>
        signatures.some(({ address }) => address === payer);
      if (payerSigned(draft) && !payerSigned(signed)) context.output.warn("The payer must now sign again.");
      await replaceDraftFile(path, { ...draft, ...signed });
      context.output.result({ file: path, signedBy: signed.signatures.map(keyLabel) });
    });

  program
    .command("submit <file>")
    .description("check a file's signatures and send it")
    .addHelpText("after", EXAMPLES)
    .action(async (file: string) => {
      const draft = open(context, resolve(context.io.cwd, file));
      const { client } = context.kit();
      await checkDraft(client, draft);
      await review(context, draft, {});
      showReceipt(context, await submitDraft(client, draft, progressOf(context)));
    });
}

function open({ target }: Context, path: string): DraftFile {
  const draft = readDraftFile(path);
  if (draft.network !== target.name)
    throw invalid(`The file is for ${quote(draft.network)}. Give that with --network.`);
  return draft;
}

/** The file cannot name itself: its code must equal a shipped transaction at this user's own contract addresses. */
async function review(context: Context, draft: Draft, details: object): Promise<void> {
  const { contracts } = shippedClient(context.kit().client);
  const name = transactions.find(({ source }) => resolvesTo(source.cadence, contracts, draft.cadence))?.source.name;
  context.show(name ?? "Unknown transaction", {
    ...details,
    authorizers: draft.authorizers,
    proposer: `${keyLabel(draft.proposer)}, sequence number ${draft.proposer.sequenceNumber}`,
    payer: draft.payer,
    computeLimit: draft.computeLimit,
    referenceBlock: draft.referenceBlock,
    signedBy: draft.signatures.map(keyLabel),
    arguments: name === undefined ? draft.args : namedArguments(name, draft.args),
  });
  if (name !== undefined) return context.askIfLive();
  context.output.note(...draft.cadence.split("\n").map((line) => `  | ${line}`));
  await context.ask("This code is not a findkit transaction for your contracts");
}

function keyLabel({ address, keyIndex }: { address: string; keyIndex: number }): string {
  return `${address} key ${keyIndex}`;
}
