// Written by `npm run codegen` from the .cdc files. Do not edit.

import * as decode from "../cadence/decode";
import type { CadenceValue } from "../cadence/encode";
import type { Address } from "../../values/address";
import type { Amount } from "../../values/amount";

export interface FindJobsSkip {
  /** The item's place in the job, from 0. */
  position: number;
  reason: string;
}

function decodeFindJobsSkip(value: CadenceValue): FindJobsSkip {
  return decode.struct<FindJobsSkip>(value, { position: decode.number, reason: decode.string });
}

export interface ProfileLink {
  title: string;
  type: string;
  url: string;
}

function decodeProfileLink(value: CadenceValue): ProfileLink {
  return decode.struct<ProfileLink>(value, { title: decode.string, type: decode.string, url: decode.string });
}

/** What all editions of one series share. It never changes. */
export interface FindForgeItem {
  title: string;
  description: string;
  thumbnail: string;
  /** Media types, by URL. */
  medias: Record<string, string>;
  traits: Record<string, string>;
  editions: bigint;
  /** Fractions of a sale's price, by receiver. */
  royalties: Record<string, Amount>;
}

function decodeFindForgeItem(value: CadenceValue): FindForgeItem {
  return decode.struct<FindForgeItem>(value, {
    title: decode.string,
    description: decode.string,
    thumbnail: decode.string,
    medias: decode.dictionary(decode.string),
    traits: decode.dictionary(decode.string),
    editions: decode.id,
    royalties: decode.dictionary(decode.amount),
  });
}

export interface FindPackPhasesPhase {
  name: string;
  startsAt: Date;
  endsAt: Date | null;
  price: Amount;
  limitPerAccount: number | null;
  /** Whether being on the phase's allow list is a condition. */
  allowList: boolean;
  holdsName: boolean;
  /** The identifier of an NFT's type. */
  holdsNft: string | null;
  /** Whether a buyer must meet all of the conditions, or any. */
  requireAll: boolean;
}

function decodeFindPackPhasesPhase(value: CadenceValue): FindPackPhasesPhase {
  return decode.struct<FindPackPhasesPhase>(value, {
    name: decode.string,
    startsAt: decode.time,
    endsAt: decode.optional(decode.time),
    price: decode.amount,
    limitPerAccount: decode.optional(decode.number),
    allowList: decode.bool,
    holdsName: decode.bool,
    holdsNft: decode.optional(decode.string),
    requireAll: decode.bool,
  });
}

export interface FindPayoutPayment {
  kind: string;
  /** Nil is the treasury. */
  receiver: Address | null;
  amount: Amount;
}

function decodeFindPayoutPayment(value: CadenceValue): FindPayoutPayment {
  return decode.struct<FindPayoutPayment>(value, {
    kind: decode.string,
    receiver: decode.optional(decode.address),
    amount: decode.amount,
  });
}

/** Matches a trade that is in all three lists. An empty list holds everything. */
export interface FindTenantsRule {
  /** Identifiers of NFT types, or "name". */
  assetTypes: string[];
  /** Identifiers of vault types. */
  tokens: string[];
  ways: string[];
}

function decodeFindTenantsRule(value: CadenceValue): FindTenantsRule {
  return decode.struct<FindTenantsRule>(value, {
    assetTypes: decode.array(decode.string),
    tokens: decode.array(decode.string),
    ways: decode.array(decode.string),
  });
}

export interface FindPayoutShare {
  /** Such as "royalty", "platform" or "tenant". */
  kind: string;
  /** Nil is the treasury. */
  receiver: Address | null;
  /** A fraction of the whole. */
  rate: Amount;
}

function decodeFindPayoutShare(value: CadenceValue): FindPayoutShare {
  return decode.struct<FindPayoutShare>(value, {
    kind: decode.string,
    receiver: decode.optional(decode.address),
    rate: decode.amount,
  });
}

/** Something that a tenant allows, and what it takes for it. */
export interface FindTenantsOption {
  name: string;
  /**
   * One of the three that `checkOption` lists.
   * The second takes nothing new, and the third leaves only cancels and refunds.
   */
  status: string;
  allows: FindTenantsRule;
  cuts: FindPayoutShare[];
}

function decodeFindTenantsOption(value: CadenceValue): FindTenantsOption {
  return decode.struct<FindTenantsOption>(value, {
    name: decode.string,
    status: decode.string,
    allows: decodeFindTenantsRule,
    cuts: decode.array(decodeFindPayoutShare),
  });
}

/** A rule with an author's settings. */
export interface FindThoughtRulesCondition {
  host: Address;
  path: string;
  settings: Record<string, string>;
}

function decodeFindThoughtRulesCondition(value: CadenceValue): FindThoughtRulesCondition {
  return decode.struct<FindThoughtRulesCondition>(value, {
    host: decode.address,
    path: decode.path,
    settings: decode.dictionary(decode.string),
  });
}

/** An NFT as it was when the thought was published, so that reading runs none of its code. */
export interface FindThoughtsNFTPointer {
  holder: Address;
  type: string;
  id: bigint;
  name: string | null;
  thumbnail: string | null;
}

function decodeFindThoughtsNFTPointer(value: CadenceValue): FindThoughtsNFTPointer {
  return decode.struct<FindThoughtsNFTPointer>(value, {
    holder: decode.address,
    type: decode.string,
    id: decode.id,
    name: decode.optional(decode.string),
    thumbnail: decode.optional(decode.string),
  });
}

/** The fields of each event. */
export interface EventData {
  "FTRegistry.TokenSet": {
    alias: string;
    type: string;
    forNames: boolean;
    atPar: boolean;
  };
  "FindAdmin.RoleGranted": {
    role: string;
    account: Address;
  };
  "FindAdmin.RoleAccepted": {
    role: string;
    account: Address;
  };
  "FindAdmin.RoleRevoked": {
    role: string;
    account: Address;
  };
  "FindAdmin.StateChanged": {
    state: string;
  };
  "FindCatalog.EntrySet": {
    alias: string;
    type: string;
    verified: boolean;
  };
  "FindCatalog.EntryRemoved": {
    alias: string;
    type: string;
  };
  "FindFixedRate.RateSet": {
    dollarsPerFlow: Amount;
  };
  "FindForwarding.TokenForwarded": {
    type: string;
    home: Address;
    forwarder: string;
  };
  "FindForwarding.MerchantSet": {
    merchant: Address;
  };
  /** `owedTo` had no forwarder that leads home, so `to` was credited in their place. */
  "FindForwarding.Diverted": {
    type: string;
    owedTo: Address;
    amount: Amount;
    to: Address;
  };
  "FindInbox.Held": {
    id: bigint;
    recipient: Address;
    type: string;
    amount: Amount | null;
    nftId: bigint | null;
  };
  "FindInbox.CautionSet": {
    account: Address;
    cautious: boolean;
  };
  "FindInbox.Claimed": {
    id: bigint;
    recipient: Address;
  };
  "FindInbox.Discarded": {
    id: bigint;
    recipient: Address;
  };
  "FindJobs.Advanced": {
    account: Address;
    job: string;
    done: number;
    skips: FindJobsSkip[] | null;
  };
  "FindRent.CreditAdded": {
    account: Address;
    amount: Amount;
  };
  "FindRent.CreditWithdrawn": {
    account: Address;
    amount: Amount;
  };
  "FindTreasury.FeesWithdrawn": {
    type: string;
    amount: Amount;
  };
  "FindWallets.WalletSet": {
    account: Address;
    name: string;
    type: string;
    receiver: Address;
    path: string;
    tags: string[];
  };
  "FindWallets.WalletRemoved": {
    account: Address;
    name: string;
    type: string;
  };
  "FindCredentials.IssuerApproved": {
    issuer: Address;
    name: string;
  };
  /** Its credentials no longer count, unless it is approved again. */
  "FindCredentials.IssuerRemoved": {
    issuer: Address;
  };
  "FindCredentials.Attested": {
    account: Address;
    issuer: Address;
    slug: string;
    category: string;
    value: number;
    issuedAt: Date;
    readableValue: string | null;
  };
  "FindCredentials.Revoked": {
    account: Address;
    issuer: Address;
    slug: string;
  };
  "FindDelegates.RightsSet": {
    account: Address;
    delegate: Address;
    rights: string[];
  };
  "FindDelegates.AllRevoked": {
    account: Address;
  };
  "FindFollows.TermsSet": {
    account: Address;
    closed: boolean;
    price: Amount;
    token: string | null;
    period: number | null;
  };
  "FindFollows.FeePaid": {
    payer: Address;
    follower: Address;
    following: Address;
    amount: Amount;
    token: string;
  };
  "FindFollows.Banned": {
    account: Address;
    banned: Address;
  };
  "FindFollows.Unbanned": {
    account: Address;
    unbanned: Address;
  };
  "FindRelatedAccounts.Added": {
    account: Address;
    name: string;
    network: string;
    address: string;
    proven: boolean;
  };
  "FindRelatedAccounts.Removed": {
    account: Address;
    name: string;
    network: string;
    address: string;
  };
  "Profile.Created": {
    account: Address;
    userName: string;
    findName: string;
    createdAt: string;
  };
  /** Carries the whole default profile as it now is. */
  "Profile.Updated": {
    account: Address;
    userName: string;
    findName: string;
    thumbnail: string;
    texts: Record<string, string>;
    tags: string[];
    links: ProfileLink[];
    isPrivate: boolean;
    allowStoringFollowers: boolean;
    editor: Address;
  };
  /** Carries all of the app's overrides as they now are. */
  "Profile.OverridesSet": {
    account: Address;
    app: string;
    texts: Record<string, string>;
    editor: Address;
  };
  "Profile.Removed": {
    account: Address;
  };
  /** Also a change of tags, and a renewal. */
  "Profile.Follow": {
    follower: Address;
    following: Address;
    tags: string[];
    validUntil: Date | null;
    listed: boolean;
  };
  "Profile.Unfollow": {
    follower: Address;
    unfollowing: Address;
  };
  "FindAirdropper.Airdropped": {
    from: Address;
    to: Address;
    type: string;
    id: bigint;
    held: boolean;
    message: string;
  };
  "FindAirdropper.Burned": {
    from: Address;
    type: string;
    id: bigint;
    message: string;
  };
  "FindForge.CollectionDescribed": {
    name: string;
    generation: bigint;
    title: string;
    description: string;
    squareImage: string;
    externalUrl: string | null;
    bannerImage: string | null;
    socials: Record<string, string> | null;
  };
  "FindForge.SeriesCreated": {
    seriesId: bigint;
    name: string;
    generation: bigint;
    title: string;
    editions: bigint;
    creator: Address | null;
    key: string | null;
    item: FindForgeItem | null;
    platformRoyalty: Amount | null;
  };
  "FindForge.Minted": {
    seriesId: bigint;
    number: bigint;
    type: string;
    id: bigint;
  };
  "FindPack.DropCreated": {
    dropId: bigint;
    creator: Address;
    name: string;
    description: string;
    image: string;
    packSize: number;
    token: string;
  };
  "FindPack.Filled": {
    dropId: bigint;
    type: string;
    id: bigint;
    key: bigint | null;
  };
  "FindPack.Launched": {
    dropId: bigint;
    supply: number;
    phases: FindPackPhasesPhase[];
    platformRate: Amount;
  };
  "FindPack.Bought": {
    dropId: bigint;
    buyer: Address;
    phase: number;
    packIds: bigint[];
    payments: FindPayoutPayment[];
  };
  /** It also ends the sale. The creator got `nfts` NFTs as they are, or `packs` sealed packs. */
  "FindPack.TakenBack": {
    dropId: bigint;
    nfts: number;
    packs: number;
    keys: bigint[] | null;
    packIds: bigint[] | null;
  };
  "FindPack.Opened": {
    dropId: bigint;
    packId: bigint;
    openingId: bigint;
  };
  /** It was burned unopened, and counts as unsold again. */
  "FindPack.Forfeited": {
    dropId: bigint;
    packId: bigint;
  };
  "FindPackPhases.AllowListChanged": {
    dropId: bigint;
    phase: number;
    accounts: Address[];
    allowed: boolean;
  };
  "FindPackPool.Committed": {
    openingId: bigint;
    dropId: bigint;
    opener: Address;
  };
  "FindPackPool.Drawn": {
    openingId: bigint;
    dropId: bigint;
    keys: bigint[] | null;
  };
  /** An opening that is delivered piece by piece has several. */
  "FindPackPool.Delivered": {
    openingId: bigint;
    dropId: bigint;
    opener: Address;
    types: string[];
    ids: bigint[];
    keys: bigint[] | null;
  };
  "FindPackTerms.Fixed": {
    dropId: bigint;
    gates: Record<string, string>[];
  };
  "FindPackTerms.LapseAnnounced": {
    dropId: bigint;
    lapsesAt: Date;
  };
  "FindPackTerms.LapseRuledOut": {
    dropId: bigint;
  };
  "FindMarket.WayAdded": {
    way: string;
  };
  /** A listing if `maker` is `seller`, and otherwise an offer. One with no seller is for any NFT of the type. */
  "FindMarket.OrderOpened": {
    orderId: bigint;
    tenant: string;
    option: string;
    way: string;
    maker: Address;
    seller: Address | null;
    assetType: string;
    subject: string;
    nftId: bigint | null;
    name: string | null;
    token: string;
    price: Amount;
    reservedFor: Address | null;
    validUntil: Date | null;
    details: Record<string, Amount>;
  };
  /** Also a raised offer. */
  "FindMarket.BidPlaced": {
    orderId: bigint;
    buyer: Address;
    outbid: Address | null;
    price: Amount;
    validUntil: Date | null;
    boundAt: Date | null;
    details: Record<string, Amount>;
  };
  "FindMarket.OfferAccepted": {
    orderId: bigint;
    seller: Address;
    subject: string;
    nftId: bigint | null;
    validUntil: Date | null;
  };
  /** Every other order for the same `subject` is dead from now. */
  "FindMarket.Sold": {
    orderId: bigint;
    tenant: string;
    way: string;
    seller: Address;
    buyer: Address;
    assetType: string;
    subject: string;
    nftId: bigint | null;
    name: string | null;
    token: string;
    price: Amount;
    payments: FindPayoutPayment[];
  };
  /** `reason` is "cancelled", "rejected", "replaced", "unsettled", or why it was dead. */
  "FindMarket.OrderClosed": {
    orderId: bigint;
    reason: string;
    refunded: Amount;
  };
  /** The account's orders below that id are dead, apart from listings that are bound. */
  "FindMarket.AllCancelled": {
    account: Address;
    belowId: bigint;
    cancelledAt: Date;
  };
  "FindTenants.OperatorSet": {
    tenant: string;
    operator: Address;
  };
  "FindTenants.OptionSet": {
    tenant: string;
    option: FindTenantsOption;
  };
  /** A handover has pointed the option's cuts for the last operator at the new one. */
  "FindTenants.CutsMoved": {
    tenant: string;
    option: string;
    from: Address;
    to: Address;
  };
  "FindTenants.OptionRemoved": {
    tenant: string;
    name: string;
  };
  "FindTenants.DenyRuleSet": {
    tenant: string;
    name: string;
    rule: FindTenantsRule;
  };
  "FindTenants.DenyRuleRemoved": {
    tenant: string;
    name: string;
  };
  "FindTenants.BanSet": {
    tenant: string;
    account: Address;
    banned: boolean;
  };
  "FindTenants.PlatformCutSet": {
    rate: Amount;
  };
  "FindTenants.BlockSet": {
    subject: string;
    blocked: boolean;
  };
  "FIND.Register": {
    name: string;
    owner: Address;
    validUntil: Date;
    lockedUntil: Date;
    generation: bigint;
  };
  "FIND.Moved": {
    name: string;
    previousOwner: Address;
    newOwner: Address;
    validUntil: Date;
    lockedUntil: Date;
    generation: bigint;
  };
  /** The name is free from now. */
  "FIND.Burned": {
    name: string;
    owner: Address;
    generation: bigint;
  };
  "FIND.PrimaryNameSet": {
    name: string;
    owner: Address;
  };
  "FIND.LeaseCleared": {
    name: string;
    owner: Address;
  };
  "FIND.AddonActivated": {
    name: string;
    addon: string;
  };
  "FIND.AddonPriceSet": {
    addon: string;
    price: Amount;
  };
  /** Unless `signed`, `from` is only a claim. */
  "FIND.FungibleTokenSent": {
    from: Address;
    fromName: string | null;
    name: string;
    toAddress: Address;
    message: string;
    tag: string;
    amount: Amount;
    ftType: string;
    signed: boolean | null;
  };
  "FindCommitReveal.Committed": {
    registrant: Address;
    commitment: string;
    committedAt: Date;
  };
  "FindCommitReveal.Revealed": {
    registrant: Address;
    commitment: string;
    name: string;
  };
  "FindGuardian.Locked": {
    name: string;
    generation: bigint;
  };
  "FindGuardian.UnlockRequested": {
    name: string;
    generation: bigint;
    unlocksAt: Date;
  };
  "FindInvites.RegistrarsSet": {
    namespace: string;
    registrars: Address[];
  };
  "FindModeration.NameReclaimed": {
    name: string;
    previousOwner: Address;
    newOwner: Address | null;
    moderator: Address;
    reason: string;
  };
  "FindNamespaces.Created": {
    namespace: string;
    minLength: number;
    maxLength: number;
    characters: string;
    transferable: boolean;
  };
  /** A change of operator also ends the namespace's registrars. */
  "FindNamespaces.OperatorSet": {
    namespace: string;
    operator: Address;
  };
  "FindNamespaces.PricesSet": {
    namespace: string;
    prices: Record<string, Amount>;
  };
  "FindNamespaces.FeeReceiverSet": {
    namespace: string;
    feeReceiver: Address | null;
  };
  "FindNamespaces.PremiumSet": {
    namespace: string;
    premium: Amount;
  };
  "FindPolicies.PoliciesSet": {
    namespace: string;
    kinds: string[];
    hosts: Address[];
  };
  "FindRecords.RecordsSet": {
    name: string;
    generation: bigint;
    kind: string;
    records: Record<string, string | null>;
  };
  "FindRecords.RecordsCleared": {
    name: string;
    generation: bigint;
  };
  "FindRecovery.RecoverySet": {
    name: string;
    generation: bigint;
    recovery: Address | null;
  };
  "FindRecovery.Requested": {
    name: string;
    generation: bigint;
    to: Address;
    completesAt: Date;
  };
  "FindRecovery.Cancelled": {
    name: string;
    generation: bigint;
    by: Address;
  };
  "FindRecovery.Completed": {
    name: string;
    generation: bigint;
    to: Address;
  };
  "FindReservedNames.Reserved": {
    name: string;
    claimant: Address | null;
  };
  "FindReservedNames.Released": {
    name: string;
  };
  "FindSubnames.SubnameSet": {
    subname: string;
    parent: string;
    generation: bigint;
    address: Address | null;
  };
  "NameVoucher.Minted": {
    id: bigint;
    minLength: number;
  };
  "NameVoucher.Redeemed": {
    id: bigint;
    owner: Address;
    name: string;
    renewed: boolean;
  };
  "FindFavourites.FavouriteSet": {
    account: Address;
    thoughtId: bigint;
    favourite: boolean;
  };
  "FindThoughtAudience.AudienceSet": {
    thoughtId: bigint;
    conditions: Record<string, FindThoughtRulesCondition>;
    replyInterval: number;
  };
  "FindThoughtCollect.TermsSet": {
    thoughtId: bigint;
    price: Amount;
    token: string | null;
    limit: bigint | null;
    endsAt: Date | null;
    followersOnly: boolean;
    soulBound: boolean;
    recipients: FindPayoutShare[];
    referralRate: Amount;
    platformRate: Amount;
  };
  "FindThoughtCollect.Closed": {
    thoughtId: bigint;
  };
  "FindThoughtCollect.Collected": {
    thoughtId: bigint;
    author: Address;
    collector: Address;
    nftId: bigint;
    number: bigint;
    token: string | null;
    payments: FindPayoutPayment[];
  };
  "FindThoughts.Published": {
    id: bigint;
    creator: Address;
    header: string;
    body: string;
    tags: string[];
    kind: string;
    category: string | null;
    medias: string[];
    mediaTypes: string[];
    nft: FindThoughtsNFTPointer | null;
    quoteOf: bigint | null;
    replyTo: bigint | null;
    mirrorOf: bigint | null;
    created: Date;
  };
  "FindThoughts.Edited": {
    id: bigint;
    creator: Address;
    header: string;
    body: string;
    tags: string[];
    lastUpdated: Date;
  };
  "FindThoughts.HiddenSet": {
    id: bigint;
    creator: Address;
    hidden: boolean;
  };
  "FindThoughts.Deleted": {
    id: bigint;
    creator: Address;
  };
  /** A nil reaction undid it. */
  "FindThoughts.Reacted": {
    id: bigint;
    creator: Address;
    by: Address;
    reaction: string | null;
  };
}

export const eventDecoders: { [Type in keyof EventData]: decode.Decoder<EventData[Type]> } = {
  "FTRegistry.TokenSet": (value) =>
    decode.struct(value, { alias: decode.string, type: decode.string, forNames: decode.bool, atPar: decode.bool }),
  "FindAdmin.RoleGranted": (value) => decode.struct(value, { role: decode.string, account: decode.address }),
  "FindAdmin.RoleAccepted": (value) => decode.struct(value, { role: decode.string, account: decode.address }),
  "FindAdmin.RoleRevoked": (value) => decode.struct(value, { role: decode.string, account: decode.address }),
  "FindAdmin.StateChanged": (value) => decode.struct(value, { state: decode.string }),
  "FindCatalog.EntrySet": (value) =>
    decode.struct(value, { alias: decode.string, type: decode.string, verified: decode.bool }),
  "FindCatalog.EntryRemoved": (value) => decode.struct(value, { alias: decode.string, type: decode.string }),
  "FindFixedRate.RateSet": (value) => decode.struct(value, { dollarsPerFlow: decode.amount }),
  "FindForwarding.TokenForwarded": (value) =>
    decode.struct(value, { type: decode.string, home: decode.address, forwarder: decode.string }),
  "FindForwarding.MerchantSet": (value) => decode.struct(value, { merchant: decode.address }),
  "FindForwarding.Diverted": (value) =>
    decode.struct(value, { type: decode.string, owedTo: decode.address, amount: decode.amount, to: decode.address }),
  "FindInbox.Held": (value) =>
    decode.struct(value, {
      id: decode.id,
      recipient: decode.address,
      type: decode.string,
      amount: decode.optional(decode.amount),
      nftId: decode.optional(decode.id),
    }),
  "FindInbox.CautionSet": (value) => decode.struct(value, { account: decode.address, cautious: decode.bool }),
  "FindInbox.Claimed": (value) => decode.struct(value, { id: decode.id, recipient: decode.address }),
  "FindInbox.Discarded": (value) => decode.struct(value, { id: decode.id, recipient: decode.address }),
  "FindJobs.Advanced": (value) =>
    decode.struct(value, {
      account: decode.address,
      job: decode.string,
      done: decode.number,
      skips: decode.optional(decode.array(decodeFindJobsSkip)),
    }),
  "FindRent.CreditAdded": (value) => decode.struct(value, { account: decode.address, amount: decode.amount }),
  "FindRent.CreditWithdrawn": (value) => decode.struct(value, { account: decode.address, amount: decode.amount }),
  "FindTreasury.FeesWithdrawn": (value) => decode.struct(value, { type: decode.string, amount: decode.amount }),
  "FindWallets.WalletSet": (value) =>
    decode.struct(value, {
      account: decode.address,
      name: decode.string,
      type: decode.string,
      receiver: decode.address,
      path: decode.string,
      tags: decode.array(decode.string),
    }),
  "FindWallets.WalletRemoved": (value) =>
    decode.struct(value, { account: decode.address, name: decode.string, type: decode.string }),
  "FindCredentials.IssuerApproved": (value) => decode.struct(value, { issuer: decode.address, name: decode.string }),
  "FindCredentials.IssuerRemoved": (value) => decode.struct(value, { issuer: decode.address }),
  "FindCredentials.Attested": (value) =>
    decode.struct(value, {
      account: decode.address,
      issuer: decode.address,
      slug: decode.string,
      category: decode.string,
      value: decode.number,
      issuedAt: decode.time,
      readableValue: decode.optional(decode.string),
    }),
  "FindCredentials.Revoked": (value) =>
    decode.struct(value, { account: decode.address, issuer: decode.address, slug: decode.string }),
  "FindDelegates.RightsSet": (value) =>
    decode.struct(value, { account: decode.address, delegate: decode.address, rights: decode.array(decode.string) }),
  "FindDelegates.AllRevoked": (value) => decode.struct(value, { account: decode.address }),
  "FindFollows.TermsSet": (value) =>
    decode.struct(value, {
      account: decode.address,
      closed: decode.bool,
      price: decode.amount,
      token: decode.optional(decode.string),
      period: decode.optional(decode.number),
    }),
  "FindFollows.FeePaid": (value) =>
    decode.struct(value, {
      payer: decode.address,
      follower: decode.address,
      following: decode.address,
      amount: decode.amount,
      token: decode.string,
    }),
  "FindFollows.Banned": (value) => decode.struct(value, { account: decode.address, banned: decode.address }),
  "FindFollows.Unbanned": (value) => decode.struct(value, { account: decode.address, unbanned: decode.address }),
  "FindRelatedAccounts.Added": (value) =>
    decode.struct(value, {
      account: decode.address,
      name: decode.string,
      network: decode.string,
      address: decode.string,
      proven: decode.bool,
    }),
  "FindRelatedAccounts.Removed": (value) =>
    decode.struct(value, {
      account: decode.address,
      name: decode.string,
      network: decode.string,
      address: decode.string,
    }),
  "Profile.Created": (value) =>
    decode.struct(value, {
      account: decode.address,
      userName: decode.string,
      findName: decode.string,
      createdAt: decode.string,
    }),
  "Profile.Updated": (value) =>
    decode.struct(value, {
      account: decode.address,
      userName: decode.string,
      findName: decode.string,
      thumbnail: decode.string,
      texts: decode.dictionary(decode.string),
      tags: decode.array(decode.string),
      links: decode.array(decodeProfileLink),
      isPrivate: decode.bool,
      allowStoringFollowers: decode.bool,
      editor: decode.address,
    }),
  "Profile.OverridesSet": (value) =>
    decode.struct(value, {
      account: decode.address,
      app: decode.string,
      texts: decode.dictionary(decode.string),
      editor: decode.address,
    }),
  "Profile.Removed": (value) => decode.struct(value, { account: decode.address }),
  "Profile.Follow": (value) =>
    decode.struct(value, {
      follower: decode.address,
      following: decode.address,
      tags: decode.array(decode.string),
      validUntil: decode.optional(decode.time),
      listed: decode.bool,
    }),
  "Profile.Unfollow": (value) => decode.struct(value, { follower: decode.address, unfollowing: decode.address }),
  "FindAirdropper.Airdropped": (value) =>
    decode.struct(value, {
      from: decode.address,
      to: decode.address,
      type: decode.string,
      id: decode.id,
      held: decode.bool,
      message: decode.string,
    }),
  "FindAirdropper.Burned": (value) =>
    decode.struct(value, { from: decode.address, type: decode.string, id: decode.id, message: decode.string }),
  "FindForge.CollectionDescribed": (value) =>
    decode.struct(value, {
      name: decode.string,
      generation: decode.id,
      title: decode.string,
      description: decode.string,
      squareImage: decode.string,
      externalUrl: decode.optional(decode.string),
      bannerImage: decode.optional(decode.string),
      socials: decode.optional(decode.dictionary(decode.string)),
    }),
  "FindForge.SeriesCreated": (value) =>
    decode.struct(value, {
      seriesId: decode.id,
      name: decode.string,
      generation: decode.id,
      title: decode.string,
      editions: decode.id,
      creator: decode.optional(decode.address),
      key: decode.optional(decode.string),
      item: decode.optional(decodeFindForgeItem),
      platformRoyalty: decode.optional(decode.amount),
    }),
  "FindForge.Minted": (value) =>
    decode.struct(value, { seriesId: decode.id, number: decode.id, type: decode.string, id: decode.id }),
  "FindPack.DropCreated": (value) =>
    decode.struct(value, {
      dropId: decode.id,
      creator: decode.address,
      name: decode.string,
      description: decode.string,
      image: decode.string,
      packSize: decode.number,
      token: decode.string,
    }),
  "FindPack.Filled": (value) =>
    decode.struct(value, { dropId: decode.id, type: decode.string, id: decode.id, key: decode.optional(decode.id) }),
  "FindPack.Launched": (value) =>
    decode.struct(value, {
      dropId: decode.id,
      supply: decode.number,
      phases: decode.array(decodeFindPackPhasesPhase),
      platformRate: decode.amount,
    }),
  "FindPack.Bought": (value) =>
    decode.struct(value, {
      dropId: decode.id,
      buyer: decode.address,
      phase: decode.number,
      packIds: decode.array(decode.id),
      payments: decode.array(decodeFindPayoutPayment),
    }),
  "FindPack.TakenBack": (value) =>
    decode.struct(value, {
      dropId: decode.id,
      nfts: decode.number,
      packs: decode.number,
      keys: decode.optional(decode.array(decode.id)),
      packIds: decode.optional(decode.array(decode.id)),
    }),
  "FindPack.Opened": (value) => decode.struct(value, { dropId: decode.id, packId: decode.id, openingId: decode.id }),
  "FindPack.Forfeited": (value) => decode.struct(value, { dropId: decode.id, packId: decode.id }),
  "FindPackPhases.AllowListChanged": (value) =>
    decode.struct(value, {
      dropId: decode.id,
      phase: decode.number,
      accounts: decode.array(decode.address),
      allowed: decode.bool,
    }),
  "FindPackPool.Committed": (value) =>
    decode.struct(value, { openingId: decode.id, dropId: decode.id, opener: decode.address }),
  "FindPackPool.Drawn": (value) =>
    decode.struct(value, { openingId: decode.id, dropId: decode.id, keys: decode.optional(decode.array(decode.id)) }),
  "FindPackPool.Delivered": (value) =>
    decode.struct(value, {
      openingId: decode.id,
      dropId: decode.id,
      opener: decode.address,
      types: decode.array(decode.string),
      ids: decode.array(decode.id),
      keys: decode.optional(decode.array(decode.id)),
    }),
  "FindPackTerms.Fixed": (value) =>
    decode.struct(value, { dropId: decode.id, gates: decode.array(decode.dictionary(decode.string)) }),
  "FindPackTerms.LapseAnnounced": (value) => decode.struct(value, { dropId: decode.id, lapsesAt: decode.time }),
  "FindPackTerms.LapseRuledOut": (value) => decode.struct(value, { dropId: decode.id }),
  "FindMarket.WayAdded": (value) => decode.struct(value, { way: decode.string }),
  "FindMarket.OrderOpened": (value) =>
    decode.struct(value, {
      orderId: decode.id,
      tenant: decode.string,
      option: decode.string,
      way: decode.string,
      maker: decode.address,
      seller: decode.optional(decode.address),
      assetType: decode.string,
      subject: decode.string,
      nftId: decode.optional(decode.id),
      name: decode.optional(decode.string),
      token: decode.string,
      price: decode.amount,
      reservedFor: decode.optional(decode.address),
      validUntil: decode.optional(decode.time),
      details: decode.dictionary(decode.amount),
    }),
  "FindMarket.BidPlaced": (value) =>
    decode.struct(value, {
      orderId: decode.id,
      buyer: decode.address,
      outbid: decode.optional(decode.address),
      price: decode.amount,
      validUntil: decode.optional(decode.time),
      boundAt: decode.optional(decode.time),
      details: decode.dictionary(decode.amount),
    }),
  "FindMarket.OfferAccepted": (value) =>
    decode.struct(value, {
      orderId: decode.id,
      seller: decode.address,
      subject: decode.string,
      nftId: decode.optional(decode.id),
      validUntil: decode.optional(decode.time),
    }),
  "FindMarket.Sold": (value) =>
    decode.struct(value, {
      orderId: decode.id,
      tenant: decode.string,
      way: decode.string,
      seller: decode.address,
      buyer: decode.address,
      assetType: decode.string,
      subject: decode.string,
      nftId: decode.optional(decode.id),
      name: decode.optional(decode.string),
      token: decode.string,
      price: decode.amount,
      payments: decode.array(decodeFindPayoutPayment),
    }),
  "FindMarket.OrderClosed": (value) =>
    decode.struct(value, { orderId: decode.id, reason: decode.string, refunded: decode.amount }),
  "FindMarket.AllCancelled": (value) =>
    decode.struct(value, { account: decode.address, belowId: decode.id, cancelledAt: decode.time }),
  "FindTenants.OperatorSet": (value) => decode.struct(value, { tenant: decode.string, operator: decode.address }),
  "FindTenants.OptionSet": (value) => decode.struct(value, { tenant: decode.string, option: decodeFindTenantsOption }),
  "FindTenants.CutsMoved": (value) =>
    decode.struct(value, { tenant: decode.string, option: decode.string, from: decode.address, to: decode.address }),
  "FindTenants.OptionRemoved": (value) => decode.struct(value, { tenant: decode.string, name: decode.string }),
  "FindTenants.DenyRuleSet": (value) =>
    decode.struct(value, { tenant: decode.string, name: decode.string, rule: decodeFindTenantsRule }),
  "FindTenants.DenyRuleRemoved": (value) => decode.struct(value, { tenant: decode.string, name: decode.string }),
  "FindTenants.BanSet": (value) =>
    decode.struct(value, { tenant: decode.string, account: decode.address, banned: decode.bool }),
  "FindTenants.PlatformCutSet": (value) => decode.struct(value, { rate: decode.amount }),
  "FindTenants.BlockSet": (value) => decode.struct(value, { subject: decode.string, blocked: decode.bool }),
  "FIND.Register": (value) =>
    decode.struct(value, {
      name: decode.string,
      owner: decode.address,
      validUntil: decode.time,
      lockedUntil: decode.time,
      generation: decode.id,
    }),
  "FIND.Moved": (value) =>
    decode.struct(value, {
      name: decode.string,
      previousOwner: decode.address,
      newOwner: decode.address,
      validUntil: decode.time,
      lockedUntil: decode.time,
      generation: decode.id,
    }),
  "FIND.Burned": (value) => decode.struct(value, { name: decode.string, owner: decode.address, generation: decode.id }),
  "FIND.PrimaryNameSet": (value) => decode.struct(value, { name: decode.string, owner: decode.address }),
  "FIND.LeaseCleared": (value) => decode.struct(value, { name: decode.string, owner: decode.address }),
  "FIND.AddonActivated": (value) => decode.struct(value, { name: decode.string, addon: decode.string }),
  "FIND.AddonPriceSet": (value) => decode.struct(value, { addon: decode.string, price: decode.amount }),
  "FIND.FungibleTokenSent": (value) =>
    decode.struct(value, {
      from: decode.address,
      fromName: decode.optional(decode.string),
      name: decode.string,
      toAddress: decode.address,
      message: decode.string,
      tag: decode.string,
      amount: decode.amount,
      ftType: decode.string,
      signed: decode.optional(decode.bool),
    }),
  "FindCommitReveal.Committed": (value) =>
    decode.struct(value, { registrant: decode.address, commitment: decode.string, committedAt: decode.time }),
  "FindCommitReveal.Revealed": (value) =>
    decode.struct(value, { registrant: decode.address, commitment: decode.string, name: decode.string }),
  "FindGuardian.Locked": (value) => decode.struct(value, { name: decode.string, generation: decode.id }),
  "FindGuardian.UnlockRequested": (value) =>
    decode.struct(value, { name: decode.string, generation: decode.id, unlocksAt: decode.time }),
  "FindInvites.RegistrarsSet": (value) =>
    decode.struct(value, { namespace: decode.string, registrars: decode.array(decode.address) }),
  "FindModeration.NameReclaimed": (value) =>
    decode.struct(value, {
      name: decode.string,
      previousOwner: decode.address,
      newOwner: decode.optional(decode.address),
      moderator: decode.address,
      reason: decode.string,
    }),
  "FindNamespaces.Created": (value) =>
    decode.struct(value, {
      namespace: decode.string,
      minLength: decode.number,
      maxLength: decode.number,
      characters: decode.string,
      transferable: decode.bool,
    }),
  "FindNamespaces.OperatorSet": (value) => decode.struct(value, { namespace: decode.string, operator: decode.address }),
  "FindNamespaces.PricesSet": (value) =>
    decode.struct(value, { namespace: decode.string, prices: decode.dictionary(decode.amount) }),
  "FindNamespaces.FeeReceiverSet": (value) =>
    decode.struct(value, { namespace: decode.string, feeReceiver: decode.optional(decode.address) }),
  "FindNamespaces.PremiumSet": (value) => decode.struct(value, { namespace: decode.string, premium: decode.amount }),
  "FindPolicies.PoliciesSet": (value) =>
    decode.struct(value, {
      namespace: decode.string,
      kinds: decode.array(decode.string),
      hosts: decode.array(decode.address),
    }),
  "FindRecords.RecordsSet": (value) =>
    decode.struct(value, {
      name: decode.string,
      generation: decode.id,
      kind: decode.string,
      records: decode.dictionary(decode.optional(decode.string)),
    }),
  "FindRecords.RecordsCleared": (value) => decode.struct(value, { name: decode.string, generation: decode.id }),
  "FindRecovery.RecoverySet": (value) =>
    decode.struct(value, { name: decode.string, generation: decode.id, recovery: decode.optional(decode.address) }),
  "FindRecovery.Requested": (value) =>
    decode.struct(value, { name: decode.string, generation: decode.id, to: decode.address, completesAt: decode.time }),
  "FindRecovery.Cancelled": (value) =>
    decode.struct(value, { name: decode.string, generation: decode.id, by: decode.address }),
  "FindRecovery.Completed": (value) =>
    decode.struct(value, { name: decode.string, generation: decode.id, to: decode.address }),
  "FindReservedNames.Reserved": (value) =>
    decode.struct(value, { name: decode.string, claimant: decode.optional(decode.address) }),
  "FindReservedNames.Released": (value) => decode.struct(value, { name: decode.string }),
  "FindSubnames.SubnameSet": (value) =>
    decode.struct(value, {
      subname: decode.string,
      parent: decode.string,
      generation: decode.id,
      address: decode.optional(decode.address),
    }),
  "NameVoucher.Minted": (value) => decode.struct(value, { id: decode.id, minLength: decode.number }),
  "NameVoucher.Redeemed": (value) =>
    decode.struct(value, { id: decode.id, owner: decode.address, name: decode.string, renewed: decode.bool }),
  "FindFavourites.FavouriteSet": (value) =>
    decode.struct(value, { account: decode.address, thoughtId: decode.id, favourite: decode.bool }),
  "FindThoughtAudience.AudienceSet": (value) =>
    decode.struct(value, {
      thoughtId: decode.id,
      conditions: decode.dictionary(decodeFindThoughtRulesCondition),
      replyInterval: decode.number,
    }),
  "FindThoughtCollect.TermsSet": (value) =>
    decode.struct(value, {
      thoughtId: decode.id,
      price: decode.amount,
      token: decode.optional(decode.string),
      limit: decode.optional(decode.id),
      endsAt: decode.optional(decode.time),
      followersOnly: decode.bool,
      soulBound: decode.bool,
      recipients: decode.array(decodeFindPayoutShare),
      referralRate: decode.amount,
      platformRate: decode.amount,
    }),
  "FindThoughtCollect.Closed": (value) => decode.struct(value, { thoughtId: decode.id }),
  "FindThoughtCollect.Collected": (value) =>
    decode.struct(value, {
      thoughtId: decode.id,
      author: decode.address,
      collector: decode.address,
      nftId: decode.id,
      number: decode.id,
      token: decode.optional(decode.string),
      payments: decode.array(decodeFindPayoutPayment),
    }),
  "FindThoughts.Published": (value) =>
    decode.struct(value, {
      id: decode.id,
      creator: decode.address,
      header: decode.string,
      body: decode.string,
      tags: decode.array(decode.string),
      kind: decode.string,
      category: decode.optional(decode.string),
      medias: decode.array(decode.string),
      mediaTypes: decode.array(decode.string),
      nft: decode.optional(decodeFindThoughtsNFTPointer),
      quoteOf: decode.optional(decode.id),
      replyTo: decode.optional(decode.id),
      mirrorOf: decode.optional(decode.id),
      created: decode.time,
    }),
  "FindThoughts.Edited": (value) =>
    decode.struct(value, {
      id: decode.id,
      creator: decode.address,
      header: decode.string,
      body: decode.string,
      tags: decode.array(decode.string),
      lastUpdated: decode.time,
    }),
  "FindThoughts.HiddenSet": (value) =>
    decode.struct(value, { id: decode.id, creator: decode.address, hidden: decode.bool }),
  "FindThoughts.Deleted": (value) => decode.struct(value, { id: decode.id, creator: decode.address }),
  "FindThoughts.Reacted": (value) =>
    decode.struct(value, {
      id: decode.id,
      creator: decode.address,
      by: decode.address,
      reaction: decode.optional(decode.string),
    }),
};
