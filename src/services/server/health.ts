import type { Client } from "../../client/client";
import { fundsOf } from "../../client/fees/funds";
import { unlessAborted, withDeadline } from "../../client/node/abort";
import { latestBlock } from "../../client/node/blocks";
import { fetchUsableKeys } from "../../client/node/keys";
import type { KeySigner } from "../../client/signer";
import { parseAddress } from "../../values/address";
import { fromUnits } from "../../values/amount";
import { FindKitError, hasCode, messageOf } from "../../values/error";
import { type IndexState, judgeIndex, notReady, readIndexState, type Readiness } from "../api/ready";
import { shared } from "../http/shared";
import { assertSameChain, readCheckpoint } from "../indexer/checkpoint";
import type { Database } from "../indexer/database/database";
import type { Indexer } from "../indexer/indexer";
import type { Sponsor } from "../sponsor/sponsor";

export interface Watched {
  client: Client;
  database?: Database;
  indexer?: Indexer;
  sponsor?: Sponsor & { signer: KeySigner };
}

/** What /ready and /metrics read. Anyone may ask as often as they like, so those who ask together share one look. */
export interface Health {
  /** Rejects with the reason why the server is not ready. */
  check(): Promise<Readiness>;
  index?: () => Promise<IndexState>;
  spending?: Sponsor["spending"];
  /** In FLOW. */
  sponsorBalance?: () => Promise<string>;
  markStopping(): void;
}

/** An embedded database may be held by one search for its 5 seconds, and then has to restart. */
const DATABASE_MS = 8000;
const NODE_MS = 5000;
const NODE_ANSWER_KEPT_MS = 2000;
/** After so long the indexer may have died in another process, so the node is asked what has become of the chain. */
const DOUBT_AFTER_SECONDS = 5;
/** What an ordinary write takes. */
const WRITE_UNITS = 1000;

export function watchHealth({ client: patient, database, indexer, sponsor }: Watched): Health {
  const client = { ...patient, retries: 0, requestTimeout: Math.min(patient.requestTimeout, NODE_MS) };
  const index = database && fromDatabase(() => readIndexState(database));
  const checkIndex = database && index && indexCheck(client, database, index);
  const spending = sponsor && fromDatabase(() => sponsor.spending());
  const funds = sponsor && fromNode(() => sponsorFunds(client, sponsor.signer));
  let isStopping = false;
  let indexerTrouble = indexer ? "The indexer is still catching up." : null;
  void indexer
    ?.caughtUp()
    .then(() => ((indexerTrouble = null), indexer.done))
    .then(
      () => (indexerTrouble = "The indexer has stopped."),
      (error: unknown) => (indexerTrouble = `The indexer has stopped (${messageOf(error)}).`),
    );

  async function checkSponsor(): Promise<void> {
    await spending?.();
    const found = await funds?.().catch((error: unknown) => {
      throw notReady(`The sponsor cannot sign (${messageOf(error)}).`);
    });
    if (found?.canPay === false) throw notReady("The sponsor's account has too little FLOW to pay for a write.");
  }

  return {
    index,
    spending,
    sponsorBalance: funds && (async () => (await funds()).balance),
    markStopping: () => void (isStopping = true),
    async check() {
      if (isStopping) throw notReady("The server is shutting down.");
      if (indexerTrouble !== null) throw notReady(indexerTrouble);
      const [readiness] = await Promise.all([checkIndex?.(), checkSponsor()]);
      return readiness ?? { ok: true };
    },
  };
}

function indexCheck(client: Client, database: Database, index: () => Promise<IndexState>): () => Promise<Readiness> {
  // A client that names no deployment of findkit serves whichever of those the database holds.
  const checkpoint = fromDatabase(async () => {
    const isNamed =
      "FindRegistry" in client.contracts || ("FIND" in client.contracts && (await index()).status?.ofPublicFind);
    return isNamed ? readCheckpoint(database, client) : null;
  });
  const sealedHeight = fromNode(async () => {
    const found = await checkpoint();
    if (found === null) return 0;
    await assertSameChain(client, found, {});
    return (await latestBlock(client, "sealed", {})).height;
  });
  return async () => {
    const [state] = await Promise.all([index(), checkpoint()]);
    const readiness = judgeIndex(state);
    if ((state.silence ?? 0) <= DOUBT_AFTER_SECONDS) return readiness;
    // A node that is down proves nothing against the index.
    const sealed = await sealedHeight().catch((error: unknown) =>
      hasCode(error, "DATABASE_MISMATCH") ? Promise.reject(error) : 0,
    );
    return judgeIndex(state, sealed);
  };
}

async function sponsorFunds(client: Client, signer: KeySigner): Promise<{ balance: string; canPay: boolean }> {
  const [funds] = await Promise.all([fundsOf(client, parseAddress(signer.address)), fetchUsableKeys(client, signer)]);
  const spare = funds.balance - funds.reserveFor(funds.storageUsed);
  return { balance: fromUnits(funds.balance), canPay: spare > 0n && spare >= funds.feeOf(WRITE_UNITS) };
}

function fromDatabase<Result>(read: () => Promise<Result>): () => Promise<Result> {
  const look = shared(read, 0);
  return () =>
    withDeadline(DATABASE_MS, undefined, (late) => unlessAborted(look(), late)).catch((cause: unknown) => {
      if (hasCode(cause, "DATABASE_MISMATCH", "DATABASE_UNAVAILABLE")) throw cause;
      throw new FindKitError("DATABASE_UNAVAILABLE", "The database does not answer.", { cause });
    });
}

function fromNode<Result>(read: () => Promise<Result>): () => Promise<Result> {
  return shared(read, NODE_ANSWER_KEPT_MS);
}
