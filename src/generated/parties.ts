// Written by `npm run codegen` from the .cdc files. Do not edit.

import * as decode from "../client/cadence/decode";
import type { CadenceValue } from "../client/cadence/encode";
import type { Script } from "../client/cadence/source";
import type { Address } from "../values/address";
import type { Amount } from "../values/amount";
import type { IdInput } from "../values/id";

export interface FirstStorefrontListing {
  listingId: bigint;
  price: Amount;
  token: string;
}

function decodeFirstStorefrontListing(value: CadenceValue): FirstStorefrontListing {
  return decode.struct<FirstStorefrontListing>(value, {
    listingId: decode.id,
    price: decode.amount,
    token: decode.type,
  });
}

export interface FlowtyLoan {
  listingId: bigint;
  /** What the holder asks to borrow. */
  price: Amount;
  token: string;
  /** A fraction, for the whole term. */
  interestRate: Amount;
  /** In seconds. */
  term: Amount;
  validUntil: Date;
}

function decodeFlowtyLoan(value: CadenceValue): FlowtyLoan {
  return decode.struct<FlowtyLoan>(value, {
    listingId: decode.id,
    price: decode.amount,
    token: decode.type,
    interestRate: decode.amount,
    term: decode.amount,
    validUntil: decode.time,
  });
}

export interface FlowtyRental {
  listingId: bigint;
  /** The rent for the whole term. */
  price: Amount;
  token: string;
  /** Paid beside the rent, and returned with the NFT. */
  deposit: Amount;
  /** In seconds. */
  term: Amount;
  reservedFor: Address | null;
  validUntil: Date;
}

function decodeFlowtyRental(value: CadenceValue): FlowtyRental {
  return decode.struct<FlowtyRental>(value, {
    listingId: decode.id,
    price: decode.amount,
    token: decode.type,
    deposit: decode.amount,
    term: decode.amount,
    reservedFor: decode.optional(decode.address),
    validUntil: decode.time,
  });
}

/** The other accounts that Emerald ID ties to the same Discord user, as their addresses by the kind of wallet. */
export const getEmeraldAccounts: Script<{ address: string }, Record<string, Address[]>> = {
  name: "parties/getEmeraldAccounts",
  parameters: [["address", "Address"]],
  cadence: `import "EmeraldIdentity"
import "EmeraldIdentityDapper"
import "EmeraldIdentityLilico"

/// The other accounts that Emerald ID ties to the same Discord user, as their addresses by the kind of wallet.
access(all) fun main(address: Address): {String: [Address]} {
    let discordIds: [String] = []
    for found in [
        EmeraldIdentity.getDiscordFromAccount(account: address),
        EmeraldIdentityDapper.getDiscordFromAccount(account: address),
        EmeraldIdentityLilico.getDiscordFromAccount(account: address)
    ] {
        if let id = found {
            if !discordIds.contains(id) {
                discordIds.append(id)
            }
        }
    }

    let accounts: {String: [Address]} = {}
    fun add(_ wallet: String, _ found: Address?) {
        if let other = found {
            if other != address {
                accounts[wallet] = (accounts[wallet] ?? []).concat([other])
            }
        }
    }
    for id in discordIds {
        add("blocto", EmeraldIdentity.getAccountFromDiscord(discordID: id))
        add("dapper", EmeraldIdentityDapper.getAccountFromDiscord(discordID: id))
        add("lilico", EmeraldIdentityLilico.getAccountFromDiscord(discordID: id))
    }
    return accounts
}
`,
  decode: (value) => decode.dictionary(decode.array(decode.address))(value),
};

/** The open listings of an NFT in its holder's first NFTStorefront, up to 100. */
export const getFirstStorefrontListings: Script<
  { address: string; nftType: string; id: IdInput },
  FirstStorefrontListing[]
> = {
  name: "parties/getFirstStorefrontListings",
  parameters: [
    ["address", "Address"],
    ["nftType", "String"],
    ["id", "UInt64"],
  ],
  cadence: `import "NFTStorefront"

access(all) struct FirstStorefrontListing {
    access(all) let listingId: UInt64
    access(all) let price: UFix64
    access(all) let token: Type

    view init(_ listingId: UInt64, _ details: NFTStorefront.ListingDetails) {
        self.listingId = listingId
        self.price = details.salePrice
        self.token = details.salePaymentVaultType
    }
}

/// The open listings of an NFT in its holder's first NFTStorefront, up to 100.
access(all) fun main(address: Address, nftType: String, id: UInt64): [FirstStorefrontListing] {
    let open: [FirstStorefrontListing] = []
    // Anyone can implement its public interface, so only the contract's own type counts.
    let shop = getAccount(address).capabilities.borrow<&NFTStorefront.Storefront>(NFTStorefront.StorefrontPublicPath)
    for listingId in shop?.getListingIDs() ?? [] {
        if let sale = (shop?.borrowListing(listingResourceID: listingId) ?? nil)?.getDetails() {
            if sale.nftID == id && sale.nftType.identifier == nftType && !sale.purchased && open.length < 100 {
                open.append(FirstStorefrontListing(listingId, sale))
            }
        }
    }
    return open
}
`,
  decode: (value) => decode.array(decodeFirstStorefrontListing)(value),
};

/** The price in FLOW at which an account sells a Flovatar or a component in Flovatar's own market, if it does. */
export const getFlovatarPrice: Script<{ address: string; id: IdInput; isComponent: boolean }, Amount | null> = {
  name: "parties/getFlovatarPrice",
  parameters: [
    ["address", "Address"],
    ["id", "UInt64"],
    ["isComponent", "Bool"],
  ],
  cadence: `import "FlovatarMarketplace"

/// The price in FLOW at which an account sells a Flovatar or a component in Flovatar's own market, if it does.
access(all) fun main(address: Address, id: UInt64, isComponent: Bool): UFix64? {
    let path = FlovatarMarketplace.CollectionPublicPath
    if let shop = getAccount(address).capabilities.borrow<&FlovatarMarketplace.SaleCollection>(path) {
        // A seller can set a price for an id that is not in the shop.
        if (isComponent ? shop.getFlovatarComponentIDs() : shop.getFlovatarIDs()).contains(id) {
            return isComponent ? shop.getFlovatarComponentPrice(tokenId: id) : shop.getFlovatarPrice(tokenId: id)
        }
    }
    return nil
}
`,
  decode: (value) => decode.optional(decode.amount)(value),
};

/** The open requests for a loan against an NFT in its holder's Flowty storefront, up to 100. */
export const getFlowtyLoans: Script<{ address: string; nftType: string; id: IdInput }, FlowtyLoan[]> = {
  name: "parties/getFlowtyLoans",
  parameters: [
    ["address", "Address"],
    ["nftType", "String"],
    ["id", "UInt64"],
  ],
  cadence: `import "Flowty"

access(all) struct FlowtyLoan {
    access(all) let listingId: UInt64
    /// What the holder asks to borrow.
    access(all) let price: UFix64
    access(all) let token: Type
    /// A fraction, for the whole term.
    access(all) let interestRate: UFix64
    /// In seconds.
    access(all) let term: UFix64
    access(all) let validUntil: UFix64

    view init(_ listingId: UInt64, _ loan: Flowty.ListingDetails) {
        self.listingId = listingId
        self.price = loan.amount
        self.token = loan.paymentVaultType
        self.interestRate = loan.interestRate
        self.term = loan.term
        self.validUntil = loan.listedTime.saturatingAdd(loan.expiresAfter)
    }
}

/// The open requests for a loan against an NFT in its holder's Flowty storefront, up to 100.
access(all) fun main(address: Address, nftType: String, id: UInt64): [FlowtyLoan] {
    let loans: [FlowtyLoan] = []
    let shop = getAccount(address).capabilities.borrow<&Flowty.FlowtyStorefront>(Flowty.FlowtyStorefrontPublicPath)
    for listingId in shop?.getListingIDs() ?? [] {
        if let asked = (shop?.borrowListing(listingResourceID: listingId) ?? nil)?.getDetails() {
            if asked.nftID == id && asked.nftType.identifier == nftType && !asked.funded {
                let loan = FlowtyLoan(listingId, asked)
                if loan.validUntil > getCurrentBlock().timestamp && loans.length < 100 {
                    loans.append(loan)
                }
            }
        }
    }
    return loans
}
`,
  decode: (value) => decode.array(decodeFlowtyLoan)(value),
};

/** The open offers to rent an NFT out in its holder's Flowty storefront, up to 100. */
export const getFlowtyRentals: Script<{ address: string; nftType: string; id: IdInput }, FlowtyRental[]> = {
  name: "parties/getFlowtyRentals",
  parameters: [
    ["address", "Address"],
    ["nftType", "String"],
    ["id", "UInt64"],
  ],
  cadence: `import "FlowtyRentals"

access(all) struct FlowtyRental {
    access(all) let listingId: UInt64
    /// The rent for the whole term.
    access(all) let price: UFix64
    access(all) let token: Type
    /// Paid beside the rent, and returned with the NFT.
    access(all) let deposit: UFix64
    /// In seconds.
    access(all) let term: UFix64
    access(all) let reservedFor: Address?
    access(all) let validUntil: UFix64

    view init(_ listingId: UInt64, _ rental: FlowtyRentals.ListingDetails) {
        self.listingId = listingId
        self.price = rental.amount
        self.token = rental.paymentVaultType
        self.deposit = rental.deposit
        self.term = rental.term
        self.reservedFor = rental.renter
        self.validUntil = rental.listedTime.saturatingAdd(rental.expiresAfter)
    }
}

/// The open offers to rent an NFT out in its holder's Flowty storefront, up to 100.
access(all) fun main(address: Address, nftType: String, id: UInt64): [FlowtyRental] {
    let rentals: [FlowtyRental] = []
    let path = FlowtyRentals.FlowtyRentalsStorefrontPublicPath
    let shop = getAccount(address).capabilities.borrow<&FlowtyRentals.FlowtyRentalsStorefront>(path)
    for listingId in shop?.getListingIDs() ?? [] {
        if let offered = (shop?.borrowListing(listingResourceID: listingId) ?? nil)?.getDetails() {
            if offered.nftID == id && offered.nftType.identifier == nftType && !offered.rented {
                let rental = FlowtyRental(listingId, offered)
                if rental.validUntil > getCurrentBlock().timestamp && rentals.length < 100 {
                    rentals.append(rental)
                }
            }
        }
    }
    return rentals
}
`,
  decode: (value) => decode.array(decodeFlowtyRental)(value),
};
