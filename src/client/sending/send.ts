import * as sdk from "@onflow/sdk";
import { type Address, parseAddress } from "../../values/address";
import { checkComputeLimit, MAX_COMPUTE } from "../../values/compute";
import { FindKitError, hasCode } from "../../values/error";
import { needsDapper } from "../cadence/dapper";
import type { Built } from "../cadence/source";
import { checkCount, type Client } from "../client";
import { allow, type Allowance } from "../fees/computeLimit";
import type { Intent } from "../fees/rehearsal";
import { isSponsored, type Sponsorship, sponsorshipOf } from "../fees/sponsoredPayer";
import { sleep, throwIfAborted, unlessAborted } from "../node/abort";
import { latestBlock } from "../node/blocks";
import { connect, encodedArguments, type Interaction } from "../node/flow";
import { checkSigner, type Signer } from "../signer";
import {
  authorizationOf,
  type Party,
  partyOf,
  type Roles,
  sameAccount,
  signingFailed,
  withProposalKey,
} from "../signing/authorize";
import { checkDapperSigns } from "../signing/dapper";
import { type FclVoucher, idOf } from "../signing/voucher";
import { signerOf } from "../signing/wallet";
import { cautiousRetry } from "./caution";
import { checkBuilt } from "./checkBuilt";
import { deliver, type RestTransaction, type Signed } from "./deliver";
import type { Receipt } from "./receipt";
import { report, type WaitOptions } from "./wait";

export interface SendOptions extends WaitOptions {
  /** Pays the fee, in place of the client's `payer`. */
  payer?: Signer;
  /** Sign beside the signer: further keys of its account, or the further accounts that `prepare` takes. */
  cosigners?: Signer[];
  /** The most compute units to pay for. By default 9,999, or fewer if the payer cannot cover that. */
  computeLimit?: number;
}

/**
 * Signs and sends a built transaction, and resolves once it is sealed without error. If someone else's broken receiver
 * made it fail, it is signed and sent once more, in a form that pays others through their inboxes.
 */
export async function send(client: Client, built: Built, options: SendOptions = {}): Promise<Receipt> {
  throwIfAborted(options.signal);
  checkCount("timeout", options.timeout ?? 0);
  checkComputeLimit(options.computeLimit);
  checkBuilt("send", built);
  const signer = await signerOf(client);
  checkSigner("signer", signer);
  checkSigner("payer", options.payer ?? client.payer ?? signer);
  if (needsDapper(built)) checkSigner("dapper", client.dapper ?? signer);
  for (const cosigner of options.cosigners ?? []) checkSigner("A cosigner", cosigner);
  // A wallet names its account only when it is shown the transaction.
  let authorizers: Address[] = [];
  try {
    return await sendInTurn(client, signer, built, { ...options, onIntent: (intent) => ({ authorizers } = intent) });
  } catch (error) {
    const cautious = await cautiousRetry(client, built, error, { authorizers, signal: options.signal });
    if (cautious === null) throw error;
    return sendInTurn(client, signer, cautious, options);
  }
}

type AttemptOptions = SendOptions & { onIntent?: (intent: Intent) => unknown };

function sendInTurn(client: Client, signer: Signer, built: Built, options: AttemptOptions): Promise<Receipt> {
  return withProposalKey(client, signer, options.signal, async (roles) => {
    for (let attempt = 0; ; attempt++) {
      try {
        return await sendOnce(client, built, roles, options);
      } catch (error) {
        // Another process used the key, and ours surely did not run. A wallet's user is not asked twice.
        const lostRace = hasCode(error, "SEQUENCE_NUMBER");
        if (!lostRace || typeof signer === "function" || attempt >= client.retries) throw error;
        await sleep(client.retryDelay * Math.random(), options.signal);
      }
    }
  });
}

/** Gives a transaction its compute limit, once it is known who pays. */
type Limiter = (intent: Intent, sponsorship: Sponsorship | null) => Promise<number>;

async function sendOnce(
  client: Client,
  built: Built,
  roles: () => Promise<Roles>,
  options: AttemptOptions,
): Promise<Receipt> {
  let allowance: Promise<Allowance> | undefined;
  const limiter: Limiter = async (intent, sponsorship) => {
    checkDapperSigns(built, intent.authorizers);
    options.onIntent?.(intent);
    if (options.computeLimit !== undefined) return options.computeLimit;
    allowance = sponsorship?.allow(intent.authorizers[0] ?? intent.payer) ?? allow(client, intent, options);
    return (await allowance).computeLimit;
  };
  try {
    return await deliver(client, await sign(client, built, roles, limiter, options), options);
  } catch (error) {
    if (!(error instanceof FindKitError) || !ranOutOfUnits(error)) throw error;
    throw (await allowance)?.exhausted?.(error) ?? error;
  } finally {
    // Not awaited: after an abort it may still be on its way.
    allowance?.then(({ release }) => release()).catch(() => undefined);
  }
}

/** `COMPUTE_LIMIT` also stands for running out of memory, which no FLOW would mend. */
function ranOutOfUnits({ code, cause }: FindKitError): boolean {
  return code === "COMPUTE_LIMIT" && !String(cause).includes("[Error Code: 1111]");
}

/** Has everyone sign, once. Nothing is posted. */
export async function sign(
  client: Client,
  built: Built,
  roles: () => Promise<Roles>,
  limiter: Limiter,
  options: SendOptions,
): Promise<Signed> {
  const { signal, cosigners = [] } = options;
  const chosenPayer = options.payer ?? client.payer;
  const dapperSigner = needsDapper(built) ? client.dapper : undefined;
  // Dapper pays for its own purchases.
  const sponsored = isSponsored(client, options) && !needsDapper(built);
  const lookUps = Promise.all([
    latestBlock(client, "final", { signal }),
    roles(),
    chosenPayer && partyOf(client, chosenPayer),
    sponsored ? sponsorshipOf(client, accountToOffer(client, options), options) : null,
    Promise.all(cosigners.map((cosigner) => partyOf(client, cosigner))),
    dapperSigner && partyOf(client, dapperSigner),
  ]);
  const [block, { proposer, authorizer }, paying, sponsorship, others, dapper] = await unlessAborted(lookUps, signal);
  const payer = paying ?? dapper ?? authorizer;
  // Only signatures on the envelope count toward the payer's weight.
  const payers = [payer, ...others.filter((other) => sameAccount(other, payer))];
  report(options, { status: "signing", transactionId: null });

  const signing = new Promise<Signed>((resolve, reject) => {
    const onSigned = (interaction: Interaction, body: unknown): string => {
      const id = idOf(sdk.createSignableVoucher(interaction) as FclVoucher);
      resolve({ id, body: body as RestTransaction });
      return id;
    };
    const authorize = (party: Party): never => authorizationOf(party, reject) as never;
    const flow = connect(client, { signal, onSigned });
    // A wallet names its accounts only when asked about this very transaction, so the limit is set after that.
    const withLimit = async (pending: Promise<Interaction>): Promise<Interaction> => {
      const interaction = await pending;
      Object.assign(interaction.message, { cadence: built.cadence, computeLimit: options.computeLimit ?? MAX_COMPUTE });
      await sdk.resolveAccounts(await sdk.resolveArguments(interaction));
      throwIfAborted(signal);
      interaction.message.computeLimit = await limiter(intentOf(built, interaction), sponsorship);
      return flow.resolve(interaction);
    };
    flow
      .send(
        [
          sdk.transaction(built.cadence),
          encodedArguments(built.args),
          sdk.ref(block.id),
          sdk.proposer(authorize(proposer)),
          sdk.payer(sponsorship ? (sponsorship.authorize(reject) as never) : payers.map(authorize)),
          sdk.authorizations([...(dapper ? [dapper] : []), authorizer, ...others].map(authorize)),
        ],
        { resolve: withLimit },
      )
      .catch(reject);
  });
  try {
    // A wallet can take for ever to answer.
    const signed = await unlessAborted(signing, signal);
    throwIfAborted(signal);
    return signed;
  } catch (cause) {
    throw cause instanceof FindKitError ? cause : signingFailed(cause);
  }
}

/** Null for a wallet, and for a chosen limit, which needs no offer and should not wait for one. */
function accountToOffer({ signer }: Client, { computeLimit }: SendOptions): Address | null {
  const isKey = signer !== null && typeof signer !== "function";
  return isKey && computeLimit === undefined ? parseAddress(signer.address) : null;
}

function intentOf(built: Built, interaction: Interaction): Intent {
  const { payer, authorizers } = sdk.createSignableVoucher(interaction);
  return { built, payer: parseAddress(payer ?? ""), authorizers: authorizers.map((each) => parseAddress(each ?? "")) };
}
