// Written by `npm run codegen` from the .cdc files. Do not edit.

import * as decode from "../client/cadence/decode";
import type { CadenceValue } from "../client/cadence/encode";
import type { Script } from "../client/cadence/source";
import type { Transaction } from "../client/cadence/source";
import type { Address } from "../values/address";
import type { Amount } from "../values/amount";
import type { IdInput } from "../values/id";

/** What Dapper shows before its user pays. */
export interface PurchaseData {
  id: bigint;
  name: string;
  amount: Amount;
  description: string;
  imageURL: string;
}

function decodePurchaseData(value: CadenceValue): PurchaseData {
  return decode.struct<PurchaseData>(value, {
    id: decode.id,
    name: decode.string,
    amount: decode.amount,
    description: decode.string,
    imageURL: decode.string,
  });
}

/** What Dapper shows for `dapper/buyAddon`. */
export const buyAddonMetadata: Script<
  { merchant: string; name: string; addon: string; token: string; maxAmount: Amount },
  PurchaseData
> = {
  name: "dapper/buyAddonMetadata",
  parameters: [
    ["merchant", "Address"],
    ["name", "String"],
    ["addon", "String"],
    ["token", "String"],
    ["maxAmount", "UFix64"],
  ],
  cadence: `import "FIND"
import "FindNameViews"
import "FTRegistry"
import "MetadataViews"

/// What Dapper shows for \`dapper/buyAddon\`.
access(all) fun main(merchant: Address, name: String, addon: String, token: String, maxAmount: UFix64): PurchaseData {
    let dollars = FIND.getAddonPrices()[addon] ?? panic("ADDON_UNKNOWN: there is no add-on \\"\\(addon)\\"")
    return describeFee(name, dollars: dollars, token: token, description: "Adds \\(addon) to this name.")
}

/// A name has no number, so its \`id\` is 0.
access(all) fun describeFee(_ name: String, dollars: UFix64, token: String, description: String): PurchaseData {
    return PurchaseData(
        id: 0,
        amount: FTRegistry.borrowToken(token).fetchPrice(dollars, feeFrom: nil).amount,
        display: FindNameViews.getDisplay(name),
        description: description
    )
}

/// What Dapper shows before its user pays.
access(all) struct PurchaseData {
    access(all) let id: UInt64
    access(all) let name: String
    access(all) let amount: UFix64
    access(all) let description: String
    access(all) let imageURL: String

    init(id: UInt64, amount: UFix64, display: MetadataViews.Display, description: String?) {
        self.id = id
        self.name = display.name
        self.amount = amount
        self.description = description ?? display.description
        self.imageURL = display.thumbnail.uri()
    }
}
`,
  decode: (value) => decodePurchaseData(value),
};

/** What Dapper shows for `dapper/buyBasket`: the first order that is still for sale, and the price of them all. */
export const buyBasketMetadata: Script<
  { merchant: string; orderIds: ReadonlyArray<IdInput>; token: string; maxAmount: Amount },
  PurchaseData
> = {
  name: "dapper/buyBasketMetadata",
  parameters: [
    ["merchant", "Address"],
    ["orderIds", { array: "UInt64" }],
    ["token", "String"],
    ["maxAmount", "UFix64"],
  ],
  cadence: `import "FindForwarding"
import "FindOrders"
import "FTRegistry"
import "FungibleToken"
import "FlowToken"
import "FindRent"
import "TokenForwarding"
import "NonFungibleToken"
import "MetadataViews"
import "FindCatalog"
import "FindMarketSale"
import "FindNameViews"
import "FindPlaces"

/// What Dapper shows for \`dapper/buyBasket\`: the first order that is still for sale, and the price of them all.
access(all) fun main(merchant: Address, orderIds: [UInt64], token: String, maxAmount: UFix64): PurchaseData {
    let route = FindForwarding.findRoute(FTRegistry.borrowToken(token).type.identifier)
        ?? panic("TOKEN_NOT_ACCEPTED: \\(token) is not a forwarded token")
    let counted: {UInt64: Bool} = {}
    let names: [String] = []
    var first: &FindOrders.Order? = nil
    var amount = 0.0
    for id in orderIds {
        if let order = FindOrders.findOrder(id) {
            let isLive = counted.insert(key: id, true) == nil && order.getDeadReason(checkAsset: true) == nil
            if isLive && !getAstray([order.maker], home: route.borrowHome()).contains(order.maker) {
                first = first ?? order
                names.append(getDisplay(order).name)
                amount = amount + getPrice(order)
            }
        }
    }
    let shown = first ?? panic("ORDER_NOT_FOUND: none of the orders is for sale")
    let description = String.join(names, separator: ", ")
    return PurchaseData(id: shown.id, amount: amount, display: getDisplay(shown), description: description)
}

access(all) fun borrowDapperVault(
    _ dapper: auth(BorrowValue) &Account,
    token: String
): auth(FungibleToken.Withdraw) &{FungibleToken.Vault} {
    let currency = FTRegistry.borrowToken(token)
    return dapper.storage.borrow<auth(FungibleToken.Withdraw) &{FungibleToken.Vault}>(from: currency.vaultPath)
        ?? panic("NO_VAULT: \\(dapper.address) holds no \\(currency.alias), so it is not Dapper's account")
}

/// For storage that the merchant does not pay for. Nil if taking any would leave the account without room.
access(all) fun borrowSpareFlow(_ signer: auth(BorrowValue) &Account): auth(FungibleToken.Withdraw) &FlowToken.Vault? {
    let flow = signer.storage.borrow<auth(FungibleToken.Withdraw) &FlowToken.Vault>(from: /storage/flowTokenVault)
    let left = (flow?.balance ?? 0.0).saturatingSubtract(FindRent.getPrice(bytes: 20_000))
    return FindRent.covers(left, bytes: Int(signer.storage.used)) ? flow : nil
}

/// Those of the payees and the merchant who have no forwarder to Dapper's vault.
access(all) fun getAstray(_ payees: [Address?], home: &{FungibleToken.Vault}): [Address] {
    let path = FTRegistry.getReceiverPath(home.getType())
    let astray: [Address] = []
    for payee in payees.concat([FindForwarding.getMerchant()]) {
        if let account = payee {
            var end = getAccount(account).capabilities.borrow<&{FungibleToken.Receiver}>(path)
            if end?.getType() == Type<@TokenForwarding.Forwarder>() {
                end = (end as! &TokenForwarding.Forwarder).safeBorrow()
            }
            if end?.uuid != home.uuid {
                astray.append(account)
            }
        }
    }
    return astray
}

access(all) fun getPrice(_ order: &FindOrders.Order): UFix64 {
    return order.way == "sale" ? FindMarketSale.getPrice(order) : order.price
}

/// An NFT that has no display is shown by its type and id.
access(all) fun getDisplay(_ order: &FindOrders.Order): MetadataViews.Display {
    if let name = order.getName() {
        return FindNameViews.getDisplay(name)
    }
    let seller = order.getSeller() ?? panic("OFFER_NOT_ACCEPTED: order \\(order.id) has not been accepted")
    let id = order.getNftId() ?? 0
    let path = FindPlaces.getSourcePath(FindCatalog.getNFTType(order.assetType), id: id, holder: seller)
    let collection = getAuthAccount<auth(BorrowValue) &Account>(seller).storage
        .borrow<&{NonFungibleToken.Collection}>(from: path)
    let nft = (collection?.borrowNFT(id) ?? nil) ?? panic("ORDER_DEAD: the NFT of order \\(order.id) is gone")
    return MetadataViews.getDisplay(nft)
        ?? MetadataViews.Display(
            name: "\\(order.assetType) \\(id)",
            description: "",
            thumbnail: MetadataViews.HTTPFile(url: "")
        )
}

/// A name has no number, so its \`id\` is 0.
access(all) fun describeFee(_ name: String, dollars: UFix64, token: String, description: String): PurchaseData {
    return PurchaseData(
        id: 0,
        amount: FTRegistry.borrowToken(token).fetchPrice(dollars, feeFrom: nil).amount,
        display: FindNameViews.getDisplay(name),
        description: description
    )
}

/// What Dapper shows before its user pays.
access(all) struct PurchaseData {
    access(all) let id: UInt64
    access(all) let name: String
    access(all) let amount: UFix64
    access(all) let description: String
    access(all) let imageURL: String

    init(id: UInt64, amount: UFix64, display: MetadataViews.Display, description: String?) {
        self.id = id
        self.name = display.name
        self.amount = amount
        self.description = description ?? display.description
        self.imageURL = display.thumbnail.uri()
    }
}
`,
  decode: (value) => decodePurchaseData(value),
};

/** What Dapper shows for `dapper/buy`. `id` is the order's. */
export const buyMetadata: Script<{ seller: string; orderId: IdInput; maxAmount: Amount }, PurchaseData> = {
  name: "dapper/buyMetadata",
  parameters: [
    ["seller", "Address"],
    ["orderId", "UInt64"],
    ["maxAmount", "UFix64"],
  ],
  cadence: `import "FindOrders"
import "NonFungibleToken"
import "MetadataViews"
import "FindCatalog"
import "FindMarketSale"
import "FindNameViews"
import "FindPlaces"
import "FTRegistry"

/// What Dapper shows for \`dapper/buy\`. \`id\` is the order's.
access(all) fun main(seller: Address, orderId: UInt64, maxAmount: UFix64): PurchaseData {
    let order = FindOrders.borrowOrder(orderId)
    return PurchaseData(id: orderId, amount: getPrice(order), display: getDisplay(order), description: nil)
}

access(all) fun getPrice(_ order: &FindOrders.Order): UFix64 {
    return order.way == "sale" ? FindMarketSale.getPrice(order) : order.price
}

/// An NFT that has no display is shown by its type and id.
access(all) fun getDisplay(_ order: &FindOrders.Order): MetadataViews.Display {
    if let name = order.getName() {
        return FindNameViews.getDisplay(name)
    }
    let seller = order.getSeller() ?? panic("OFFER_NOT_ACCEPTED: order \\(order.id) has not been accepted")
    let id = order.getNftId() ?? 0
    let path = FindPlaces.getSourcePath(FindCatalog.getNFTType(order.assetType), id: id, holder: seller)
    let collection = getAuthAccount<auth(BorrowValue) &Account>(seller).storage
        .borrow<&{NonFungibleToken.Collection}>(from: path)
    let nft = (collection?.borrowNFT(id) ?? nil) ?? panic("ORDER_DEAD: the NFT of order \\(order.id) is gone")
    return MetadataViews.getDisplay(nft)
        ?? MetadataViews.Display(
            name: "\\(order.assetType) \\(id)",
            description: "",
            thumbnail: MetadataViews.HTTPFile(url: "")
        )
}

/// A name has no number, so its \`id\` is 0.
access(all) fun describeFee(_ name: String, dollars: UFix64, token: String, description: String): PurchaseData {
    return PurchaseData(
        id: 0,
        amount: FTRegistry.borrowToken(token).fetchPrice(dollars, feeFrom: nil).amount,
        display: FindNameViews.getDisplay(name),
        description: description
    )
}

/// What Dapper shows before its user pays.
access(all) struct PurchaseData {
    access(all) let id: UInt64
    access(all) let name: String
    access(all) let amount: UFix64
    access(all) let description: String
    access(all) let imageURL: String

    init(id: UInt64, amount: UFix64, display: MetadataViews.Display, description: String?) {
        self.id = id
        self.name = display.name
        self.amount = amount
        self.description = description ?? display.description
        self.imageURL = display.thumbnail.uri()
    }
}
`,
  decode: (value) => decodePurchaseData(value),
};

/** The account that is credited the treasury's part of a token. Nil if that token is not forwarded. */
export const getMerchant: Script<{ token: string }, Address | null> = {
  name: "dapper/getMerchant",
  parameters: [["token", "String"]],
  cadence: `import "FindForwarding"
import "FTRegistry"

/// The account that is credited the treasury's part of a token. Nil if that token is not forwarded.
access(all) fun main(token: String): Address? {
    let currency = FTRegistry.findToken(token)
        ?? panic("TOKEN_UNKNOWN: this deployment takes no \\(token). Governance turns it on with admin.enableDapper")
    return FindForwarding.findRoute(currency.type.identifier) == nil ? nil : FindForwarding.getMerchant()
}
`,
  decode: (value) => decode.optional(decode.address)(value),
};

/** What Dapper shows for `dapper/register`. */
export const registerMetadata: Script<
  {
    merchant: string;
    name: string;
    owner: string | null | undefined;
    years: number;
    token: string;
    maxAmount: Amount;
    proof: Readonly<Record<string, string>>;
  },
  PurchaseData
> = {
  name: "dapper/registerMetadata",
  parameters: [
    ["merchant", "Address"],
    ["name", "String"],
    ["owner", { optional: "String" }],
    ["years", "UInt8"],
    ["token", "String"],
    ["maxAmount", "UFix64"],
    ["proof", { key: "String", value: "String" }],
  ],
  cadence: `import "FIND"
import "FindNamespaces"
import "FindNameViews"
import "FTRegistry"
import "MetadataViews"

/// What Dapper shows for \`dapper/register\`.
access(all) fun main(
    merchant: Address,
    name: String,
    owner: String?,
    years: UInt8,
    token: String,
    maxAmount: UFix64,
    proof: {String: String}
): PurchaseData {
    let dollars = FIND.getRegistrationPrice(name, namespace: FindNamespaces.borrowNamespaceOf(name), years: years)
    let term = years == 1 ? "a year" : "\\(years) years"
    return describeFee(name, dollars: dollars, token: token, description: "Registers this name for \\(term).")
}

/// A name has no number, so its \`id\` is 0.
access(all) fun describeFee(_ name: String, dollars: UFix64, token: String, description: String): PurchaseData {
    return PurchaseData(
        id: 0,
        amount: FTRegistry.borrowToken(token).fetchPrice(dollars, feeFrom: nil).amount,
        display: FindNameViews.getDisplay(name),
        description: description
    )
}

/// What Dapper shows before its user pays.
access(all) struct PurchaseData {
    access(all) let id: UInt64
    access(all) let name: String
    access(all) let amount: UFix64
    access(all) let description: String
    access(all) let imageURL: String

    init(id: UInt64, amount: UFix64, display: MetadataViews.Display, description: String?) {
        self.id = id
        self.name = display.name
        self.amount = amount
        self.description = description ?? display.description
        self.imageURL = display.thumbnail.uri()
    }
}
`,
  decode: (value) => decodePurchaseData(value),
};

/** What Dapper shows for `dapper/renew`. */
export const renewMetadata: Script<
  { merchant: string; name: string; years: number; token: string; maxAmount: Amount },
  PurchaseData
> = {
  name: "dapper/renewMetadata",
  parameters: [
    ["merchant", "Address"],
    ["name", "String"],
    ["years", "UInt8"],
    ["token", "String"],
    ["maxAmount", "UFix64"],
  ],
  cadence: `import "FIND"
import "FindNameViews"
import "FTRegistry"
import "MetadataViews"

/// What Dapper shows for \`dapper/renew\`.
access(all) fun main(merchant: Address, name: String, years: UInt8, token: String, maxAmount: UFix64): PurchaseData {
    let description = years == 1 ? "Renews this name for a year." : "Renews this name for \\(years) years."
    return describeFee(name, dollars: FIND.calculateCost(name) * UFix64(years), token: token, description: description)
}

/// A name has no number, so its \`id\` is 0.
access(all) fun describeFee(_ name: String, dollars: UFix64, token: String, description: String): PurchaseData {
    return PurchaseData(
        id: 0,
        amount: FTRegistry.borrowToken(token).fetchPrice(dollars, feeFrom: nil).amount,
        display: FindNameViews.getDisplay(name),
        description: description
    )
}

/// What Dapper shows before its user pays.
access(all) struct PurchaseData {
    access(all) let id: UInt64
    access(all) let name: String
    access(all) let amount: UFix64
    access(all) let description: String
    access(all) let imageURL: String

    init(id: UInt64, amount: UFix64, display: MetadataViews.Display, description: String?) {
        self.id = id
        self.name = display.name
        self.amount = amount
        self.description = description ?? display.description
        self.imageURL = display.thumbnail.uri()
    }
}
`,
  decode: (value) => decodePurchaseData(value),
};

/** Pays in DUC or FUT for a direct sale, a soft auction that the signer has won, or their soft offer that was accepted. */
export const buy: Transaction<{ seller: string; orderId: IdInput; maxAmount: Amount }> = {
  name: "dapper/buy",
  parameters: [
    ["seller", "Address"],
    ["orderId", "UInt64"],
    ["maxAmount", "UFix64"],
  ],
  cadence: `import "FungibleToken"
import "FindForwarding"
import "FindMarket"
import "FindMarketAuction"
import "FindMarketOffer"
import "FindMarketSale"
import "FindOrders"
import "NonFungibleToken"
import "DapperStorageRent"
import "FindInbox"
import "FindPlaces"
import "FindViews"
import "FlowToken"
import "FindRent"
import "FTRegistry"
import "TokenForwarding"

/// Pays in DUC or FUT for a direct sale, a soft auction that the signer has won, or their soft offer that was accepted.
transaction(seller: Address, orderId: UInt64, maxAmount: UFix64) {
    let vault: &{FungibleToken.Vault}
    let balanceBefore: UFix64

    prepare(dapper: auth(BorrowValue) &Account, signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        FindMarket.Buy
    ) &Account) {
        let order = FindOrders.borrowOrder(orderId)
        // An offer on a collection has no seller until it is accepted, which paying for it then says.
        checkPayee(seller, actual: order.getSeller() ?? seller)
        let from = borrowDapperVault(dapper, token: order.token)
        self.vault = from
        self.balanceBefore = from.balance
        let rent = borrowSpareFlow(signer)
        var pay = FindMarketSale.buy
        switch order.way {
            case "auctionSoft":
                pay = FindMarketAuction.pay
            case "offerSoft":
                pay = FindMarketOffer.pay
        }
        let passedOver = getPassedOver(order, buyer: signer.address, home: from)
        FindForwarding.purchase(from: from, passOver: passedOver, action: fun () {
            keep(<-pay(signer, orderId, from, maxAmount, rent), by: signer)
        })
    }

    post {
        self.vault.balance == self.balanceBefore: "DAPPER_LEAKAGE: not all of the payment came back to Dapper"
    }
}

/// Dapper shows the first argument to the buyer as the one who is paid, so it has to be true.
access(all) view fun checkPayee(_ stated: Address, actual: Address?) {
    if stated != actual {
        panic("PAYEE_CHANGED: the purchase names \\(stated), who is not the one to be paid. Build it again")
    }
}

/// Who cannot be paid for an order. A cautious buyer looks at no account but the seller's and the merchant's.
access(all) fun getPassedOver(_ order: &FindOrders.Order, buyer: Address, home: &{FungibleToken.Vault}): [Address] {
    let cautious = FindInbox.isCautious(buyer)
    let seller = order.getSeller()
    let looked = [seller]
    let unseen: [Address] = []
    for share in order.getPayable(cautious: cautious) {
        if let payee = share.receiver {
            if cautious && payee != seller && payee != FindForwarding.getMerchant() {
                unseen.append(payee)
            } else {
                looked.append(payee)
            }
        }
    }
    return getAstray(looked, home: home).concat(unseen)
}

/// Puts a bought NFT in the signer's collection, which it sets up if need be, and asks Dapper for the room.
access(all) fun keep(
    _ bought: @{NonFungibleToken.NFT}?,
    by signer: auth(BorrowValue, SaveValue, IssueStorageCapabilityController, PublishCapability) &Account
) {
    if let nft <- bought {
        let peek = fun (path: StoragePath): &{NonFungibleToken.Collection}? {
            return signer.storage.borrow<&{NonFungibleToken.Collection}>(from: path)
        }
        let place = FindPlaces.getCollectionData(nft.getType(), holder: signer.address, peek: peek)
        let path = place.storagePath
        if signer.storage.type(at: path) == nil {
            signer.storage.save(<-nft.createEmptyCollection(), to: path)
            if !signer.capabilities.exists(place.publicPath) {
                let link = signer.capabilities.storage.issueWithType(path, type: FindViews.getPublicType(place))
                signer.capabilities.publish(link, at: place.publicPath)
            }
        }
        FindViews.deposit(<-nft, into: peek(path))
        DapperStorageRent.tryRefill(signer.address)
    }
}

access(all) fun borrowDapperVault(
    _ dapper: auth(BorrowValue) &Account,
    token: String
): auth(FungibleToken.Withdraw) &{FungibleToken.Vault} {
    let currency = FTRegistry.borrowToken(token)
    return dapper.storage.borrow<auth(FungibleToken.Withdraw) &{FungibleToken.Vault}>(from: currency.vaultPath)
        ?? panic("NO_VAULT: \\(dapper.address) holds no \\(currency.alias), so it is not Dapper's account")
}

/// For storage that the merchant does not pay for. Nil if taking any would leave the account without room.
access(all) fun borrowSpareFlow(_ signer: auth(BorrowValue) &Account): auth(FungibleToken.Withdraw) &FlowToken.Vault? {
    let flow = signer.storage.borrow<auth(FungibleToken.Withdraw) &FlowToken.Vault>(from: /storage/flowTokenVault)
    let left = (flow?.balance ?? 0.0).saturatingSubtract(FindRent.getPrice(bytes: 20_000))
    return FindRent.covers(left, bytes: Int(signer.storage.used)) ? flow : nil
}

/// Those of the payees and the merchant who have no forwarder to Dapper's vault.
access(all) fun getAstray(_ payees: [Address?], home: &{FungibleToken.Vault}): [Address] {
    let path = FTRegistry.getReceiverPath(home.getType())
    let astray: [Address] = []
    for payee in payees.concat([FindForwarding.getMerchant()]) {
        if let account = payee {
            var end = getAccount(account).capabilities.borrow<&{FungibleToken.Receiver}>(path)
            if end?.getType() == Type<@TokenForwarding.Forwarder>() {
                end = (end as! &TokenForwarding.Forwarder).safeBorrow()
            }
            if end?.uuid != home.uuid {
                astray.append(account)
            }
        }
    }
    return astray
}
`,
};

/** Buys an add-on for one of the signer's names, in DUC or FUT. */
export const buyAddon: Transaction<{
  merchant: string;
  name: string;
  addon: string;
  token: string;
  maxAmount: Amount;
}> = {
  name: "dapper/buyAddon",
  parameters: [
    ["merchant", "Address"],
    ["name", "String"],
    ["addon", "String"],
    ["token", "String"],
    ["maxAmount", "UFix64"],
  ],
  cadence: `import "FungibleToken"
import "FIND"
import "FindForwarding"
import "FlowToken"
import "FindRent"
import "FTRegistry"
import "TokenForwarding"

/// Buys an add-on for one of the signer's names, in DUC or FUT.
transaction(merchant: Address, name: String, addon: String, token: String, maxAmount: UFix64) {
    let vault: &{FungibleToken.Vault}
    let balanceBefore: UFix64

    prepare(dapper: auth(BorrowValue) &Account, signer: auth(BorrowValue, FIND.Pay) &Account) {
        checkPayee(merchant, actual: FindForwarding.getMerchant())
        let from = borrowDapperVault(dapper, token: token)
        self.vault = from
        self.balanceBefore = from.balance
        let rent = borrowSpareFlow(signer)
        FindForwarding.purchase(from: from, passOver: getAstray([], home: from), action: fun () {
            FIND.buyAddon(signer, name: name, addon: addon, from: from, maxAmount: maxAmount, rent: rent)
        })
    }

    post {
        self.vault.balance == self.balanceBefore: "DAPPER_LEAKAGE: not all of the payment came back to Dapper"
    }
}

/// Dapper shows the first argument to the buyer as the one who is paid, so it has to be true.
access(all) view fun checkPayee(_ stated: Address, actual: Address?) {
    if stated != actual {
        panic("PAYEE_CHANGED: the purchase names \\(stated), who is not the one to be paid. Build it again")
    }
}

access(all) fun borrowDapperVault(
    _ dapper: auth(BorrowValue) &Account,
    token: String
): auth(FungibleToken.Withdraw) &{FungibleToken.Vault} {
    let currency = FTRegistry.borrowToken(token)
    return dapper.storage.borrow<auth(FungibleToken.Withdraw) &{FungibleToken.Vault}>(from: currency.vaultPath)
        ?? panic("NO_VAULT: \\(dapper.address) holds no \\(currency.alias), so it is not Dapper's account")
}

/// For storage that the merchant does not pay for. Nil if taking any would leave the account without room.
access(all) fun borrowSpareFlow(_ signer: auth(BorrowValue) &Account): auth(FungibleToken.Withdraw) &FlowToken.Vault? {
    let flow = signer.storage.borrow<auth(FungibleToken.Withdraw) &FlowToken.Vault>(from: /storage/flowTokenVault)
    let left = (flow?.balance ?? 0.0).saturatingSubtract(FindRent.getPrice(bytes: 20_000))
    return FindRent.covers(left, bytes: Int(signer.storage.used)) ? flow : nil
}

/// Those of the payees and the merchant who have no forwarder to Dapper's vault.
access(all) fun getAstray(_ payees: [Address?], home: &{FungibleToken.Vault}): [Address] {
    let path = FTRegistry.getReceiverPath(home.getType())
    let astray: [Address] = []
    for payee in payees.concat([FindForwarding.getMerchant()]) {
        if let account = payee {
            var end = getAccount(account).capabilities.borrow<&{FungibleToken.Receiver}>(path)
            if end?.getType() == Type<@TokenForwarding.Forwarder>() {
                end = (end as! &TokenForwarding.Forwarder).safeBorrow()
            }
            if end?.uuid != home.uuid {
                astray.append(account)
            }
        }
    }
    return astray
}
`,
};

/**
 * Buys direct sales in DUC or FUT, for at most `maxAmount` in all.
 * It passes over those that are gone or dead, or whose seller cannot be paid.
 */
export const buyBasket: Transaction<{
  merchant: string;
  orderIds: ReadonlyArray<IdInput>;
  token: string;
  maxAmount: Amount;
}> = {
  name: "dapper/buyBasket",
  parameters: [
    ["merchant", "Address"],
    ["orderIds", { array: "UInt64" }],
    ["token", "String"],
    ["maxAmount", "UFix64"],
  ],
  cadence: `import "FungibleToken"
import "FindForwarding"
import "FindMarket"
import "FindMarketSale"
import "FindOrders"
import "NonFungibleToken"
import "DapperStorageRent"
import "FindInbox"
import "FindPlaces"
import "FindViews"
import "FlowToken"
import "FindRent"
import "FTRegistry"
import "TokenForwarding"

/// Buys direct sales in DUC or FUT, for at most \`maxAmount\` in all.
/// It passes over those that are gone or dead, or whose seller cannot be paid.
transaction(merchant: Address, orderIds: [UInt64], token: String, maxAmount: UFix64) {
    let vault: &{FungibleToken.Vault}
    let balanceBefore: UFix64

    prepare(dapper: auth(BorrowValue) &Account, signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        FindMarket.Buy
    ) &Account) {
        checkPayee(merchant, actual: FindForwarding.getMerchant())
        let from = borrowDapperVault(dapper, token: token)
        self.vault = from
        self.balanceBefore = from.balance
        let rent = borrowSpareFlow(signer)
        var budget = maxAmount
        for id in orderIds {
            if let order = FindOrders.findOrder(id) {
                if order.getDeadReason(checkAsset: true) == nil {
                    let price = FindMarketSale.getPrice(order)
                    let passedOver = getPassedOver(order, buyer: signer.address, home: from)
                    // An order in another token is for the market to refuse.
                    if passedOver.contains(order.maker) && order.token == from.getType().identifier {
                        continue
                    }
                    FindForwarding.purchase(from: from, passOver: passedOver, action: fun () {
                        let nft <- FindMarketSale.buy(signer, id: id, from: from, maxAmount: budget, rent: rent)
                        keep(<-nft, by: signer)
                    })
                    budget = budget - price
                }
            }
        }
    }

    post {
        self.vault.balance == self.balanceBefore: "DAPPER_LEAKAGE: not all of the payment came back to Dapper"
    }
}

/// Dapper shows the first argument to the buyer as the one who is paid, so it has to be true.
access(all) view fun checkPayee(_ stated: Address, actual: Address?) {
    if stated != actual {
        panic("PAYEE_CHANGED: the purchase names \\(stated), who is not the one to be paid. Build it again")
    }
}

/// Who cannot be paid for an order. A cautious buyer looks at no account but the seller's and the merchant's.
access(all) fun getPassedOver(_ order: &FindOrders.Order, buyer: Address, home: &{FungibleToken.Vault}): [Address] {
    let cautious = FindInbox.isCautious(buyer)
    let seller = order.getSeller()
    let looked = [seller]
    let unseen: [Address] = []
    for share in order.getPayable(cautious: cautious) {
        if let payee = share.receiver {
            if cautious && payee != seller && payee != FindForwarding.getMerchant() {
                unseen.append(payee)
            } else {
                looked.append(payee)
            }
        }
    }
    return getAstray(looked, home: home).concat(unseen)
}

/// Puts a bought NFT in the signer's collection, which it sets up if need be, and asks Dapper for the room.
access(all) fun keep(
    _ bought: @{NonFungibleToken.NFT}?,
    by signer: auth(BorrowValue, SaveValue, IssueStorageCapabilityController, PublishCapability) &Account
) {
    if let nft <- bought {
        let peek = fun (path: StoragePath): &{NonFungibleToken.Collection}? {
            return signer.storage.borrow<&{NonFungibleToken.Collection}>(from: path)
        }
        let place = FindPlaces.getCollectionData(nft.getType(), holder: signer.address, peek: peek)
        let path = place.storagePath
        if signer.storage.type(at: path) == nil {
            signer.storage.save(<-nft.createEmptyCollection(), to: path)
            if !signer.capabilities.exists(place.publicPath) {
                let link = signer.capabilities.storage.issueWithType(path, type: FindViews.getPublicType(place))
                signer.capabilities.publish(link, at: place.publicPath)
            }
        }
        FindViews.deposit(<-nft, into: peek(path))
        DapperStorageRent.tryRefill(signer.address)
    }
}

access(all) fun borrowDapperVault(
    _ dapper: auth(BorrowValue) &Account,
    token: String
): auth(FungibleToken.Withdraw) &{FungibleToken.Vault} {
    let currency = FTRegistry.borrowToken(token)
    return dapper.storage.borrow<auth(FungibleToken.Withdraw) &{FungibleToken.Vault}>(from: currency.vaultPath)
        ?? panic("NO_VAULT: \\(dapper.address) holds no \\(currency.alias), so it is not Dapper's account")
}

/// For storage that the merchant does not pay for. Nil if taking any would leave the account without room.
access(all) fun borrowSpareFlow(_ signer: auth(BorrowValue) &Account): auth(FungibleToken.Withdraw) &FlowToken.Vault? {
    let flow = signer.storage.borrow<auth(FungibleToken.Withdraw) &FlowToken.Vault>(from: /storage/flowTokenVault)
    let left = (flow?.balance ?? 0.0).saturatingSubtract(FindRent.getPrice(bytes: 20_000))
    return FindRent.covers(left, bytes: Int(signer.storage.used)) ? flow : nil
}

/// Those of the payees and the merchant who have no forwarder to Dapper's vault.
access(all) fun getAstray(_ payees: [Address?], home: &{FungibleToken.Vault}): [Address] {
    let path = FTRegistry.getReceiverPath(home.getType())
    let astray: [Address] = []
    for payee in payees.concat([FindForwarding.getMerchant()]) {
        if let account = payee {
            var end = getAccount(account).capabilities.borrow<&{FungibleToken.Receiver}>(path)
            if end?.getType() == Type<@TokenForwarding.Forwarder>() {
                end = (end as! &TokenForwarding.Forwarder).safeBorrow()
            }
            if end?.uuid != home.uuid {
                astray.append(account)
            }
        }
    }
    return astray
}
`,
};

/** Registers a name in DUC or FUT, for a user or for the signer, whose profile it then creates if they have none. */
export const register: Transaction<{
  merchant: string;
  name: string;
  owner: string | null | undefined;
  years: number;
  token: string;
  maxAmount: Amount;
  proof: Readonly<Record<string, string>>;
}> = {
  name: "dapper/register",
  parameters: [
    ["merchant", "Address"],
    ["name", "String"],
    ["owner", { optional: "String" }],
    ["years", "UInt8"],
    ["token", "String"],
    ["maxAmount", "UFix64"],
    ["proof", { key: "String", value: "String" }],
  ],
  cadence: `import "FungibleToken"
import "FIND"
import "FindForwarding"
import "FindNamespaces"
import "Profile"
import "FlowToken"
import "FindRent"
import "FTRegistry"
import "TokenForwarding"

/// Registers a name in DUC or FUT, for a user or for the signer, whose profile it then creates if they have none.
transaction(
    merchant: Address,
    name: String,
    owner: String?,
    years: UInt8,
    token: String,
    maxAmount: UFix64,
    proof: {String: String}
) {
    let vault: &{FungibleToken.Vault}
    let balanceBefore: UFix64

    prepare(dapper: auth(BorrowValue) &Account, signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        FIND.Pay,
        Profile.Edit
    ) &Account) {
        checkPayee(merchant, actual: FindForwarding.getMerchant())
        let from = borrowDapperVault(dapper, token: token)
        self.vault = from
        self.balanceBefore = from.balance
        let rent = borrowSpareFlow(signer)
        let astray = getAstray([FindNamespaces.borrowNamespaceOf(name).feeReceiver], home: from)
        let holder = FIND.resolveIfGiven(owner) ?? signer.address
        FindForwarding.purchase(from: from, passOver: astray, action: fun () {
            FIND.register(
                signer,
                name: name,
                owner: holder,
                years: years,
                proof: proof,
                from: from,
                maxAmount: maxAmount,
                rent: rent
            )
        })
        if holder == signer.address {
            Profile.ensureProfile(signer, name: name.split(separator: ".")[0], createdAt: "find", rent: rent)
            let profilePaths = [Profile.getPublicPath(holder), Profile.publicReceiverPath]
            setUp(signer, <-Profile.createUser(holder), at: Profile.getStoragePath(holder), publicPaths: profilePaths)
            let leasePaths = [FIND.getPublicPath(holder)]
            setUp(signer, <-FIND.createEmptyLeaseCollection(), at: FIND.getStoragePath(holder), publicPaths: leasePaths)
        }
    }

    post {
        self.vault.balance == self.balanceBefore: "DAPPER_LEAKAGE: not all of the payment came back to Dapper"
    }
}

/// Saves and publishes a resource, unless the account has one. Capabilities of a deleted one point to the new one.
access(all) fun setUp(
    _ signer: auth(SaveValue, IssueStorageCapabilityController, PublishCapability) &Account,
    _ fresh: @AnyResource,
    at path: StoragePath,
    publicPaths: [PublicPath]
) {
    if signer.storage.type(at: path) != nil {
        destroy fresh
        return
    }
    let type = ReferenceType(entitlements: [], type: fresh.getType()) ?? Type<&AnyResource>()
    signer.storage.save(<-fresh, to: path)
    if !signer.capabilities.exists(publicPaths[0]) {
        let link = signer.capabilities.storage.issueWithType(path, type: type)
        for publicPath in publicPaths {
            if !signer.capabilities.exists(publicPath) {
                signer.capabilities.publish(link, at: publicPath)
            }
        }
    }
}

/// Dapper shows the first argument to the buyer as the one who is paid, so it has to be true.
access(all) view fun checkPayee(_ stated: Address, actual: Address?) {
    if stated != actual {
        panic("PAYEE_CHANGED: the purchase names \\(stated), who is not the one to be paid. Build it again")
    }
}

access(all) fun borrowDapperVault(
    _ dapper: auth(BorrowValue) &Account,
    token: String
): auth(FungibleToken.Withdraw) &{FungibleToken.Vault} {
    let currency = FTRegistry.borrowToken(token)
    return dapper.storage.borrow<auth(FungibleToken.Withdraw) &{FungibleToken.Vault}>(from: currency.vaultPath)
        ?? panic("NO_VAULT: \\(dapper.address) holds no \\(currency.alias), so it is not Dapper's account")
}

/// For storage that the merchant does not pay for. Nil if taking any would leave the account without room.
access(all) fun borrowSpareFlow(_ signer: auth(BorrowValue) &Account): auth(FungibleToken.Withdraw) &FlowToken.Vault? {
    let flow = signer.storage.borrow<auth(FungibleToken.Withdraw) &FlowToken.Vault>(from: /storage/flowTokenVault)
    let left = (flow?.balance ?? 0.0).saturatingSubtract(FindRent.getPrice(bytes: 20_000))
    return FindRent.covers(left, bytes: Int(signer.storage.used)) ? flow : nil
}

/// Those of the payees and the merchant who have no forwarder to Dapper's vault.
access(all) fun getAstray(_ payees: [Address?], home: &{FungibleToken.Vault}): [Address] {
    let path = FTRegistry.getReceiverPath(home.getType())
    let astray: [Address] = []
    for payee in payees.concat([FindForwarding.getMerchant()]) {
        if let account = payee {
            var end = getAccount(account).capabilities.borrow<&{FungibleToken.Receiver}>(path)
            if end?.getType() == Type<@TokenForwarding.Forwarder>() {
                end = (end as! &TokenForwarding.Forwarder).safeBorrow()
            }
            if end?.uuid != home.uuid {
                astray.append(account)
            }
        }
    }
    return astray
}
`,
};

/** Pays in DUC or FUT for more years of anyone's name. */
export const renew: Transaction<{ merchant: string; name: string; years: number; token: string; maxAmount: Amount }> = {
  name: "dapper/renew",
  parameters: [
    ["merchant", "Address"],
    ["name", "String"],
    ["years", "UInt8"],
    ["token", "String"],
    ["maxAmount", "UFix64"],
  ],
  cadence: `import "FungibleToken"
import "FIND"
import "FindForwarding"
import "FindNamespaces"
import "FlowToken"
import "FindRent"
import "FTRegistry"
import "TokenForwarding"

/// Pays in DUC or FUT for more years of anyone's name.
transaction(merchant: Address, name: String, years: UInt8, token: String, maxAmount: UFix64) {
    let vault: &{FungibleToken.Vault}
    let balanceBefore: UFix64

    prepare(dapper: auth(BorrowValue) &Account, signer: auth(BorrowValue, FIND.Pay) &Account) {
        checkPayee(merchant, actual: FindForwarding.getMerchant())
        let from = borrowDapperVault(dapper, token: token)
        self.vault = from
        self.balanceBefore = from.balance
        let rent = borrowSpareFlow(signer)
        let astray = getAstray([FindNamespaces.borrowNamespaceOf(name).feeReceiver], home: from)
        FindForwarding.purchase(from: from, passOver: astray, action: fun () {
            FIND.renew(signer, name: name, years: years, from: from, maxAmount: maxAmount, rent: rent)
        })
    }

    post {
        self.vault.balance == self.balanceBefore: "DAPPER_LEAKAGE: not all of the payment came back to Dapper"
    }
}

/// Dapper shows the first argument to the buyer as the one who is paid, so it has to be true.
access(all) view fun checkPayee(_ stated: Address, actual: Address?) {
    if stated != actual {
        panic("PAYEE_CHANGED: the purchase names \\(stated), who is not the one to be paid. Build it again")
    }
}

access(all) fun borrowDapperVault(
    _ dapper: auth(BorrowValue) &Account,
    token: String
): auth(FungibleToken.Withdraw) &{FungibleToken.Vault} {
    let currency = FTRegistry.borrowToken(token)
    return dapper.storage.borrow<auth(FungibleToken.Withdraw) &{FungibleToken.Vault}>(from: currency.vaultPath)
        ?? panic("NO_VAULT: \\(dapper.address) holds no \\(currency.alias), so it is not Dapper's account")
}

/// For storage that the merchant does not pay for. Nil if taking any would leave the account without room.
access(all) fun borrowSpareFlow(_ signer: auth(BorrowValue) &Account): auth(FungibleToken.Withdraw) &FlowToken.Vault? {
    let flow = signer.storage.borrow<auth(FungibleToken.Withdraw) &FlowToken.Vault>(from: /storage/flowTokenVault)
    let left = (flow?.balance ?? 0.0).saturatingSubtract(FindRent.getPrice(bytes: 20_000))
    return FindRent.covers(left, bytes: Int(signer.storage.used)) ? flow : nil
}

/// Those of the payees and the merchant who have no forwarder to Dapper's vault.
access(all) fun getAstray(_ payees: [Address?], home: &{FungibleToken.Vault}): [Address] {
    let path = FTRegistry.getReceiverPath(home.getType())
    let astray: [Address] = []
    for payee in payees.concat([FindForwarding.getMerchant()]) {
        if let account = payee {
            var end = getAccount(account).capabilities.borrow<&{FungibleToken.Receiver}>(path)
            if end?.getType() == Type<@TokenForwarding.Forwarder>() {
                end = (end as! &TokenForwarding.Forwarder).safeBorrow()
            }
            if end?.uuid != home.uuid {
                astray.append(account)
            }
        }
    }
    return astray
}
`,
};
