import * as sdk from "@onflow/sdk";
import { FindKitError } from "../values/error";
import { sleep, throwIfAborted, unlessAborted } from "./abort";
import {
  authorizationOf,
  type Party,
  partyOf,
  type Roles,
  sameAccount,
  signingFailed,
  withProposalKey,
} from "./authorize";
import { latestBlock } from "./blocks";
import { checkCount, type Client } from "./client";
import { connect, encodedArguments, type Interaction } from "./flow";
import type { Receipt } from "./receipt";
import { checkSigner, type Signer } from "./signer";
import type { Built } from "./source";
import { sponsorshipOf } from "./sponsor";
import { report, wait, type WaitOptions } from "./wait";
import { signerOf } from "./wallet";

export interface SendOptions extends WaitOptions {
  /** Pays the fee, in place of the client's `payer`. */
  payer?: Signer;
  /** Sign beside the signer: further keys of its account, or the further accounts that `prepare` takes. */
  cosigners?: Signer[];
}

/** After these, nobody knows whether the node took the transaction. */
const AMBIGUOUS = ["NODE_UNAVAILABLE", "TIMEOUT", "ABORTED", "UNEXPECTED_RESPONSE"];

/** Signs and sends a built transaction, and resolves once it is sealed without error. */
export async function send(client: Client, built: Built, options: SendOptions = {}): Promise<Receipt> {
  throwIfAborted(options.signal);
  checkCount("timeout", options.timeout ?? 0);
  if (typeof built?.cadence !== "string" || !Array.isArray(built.args)) {
    throw new FindKitError("INVALID_ARGUMENT", "send takes what a write's build() resolves to. Is an await missing?");
  }
  const signer = await signerOf(client);
  checkSigner("signer", signer);
  checkSigner("payer", options.payer ?? client.payer ?? signer);
  for (const cosigner of options.cosigners ?? []) checkSigner("A cosigner", cosigner);
  return withProposalKey(client, signer, options.signal, async (roles) => {
    for (let attempt = 0; ; attempt++) {
      try {
        return await wait(client, await submit(client, built, roles, options), options);
      } catch (error) {
        // Another process used the key, and ours surely did not run. A wallet's user is not asked twice.
        const lostRace = error instanceof FindKitError && error.code === "SEQUENCE_NUMBER";
        if (!lostRace || typeof signer === "function" || attempt >= client.retries) throw error;
        await sleep(client.retryDelay * Math.random(), options.signal);
      }
    }
  });
}

/** Returns the transaction's id once it may have reached the node. It is posted at most once. */
async function submit(
  client: Client,
  built: Built,
  roles: () => Promise<Roles>,
  options: SendOptions,
): Promise<string> {
  const { signal, cosigners = [] } = options;
  const chosenPayer = options.payer ?? client.payer;
  const lookUps = Promise.all([
    latestBlock(client, "final", { signal }),
    roles(),
    chosenPayer && partyOf(client, chosenPayer),
    chosenPayer === null && client.sponsor !== null ? sponsorshipOf(client, options) : null,
    Promise.all(cosigners.map((cosigner) => partyOf(client, cosigner))),
  ]);
  const [block, { proposer, authorizer }, paying, sponsorship, others] = await unlessAborted(lookUps, signal);
  const payer = paying ?? authorizer;
  // Only signatures on the envelope count toward the payer's weight.
  const payers = [payer, ...others.filter((other) => sameAccount(other, payer))];
  report(options, { status: "signing", transactionId: null });

  let transactionId: string | null = null;
  const onSigned = (interaction: Interaction): void => {
    throwIfAborted(signal);
    transactionId = idOf(interaction);
  };
  const posted = new Promise<{ transactionId: unknown }>((resolve, reject) => {
    const authorize = (party: Party): never => authorizationOf(party, reject) as never;
    connect(client, { signal, onSigned })
      .send([
        sdk.transaction(built.cadence),
        encodedArguments(built.args),
        sdk.ref(block.id),
        sdk.proposer(authorize(proposer)),
        sdk.payer(sponsorship ? (sponsorship.authorize(reject) as never) : payers.map(authorize)),
        ...(sponsorship ? [sdk.limit(sponsorship.computeLimit)] : []),
        sdk.authorizations([authorizer, ...others].map(authorize)),
      ])
      .then(resolve, reject);
  });
  try {
    // A wallet can take for ever to answer. If it does so after an abort, `onSigned` stops the post.
    const response = await unlessAborted(posted, signal);
    if (typeof response.transactionId === "string") transactionId = response.transactionId;
  } catch (cause) {
    if (transactionId === null) throw cause instanceof FindKitError ? cause : signingFailed(cause);
    if (cause instanceof FindKitError && !AMBIGUOUS.includes(cause.code)) throw cause;
  }
  report(options, { status: "submitted", transactionId });
  return transactionId as string;
}

/** The id is a hash of the signed bytes, so it is known even if the node's reply is lost. */
function idOf(interaction: Interaction): string {
  const voucher = sdk.createSignableVoucher(interaction);
  // With a 0x on these, FCL misnumbers the signers and so gives another id than the chain's.
  const bare = (address: string | null | undefined): string => (address ?? "").replace(/^0x/, "");
  return sdk.voucherToTxId({
    ...voucher,
    proposalKey: { ...voucher.proposalKey, address: bare(voucher.proposalKey.address) },
    payer: bare(voucher.payer),
    authorizers: voucher.authorizers.map(bare),
  } as never);
}
