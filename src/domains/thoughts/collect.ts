import { build } from "../../client/cadence/source";
import type { ReadOptions } from "../../client/client";
import { eventOf } from "../../client/sending/receipt";
import { write } from "../../client/writes/write";
import * as cadence from "../../generated/thoughts";
import type { Amount } from "../../values/amount";
import type { IdInput } from "../../values/id";
import { normalizeUser, type User } from "../../values/name";
import { DOLLAR_TOKEN, type TokenName } from "../../values/token";
import { get } from "./read";

export interface CollectTerms {
  id: IdInput;
  /** By default it is free. */
  price?: Amount;
  /** Default "USD". */
  token?: TokenName;
  /** How many can be minted. */
  limit?: IdInput;
  endsAt?: Date;
  followersOnly?: boolean;
  /** Makes it a badge, which cannot be transferred. */
  soulBound?: boolean;
  /** Up to 5, whose shares add up to "1". By default the author. */
  recipients?: readonly { user: User; share: Amount }[];
  /** The fraction of the price for the mirror that referred the collector, at most "0.5". */
  referralRate?: Amount;
}

export interface CollectOptions {
  /** A thought, or a mirror of it, whose author then gets the referral share. */
  id: IdInput;
  /** By default nothing. */
  maxAmount?: Amount;
  /** Default "USD". */
  token?: TokenName;
  /** The thought's `lastUpdated` as the collector saw it. By default as it is when this is called. */
  editedAt?: Date | null;
}

/** Opens one of the signer's thoughts for collecting. The first collect fixes the terms. */
export const setCollectTerms = write((client, options: CollectTerms) => {
  const {
    id,
    price = "0",
    token = DOLLAR_TOKEN,
    limit,
    endsAt,
    followersOnly = false,
    soulBound = false,
    recipients = [],
    referralRate = "0",
  } = options;
  const split = {
    recipients: recipients.map(({ user }) => normalizeUser(user)),
    shares: recipients.map(({ share }) => share),
  };
  return build(client, cadence.setCollectTerms, {
    id,
    price,
    token,
    limit,
    endsAt,
    followersOnly,
    soulBound,
    ...split,
    referralRate,
  });
});

export const closeCollecting = write((client, options: { id: IdInput }) =>
  build(client, cadence.closeCollecting, options),
);

/** Mints the thought as it is now into a standard NFT for the signer. */
export const collect = write(
  async (client, options: CollectOptions & ReadOptions) => {
    const { id, maxAmount, token = DOLLAR_TOKEN } = options;
    const seen = options.editedAt === undefined ? await get(client, { id, signal: options.signal }) : null;
    const editedAt = options.editedAt ?? (seen?.mirrorOf === null ? seen : seen?.quotedThought)?.lastUpdated;
    return build(client, cadence.collectThought, {
      id,
      editedAt,
      token: maxAmount === undefined ? null : token,
      maxAmount: maxAmount ?? "0",
    });
  },
  (receipt) => {
    const { nftId, number, payments } = eventOf(receipt, "FindThoughtCollect.Collected");
    const type = receipt.otherEvents.findLast((event) => event.type.endsWith(".NonFungibleToken.Deposited"))?.data
      .type as string;
    return { nft: { type, id: nftId }, number, payments };
  },
);
