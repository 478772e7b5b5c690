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
  "FindNamespaces.PricesSet": {
    namespace: string;
    prices: Record<string, Amount>;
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
  "FindNamespaces.PricesSet": (value) =>
    decode.struct(value, { namespace: decode.string, prices: decode.dictionary(decode.amount) }),
};
