// Written by `npm run codegen` from the .cdc files. Do not edit.

import * as decode from "../client/decode";
import type { Address } from "../values/address";
import type { Amount } from "../values/amount";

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
  "FindInbox.Held": {
    id: bigint;
    recipient: Address;
    type: string;
    amount: Amount | null;
    nftId: bigint | null;
  };
  "FindInbox.Claimed": {
    id: bigint;
    recipient: Address;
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
  "Profile.Created": {
    account: Address;
    userName: string;
    findName: string;
    createdAt: string;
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
  "FIND.FungibleTokenSent": {
    from: Address;
    fromName: string | null;
    name: string;
    toAddress: Address;
    message: string;
    tag: string;
    amount: Amount;
    ftType: string;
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
}

export const eventDecoders: { [Type in keyof EventData]: decode.Decoder<EventData[Type]> } = {
  "FTRegistry.TokenSet": (value) =>
    decode.struct(value, { alias: decode.string, type: decode.string, forNames: decode.bool, atPar: decode.bool }),
  "FindAdmin.RoleGranted": (value) => decode.struct(value, { role: decode.string, account: decode.address }),
  "FindAdmin.RoleAccepted": (value) => decode.struct(value, { role: decode.string, account: decode.address }),
  "FindAdmin.RoleRevoked": (value) => decode.struct(value, { role: decode.string, account: decode.address }),
  "FindAdmin.StateChanged": (value) => decode.struct(value, { state: decode.string }),
  "FindInbox.Held": (value) =>
    decode.struct(value, {
      id: decode.id,
      recipient: decode.address,
      type: decode.string,
      amount: decode.optional(decode.amount),
      nftId: decode.optional(decode.id),
    }),
  "FindInbox.Claimed": (value) => decode.struct(value, { id: decode.id, recipient: decode.address }),
  "FindRent.CreditAdded": (value) => decode.struct(value, { account: decode.address, amount: decode.amount }),
  "FindRent.CreditWithdrawn": (value) => decode.struct(value, { account: decode.address, amount: decode.amount }),
  "FindTreasury.FeesWithdrawn": (value) => decode.struct(value, { type: decode.string, amount: decode.amount }),
  "Profile.Created": (value) =>
    decode.struct(value, {
      account: decode.address,
      userName: decode.string,
      findName: decode.string,
      createdAt: decode.string,
    }),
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
};
