// Written by `npm run codegen` from the .cdc files. Do not edit.

import * as decode from "../client/cadence/decode";
import type { Script } from "../client/cadence/source";
import type { Transaction } from "../client/cadence/source";
import type { Amount } from "../values/amount";
import type { IdInput } from "../values/id";

/**
 * Aborts if the holder could not withdraw this NFT, which is the only sign of a lock that all contracts give. False
 * for one that is missing or soulbound. A script's changes are not kept.
 */
export const tryWithdraw: Script<{ holder: string; nftType: string; id: IdInput }, boolean> = {
  name: "publicMarket/tryWithdraw",
  parameters: [
    ["holder", "Address"],
    ["nftType", "String"],
    ["id", "UInt64"],
  ],
  cadence: `import "NonFungibleToken"
import "FindViews"
import "MetadataViews"

/// Aborts if the holder could not withdraw this NFT, which is the only sign of a lock that all contracts give. False
/// for one that is missing or soulbound. A script's changes are not kept.
access(all) fun main(holder: Address, nftType: String, id: UInt64): Bool {
    let path = placeOf(CompositeType(nftType) ?? Type<Void>()).storagePath
    let storage = getAuthAccount<auth(BorrowValue) &Account>(holder).storage
    if let source = storage.borrow<auth(NonFungibleToken.Withdraw) &{NonFungibleToken.Collection}>(from: path) {
        if let nft = source.borrowNFT(id) {
            if !FindViews.checkSoulBound(nft) {
                destroy source.withdraw(withdrawID: id)
                return true
            }
        }
    }
    return false
}

/// An NFT's contract. A holder's collection is not asked, since it may be of the holder's own writing.
access(all) fun issuerOf(_ type: Type): &{NonFungibleToken} {
    let address = type.address ?? panic("COLLECTION_UNKNOWN: \\(type.identifier) is not from a contract")
    return getAccount(address).contracts.borrow<&{NonFungibleToken}>(name: type.contractName ?? "")
        ?? panic("COLLECTION_UNKNOWN: \\(type.identifier) is not from a NonFungibleToken contract")
}

access(all) fun placeOf(_ type: Type): MetadataViews.NFTCollectionData {
    let data = issuerOf(type).resolveContractView(resourceType: type, viewType: Type<MetadataViews.NFTCollectionData>())
    return data as? MetadataViews.NFTCollectionData
        ?? panic("COLLECTION_UNKNOWN: \\(type.identifier) does not resolve NFTCollectionData")
}
`,
  decode: (value) => decode.bool(value),
};

/** Accepts a soft offer for the signer's name, if it would leave them `minAmount`. */
export const acceptName: Transaction<{
  market: string;
  holder: string;
  name: string;
  offerer: string | null | undefined;
  mark: string;
  minAmount: Amount;
}> = {
  name: "publicMarket/acceptName",
  parameters: [
    ["market", "String"],
    ["holder", "Address"],
    ["name", "String"],
    ["offerer", { optional: "Address" }],
    ["mark", "String"],
    ["minAmount", "UFix64"],
  ],
  cadence: `import "FindLeaseMarketDirectOfferSoft"
import "FindMarket"
import "FIND"
import "FindLeaseMarket"
import "FungibleToken"
import "Profile"
import "Clock"
import "FTRegistry"
import "FlowToken"

/// Accepts a soft offer for the signer's name, if it would leave them \`minAmount\`.
transaction(market: String, holder: Address, name: String, offerer: Address?, mark: String, minAmount: UFix64) {
    prepare(signer: auth(
        BorrowValue,
        CopyValue,
        LoadValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account) {
        let order = findNameOrder(market, holder: holder, name: name, offerer: offerer, mark: mark) ?? notOpen()
        let reason = whyNameOrderIsDead(order)
        checkAcceptance(market, isHolder: holder == signer.address, status: order.getSaleType(), deadReason: reason)
        let token = order.getFtType()
        let proceeds = afterCuts(order.getBalance(), listing: order.getType(), asset: order.getItemType(), token: token)
        checkProceeds(proceeds, minAmount: minAmount)
        setUpWallet(signer, token)
        let path = FindMarket.getStoragePath(typeIn(market, "SaleItemCollection"), name: "find")
        let orders = signer.storage.borrow<
            auth(FindLeaseMarketDirectOfferSoft.Seller) &FindLeaseMarketDirectOfferSoft.SaleItemCollection
        >(from: path) ?? notSetUp(path)
        orders.acceptOffer(ownName(signer, name))
    }
}

/// Lets the market move one of the signer's names. The capability is kept for the next listing, and never published.
access(all) fun ownName(
    _ signer: auth(
        BorrowValue,
        CopyValue,
        LoadValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account,
    _ name: String
): FindLeaseMarket.AuthLeasePointer {
    if sellerOfName(name) != signer.address || setUpLeases(signer).getLease(name) == nil {
        panic("NOT_ASSET_OWNER: \\(signer.address) does not hold \\(name)")
    }
    let path = /storage/findkitLeaseProvider
    let kept = signer.storage.copy<Capability<auth(FIND.LeaseOwner) &FIND.LeaseCollection>>(from: path)
    let provider = (kept?.check() == true ? kept : nil)
        ?? signer.capabilities.storage.issue<auth(FIND.LeaseOwner) &FIND.LeaseCollection>(FIND.LeaseStoragePath)
    if provider.id != kept?.id {
        let _ = signer.storage.load<Capability>(from: path)
        signer.storage.save(provider, to: path)
    }
    return FindLeaseMarket.AuthLeasePointer(cap: provider, name: name)
}

/// What a seller keeps of a price, once the tenant has taken its cuts from it.
access(all) fun afterCuts(_ price: UFix64, listing: Type, asset: Type, token: Type): UFix64 {
    var rest = price
    for group in findTenant().getCuts(name: "", listingType: listing, nftType: asset, ftType: token).values {
        for cut in group.cuts {
            rest = rest.saturatingSubtract(cut.getAmountPayable(price) ?? 0.0)
        }
    }
    return rest
}

access(all) fun checkAcceptance(_ market: String, isHolder: Bool, status: String, deadReason: String?) {
    assert(market.contains("Offer"), message: "WRONG_WAY: the order is not an offer")
    assert(isHolder, message: "NOT_ASSET_OWNER: the offer is to another account")
    assert(status != "active_finished", message: "ORDER_BOUND: the offer has been accepted already")
    assertAlive(deadReason)
}

access(all) fun checkProceeds(_ proceeds: UFix64, minAmount: UFix64) {
    if proceeds < minAmount {
        panic("PROCEEDS_BELOW_MIN: the seller would keep \\(proceeds), below the minAmount of \\(minAmount)")
    }
}

/// Lets the signer's profile take proceeds and refunds in this token.
access(all) fun setUpWallet(
    _ signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account,
    _ token: Type
) {
    let profile = setUpProfile(signer)
    if profile.hasWallet(token.identifier) {
        return
    }
    let info = tradedToken(token.identifier)
    if !signer.capabilities.get<&{FungibleToken.Receiver}>(info.receiverPath).check() {
        // A vault would keep what has to go back to Dapper, and so fail every purchase.
        if info.tag.contains("dapper") {
            panic("NO_RECEIVER: only a Dapper wallet takes \\(info.alias)")
        }
        if isUnsaved(signer, token, at: info.vaultPath) {
            let address = token.address ?? panic("TOKEN_UNKNOWN: \\(token.identifier) is not from a contract")
            let issuer = getAccount(address).contracts.borrow<&{FungibleToken}>(name: token.contractName ?? "")
                ?? panic("TOKEN_UNKNOWN: \\(token.identifier) is not from a FungibleToken contract")
            signer.storage.save(<-issuer.createEmptyVault(vaultType: token), to: info.vaultPath)
        }
        clearPublicPath(signer, info.receiverPath)
        publishOnce(signer, info.vaultPath, at: info.receiverPath)
        publishOnce(signer, info.vaultPath, at: info.balancePath)
    }
    let wallet = Profile.Wallet(
        name: info.alias,
        receiver: signer.capabilities.get<&{FungibleToken.Receiver}>(info.receiverPath),
        balance: signer.capabilities.get<&{FungibleToken.Vault}>(info.balancePath),
        accept: token,
        tags: []
    )
    profile.setWallets(walletsWithout(token, of: profile).concat([wallet]))
}

/// The signer's lease collection on the public .find. Makes or mends whatever is missing, and is safe to repeat.
access(all) fun setUpLeases(
    _ signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account
): auth(FIND.LeaseOwner) &FIND.LeaseCollection {
    // \`FIND.reverseLookup\`, which most writes call, aborts on an account with leases and no profile.
    let _ = setUpProfile(signer)
    mendLeases(signer)
    return signer.storage.borrow<auth(FIND.LeaseOwner) &FIND.LeaseCollection>(from: FIND.LeaseStoragePath)
        ?? panic("NO_RECEIVER: \\(signer.address) has no lease collection")
}

/// Nil unless it is that market's own collection: anyone can write another with the same interface.
access(all) fun nameOrdersOf(_ holder: Address, _ market: String): &{FindLeaseMarket.SaleItemCollectionPublic}? {
    let type = typeIn(market, "SaleItemCollection")
    let orders = getAccount(holder).capabilities
        .borrow<&{FindLeaseMarket.SaleItemCollectionPublic}>(FindMarket.getPublicPath(type, name: "find"))
    return orders?.getType() == type ? orders : nil
}

access(all) fun nameOrderIn(
    _ orders: &{FindLeaseMarket.SaleItemCollectionPublic}?,
    _ name: String
): &{FindLeaseMarket.SaleItem}? {
    return orders?.containsNameSale(name) == true ? orders?.borrowSaleItem(name) : nil
}

/// The listing that an order's id stands for. Nil also if another has taken its place.
access(all) fun findNameOrder(
    _ market: String,
    holder: Address,
    name: String,
    offerer: Address?,
    mark: String
): &{FindLeaseMarket.SaleItem}? {
    if let order = nameOrderIn(nameOrdersOf(holder, market), name) {
        let token = order.getFtType()
        if isSameOrder(offerer: offerer, mark: mark, buyer: order.getBuyer(), token: token, serial: order.uuid) {
            return order
        }
    }
    return nil
}

/// The holder of a name that can be traded.
access(all) fun sellerOfName(_ name: String): Address {
    let status = FIND.status(name)
    assert(status.status != FIND.LeaseStatus.LOCKED, message: "NAME_LOCKED: \\(name) has expired. Renew it first")
    return (status.status == FIND.LeaseStatus.TAKEN ? status.owner : nil)
        ?? panic("NAME_NOT_REGISTERED: nobody holds \\(name)")
}

access(all) fun whyNameOrderIsDead(_ order: &{FindLeaseMarket.SaleItem}): String? {
    // The contracts take a lapsed lease for valid again once anyone has registered its name.
    let held = FIND.status(order.getLeaseName())
    if held.owner != order.owner?.address || held.status == FIND.LeaseStatus.FREE {
        return "assetGone"
    }
    if !order.checkPointer() {
        return held.status == FIND.LeaseStatus.LOCKED ? "assetLocked" : "assetGone"
    }
    return hasLapsed(status: order.getSaleType(), validUntil: order.getValidUntil(), buyer: order.getBuyer())
        ? "expired"
        : haltOf(order.getType(), asset: order.getItemType(), token: order.getFtType(), seller: order.getSeller())
}

/// The type of a market's listings, or of their collection, without an import of that market.
access(all) fun typeIn(_ market: String, _ name: String): Type {
    let address = Type<FindMarket>().identifier.split(separator: ".")[1]
    return CompositeType("A.\\(address).\\(market).\\(name)") ?? panic("WRONG_WAY: there is no market \\(market)")
}

/// An order's id holds this digest of its token, so that it never stands for the same price in another.
access(all) fun markOf(_ token: Type): String {
    return String.encodeHex(HashAlgorithm.SHA3_256.hash(token.identifier.utf8)).slice(from: 0, upTo: 12)
}

/// An offer's mark ends with the uuid of its listing, which a lowered offer cannot keep.
access(all) fun isSameOrder(offerer: Address?, mark: String, buyer: Address?, token: Type, serial: UInt64): Bool {
    return offerer == nil ? mark == markOf(token) : offerer == buyer && mark == "\\(markOf(token))-\\(serial)"
}

access(all) fun notOpen(): Never {
    panic("ORDER_NOT_FOUND: the order is not open. It may have been sold, cancelled, outbid or replaced")
}

access(all) fun notSetUp(_ path: Path): Never {
    panic("NO_RECEIVER: there is no collection at \\(path)")
}

access(all) fun findTenant(): &{FindMarket.TenantPublic} {
    return FindMarket.getTenant(FindMarket.getFindTenantAddress())
}

/// \`status\` is a listing's sale type. An accepted offer can be paid for after its expiry.
access(all) fun hasLapsed(status: String, validUntil: UFix64?, buyer: Address?): Bool {
    if status == "finished_completed" {
        return buyer == nil
    }
    return status != "active_finished" && (validUntil ?? UFix64.max) < Clock.time()
}

/// Why the tenant refuses to complete a listing, or nil.
access(all) fun haltOf(_ listing: Type, asset: Type, token: Type, seller: Address): String? {
    let verdict = findTenant().allowedAction(
        listingType: listing,
        nftType: asset,
        ftType: token,
        action: FindMarket.MarketAction(listing: false, name: "trade"),
        seller: seller,
        buyer: nil
    )
    return verdict.allowed ? nil : verdict.message
}

access(all) fun assertAlive(_ deadReason: String?) {
    if let reason = deadReason {
        panic("ORDER_DEAD: the order can no longer complete (\\(reason))")
    }
}

/// Publishes the resource at \`stored\`, with no entitlement, unless \`at\` already leads to something.
access(all) fun publishOnce(
    _ signer: auth(IssueStorageCapabilityController, PublishCapability, UnpublishCapability) &Account,
    _ stored: StoragePath,
    at: PublicPath
) {
    if signer.capabilities.borrow<&AnyResource>(at) == nil {
        let type = ReferenceType(entitlements: [], type: signer.storage.type(at: stored) ?? notSetUp(stored))
            ?? notSetUp(stored)
        clearPublicPath(signer, at)
        signer.capabilities.publish(signer.capabilities.storage.issueWithType(stored, type: type), at: at)
    }
}

/// Makes or mends one of a market's collections, and gives its path.
access(all) fun setUpMarket(
    _ signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account,
    _ type: Type,
    _ make: fun (Capability<&FindMarket.Tenant>): @AnyResource
): StoragePath {
    let path = FindMarket.getStoragePath(type, name: "find")
    if isUnsaved(signer, type, at: path) {
        let tenant = FindMarket.getTenantCapability(FindMarket.getFindTenantAddress())
            ?? panic("TENANT_UNKNOWN: there is no tenant find")
        signer.storage.save(<-make(tenant), to: path)
    }
    publishOnce(signer, path, at: FindMarket.getPublicPath(type, name: "find"))
    return path
}

/// The same for a collection of bids, whose refunds go to the profile.
access(all) fun setUpBids(
    _ signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account,
    _ type: Type,
    _ make: fun (Capability<&{FungibleToken.Receiver}>, Capability<&FindMarket.Tenant>): @AnyResource
): StoragePath {
    return setUpMarket(signer, type, fun (tenant: Capability<&FindMarket.Tenant>): @AnyResource {
        return <-make(signer.capabilities.get<&{FungibleToken.Receiver}>(Profile.publicReceiverPath), tenant)
    })
}

/// By alias or by the identifier of its vault's type.
access(all) fun tradedToken(_ token: String): FTRegistry.FTInfo {
    return FTRegistry.getFTInfo(token)
        ?? FTRegistry.getFTInfo(token == "FLOW" ? "Flow" : "")
        ?? panic("TOKEN_UNKNOWN: the public .find has no token \\(token)")
}

/// The signer's profile on the public .find. Makes or mends whatever is missing, and is safe to repeat.
access(all) fun setUpProfile(
    _ signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account
): auth(Profile.Admin) &Profile.User {
    return setUpProfileAs(signer, name: "", createdAt: "find")
}

/// The same, with the name and the app's label that a new profile gets.
access(all) fun setUpProfileAs(
    _ signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account,
    name: String,
    createdAt: String
): auth(Profile.Admin) &Profile.User {
    let isNew = isUnsaved(signer, Type<@Profile.User>(), at: Profile.storagePath)
    if isNew {
        signer.storage.save(<-Profile.createUser(name: name, createdAt: createdAt), to: Profile.storagePath)
    }
    let profile = signer.storage.borrow<auth(Profile.Admin) &Profile.User>(from: Profile.storagePath)
        ?? panic("PROFILE_NOT_FOUND: \\(signer.address) has no profile")
    if signer.capabilities.borrow<&Profile.User>(Profile.publicPath) == nil {
        clearPublicPath(signer, Profile.publicPath)
        let capability = signer.capabilities.storage.issue<&Profile.User>(Profile.storagePath)
        signer.capabilities.publish(capability, at: Profile.publicPath)
    }
    if signer.capabilities.borrow<&{FungibleToken.Receiver}>(Profile.publicReceiverPath) == nil {
        clearPublicPath(signer, Profile.publicReceiverPath)
        let capability = signer.capabilities.get<&Profile.User>(Profile.publicPath)
        signer.capabilities.publish(capability, at: Profile.publicReceiverPath)
    }
    // A Dapper user's receiver is a forwarder, so only the interface is asked for.
    let receiver = signer.capabilities.get<&{FungibleToken.Receiver}>(/public/flowTokenReceiver)
    let flow = Type<@FlowToken.Vault>()
    if !profile.hasWallet(flow.identifier) && receiver.check() {
        let balance = signer.capabilities.get<&{FungibleToken.Vault}>(/public/flowTokenBalance)
        let wallet = Profile.Wallet(name: "Flow", receiver: receiver, balance: balance, accept: flow, tags: ["flow"])
        profile.setWallets(walletsWithout(flow, of: profile).concat([wallet]))
    }
    if isNew {
        profile.emitCreatedEvent()
        // .find's own app takes an account with a profile to be set up, and could not register a name for it.
        if signer.storage.type(at: FIND.LeaseStoragePath) == nil && !signer.capabilities.exists(FIND.LeasePublicPath) {
            mendLeases(signer)
        }
    }
    return profile
}

/// Only for an account with a profile.
access(all) fun mendLeases(
    _ signer: auth(SaveValue, IssueStorageCapabilityController, PublishCapability, UnpublishCapability) &Account
) {
    if isUnsaved(signer, Type<@FIND.LeaseCollection>(), at: FIND.LeaseStoragePath) {
        signer.storage.save(<-FIND.createEmptyLeaseCollection(), to: FIND.LeaseStoragePath)
    }
    if signer.capabilities.borrow<&FIND.LeaseCollection>(FIND.LeasePublicPath) == nil {
        clearPublicPath(signer, FIND.LeasePublicPath)
        let capability = signer.capabilities.storage.issue<&FIND.LeaseCollection>(FIND.LeaseStoragePath)
        signer.capabilities.publish(capability, at: FIND.LeasePublicPath)
    }
}

/// A payment goes to the first wallet of its token, even a dead one, so a new wallet has to replace them all.
access(all) fun walletsWithout(_ token: Type, of: &Profile.User): [Profile.Wallet] {
    return of.getWallets().filter(view fun (wallet: Profile.Wallet): Bool {
        return wallet.accept != token
    })
}

/// Whether the signer has yet to save a resource of this type. Aborts if its path holds anything else.
access(all) fun isUnsaved(_ signer: &Account, _ type: Type, at: StoragePath): Bool {
    if let held = signer.storage.type(at: at) {
        if held != type {
            panic("PATH_OCCUPIED: \\(at) holds a \\(held.identifier), so move that or use another account")
        }
        return false
    }
    return true
}

/// Takes a dead capability off a public path. One that still works is someone else's, so it aborts.
access(all) fun clearPublicPath(_ signer: auth(UnpublishCapability) &Account, _ path: PublicPath) {
    if let held = signer.capabilities.borrow<&AnyResource>(path) {
        panic("PATH_OCCUPIED: \\(path) leads to a \\(held.getType().identifier), so move that or use another account")
    }
    let _ = signer.capabilities.unpublish(path)
}
`,
};

/** Accepts an offer for the signer's NFT, if it leaves them `minAmount`. An escrowed one is sold at once. */
export const acceptNft: Transaction<{
  market: string;
  holder: string;
  uuid: IdInput;
  offerer: string | null | undefined;
  mark: string;
  nftId: IdInput | null | undefined;
  minAmount: Amount;
}> = {
  name: "publicMarket/acceptNft",
  parameters: [
    ["market", "String"],
    ["holder", "Address"],
    ["uuid", "UInt64"],
    ["offerer", { optional: "Address" }],
    ["mark", "String"],
    ["nftId", { optional: "UInt64" }],
    ["minAmount", "UFix64"],
  ],
  cadence: `import "FindMarket"
import "FindMarketDirectOfferEscrow"
import "FindMarketDirectOfferSoft"
import "FindViews"
import "NonFungibleToken"
import "FungibleToken"
import "Profile"
import "Clock"
import "ViewResolver"
import "FTRegistry"
import "MetadataViews"
import "FlowToken"
import "FIND"

/// Accepts an offer for the signer's NFT, if it leaves them \`minAmount\`. An escrowed one is sold at once.
transaction(
    market: String,
    holder: Address,
    uuid: UInt64,
    offerer: Address?,
    mark: String,
    nftId: UInt64?,
    minAmount: UFix64
) {
    prepare(signer: auth(
        BorrowValue,
        CopyValue,
        LoadValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account) {
        let order = findNftOrder(market, holder: holder, uuid: uuid, offerer: offerer, mark: mark) ?? notOpen()
        let reason = whyNftOrderIsDead(order)
        checkAcceptance(market, isHolder: holder == signer.address, status: order.getSaleType(), deadReason: reason)
        let pointer = ownNft(signer, order.getItemType(), id: nftId ?? order.getItemID())
        assert(pointer.getUUID() == uuid, message: "WRONG_ASSET: the offer is for another NFT")
        let price = order.getBalance()
        var proceeds = afterCuts(price, listing: order.getType(), asset: order.getItemType(), token: order.getFtType())
        for royalty in pointer.getRoyalty().getRoyalties() {
            proceeds = proceeds.saturatingSubtract(price * royalty.cut)
        }
        checkProceeds(proceeds, minAmount: minAmount)
        setUpWallet(signer, order.getFtType())

        let path = FindMarket.getStoragePath(typeIn(market, "SaleItemCollection"), name: "find")
        if market == "FindMarketDirectOfferEscrow" {
            let orders = signer.storage.borrow<
                auth(FindMarketDirectOfferEscrow.Seller) &FindMarketDirectOfferEscrow.SaleItemCollection
            >(from: path) ?? notSetUp(path)
            orders.acceptDirectOffer(pointer)
        } else {
            let orders = signer.storage.borrow<
                auth(FindMarketDirectOfferSoft.Seller) &FindMarketDirectOfferSoft.SaleItemCollection
            >(from: path) ?? notSetUp(path)
            orders.acceptOffer(pointer)
        }
    }
}

/// Nil unless it is that market's own collection: anyone can write another with the same interface.
access(all) fun nftOrdersOf(_ holder: Address, _ market: String): &{FindMarket.SaleItemCollectionPublic}? {
    let type = typeIn(market, "SaleItemCollection")
    let orders = getAccount(holder).capabilities
        .borrow<&{FindMarket.SaleItemCollectionPublic}>(FindMarket.getPublicPath(type, name: "find"))
    return orders?.getType() == type ? orders : nil
}

access(all) fun nftOrderIn(_ orders: &{FindMarket.SaleItemCollectionPublic}?, _ uuid: UInt64): &{FindMarket.SaleItem}? {
    return orders?.containsId(uuid) == true ? orders?.borrowSaleItem(uuid) ?? nil : nil
}

/// The listing that an order's id stands for. Nil also if another has taken its place.
access(all) fun findNftOrder(
    _ market: String,
    holder: Address,
    uuid: UInt64,
    offerer: Address?,
    mark: String
): &{FindMarket.SaleItem}? {
    if let order = nftOrderIn(nftOrdersOf(holder, market), uuid) {
        let token = order.getFtType()
        if isSameOrder(offerer: offerer, mark: mark, buyer: order.getBuyer(), token: token, serial: order.uuid) {
            return order
        }
    }
    return nil
}

access(all) fun whyNftOrderIsDead(_ order: &{FindMarket.SaleItem}): String? {
    if !order.checkPointer() {
        return "assetGone"
    }
    if order.checkSoulBound() {
        return "assetLocked"
    }
    if !order.validateRoyalties() {
        return "royaltiesChanged"
    }
    if hasLapsed(status: order.getSaleType(), validUntil: order.getValidUntil(), buyer: order.getBuyer()) {
        return "expired"
    }
    return haltOf(order.getType(), asset: order.getItemType(), token: order.getFtType(), seller: order.getSeller())
}

/// Lets the market withdraw one of the signer's NFTs. The capability is kept for the next listing, and never published.
access(all) fun ownNft(
    _ signer: auth(
        BorrowValue,
        CopyValue,
        LoadValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account,
    _ type: Type,
    id: UInt64
): FindViews.AuthNFTPointer {
    let source = placeOf(type).storagePath
    let _ = setUpCollection(signer, type)
    let nft = signer.storage.borrow<&{NonFungibleToken.Collection}>(from: source)?.borrowNFT(id) ?? nil
    if nft?.getType() != type {
        panic("NFT_NOT_FOUND: \\(signer.address) has no \\(type.identifier) \\(id)")
    }
    let path = StoragePath(identifier: "findkitProvider_\\(source.toString().split(separator: "/")[2])")
        ?? panic("COLLECTION_UNKNOWN: \\(source) makes no path")
    let kept = signer.storage
        .copy<Capability<auth(NonFungibleToken.Withdraw) &{NonFungibleToken.Collection}>>(from: path)
    let provider = (kept?.check() == true ? kept : nil)
        ?? signer.capabilities.storage.issue<auth(NonFungibleToken.Withdraw) &{NonFungibleToken.Collection}>(source)
    if provider.id != kept?.id {
        let _ = signer.storage.load<Capability>(from: path)
        signer.storage.save(provider, to: path)
    }
    return FindViews.AuthNFTPointer(cap: provider, id: id)
}

/// What a seller keeps of a price, once the tenant has taken its cuts from it.
access(all) fun afterCuts(_ price: UFix64, listing: Type, asset: Type, token: Type): UFix64 {
    var rest = price
    for group in findTenant().getCuts(name: "", listingType: listing, nftType: asset, ftType: token).values {
        for cut in group.cuts {
            rest = rest.saturatingSubtract(cut.getAmountPayable(price) ?? 0.0)
        }
    }
    return rest
}

access(all) fun checkAcceptance(_ market: String, isHolder: Bool, status: String, deadReason: String?) {
    assert(market.contains("Offer"), message: "WRONG_WAY: the order is not an offer")
    assert(isHolder, message: "NOT_ASSET_OWNER: the offer is to another account")
    assert(status != "active_finished", message: "ORDER_BOUND: the offer has been accepted already")
    assertAlive(deadReason)
}

access(all) fun checkProceeds(_ proceeds: UFix64, minAmount: UFix64) {
    if proceeds < minAmount {
        panic("PROCEEDS_BELOW_MIN: the seller would keep \\(proceeds), below the minAmount of \\(minAmount)")
    }
}

/// Lets the signer's profile take proceeds and refunds in this token.
access(all) fun setUpWallet(
    _ signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account,
    _ token: Type
) {
    let profile = setUpProfile(signer)
    if profile.hasWallet(token.identifier) {
        return
    }
    let info = tradedToken(token.identifier)
    if !signer.capabilities.get<&{FungibleToken.Receiver}>(info.receiverPath).check() {
        // A vault would keep what has to go back to Dapper, and so fail every purchase.
        if info.tag.contains("dapper") {
            panic("NO_RECEIVER: only a Dapper wallet takes \\(info.alias)")
        }
        if isUnsaved(signer, token, at: info.vaultPath) {
            let address = token.address ?? panic("TOKEN_UNKNOWN: \\(token.identifier) is not from a contract")
            let issuer = getAccount(address).contracts.borrow<&{FungibleToken}>(name: token.contractName ?? "")
                ?? panic("TOKEN_UNKNOWN: \\(token.identifier) is not from a FungibleToken contract")
            signer.storage.save(<-issuer.createEmptyVault(vaultType: token), to: info.vaultPath)
        }
        clearPublicPath(signer, info.receiverPath)
        publishOnce(signer, info.vaultPath, at: info.receiverPath)
        publishOnce(signer, info.vaultPath, at: info.balancePath)
    }
    let wallet = Profile.Wallet(
        name: info.alias,
        receiver: signer.capabilities.get<&{FungibleToken.Receiver}>(info.receiverPath),
        balance: signer.capabilities.get<&{FungibleToken.Vault}>(info.balancePath),
        accept: token,
        tags: []
    )
    profile.setWallets(walletsWithout(token, of: profile).concat([wallet]))
}

/// The type of a market's listings, or of their collection, without an import of that market.
access(all) fun typeIn(_ market: String, _ name: String): Type {
    let address = Type<FindMarket>().identifier.split(separator: ".")[1]
    return CompositeType("A.\\(address).\\(market).\\(name)") ?? panic("WRONG_WAY: there is no market \\(market)")
}

/// An order's id holds this digest of its token, so that it never stands for the same price in another.
access(all) fun markOf(_ token: Type): String {
    return String.encodeHex(HashAlgorithm.SHA3_256.hash(token.identifier.utf8)).slice(from: 0, upTo: 12)
}

/// An offer's mark ends with the uuid of its listing, which a lowered offer cannot keep.
access(all) fun isSameOrder(offerer: Address?, mark: String, buyer: Address?, token: Type, serial: UInt64): Bool {
    return offerer == nil ? mark == markOf(token) : offerer == buyer && mark == "\\(markOf(token))-\\(serial)"
}

access(all) fun notOpen(): Never {
    panic("ORDER_NOT_FOUND: the order is not open. It may have been sold, cancelled, outbid or replaced")
}

access(all) fun notSetUp(_ path: Path): Never {
    panic("NO_RECEIVER: there is no collection at \\(path)")
}

access(all) fun findTenant(): &{FindMarket.TenantPublic} {
    return FindMarket.getTenant(FindMarket.getFindTenantAddress())
}

/// \`status\` is a listing's sale type. An accepted offer can be paid for after its expiry.
access(all) fun hasLapsed(status: String, validUntil: UFix64?, buyer: Address?): Bool {
    if status == "finished_completed" {
        return buyer == nil
    }
    return status != "active_finished" && (validUntil ?? UFix64.max) < Clock.time()
}

/// Why the tenant refuses to complete a listing, or nil.
access(all) fun haltOf(_ listing: Type, asset: Type, token: Type, seller: Address): String? {
    let verdict = findTenant().allowedAction(
        listingType: listing,
        nftType: asset,
        ftType: token,
        action: FindMarket.MarketAction(listing: false, name: "trade"),
        seller: seller,
        buyer: nil
    )
    return verdict.allowed ? nil : verdict.message
}

access(all) fun assertAlive(_ deadReason: String?) {
    if let reason = deadReason {
        panic("ORDER_DEAD: the order can no longer complete (\\(reason))")
    }
}

/// Makes or mends the signer's collection for a type of NFT, and gives its public capability.
access(all) fun setUpCollection(
    _ signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account,
    _ type: Type
): Capability<&{NonFungibleToken.Receiver}> {
    let place = placeOf(type)
    if signer.storage.type(at: place.storagePath) == nil {
        signer.storage.save(<-issuerOf(type).createEmptyCollection(nftType: type), to: place.storagePath)
    }
    let own = signer.storage.borrow<&AnyResource>(from: place.storagePath) ?? notSetUp(place.storagePath)
    let published = signer.capabilities.borrow<&AnyResource>(place.publicPath) ?? own
    let isSame = (published as? &{NonFungibleToken.Collection})?.uuid == (own as? &{NonFungibleToken.Collection})?.uuid
    if !isSame || own.getType().address != type.address {
        panic("PATH_OCCUPIED: another collection lies where \\(type.identifier) goes")
    }
    // An older capability may be too narrow for the market, which deposits through it and reads views.
    let isWide = signer.capabilities.get<&{NonFungibleToken.Receiver}>(place.publicPath).check()
        && signer.capabilities.get<&{ViewResolver.ResolverCollection}>(place.publicPath).check()
    if !isWide {
        let _ = signer.capabilities.unpublish(place.publicPath)
        publishOnce(signer, place.storagePath, at: place.publicPath)
    }
    return signer.capabilities.get<&{NonFungibleToken.Receiver}>(place.publicPath)
}

/// Publishes the resource at \`stored\`, with no entitlement, unless \`at\` already leads to something.
access(all) fun publishOnce(
    _ signer: auth(IssueStorageCapabilityController, PublishCapability, UnpublishCapability) &Account,
    _ stored: StoragePath,
    at: PublicPath
) {
    if signer.capabilities.borrow<&AnyResource>(at) == nil {
        let type = ReferenceType(entitlements: [], type: signer.storage.type(at: stored) ?? notSetUp(stored))
            ?? notSetUp(stored)
        clearPublicPath(signer, at)
        signer.capabilities.publish(signer.capabilities.storage.issueWithType(stored, type: type), at: at)
    }
}

/// Makes or mends one of a market's collections, and gives its path.
access(all) fun setUpMarket(
    _ signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account,
    _ type: Type,
    _ make: fun (Capability<&FindMarket.Tenant>): @AnyResource
): StoragePath {
    let path = FindMarket.getStoragePath(type, name: "find")
    if isUnsaved(signer, type, at: path) {
        let tenant = FindMarket.getTenantCapability(FindMarket.getFindTenantAddress())
            ?? panic("TENANT_UNKNOWN: there is no tenant find")
        signer.storage.save(<-make(tenant), to: path)
    }
    publishOnce(signer, path, at: FindMarket.getPublicPath(type, name: "find"))
    return path
}

/// The same for a collection of bids, whose refunds go to the profile.
access(all) fun setUpBids(
    _ signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account,
    _ type: Type,
    _ make: fun (Capability<&{FungibleToken.Receiver}>, Capability<&FindMarket.Tenant>): @AnyResource
): StoragePath {
    return setUpMarket(signer, type, fun (tenant: Capability<&FindMarket.Tenant>): @AnyResource {
        return <-make(signer.capabilities.get<&{FungibleToken.Receiver}>(Profile.publicReceiverPath), tenant)
    })
}

/// By alias or by the identifier of its vault's type.
access(all) fun tradedToken(_ token: String): FTRegistry.FTInfo {
    return FTRegistry.getFTInfo(token)
        ?? FTRegistry.getFTInfo(token == "FLOW" ? "Flow" : "")
        ?? panic("TOKEN_UNKNOWN: the public .find has no token \\(token)")
}

/// An NFT's contract. A holder's collection is not asked, since it may be of the holder's own writing.
access(all) fun issuerOf(_ type: Type): &{NonFungibleToken} {
    let address = type.address ?? panic("COLLECTION_UNKNOWN: \\(type.identifier) is not from a contract")
    return getAccount(address).contracts.borrow<&{NonFungibleToken}>(name: type.contractName ?? "")
        ?? panic("COLLECTION_UNKNOWN: \\(type.identifier) is not from a NonFungibleToken contract")
}

access(all) fun placeOf(_ type: Type): MetadataViews.NFTCollectionData {
    let data = issuerOf(type).resolveContractView(resourceType: type, viewType: Type<MetadataViews.NFTCollectionData>())
    return data as? MetadataViews.NFTCollectionData
        ?? panic("COLLECTION_UNKNOWN: \\(type.identifier) does not resolve NFTCollectionData")
}

/// The signer's profile on the public .find. Makes or mends whatever is missing, and is safe to repeat.
access(all) fun setUpProfile(
    _ signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account
): auth(Profile.Admin) &Profile.User {
    return setUpProfileAs(signer, name: "", createdAt: "find")
}

/// The same, with the name and the app's label that a new profile gets.
access(all) fun setUpProfileAs(
    _ signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account,
    name: String,
    createdAt: String
): auth(Profile.Admin) &Profile.User {
    let isNew = isUnsaved(signer, Type<@Profile.User>(), at: Profile.storagePath)
    if isNew {
        signer.storage.save(<-Profile.createUser(name: name, createdAt: createdAt), to: Profile.storagePath)
    }
    let profile = signer.storage.borrow<auth(Profile.Admin) &Profile.User>(from: Profile.storagePath)
        ?? panic("PROFILE_NOT_FOUND: \\(signer.address) has no profile")
    if signer.capabilities.borrow<&Profile.User>(Profile.publicPath) == nil {
        clearPublicPath(signer, Profile.publicPath)
        let capability = signer.capabilities.storage.issue<&Profile.User>(Profile.storagePath)
        signer.capabilities.publish(capability, at: Profile.publicPath)
    }
    if signer.capabilities.borrow<&{FungibleToken.Receiver}>(Profile.publicReceiverPath) == nil {
        clearPublicPath(signer, Profile.publicReceiverPath)
        let capability = signer.capabilities.get<&Profile.User>(Profile.publicPath)
        signer.capabilities.publish(capability, at: Profile.publicReceiverPath)
    }
    // A Dapper user's receiver is a forwarder, so only the interface is asked for.
    let receiver = signer.capabilities.get<&{FungibleToken.Receiver}>(/public/flowTokenReceiver)
    let flow = Type<@FlowToken.Vault>()
    if !profile.hasWallet(flow.identifier) && receiver.check() {
        let balance = signer.capabilities.get<&{FungibleToken.Vault}>(/public/flowTokenBalance)
        let wallet = Profile.Wallet(name: "Flow", receiver: receiver, balance: balance, accept: flow, tags: ["flow"])
        profile.setWallets(walletsWithout(flow, of: profile).concat([wallet]))
    }
    if isNew {
        profile.emitCreatedEvent()
        // .find's own app takes an account with a profile to be set up, and could not register a name for it.
        if signer.storage.type(at: FIND.LeaseStoragePath) == nil && !signer.capabilities.exists(FIND.LeasePublicPath) {
            mendLeases(signer)
        }
    }
    return profile
}

/// Only for an account with a profile.
access(all) fun mendLeases(
    _ signer: auth(SaveValue, IssueStorageCapabilityController, PublishCapability, UnpublishCapability) &Account
) {
    if isUnsaved(signer, Type<@FIND.LeaseCollection>(), at: FIND.LeaseStoragePath) {
        signer.storage.save(<-FIND.createEmptyLeaseCollection(), to: FIND.LeaseStoragePath)
    }
    if signer.capabilities.borrow<&FIND.LeaseCollection>(FIND.LeasePublicPath) == nil {
        clearPublicPath(signer, FIND.LeasePublicPath)
        let capability = signer.capabilities.storage.issue<&FIND.LeaseCollection>(FIND.LeaseStoragePath)
        signer.capabilities.publish(capability, at: FIND.LeasePublicPath)
    }
}

/// A payment goes to the first wallet of its token, even a dead one, so a new wallet has to replace them all.
access(all) fun walletsWithout(_ token: Type, of: &Profile.User): [Profile.Wallet] {
    return of.getWallets().filter(view fun (wallet: Profile.Wallet): Bool {
        return wallet.accept != token
    })
}

/// Whether the signer has yet to save a resource of this type. Aborts if its path holds anything else.
access(all) fun isUnsaved(_ signer: &Account, _ type: Type, at: StoragePath): Bool {
    if let held = signer.storage.type(at: at) {
        if held != type {
            panic("PATH_OCCUPIED: \\(at) holds a \\(held.identifier), so move that or use another account")
        }
        return false
    }
    return true
}

/// Takes a dead capability off a public path. One that still works is someone else's, so it aborts.
access(all) fun clearPublicPath(_ signer: auth(UnpublishCapability) &Account, _ path: PublicPath) {
    if let held = signer.capabilities.borrow<&AnyResource>(path) {
        panic("PATH_OCCUPIED: \\(path) leads to a \\(held.getType().identifier), so move that or use another account")
    }
    let _ = signer.capabilities.unpublish(path)
}
`,
};

/** Starts a soft auction of a name, in place of an earlier one that has no bid. */
export const auctionName: Transaction<{
  name: string;
  token: string;
  startPrice: Amount;
  reservePrice: Amount;
  minIncrement: Amount;
  duration: number;
  extension: number;
  validUntil: Date | null | undefined;
  validFor: number | null | undefined;
}> = {
  name: "publicMarket/auctionName",
  parameters: [
    ["name", "String"],
    ["token", "String"],
    ["startPrice", "UFix64"],
    ["reservePrice", "UFix64"],
    ["minIncrement", "UFix64"],
    ["duration", "UInt32"],
    ["extension", "UInt32"],
    ["validUntil", { optional: "Time" }],
    ["validFor", { optional: "UInt32" }],
  ],
  cadence: `import "FIND"
import "FindLeaseMarketAuctionSoft"
import "FindLeaseMarket"
import "FindMarket"
import "FindMarketDirectOfferEscrow"
import "FindMarketDirectOfferSoft"
import "Clock"
import "FungibleToken"
import "Profile"
import "FindLeaseMarketDirectOfferSoft"
import "FTRegistry"
import "FlowToken"

/// Starts a soft auction of a name, in place of an earlier one that has no bid.
transaction(
    name: String,
    token: String,
    startPrice: UFix64,
    reservePrice: UFix64,
    minIncrement: UFix64,
    duration: UInt32,
    extension: UInt32,
    validUntil: UFix64?,
    validFor: UInt32?
) {
    prepare(signer: auth(
        BorrowValue,
        CopyValue,
        LoadValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account) {
        let market = "FindLeaseMarketAuctionSoft"
        let pointer = ownName(signer, name)
        let expiry = expiryOf(validUntil, validFor)
        let type = Type<@FIND.Lease>()
        let currency = tradedToken(token).type
        checkOpening(market, asset: type, token: currency, price: startPrice, seller: signer.address, buyer: nil)
        checkTerms(
            start: startPrice,
            reserve: reservePrice,
            increment: minIncrement,
            duration: duration,
            extension: extension
        )
        setUpWallet(signer, currency)
        welcomeOffers(signer)
        let path = setUpMarket(
            signer,
            Type<@FindLeaseMarketAuctionSoft.SaleItemCollection>(),
            FindLeaseMarketAuctionSoft.createEmptySaleItemCollection
        )
        let orders = signer.storage.borrow<
            auth(FindLeaseMarketAuctionSoft.Seller) &FindLeaseMarketAuctionSoft.SaleItemCollection
        >(from: path) ?? notSetUp(path)
        if let earlier = nameOrderIn(orders, name) {
            if earlier.getBuyer() != nil || !endNameAuction(signer, earlier) {
                panic("ORDER_EXISTS: an auction of \\(name) has a bid. Cancel it first")
            }
        }
        orders.listForAuction(
            pointer: pointer,
            vaultType: currency,
            auctionStartPrice: startPrice,
            auctionReservePrice: reservePrice,
            auctionDuration: UFix64(duration),
            auctionExtensionOnLateBid: UFix64(extension),
            minimumBidIncrement: minIncrement,
            auctionValidUntil: expiry,
            saleItemExtraField: {}
        )
    }
}

/// Cancels the signer's auction. False if it is bound to a winner.
access(all) fun endNameAuction(
    _ signer: auth(BorrowValue, LoadValue, SaveValue) &Account,
    _ order: &{FindLeaseMarket.SaleItem}
): Bool {
    let path = FindMarket.getStoragePath(Type<@FindLeaseMarketAuctionSoft.SaleItemCollection>(), name: "find")
    let orders = signer.storage.borrow<
        auth(FindLeaseMarketAuctionSoft.Seller) &FindLeaseMarketAuctionSoft.SaleItemCollection
    >(from: path) ?? notSetUp(path)
    if order.getSaleType() != "finished_completed" || !order.checkPointer() {
        orders.cancel(order.getLeaseName())
        return true
    }
    if !isReleased("FindLeaseMarketAuctionSoft", winner: order.getBuyer(), endedAt: order.getValidUntil()) {
        return false
    }
    // The contract lets go of such an auction only while its lease is away.
    let leases <- signer.storage.load<@FIND.LeaseCollection>(from: FIND.LeaseStoragePath)
        ?? notSetUp(FIND.LeaseStoragePath)
    orders.cancel(order.getLeaseName())
    signer.storage.save(<-leases, to: FIND.LeaseStoragePath)
    return true
}

/// Lets the market move one of the signer's names. The capability is kept for the next listing, and never published.
access(all) fun ownName(
    _ signer: auth(
        BorrowValue,
        CopyValue,
        LoadValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account,
    _ name: String
): FindLeaseMarket.AuthLeasePointer {
    if sellerOfName(name) != signer.address || setUpLeases(signer).getLease(name) == nil {
        panic("NOT_ASSET_OWNER: \\(signer.address) does not hold \\(name)")
    }
    let path = /storage/findkitLeaseProvider
    let kept = signer.storage.copy<Capability<auth(FIND.LeaseOwner) &FIND.LeaseCollection>>(from: path)
    let provider = (kept?.check() == true ? kept : nil)
        ?? signer.capabilities.storage.issue<auth(FIND.LeaseOwner) &FIND.LeaseCollection>(FIND.LeaseStoragePath)
    if provider.id != kept?.id {
        let _ = signer.storage.load<Capability>(from: path)
        signer.storage.save(provider, to: path)
    }
    return FindLeaseMarket.AuthLeasePointer(cap: provider, name: name)
}

/// Lets others make offers for the signer's NFTs and names.
access(all) fun welcomeOffers(
    _ signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account
) {
    let escrowed = Type<@FindMarketDirectOfferEscrow.SaleItemCollection>()
    let soft = Type<@FindMarketDirectOfferSoft.SaleItemCollection>()
    let _ = [
        setUpMarket(signer, escrowed, FindMarketDirectOfferEscrow.createEmptySaleItemCollection),
        setUpMarket(signer, soft, FindMarketDirectOfferSoft.createEmptySaleItemCollection)
    ]
    welcomeNameOffers(signer)
}

/// The contracts judge an offer that outbids another by the earlier one's token.
access(all) fun checkOpening(
    _ market: String,
    asset: Type,
    token: Type,
    price: UFix64,
    seller: Address,
    buyer: Address?
) {
    assert(price > 0.0, message: "AMOUNT_TOO_SMALL: a price must be above zero")
    assert(seller != buyer, message: "OWN_ORDER: the asset is yours already")
    if let offerer = buyer {
        assertWelcome(offerer, at: seller)
    }
    let verdict = findTenant().allowedAction(
        listingType: typeIn(market, "SaleItem"),
        nftType: asset,
        ftType: token,
        action: FindMarket.MarketAction(listing: true, name: "open"),
        seller: seller,
        buyer: buyer
    )
    if verdict.message.contains("banned") {
        panic("BANNED: \\(verdict.message)")
    }
    if !verdict.allowed {
        panic("TRADE_NOT_ALLOWED: \\(market) takes no \\(asset.identifier) for \\(token.identifier) (\\(verdict.message))")
    }
}

access(all) fun expiryOf(_ validUntil: UFix64?, _ validFor: UInt32?): UFix64? {
    let expiry = validFor == nil ? validUntil : Clock.time() + UFix64(validFor ?? 0)
    assert((expiry ?? UFix64.max) > Clock.time(), message: "EXPIRY_INVALID: the order would have expired already")
    return expiry
}

/// Lets the signer's profile take proceeds and refunds in this token.
access(all) fun setUpWallet(
    _ signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account,
    _ token: Type
) {
    let profile = setUpProfile(signer)
    if profile.hasWallet(token.identifier) {
        return
    }
    let info = tradedToken(token.identifier)
    if !signer.capabilities.get<&{FungibleToken.Receiver}>(info.receiverPath).check() {
        // A vault would keep what has to go back to Dapper, and so fail every purchase.
        if info.tag.contains("dapper") {
            panic("NO_RECEIVER: only a Dapper wallet takes \\(info.alias)")
        }
        if isUnsaved(signer, token, at: info.vaultPath) {
            let address = token.address ?? panic("TOKEN_UNKNOWN: \\(token.identifier) is not from a contract")
            let issuer = getAccount(address).contracts.borrow<&{FungibleToken}>(name: token.contractName ?? "")
                ?? panic("TOKEN_UNKNOWN: \\(token.identifier) is not from a FungibleToken contract")
            signer.storage.save(<-issuer.createEmptyVault(vaultType: token), to: info.vaultPath)
        }
        clearPublicPath(signer, info.receiverPath)
        publishOnce(signer, info.vaultPath, at: info.receiverPath)
        publishOnce(signer, info.vaultPath, at: info.balancePath)
    }
    let wallet = Profile.Wallet(
        name: info.alias,
        receiver: signer.capabilities.get<&{FungibleToken.Receiver}>(info.receiverPath),
        balance: signer.capabilities.get<&{FungibleToken.Vault}>(info.balancePath),
        accept: token,
        tags: []
    )
    profile.setWallets(walletsWithout(token, of: profile).concat([wallet]))
}

/// The type of a market's listings, or of their collection, without an import of that market.
access(all) fun typeIn(_ market: String, _ name: String): Type {
    let address = Type<FindMarket>().identifier.split(separator: ".")[1]
    return CompositeType("A.\\(address).\\(market).\\(name)") ?? panic("WRONG_WAY: there is no market \\(market)")
}

/// An order's id holds this digest of its token, so that it never stands for the same price in another.
access(all) fun markOf(_ token: Type): String {
    return String.encodeHex(HashAlgorithm.SHA3_256.hash(token.identifier.utf8)).slice(from: 0, upTo: 12)
}

/// An offer's mark ends with the uuid of its listing, which a lowered offer cannot keep.
access(all) fun isSameOrder(offerer: Address?, mark: String, buyer: Address?, token: Type, serial: UInt64): Bool {
    return offerer == nil ? mark == markOf(token) : offerer == buyer && mark == "\\(markOf(token))-\\(serial)"
}

access(all) fun notOpen(): Never {
    panic("ORDER_NOT_FOUND: the order is not open. It may have been sold, cancelled, outbid or replaced")
}

access(all) fun notSetUp(_ path: Path): Never {
    panic("NO_RECEIVER: there is no collection at \\(path)")
}

access(all) fun findTenant(): &{FindMarket.TenantPublic} {
    return FindMarket.getTenant(FindMarket.getFindTenantAddress())
}

/// \`status\` is a listing's sale type. An accepted offer can be paid for after its expiry.
access(all) fun hasLapsed(status: String, validUntil: UFix64?, buyer: Address?): Bool {
    if status == "finished_completed" {
        return buyer == nil
    }
    return status != "active_finished" && (validUntil ?? UFix64.max) < Clock.time()
}

/// Why the tenant refuses to complete a listing, or nil.
access(all) fun haltOf(_ listing: Type, asset: Type, token: Type, seller: Address): String? {
    let verdict = findTenant().allowedAction(
        listingType: listing,
        nftType: asset,
        ftType: token,
        action: FindMarket.MarketAction(listing: false, name: "trade"),
        seller: seller,
        buyer: nil
    )
    return verdict.allowed ? nil : verdict.message
}

access(all) fun assertAlive(_ deadReason: String?) {
    if let reason = deadReason {
        panic("ORDER_DEAD: the order can no longer complete (\\(reason))")
    }
}

access(all) fun checkTerms(start: UFix64, reserve: UFix64, increment: UFix64, duration: UInt32, extension: UInt32) {
    pre {
        reserve >= start: "AUCTION_INVALID: the reserve price is below the start price"
        increment > 0.0: "AUCTION_INVALID: the minimum increment must be above zero"
        duration >= 60 && duration <= 7_776_000: "AUCTION_INVALID: an auction lasts from a minute to 90 days"
        extension <= 86_400: "AUCTION_INVALID: the extension is at most a day"
    }
}

/// Whether the seller of an auction that has a result may end it. The contracts would wait for ever for a winner, or
/// even for nobody. This waits a week for an escrowed one to be settled, and 3 days for a soft one to be paid.
access(all) fun isReleased(_ market: String, winner: Address?, endedAt: UFix64?): Bool {
    return winner == nil || (endedAt ?? 0.0) + (market.contains("Escrow") ? 604_800.0 : 259_200.0) < Clock.time()
}

/// The signer's lease collection on the public .find. Makes or mends whatever is missing, and is safe to repeat.
access(all) fun setUpLeases(
    _ signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account
): auth(FIND.LeaseOwner) &FIND.LeaseCollection {
    // \`FIND.reverseLookup\`, which most writes call, aborts on an account with leases and no profile.
    let _ = setUpProfile(signer)
    mendLeases(signer)
    return signer.storage.borrow<auth(FIND.LeaseOwner) &FIND.LeaseCollection>(from: FIND.LeaseStoragePath)
        ?? panic("NO_RECEIVER: \\(signer.address) has no lease collection")
}

/// Nil unless it is that market's own collection: anyone can write another with the same interface.
access(all) fun nameOrdersOf(_ holder: Address, _ market: String): &{FindLeaseMarket.SaleItemCollectionPublic}? {
    let type = typeIn(market, "SaleItemCollection")
    let orders = getAccount(holder).capabilities
        .borrow<&{FindLeaseMarket.SaleItemCollectionPublic}>(FindMarket.getPublicPath(type, name: "find"))
    return orders?.getType() == type ? orders : nil
}

access(all) fun nameOrderIn(
    _ orders: &{FindLeaseMarket.SaleItemCollectionPublic}?,
    _ name: String
): &{FindLeaseMarket.SaleItem}? {
    return orders?.containsNameSale(name) == true ? orders?.borrowSaleItem(name) : nil
}

/// The listing that an order's id stands for. Nil also if another has taken its place.
access(all) fun findNameOrder(
    _ market: String,
    holder: Address,
    name: String,
    offerer: Address?,
    mark: String
): &{FindLeaseMarket.SaleItem}? {
    if let order = nameOrderIn(nameOrdersOf(holder, market), name) {
        let token = order.getFtType()
        if isSameOrder(offerer: offerer, mark: mark, buyer: order.getBuyer(), token: token, serial: order.uuid) {
            return order
        }
    }
    return nil
}

/// The holder of a name that can be traded.
access(all) fun sellerOfName(_ name: String): Address {
    let status = FIND.status(name)
    assert(status.status != FIND.LeaseStatus.LOCKED, message: "NAME_LOCKED: \\(name) has expired. Renew it first")
    return (status.status == FIND.LeaseStatus.TAKEN ? status.owner : nil)
        ?? panic("NAME_NOT_REGISTERED: nobody holds \\(name)")
}

access(all) fun whyNameOrderIsDead(_ order: &{FindLeaseMarket.SaleItem}): String? {
    // The contracts take a lapsed lease for valid again once anyone has registered its name.
    let held = FIND.status(order.getLeaseName())
    if held.owner != order.owner?.address || held.status == FIND.LeaseStatus.FREE {
        return "assetGone"
    }
    if !order.checkPointer() {
        return held.status == FIND.LeaseStatus.LOCKED ? "assetLocked" : "assetGone"
    }
    return hasLapsed(status: order.getSaleType(), validUntil: order.getValidUntil(), buyer: order.getBuyer())
        ? "expired"
        : haltOf(order.getType(), asset: order.getItemType(), token: order.getFtType(), seller: order.getSeller())
}

/// An offer lies in its holder's account, so nobody can make one for a name until the holder has this collection.
access(all) fun welcomeNameOffers(
    _ signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account
) {
    let type = Type<@FindLeaseMarketDirectOfferSoft.SaleItemCollection>()
    let _ = setUpMarket(signer, type, FindLeaseMarketDirectOfferSoft.createEmptySaleItemCollection)
}

/// Publishes the resource at \`stored\`, with no entitlement, unless \`at\` already leads to something.
access(all) fun publishOnce(
    _ signer: auth(IssueStorageCapabilityController, PublishCapability, UnpublishCapability) &Account,
    _ stored: StoragePath,
    at: PublicPath
) {
    if signer.capabilities.borrow<&AnyResource>(at) == nil {
        let type = ReferenceType(entitlements: [], type: signer.storage.type(at: stored) ?? notSetUp(stored))
            ?? notSetUp(stored)
        clearPublicPath(signer, at)
        signer.capabilities.publish(signer.capabilities.storage.issueWithType(stored, type: type), at: at)
    }
}

/// Makes or mends one of a market's collections, and gives its path.
access(all) fun setUpMarket(
    _ signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account,
    _ type: Type,
    _ make: fun (Capability<&FindMarket.Tenant>): @AnyResource
): StoragePath {
    let path = FindMarket.getStoragePath(type, name: "find")
    if isUnsaved(signer, type, at: path) {
        let tenant = FindMarket.getTenantCapability(FindMarket.getFindTenantAddress())
            ?? panic("TENANT_UNKNOWN: there is no tenant find")
        signer.storage.save(<-make(tenant), to: path)
    }
    publishOnce(signer, path, at: FindMarket.getPublicPath(type, name: "find"))
    return path
}

/// The same for a collection of bids, whose refunds go to the profile.
access(all) fun setUpBids(
    _ signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account,
    _ type: Type,
    _ make: fun (Capability<&{FungibleToken.Receiver}>, Capability<&FindMarket.Tenant>): @AnyResource
): StoragePath {
    return setUpMarket(signer, type, fun (tenant: Capability<&FindMarket.Tenant>): @AnyResource {
        return <-make(signer.capabilities.get<&{FungibleToken.Receiver}>(Profile.publicReceiverPath), tenant)
    })
}

access(all) fun profileOf(_ address: Address): &Profile.User? {
    return getAccount(address).capabilities.borrow<&Profile.User>(Profile.publicPath)
}

/// The public .find lets a banned account follow, quote, react and offer.
access(all) fun assertWelcome(_ account: Address, at: Address) {
    if profileOf(at)?.isBanned(account) == true {
        panic("BANNED: \\(at) has banned \\(account)")
    }
}

/// By alias or by the identifier of its vault's type.
access(all) fun tradedToken(_ token: String): FTRegistry.FTInfo {
    return FTRegistry.getFTInfo(token)
        ?? FTRegistry.getFTInfo(token == "FLOW" ? "Flow" : "")
        ?? panic("TOKEN_UNKNOWN: the public .find has no token \\(token)")
}

/// The signer's profile on the public .find. Makes or mends whatever is missing, and is safe to repeat.
access(all) fun setUpProfile(
    _ signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account
): auth(Profile.Admin) &Profile.User {
    return setUpProfileAs(signer, name: "", createdAt: "find")
}

/// The same, with the name and the app's label that a new profile gets.
access(all) fun setUpProfileAs(
    _ signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account,
    name: String,
    createdAt: String
): auth(Profile.Admin) &Profile.User {
    let isNew = isUnsaved(signer, Type<@Profile.User>(), at: Profile.storagePath)
    if isNew {
        signer.storage.save(<-Profile.createUser(name: name, createdAt: createdAt), to: Profile.storagePath)
    }
    let profile = signer.storage.borrow<auth(Profile.Admin) &Profile.User>(from: Profile.storagePath)
        ?? panic("PROFILE_NOT_FOUND: \\(signer.address) has no profile")
    if signer.capabilities.borrow<&Profile.User>(Profile.publicPath) == nil {
        clearPublicPath(signer, Profile.publicPath)
        let capability = signer.capabilities.storage.issue<&Profile.User>(Profile.storagePath)
        signer.capabilities.publish(capability, at: Profile.publicPath)
    }
    if signer.capabilities.borrow<&{FungibleToken.Receiver}>(Profile.publicReceiverPath) == nil {
        clearPublicPath(signer, Profile.publicReceiverPath)
        let capability = signer.capabilities.get<&Profile.User>(Profile.publicPath)
        signer.capabilities.publish(capability, at: Profile.publicReceiverPath)
    }
    // A Dapper user's receiver is a forwarder, so only the interface is asked for.
    let receiver = signer.capabilities.get<&{FungibleToken.Receiver}>(/public/flowTokenReceiver)
    let flow = Type<@FlowToken.Vault>()
    if !profile.hasWallet(flow.identifier) && receiver.check() {
        let balance = signer.capabilities.get<&{FungibleToken.Vault}>(/public/flowTokenBalance)
        let wallet = Profile.Wallet(name: "Flow", receiver: receiver, balance: balance, accept: flow, tags: ["flow"])
        profile.setWallets(walletsWithout(flow, of: profile).concat([wallet]))
    }
    if isNew {
        profile.emitCreatedEvent()
        // .find's own app takes an account with a profile to be set up, and could not register a name for it.
        if signer.storage.type(at: FIND.LeaseStoragePath) == nil && !signer.capabilities.exists(FIND.LeasePublicPath) {
            mendLeases(signer)
        }
    }
    return profile
}

/// Only for an account with a profile.
access(all) fun mendLeases(
    _ signer: auth(SaveValue, IssueStorageCapabilityController, PublishCapability, UnpublishCapability) &Account
) {
    if isUnsaved(signer, Type<@FIND.LeaseCollection>(), at: FIND.LeaseStoragePath) {
        signer.storage.save(<-FIND.createEmptyLeaseCollection(), to: FIND.LeaseStoragePath)
    }
    if signer.capabilities.borrow<&FIND.LeaseCollection>(FIND.LeasePublicPath) == nil {
        clearPublicPath(signer, FIND.LeasePublicPath)
        let capability = signer.capabilities.storage.issue<&FIND.LeaseCollection>(FIND.LeaseStoragePath)
        signer.capabilities.publish(capability, at: FIND.LeasePublicPath)
    }
}

/// A payment goes to the first wallet of its token, even a dead one, so a new wallet has to replace them all.
access(all) fun walletsWithout(_ token: Type, of: &Profile.User): [Profile.Wallet] {
    return of.getWallets().filter(view fun (wallet: Profile.Wallet): Bool {
        return wallet.accept != token
    })
}

/// Whether the signer has yet to save a resource of this type. Aborts if its path holds anything else.
access(all) fun isUnsaved(_ signer: &Account, _ type: Type, at: StoragePath): Bool {
    if let held = signer.storage.type(at: at) {
        if held != type {
            panic("PATH_OCCUPIED: \\(at) holds a \\(held.identifier), so move that or use another account")
        }
        return false
    }
    return true
}

/// Takes a dead capability off a public path. One that still works is someone else's, so it aborts.
access(all) fun clearPublicPath(_ signer: auth(UnpublishCapability) &Account, _ path: PublicPath) {
    if let held = signer.capabilities.borrow<&AnyResource>(path) {
        panic("PATH_OCCUPIED: \\(path) leads to a \\(held.getType().identifier), so move that or use another account")
    }
    let _ = signer.capabilities.unpublish(path)
}
`,
};

/** Auctions an NFT, in place of an earlier auction of it that has no bid. Only an escrowed one has `startsAt`. */
export const auctionNft: Transaction<{
  nftType: string;
  nftId: IdInput;
  escrowed: boolean;
  startsAt: Date | null | undefined;
  token: string;
  startPrice: Amount;
  reservePrice: Amount;
  minIncrement: Amount;
  duration: number;
  extension: number;
  validUntil: Date | null | undefined;
  validFor: number | null | undefined;
}> = {
  name: "publicMarket/auctionNft",
  parameters: [
    ["nftType", "String"],
    ["nftId", "UInt64"],
    ["escrowed", "Bool"],
    ["startsAt", { optional: "Time" }],
    ["token", "String"],
    ["startPrice", "UFix64"],
    ["reservePrice", "UFix64"],
    ["minIncrement", "UFix64"],
    ["duration", "UInt32"],
    ["extension", "UInt32"],
    ["validUntil", { optional: "Time" }],
    ["validFor", { optional: "UInt32" }],
  ],
  cadence: `import "FindMarketAuctionEscrow"
import "FindMarketAuctionSoft"
import "NonFungibleToken"
import "FindMarket"
import "FindViews"
import "FINDNFTCatalog"
import "FindMarketDirectOfferEscrow"
import "FindMarketDirectOfferSoft"
import "Clock"
import "FungibleToken"
import "Profile"
import "MetadataViews"
import "ViewResolver"
import "FindLeaseMarketDirectOfferSoft"
import "FTRegistry"
import "FlowToken"
import "FIND"

/// Auctions an NFT, in place of an earlier auction of it that has no bid. Only an escrowed one has \`startsAt\`.
transaction(
    nftType: String,
    nftId: UInt64,
    escrowed: Bool,
    startsAt: UFix64?,
    token: String,
    startPrice: UFix64,
    reservePrice: UFix64,
    minIncrement: UFix64,
    duration: UInt32,
    extension: UInt32,
    validUntil: UFix64?,
    validFor: UInt32?
) {
    prepare(signer: auth(
        BorrowValue,
        CopyValue,
        LoadValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account) {
        let market = escrowed ? "FindMarketAuctionEscrow" : "FindMarketAuctionSoft"
        let type = nftTypeOf(nftType)
        let currency = tradedToken(token).type
        checkOpening(market, asset: type, token: currency, price: startPrice, seller: signer.address, buyer: nil)
        checkTerms(
            start: startPrice,
            reserve: reservePrice,
            increment: minIncrement,
            duration: duration,
            extension: extension
        )
        setUpWallet(signer, currency)
        welcomeOffers(signer)
        let pointer = ownNft(signer, type, id: nftId)
        let expiry = startsAt == nil ? expiryOf(validUntil, validFor) : nil
        if let earlier = nftOrderIn(nftOrdersOf(signer.address, market), pointer.getUUID()) {
            if earlier.getBuyer() != nil || !endNftAuction(signer, earlier) {
                panic("ORDER_EXISTS: an auction of this NFT has a bid. Cancel it first")
            }
        }
        if escrowed {
            let path = setUpMarket(
                signer,
                Type<@FindMarketAuctionEscrow.SaleItemCollection>(),
                FindMarketAuctionEscrow.createEmptySaleItemCollection
            )
            let orders = signer.storage.borrow<
                auth(FindMarketAuctionEscrow.Seller) &FindMarketAuctionEscrow.SaleItemCollection
            >(from: path) ?? notSetUp(path)
            orders.listForAuction(
                pointer: pointer,
                vaultType: currency,
                auctionStartPrice: startPrice,
                auctionReservePrice: reservePrice,
                auctionDuration: UFix64(duration),
                auctionExtensionOnLateBid: UFix64(extension),
                minimumBidIncrement: minIncrement,
                auctionStartTime: startsAt,
                auctionValidUntil: expiry,
                saleItemExtraField: {}
            )
        } else {
            let path = setUpMarket(
                signer,
                Type<@FindMarketAuctionSoft.SaleItemCollection>(),
                FindMarketAuctionSoft.createEmptySaleItemCollection
            )
            let orders = signer.storage.borrow<
                auth(FindMarketAuctionSoft.Seller) &FindMarketAuctionSoft.SaleItemCollection
            >(from: path) ?? notSetUp(path)
            orders.listForAuction(
                pointer: pointer,
                vaultType: currency,
                auctionStartPrice: startPrice,
                auctionReservePrice: reservePrice,
                auctionDuration: UFix64(duration),
                auctionExtensionOnLateBid: UFix64(extension),
                minimumBidIncrement: minIncrement,
                auctionValidUntil: expiry,
                saleItemExtraField: {}
            )
        }
    }
}

/// Cancels the signer's auction and refunds its bid. False if it is bound to a winner.
access(all) fun endNftAuction(_ signer: auth(BorrowValue) &Account, _ order: &{FindMarket.SaleItem}): Bool {
    let market = order.getType().contractName ?? ""
    let uuid = order.getId()
    let cancel = fun () {
        let path = FindMarket.getStoragePath(typeIn(market, "SaleItemCollection"), name: "find")
        if market == "FindMarketAuctionEscrow" {
            let orders = signer.storage.borrow<
                auth(FindMarketAuctionEscrow.Seller) &FindMarketAuctionEscrow.SaleItemCollection
            >(from: path) ?? notSetUp(path)
            orders.cancel(uuid)
        } else {
            let orders = signer.storage.borrow<
                auth(FindMarketAuctionSoft.Seller) &FindMarketAuctionSoft.SaleItemCollection
            >(from: path) ?? notSetUp(path)
            orders.cancel(uuid)
        }
    }
    if order.getSaleType() != "finished_completed" || !order.checkPointer() || !order.validateRoyalties() {
        cancel()
        return true
    }
    if !isReleased(market, winner: order.getBuyer(), endedAt: order.getValidUntil()) {
        return false
    }
    // The contracts let go of such an auction only while its NFT is away.
    let source = placeOf(order.getItemType()).storagePath
    let collection = signer.storage.borrow<auth(NonFungibleToken.Withdraw) &{NonFungibleToken.Collection}>(from: source)
        ?? notSetUp(source)
    let nft <- collection.withdraw(withdrawID: order.getItemID())
    cancel()
    collection.deposit(token: <-nft)
    return true
}

/// Nil unless it is that market's own collection: anyone can write another with the same interface.
access(all) fun nftOrdersOf(_ holder: Address, _ market: String): &{FindMarket.SaleItemCollectionPublic}? {
    let type = typeIn(market, "SaleItemCollection")
    let orders = getAccount(holder).capabilities
        .borrow<&{FindMarket.SaleItemCollectionPublic}>(FindMarket.getPublicPath(type, name: "find"))
    return orders?.getType() == type ? orders : nil
}

access(all) fun nftOrderIn(_ orders: &{FindMarket.SaleItemCollectionPublic}?, _ uuid: UInt64): &{FindMarket.SaleItem}? {
    return orders?.containsId(uuid) == true ? orders?.borrowSaleItem(uuid) ?? nil : nil
}

/// The listing that an order's id stands for. Nil also if another has taken its place.
access(all) fun findNftOrder(
    _ market: String,
    holder: Address,
    uuid: UInt64,
    offerer: Address?,
    mark: String
): &{FindMarket.SaleItem}? {
    if let order = nftOrderIn(nftOrdersOf(holder, market), uuid) {
        let token = order.getFtType()
        if isSameOrder(offerer: offerer, mark: mark, buyer: order.getBuyer(), token: token, serial: order.uuid) {
            return order
        }
    }
    return nil
}

access(all) fun whyNftOrderIsDead(_ order: &{FindMarket.SaleItem}): String? {
    if !order.checkPointer() {
        return "assetGone"
    }
    if order.checkSoulBound() {
        return "assetLocked"
    }
    if !order.validateRoyalties() {
        return "royaltiesChanged"
    }
    if hasLapsed(status: order.getSaleType(), validUntil: order.getValidUntil(), buyer: order.getBuyer()) {
        return "expired"
    }
    return haltOf(order.getType(), asset: order.getItemType(), token: order.getFtType(), seller: order.getSeller())
}

/// Lets the market withdraw one of the signer's NFTs. The capability is kept for the next listing, and never published.
access(all) fun ownNft(
    _ signer: auth(
        BorrowValue,
        CopyValue,
        LoadValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account,
    _ type: Type,
    id: UInt64
): FindViews.AuthNFTPointer {
    let source = placeOf(type).storagePath
    let _ = setUpCollection(signer, type)
    let nft = signer.storage.borrow<&{NonFungibleToken.Collection}>(from: source)?.borrowNFT(id) ?? nil
    if nft?.getType() != type {
        panic("NFT_NOT_FOUND: \\(signer.address) has no \\(type.identifier) \\(id)")
    }
    let path = StoragePath(identifier: "findkitProvider_\\(source.toString().split(separator: "/")[2])")
        ?? panic("COLLECTION_UNKNOWN: \\(source) makes no path")
    let kept = signer.storage
        .copy<Capability<auth(NonFungibleToken.Withdraw) &{NonFungibleToken.Collection}>>(from: path)
    let provider = (kept?.check() == true ? kept : nil)
        ?? signer.capabilities.storage.issue<auth(NonFungibleToken.Withdraw) &{NonFungibleToken.Collection}>(source)
    if provider.id != kept?.id {
        let _ = signer.storage.load<Capability>(from: path)
        signer.storage.save(provider, to: path)
    }
    return FindViews.AuthNFTPointer(cap: provider, id: id)
}

access(all) fun nftTypeOf(_ aliasOrType: String): Type {
    return FINDNFTCatalog.getCatalogEntry(collectionIdentifier: aliasOrType)?.nftType
        ?? (aliasOrType.split(separator: ".").length == 4 ? CompositeType(aliasOrType) : nil)
        ?? panic("COLLECTION_UNKNOWN: \\(aliasOrType) is neither in the catalog nor the type of an NFT")
}

/// Lets others make offers for the signer's NFTs and names.
access(all) fun welcomeOffers(
    _ signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account
) {
    let escrowed = Type<@FindMarketDirectOfferEscrow.SaleItemCollection>()
    let soft = Type<@FindMarketDirectOfferSoft.SaleItemCollection>()
    let _ = [
        setUpMarket(signer, escrowed, FindMarketDirectOfferEscrow.createEmptySaleItemCollection),
        setUpMarket(signer, soft, FindMarketDirectOfferSoft.createEmptySaleItemCollection)
    ]
    welcomeNameOffers(signer)
}

/// The contracts judge an offer that outbids another by the earlier one's token.
access(all) fun checkOpening(
    _ market: String,
    asset: Type,
    token: Type,
    price: UFix64,
    seller: Address,
    buyer: Address?
) {
    assert(price > 0.0, message: "AMOUNT_TOO_SMALL: a price must be above zero")
    assert(seller != buyer, message: "OWN_ORDER: the asset is yours already")
    if let offerer = buyer {
        assertWelcome(offerer, at: seller)
    }
    let verdict = findTenant().allowedAction(
        listingType: typeIn(market, "SaleItem"),
        nftType: asset,
        ftType: token,
        action: FindMarket.MarketAction(listing: true, name: "open"),
        seller: seller,
        buyer: buyer
    )
    if verdict.message.contains("banned") {
        panic("BANNED: \\(verdict.message)")
    }
    if !verdict.allowed {
        panic("TRADE_NOT_ALLOWED: \\(market) takes no \\(asset.identifier) for \\(token.identifier) (\\(verdict.message))")
    }
}

access(all) fun expiryOf(_ validUntil: UFix64?, _ validFor: UInt32?): UFix64? {
    let expiry = validFor == nil ? validUntil : Clock.time() + UFix64(validFor ?? 0)
    assert((expiry ?? UFix64.max) > Clock.time(), message: "EXPIRY_INVALID: the order would have expired already")
    return expiry
}

/// Lets the signer's profile take proceeds and refunds in this token.
access(all) fun setUpWallet(
    _ signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account,
    _ token: Type
) {
    let profile = setUpProfile(signer)
    if profile.hasWallet(token.identifier) {
        return
    }
    let info = tradedToken(token.identifier)
    if !signer.capabilities.get<&{FungibleToken.Receiver}>(info.receiverPath).check() {
        // A vault would keep what has to go back to Dapper, and so fail every purchase.
        if info.tag.contains("dapper") {
            panic("NO_RECEIVER: only a Dapper wallet takes \\(info.alias)")
        }
        if isUnsaved(signer, token, at: info.vaultPath) {
            let address = token.address ?? panic("TOKEN_UNKNOWN: \\(token.identifier) is not from a contract")
            let issuer = getAccount(address).contracts.borrow<&{FungibleToken}>(name: token.contractName ?? "")
                ?? panic("TOKEN_UNKNOWN: \\(token.identifier) is not from a FungibleToken contract")
            signer.storage.save(<-issuer.createEmptyVault(vaultType: token), to: info.vaultPath)
        }
        clearPublicPath(signer, info.receiverPath)
        publishOnce(signer, info.vaultPath, at: info.receiverPath)
        publishOnce(signer, info.vaultPath, at: info.balancePath)
    }
    let wallet = Profile.Wallet(
        name: info.alias,
        receiver: signer.capabilities.get<&{FungibleToken.Receiver}>(info.receiverPath),
        balance: signer.capabilities.get<&{FungibleToken.Vault}>(info.balancePath),
        accept: token,
        tags: []
    )
    profile.setWallets(walletsWithout(token, of: profile).concat([wallet]))
}

/// An NFT's contract. A holder's collection is not asked, since it may be of the holder's own writing.
access(all) fun issuerOf(_ type: Type): &{NonFungibleToken} {
    let address = type.address ?? panic("COLLECTION_UNKNOWN: \\(type.identifier) is not from a contract")
    return getAccount(address).contracts.borrow<&{NonFungibleToken}>(name: type.contractName ?? "")
        ?? panic("COLLECTION_UNKNOWN: \\(type.identifier) is not from a NonFungibleToken contract")
}

access(all) fun placeOf(_ type: Type): MetadataViews.NFTCollectionData {
    let data = issuerOf(type).resolveContractView(resourceType: type, viewType: Type<MetadataViews.NFTCollectionData>())
    return data as? MetadataViews.NFTCollectionData
        ?? panic("COLLECTION_UNKNOWN: \\(type.identifier) does not resolve NFTCollectionData")
}

/// The type of a market's listings, or of their collection, without an import of that market.
access(all) fun typeIn(_ market: String, _ name: String): Type {
    let address = Type<FindMarket>().identifier.split(separator: ".")[1]
    return CompositeType("A.\\(address).\\(market).\\(name)") ?? panic("WRONG_WAY: there is no market \\(market)")
}

/// An order's id holds this digest of its token, so that it never stands for the same price in another.
access(all) fun markOf(_ token: Type): String {
    return String.encodeHex(HashAlgorithm.SHA3_256.hash(token.identifier.utf8)).slice(from: 0, upTo: 12)
}

/// An offer's mark ends with the uuid of its listing, which a lowered offer cannot keep.
access(all) fun isSameOrder(offerer: Address?, mark: String, buyer: Address?, token: Type, serial: UInt64): Bool {
    return offerer == nil ? mark == markOf(token) : offerer == buyer && mark == "\\(markOf(token))-\\(serial)"
}

access(all) fun notOpen(): Never {
    panic("ORDER_NOT_FOUND: the order is not open. It may have been sold, cancelled, outbid or replaced")
}

access(all) fun notSetUp(_ path: Path): Never {
    panic("NO_RECEIVER: there is no collection at \\(path)")
}

access(all) fun findTenant(): &{FindMarket.TenantPublic} {
    return FindMarket.getTenant(FindMarket.getFindTenantAddress())
}

/// \`status\` is a listing's sale type. An accepted offer can be paid for after its expiry.
access(all) fun hasLapsed(status: String, validUntil: UFix64?, buyer: Address?): Bool {
    if status == "finished_completed" {
        return buyer == nil
    }
    return status != "active_finished" && (validUntil ?? UFix64.max) < Clock.time()
}

/// Why the tenant refuses to complete a listing, or nil.
access(all) fun haltOf(_ listing: Type, asset: Type, token: Type, seller: Address): String? {
    let verdict = findTenant().allowedAction(
        listingType: listing,
        nftType: asset,
        ftType: token,
        action: FindMarket.MarketAction(listing: false, name: "trade"),
        seller: seller,
        buyer: nil
    )
    return verdict.allowed ? nil : verdict.message
}

access(all) fun assertAlive(_ deadReason: String?) {
    if let reason = deadReason {
        panic("ORDER_DEAD: the order can no longer complete (\\(reason))")
    }
}

access(all) fun checkTerms(start: UFix64, reserve: UFix64, increment: UFix64, duration: UInt32, extension: UInt32) {
    pre {
        reserve >= start: "AUCTION_INVALID: the reserve price is below the start price"
        increment > 0.0: "AUCTION_INVALID: the minimum increment must be above zero"
        duration >= 60 && duration <= 7_776_000: "AUCTION_INVALID: an auction lasts from a minute to 90 days"
        extension <= 86_400: "AUCTION_INVALID: the extension is at most a day"
    }
}

/// Whether the seller of an auction that has a result may end it. The contracts would wait for ever for a winner, or
/// even for nobody. This waits a week for an escrowed one to be settled, and 3 days for a soft one to be paid.
access(all) fun isReleased(_ market: String, winner: Address?, endedAt: UFix64?): Bool {
    return winner == nil || (endedAt ?? 0.0) + (market.contains("Escrow") ? 604_800.0 : 259_200.0) < Clock.time()
}

/// Makes or mends the signer's collection for a type of NFT, and gives its public capability.
access(all) fun setUpCollection(
    _ signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account,
    _ type: Type
): Capability<&{NonFungibleToken.Receiver}> {
    let place = placeOf(type)
    if signer.storage.type(at: place.storagePath) == nil {
        signer.storage.save(<-issuerOf(type).createEmptyCollection(nftType: type), to: place.storagePath)
    }
    let own = signer.storage.borrow<&AnyResource>(from: place.storagePath) ?? notSetUp(place.storagePath)
    let published = signer.capabilities.borrow<&AnyResource>(place.publicPath) ?? own
    let isSame = (published as? &{NonFungibleToken.Collection})?.uuid == (own as? &{NonFungibleToken.Collection})?.uuid
    if !isSame || own.getType().address != type.address {
        panic("PATH_OCCUPIED: another collection lies where \\(type.identifier) goes")
    }
    // An older capability may be too narrow for the market, which deposits through it and reads views.
    let isWide = signer.capabilities.get<&{NonFungibleToken.Receiver}>(place.publicPath).check()
        && signer.capabilities.get<&{ViewResolver.ResolverCollection}>(place.publicPath).check()
    if !isWide {
        let _ = signer.capabilities.unpublish(place.publicPath)
        publishOnce(signer, place.storagePath, at: place.publicPath)
    }
    return signer.capabilities.get<&{NonFungibleToken.Receiver}>(place.publicPath)
}

/// An offer lies in its holder's account, so nobody can make one for a name until the holder has this collection.
access(all) fun welcomeNameOffers(
    _ signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account
) {
    let type = Type<@FindLeaseMarketDirectOfferSoft.SaleItemCollection>()
    let _ = setUpMarket(signer, type, FindLeaseMarketDirectOfferSoft.createEmptySaleItemCollection)
}

/// Publishes the resource at \`stored\`, with no entitlement, unless \`at\` already leads to something.
access(all) fun publishOnce(
    _ signer: auth(IssueStorageCapabilityController, PublishCapability, UnpublishCapability) &Account,
    _ stored: StoragePath,
    at: PublicPath
) {
    if signer.capabilities.borrow<&AnyResource>(at) == nil {
        let type = ReferenceType(entitlements: [], type: signer.storage.type(at: stored) ?? notSetUp(stored))
            ?? notSetUp(stored)
        clearPublicPath(signer, at)
        signer.capabilities.publish(signer.capabilities.storage.issueWithType(stored, type: type), at: at)
    }
}

/// Makes or mends one of a market's collections, and gives its path.
access(all) fun setUpMarket(
    _ signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account,
    _ type: Type,
    _ make: fun (Capability<&FindMarket.Tenant>): @AnyResource
): StoragePath {
    let path = FindMarket.getStoragePath(type, name: "find")
    if isUnsaved(signer, type, at: path) {
        let tenant = FindMarket.getTenantCapability(FindMarket.getFindTenantAddress())
            ?? panic("TENANT_UNKNOWN: there is no tenant find")
        signer.storage.save(<-make(tenant), to: path)
    }
    publishOnce(signer, path, at: FindMarket.getPublicPath(type, name: "find"))
    return path
}

/// The same for a collection of bids, whose refunds go to the profile.
access(all) fun setUpBids(
    _ signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account,
    _ type: Type,
    _ make: fun (Capability<&{FungibleToken.Receiver}>, Capability<&FindMarket.Tenant>): @AnyResource
): StoragePath {
    return setUpMarket(signer, type, fun (tenant: Capability<&FindMarket.Tenant>): @AnyResource {
        return <-make(signer.capabilities.get<&{FungibleToken.Receiver}>(Profile.publicReceiverPath), tenant)
    })
}

access(all) fun profileOf(_ address: Address): &Profile.User? {
    return getAccount(address).capabilities.borrow<&Profile.User>(Profile.publicPath)
}

/// The public .find lets a banned account follow, quote, react and offer.
access(all) fun assertWelcome(_ account: Address, at: Address) {
    if profileOf(at)?.isBanned(account) == true {
        panic("BANNED: \\(at) has banned \\(account)")
    }
}

/// By alias or by the identifier of its vault's type.
access(all) fun tradedToken(_ token: String): FTRegistry.FTInfo {
    return FTRegistry.getFTInfo(token)
        ?? FTRegistry.getFTInfo(token == "FLOW" ? "Flow" : "")
        ?? panic("TOKEN_UNKNOWN: the public .find has no token \\(token)")
}

/// The signer's profile on the public .find. Makes or mends whatever is missing, and is safe to repeat.
access(all) fun setUpProfile(
    _ signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account
): auth(Profile.Admin) &Profile.User {
    return setUpProfileAs(signer, name: "", createdAt: "find")
}

/// The same, with the name and the app's label that a new profile gets.
access(all) fun setUpProfileAs(
    _ signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account,
    name: String,
    createdAt: String
): auth(Profile.Admin) &Profile.User {
    let isNew = isUnsaved(signer, Type<@Profile.User>(), at: Profile.storagePath)
    if isNew {
        signer.storage.save(<-Profile.createUser(name: name, createdAt: createdAt), to: Profile.storagePath)
    }
    let profile = signer.storage.borrow<auth(Profile.Admin) &Profile.User>(from: Profile.storagePath)
        ?? panic("PROFILE_NOT_FOUND: \\(signer.address) has no profile")
    if signer.capabilities.borrow<&Profile.User>(Profile.publicPath) == nil {
        clearPublicPath(signer, Profile.publicPath)
        let capability = signer.capabilities.storage.issue<&Profile.User>(Profile.storagePath)
        signer.capabilities.publish(capability, at: Profile.publicPath)
    }
    if signer.capabilities.borrow<&{FungibleToken.Receiver}>(Profile.publicReceiverPath) == nil {
        clearPublicPath(signer, Profile.publicReceiverPath)
        let capability = signer.capabilities.get<&Profile.User>(Profile.publicPath)
        signer.capabilities.publish(capability, at: Profile.publicReceiverPath)
    }
    // A Dapper user's receiver is a forwarder, so only the interface is asked for.
    let receiver = signer.capabilities.get<&{FungibleToken.Receiver}>(/public/flowTokenReceiver)
    let flow = Type<@FlowToken.Vault>()
    if !profile.hasWallet(flow.identifier) && receiver.check() {
        let balance = signer.capabilities.get<&{FungibleToken.Vault}>(/public/flowTokenBalance)
        let wallet = Profile.Wallet(name: "Flow", receiver: receiver, balance: balance, accept: flow, tags: ["flow"])
        profile.setWallets(walletsWithout(flow, of: profile).concat([wallet]))
    }
    if isNew {
        profile.emitCreatedEvent()
        // .find's own app takes an account with a profile to be set up, and could not register a name for it.
        if signer.storage.type(at: FIND.LeaseStoragePath) == nil && !signer.capabilities.exists(FIND.LeasePublicPath) {
            mendLeases(signer)
        }
    }
    return profile
}

/// Only for an account with a profile.
access(all) fun mendLeases(
    _ signer: auth(SaveValue, IssueStorageCapabilityController, PublishCapability, UnpublishCapability) &Account
) {
    if isUnsaved(signer, Type<@FIND.LeaseCollection>(), at: FIND.LeaseStoragePath) {
        signer.storage.save(<-FIND.createEmptyLeaseCollection(), to: FIND.LeaseStoragePath)
    }
    if signer.capabilities.borrow<&FIND.LeaseCollection>(FIND.LeasePublicPath) == nil {
        clearPublicPath(signer, FIND.LeasePublicPath)
        let capability = signer.capabilities.storage.issue<&FIND.LeaseCollection>(FIND.LeaseStoragePath)
        signer.capabilities.publish(capability, at: FIND.LeasePublicPath)
    }
}

/// A payment goes to the first wallet of its token, even a dead one, so a new wallet has to replace them all.
access(all) fun walletsWithout(_ token: Type, of: &Profile.User): [Profile.Wallet] {
    return of.getWallets().filter(view fun (wallet: Profile.Wallet): Bool {
        return wallet.accept != token
    })
}

/// Whether the signer has yet to save a resource of this type. Aborts if its path holds anything else.
access(all) fun isUnsaved(_ signer: &Account, _ type: Type, at: StoragePath): Bool {
    if let held = signer.storage.type(at: at) {
        if held != type {
            panic("PATH_OCCUPIED: \\(at) holds a \\(held.identifier), so move that or use another account")
        }
        return false
    }
    return true
}

/// Takes a dead capability off a public path. One that still works is someone else's, so it aborts.
access(all) fun clearPublicPath(_ signer: auth(UnpublishCapability) &Account, _ path: PublicPath) {
    if let held = signer.capabilities.borrow<&AnyResource>(path) {
        panic("PATH_OCCUPIED: \\(path) leads to a \\(held.getType().identifier), so move that or use another account")
    }
    let _ = signer.capabilities.unpublish(path)
}
`,
};

/** Bids in a name's auction, or raises the signer's own bid or offer. `amount` is the whole of it. */
export const bidName: Transaction<{
  market: string;
  holder: string;
  name: string;
  offerer: string | null | undefined;
  mark: string;
  amount: Amount;
}> = {
  name: "publicMarket/bidName",
  parameters: [
    ["market", "String"],
    ["holder", "Address"],
    ["name", "String"],
    ["offerer", { optional: "Address" }],
    ["mark", "String"],
    ["amount", "UFix64"],
  ],
  cadence: `import "FindLeaseMarketAuctionSoft"
import "FindLeaseMarketDirectOfferSoft"
import "FIND"
import "FindLeaseMarket"
import "FindMarket"
import "FungibleToken"
import "Profile"
import "FlowToken"
import "Clock"

/// Bids in a name's auction, or raises the signer's own bid or offer. \`amount\` is the whole of it.
transaction(market: String, holder: Address, name: String, offerer: Address?, mark: String, amount: UFix64) {
    prepare(signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account) {
        let order = findNameOrder(market, holder: holder, name: name, offerer: offerer, mark: mark) ?? notOpen()
        let _ = setUpLeases(signer)
        let price = order.getBalance()
        let token = order.getFtType()
        let auction = order.getAuction()
        checkBid(
            market,
            amount: amount,
            bidder: signer.address,
            holder: holder,
            buyer: order.getBuyer(),
            status: order.getSaleType(),
            price: price,
            increment: (auction?.auctionEndsAt ?? nil) == nil ? nil : auction?.minimumBidIncrement,
            deadReason: whyNameOrderIsDead(order)
        )
        let isRaise = order.getBuyer() == signer.address
        if offerer == nil {
            let path = setUpBids(
                signer,
                Type<@FindLeaseMarketAuctionSoft.MarketBidCollection>(),
                FindLeaseMarketAuctionSoft.createEmptyMarketBidCollection
            )
            let bids = signer.storage.borrow<
                auth(FindLeaseMarketAuctionSoft.Buyer) &FindLeaseMarketAuctionSoft.MarketBidCollection
            >(from: path) ?? notSetUp(path)
            if isRaise {
                bids.increaseBid(name: name, increaseBy: amount - price)
            } else {
                bids.bid(name: name, amount: amount, vaultType: token, bidExtraField: {})
            }
        } else {
            let path = setUpBids(
                signer,
                Type<@FindLeaseMarketDirectOfferSoft.MarketBidCollection>(),
                FindLeaseMarketDirectOfferSoft.createEmptyMarketBidCollection
            )
            let bids = signer.storage.borrow<
                auth(FindLeaseMarketDirectOfferSoft.Buyer) &FindLeaseMarketDirectOfferSoft.MarketBidCollection
            >(from: path) ?? notSetUp(path)
            bids.increaseBid(name: name, increaseBy: amount - price)
        }
    }
}

/// The signer's lease collection on the public .find. Makes or mends whatever is missing, and is safe to repeat.
access(all) fun setUpLeases(
    _ signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account
): auth(FIND.LeaseOwner) &FIND.LeaseCollection {
    // \`FIND.reverseLookup\`, which most writes call, aborts on an account with leases and no profile.
    let _ = setUpProfile(signer)
    mendLeases(signer)
    return signer.storage.borrow<auth(FIND.LeaseOwner) &FIND.LeaseCollection>(from: FIND.LeaseStoragePath)
        ?? panic("NO_RECEIVER: \\(signer.address) has no lease collection")
}

/// Nil unless it is that market's own collection: anyone can write another with the same interface.
access(all) fun nameOrdersOf(_ holder: Address, _ market: String): &{FindLeaseMarket.SaleItemCollectionPublic}? {
    let type = typeIn(market, "SaleItemCollection")
    let orders = getAccount(holder).capabilities
        .borrow<&{FindLeaseMarket.SaleItemCollectionPublic}>(FindMarket.getPublicPath(type, name: "find"))
    return orders?.getType() == type ? orders : nil
}

access(all) fun nameOrderIn(
    _ orders: &{FindLeaseMarket.SaleItemCollectionPublic}?,
    _ name: String
): &{FindLeaseMarket.SaleItem}? {
    return orders?.containsNameSale(name) == true ? orders?.borrowSaleItem(name) : nil
}

/// The listing that an order's id stands for. Nil also if another has taken its place.
access(all) fun findNameOrder(
    _ market: String,
    holder: Address,
    name: String,
    offerer: Address?,
    mark: String
): &{FindLeaseMarket.SaleItem}? {
    if let order = nameOrderIn(nameOrdersOf(holder, market), name) {
        let token = order.getFtType()
        if isSameOrder(offerer: offerer, mark: mark, buyer: order.getBuyer(), token: token, serial: order.uuid) {
            return order
        }
    }
    return nil
}

/// The holder of a name that can be traded.
access(all) fun sellerOfName(_ name: String): Address {
    let status = FIND.status(name)
    assert(status.status != FIND.LeaseStatus.LOCKED, message: "NAME_LOCKED: \\(name) has expired. Renew it first")
    return (status.status == FIND.LeaseStatus.TAKEN ? status.owner : nil)
        ?? panic("NAME_NOT_REGISTERED: nobody holds \\(name)")
}

access(all) fun whyNameOrderIsDead(_ order: &{FindLeaseMarket.SaleItem}): String? {
    // The contracts take a lapsed lease for valid again once anyone has registered its name.
    let held = FIND.status(order.getLeaseName())
    if held.owner != order.owner?.address || held.status == FIND.LeaseStatus.FREE {
        return "assetGone"
    }
    if !order.checkPointer() {
        return held.status == FIND.LeaseStatus.LOCKED ? "assetLocked" : "assetGone"
    }
    return hasLapsed(status: order.getSaleType(), validUntil: order.getValidUntil(), buyer: order.getBuyer())
        ? "expired"
        : haltOf(order.getType(), asset: order.getItemType(), token: order.getFtType(), seller: order.getSeller())
}

/// \`increment\` is nil while the price itself will do.
access(all) fun checkBid(
    _ market: String,
    amount: UFix64,
    bidder: Address,
    holder: Address,
    buyer: Address?,
    status: String,
    price: UFix64,
    increment: UFix64?,
    deadReason: String?
) {
    assert(!market.contains("Sale"), message: "WRONG_WAY: the order is a sale, not an auction or an offer")
    if market.contains("Offer") {
        assert(bidder == buyer, message: "NOT_ORDER_OWNER: the offer is not \\(bidder)'s")
        assert(status != "active_finished", message: "ORDER_BOUND: the offer has been accepted already")
        assert(amount > price, message: "BID_TOO_LOW: offer more than \\(price)")
        assertWelcome(bidder, at: holder)
    } else {
        let least = price.saturatingAdd(increment ?? 0.0)
        assert(bidder != holder, message: "OWN_ORDER: the auction is yours")
        assert(!status.contains("finished"), message: "AUCTION_ENDED: it takes no more bids")
        assert(amount >= least && (buyer == nil || amount > price), message: "BID_TOO_LOW: bid at least \\(least)")
    }
    assertAlive(deadReason)
}

/// Publishes the resource at \`stored\`, with no entitlement, unless \`at\` already leads to something.
access(all) fun publishOnce(
    _ signer: auth(IssueStorageCapabilityController, PublishCapability, UnpublishCapability) &Account,
    _ stored: StoragePath,
    at: PublicPath
) {
    if signer.capabilities.borrow<&AnyResource>(at) == nil {
        let type = ReferenceType(entitlements: [], type: signer.storage.type(at: stored) ?? notSetUp(stored))
            ?? notSetUp(stored)
        clearPublicPath(signer, at)
        signer.capabilities.publish(signer.capabilities.storage.issueWithType(stored, type: type), at: at)
    }
}

/// Makes or mends one of a market's collections, and gives its path.
access(all) fun setUpMarket(
    _ signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account,
    _ type: Type,
    _ make: fun (Capability<&FindMarket.Tenant>): @AnyResource
): StoragePath {
    let path = FindMarket.getStoragePath(type, name: "find")
    if isUnsaved(signer, type, at: path) {
        let tenant = FindMarket.getTenantCapability(FindMarket.getFindTenantAddress())
            ?? panic("TENANT_UNKNOWN: there is no tenant find")
        signer.storage.save(<-make(tenant), to: path)
    }
    publishOnce(signer, path, at: FindMarket.getPublicPath(type, name: "find"))
    return path
}

/// The same for a collection of bids, whose refunds go to the profile.
access(all) fun setUpBids(
    _ signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account,
    _ type: Type,
    _ make: fun (Capability<&{FungibleToken.Receiver}>, Capability<&FindMarket.Tenant>): @AnyResource
): StoragePath {
    return setUpMarket(signer, type, fun (tenant: Capability<&FindMarket.Tenant>): @AnyResource {
        return <-make(signer.capabilities.get<&{FungibleToken.Receiver}>(Profile.publicReceiverPath), tenant)
    })
}

/// The signer's profile on the public .find. Makes or mends whatever is missing, and is safe to repeat.
access(all) fun setUpProfile(
    _ signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account
): auth(Profile.Admin) &Profile.User {
    return setUpProfileAs(signer, name: "", createdAt: "find")
}

/// The same, with the name and the app's label that a new profile gets.
access(all) fun setUpProfileAs(
    _ signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account,
    name: String,
    createdAt: String
): auth(Profile.Admin) &Profile.User {
    let isNew = isUnsaved(signer, Type<@Profile.User>(), at: Profile.storagePath)
    if isNew {
        signer.storage.save(<-Profile.createUser(name: name, createdAt: createdAt), to: Profile.storagePath)
    }
    let profile = signer.storage.borrow<auth(Profile.Admin) &Profile.User>(from: Profile.storagePath)
        ?? panic("PROFILE_NOT_FOUND: \\(signer.address) has no profile")
    if signer.capabilities.borrow<&Profile.User>(Profile.publicPath) == nil {
        clearPublicPath(signer, Profile.publicPath)
        let capability = signer.capabilities.storage.issue<&Profile.User>(Profile.storagePath)
        signer.capabilities.publish(capability, at: Profile.publicPath)
    }
    if signer.capabilities.borrow<&{FungibleToken.Receiver}>(Profile.publicReceiverPath) == nil {
        clearPublicPath(signer, Profile.publicReceiverPath)
        let capability = signer.capabilities.get<&Profile.User>(Profile.publicPath)
        signer.capabilities.publish(capability, at: Profile.publicReceiverPath)
    }
    // A Dapper user's receiver is a forwarder, so only the interface is asked for.
    let receiver = signer.capabilities.get<&{FungibleToken.Receiver}>(/public/flowTokenReceiver)
    let flow = Type<@FlowToken.Vault>()
    if !profile.hasWallet(flow.identifier) && receiver.check() {
        let balance = signer.capabilities.get<&{FungibleToken.Vault}>(/public/flowTokenBalance)
        let wallet = Profile.Wallet(name: "Flow", receiver: receiver, balance: balance, accept: flow, tags: ["flow"])
        profile.setWallets(walletsWithout(flow, of: profile).concat([wallet]))
    }
    if isNew {
        profile.emitCreatedEvent()
        // .find's own app takes an account with a profile to be set up, and could not register a name for it.
        if signer.storage.type(at: FIND.LeaseStoragePath) == nil && !signer.capabilities.exists(FIND.LeasePublicPath) {
            mendLeases(signer)
        }
    }
    return profile
}

/// Only for an account with a profile.
access(all) fun mendLeases(
    _ signer: auth(SaveValue, IssueStorageCapabilityController, PublishCapability, UnpublishCapability) &Account
) {
    if isUnsaved(signer, Type<@FIND.LeaseCollection>(), at: FIND.LeaseStoragePath) {
        signer.storage.save(<-FIND.createEmptyLeaseCollection(), to: FIND.LeaseStoragePath)
    }
    if signer.capabilities.borrow<&FIND.LeaseCollection>(FIND.LeasePublicPath) == nil {
        clearPublicPath(signer, FIND.LeasePublicPath)
        let capability = signer.capabilities.storage.issue<&FIND.LeaseCollection>(FIND.LeaseStoragePath)
        signer.capabilities.publish(capability, at: FIND.LeasePublicPath)
    }
}

/// A payment goes to the first wallet of its token, even a dead one, so a new wallet has to replace them all.
access(all) fun walletsWithout(_ token: Type, of: &Profile.User): [Profile.Wallet] {
    return of.getWallets().filter(view fun (wallet: Profile.Wallet): Bool {
        return wallet.accept != token
    })
}

/// The type of a market's listings, or of their collection, without an import of that market.
access(all) fun typeIn(_ market: String, _ name: String): Type {
    let address = Type<FindMarket>().identifier.split(separator: ".")[1]
    return CompositeType("A.\\(address).\\(market).\\(name)") ?? panic("WRONG_WAY: there is no market \\(market)")
}

/// An order's id holds this digest of its token, so that it never stands for the same price in another.
access(all) fun markOf(_ token: Type): String {
    return String.encodeHex(HashAlgorithm.SHA3_256.hash(token.identifier.utf8)).slice(from: 0, upTo: 12)
}

/// An offer's mark ends with the uuid of its listing, which a lowered offer cannot keep.
access(all) fun isSameOrder(offerer: Address?, mark: String, buyer: Address?, token: Type, serial: UInt64): Bool {
    return offerer == nil ? mark == markOf(token) : offerer == buyer && mark == "\\(markOf(token))-\\(serial)"
}

access(all) fun notOpen(): Never {
    panic("ORDER_NOT_FOUND: the order is not open. It may have been sold, cancelled, outbid or replaced")
}

access(all) fun notSetUp(_ path: Path): Never {
    panic("NO_RECEIVER: there is no collection at \\(path)")
}

access(all) fun findTenant(): &{FindMarket.TenantPublic} {
    return FindMarket.getTenant(FindMarket.getFindTenantAddress())
}

/// \`status\` is a listing's sale type. An accepted offer can be paid for after its expiry.
access(all) fun hasLapsed(status: String, validUntil: UFix64?, buyer: Address?): Bool {
    if status == "finished_completed" {
        return buyer == nil
    }
    return status != "active_finished" && (validUntil ?? UFix64.max) < Clock.time()
}

/// Why the tenant refuses to complete a listing, or nil.
access(all) fun haltOf(_ listing: Type, asset: Type, token: Type, seller: Address): String? {
    let verdict = findTenant().allowedAction(
        listingType: listing,
        nftType: asset,
        ftType: token,
        action: FindMarket.MarketAction(listing: false, name: "trade"),
        seller: seller,
        buyer: nil
    )
    return verdict.allowed ? nil : verdict.message
}

access(all) fun assertAlive(_ deadReason: String?) {
    if let reason = deadReason {
        panic("ORDER_DEAD: the order can no longer complete (\\(reason))")
    }
}

access(all) fun profileOf(_ address: Address): &Profile.User? {
    return getAccount(address).capabilities.borrow<&Profile.User>(Profile.publicPath)
}

/// The public .find lets a banned account follow, quote, react and offer.
access(all) fun assertWelcome(_ account: Address, at: Address) {
    if profileOf(at)?.isBanned(account) == true {
        panic("BANNED: \\(at) has banned \\(account)")
    }
}

/// Whether the signer has yet to save a resource of this type. Aborts if its path holds anything else.
access(all) fun isUnsaved(_ signer: &Account, _ type: Type, at: StoragePath): Bool {
    if let held = signer.storage.type(at: at) {
        if held != type {
            panic("PATH_OCCUPIED: \\(at) holds a \\(held.identifier), so move that or use another account")
        }
        return false
    }
    return true
}

/// Takes a dead capability off a public path. One that still works is someone else's, so it aborts.
access(all) fun clearPublicPath(_ signer: auth(UnpublishCapability) &Account, _ path: PublicPath) {
    if let held = signer.capabilities.borrow<&AnyResource>(path) {
        panic("PATH_OCCUPIED: \\(path) leads to a \\(held.getType().identifier), so move that or use another account")
    }
    let _ = signer.capabilities.unpublish(path)
}
`,
};

/** Bids in an NFT's escrowed auction, or raises the signer's own such bid or offer. `amount` is the whole of it. */
export const bidNft: Transaction<{
  market: string;
  holder: string;
  uuid: IdInput;
  offerer: string | null | undefined;
  mark: string;
  amount: Amount;
}> = {
  name: "publicMarket/bidNft",
  parameters: [
    ["market", "String"],
    ["holder", "Address"],
    ["uuid", "UInt64"],
    ["offerer", { optional: "Address" }],
    ["mark", "String"],
    ["amount", "UFix64"],
  ],
  cadence: `import "FindMarketAuctionEscrow"
import "FindMarketDirectOfferEscrow"
import "FindMarket"
import "FindViews"
import "NonFungibleToken"
import "ViewResolver"
import "FungibleToken"
import "Profile"
import "MetadataViews"
import "FTRegistry"
import "Clock"
import "FlowToken"
import "FIND"

/// Bids in an NFT's escrowed auction, or raises the signer's own such bid or offer. \`amount\` is the whole of it.
transaction(market: String, holder: Address, uuid: UInt64, offerer: Address?, mark: String, amount: UFix64) {
    prepare(signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account) {
        let order = findNftOrder(market, holder: holder, uuid: uuid, offerer: offerer, mark: mark) ?? notOpen()
        let item = biddableNft(order, amount: amount, bidder: signer.address)
        let receiver = setUpCollection(signer, order.getItemType())
        let token = order.getFtType()
        let isRaise = order.getBuyer() == signer.address
        let more = isRaise ? amount - order.getBalance() : amount
        setUpWallet(signer, token)
        let escrow <- takePayment(vaultOf(signer, token), token: token, amount: more, maxAmount: amount)
        if market == "FindMarketAuctionEscrow" {
            let path = setUpBids(
                signer,
                Type<@FindMarketAuctionEscrow.MarketBidCollection>(),
                FindMarketAuctionEscrow.createEmptyMarketBidCollection
            )
            let bids = signer.storage.borrow<
                auth(FindMarketAuctionEscrow.Buyer) &FindMarketAuctionEscrow.MarketBidCollection
            >(from: path) ?? notSetUp(path)
            if isRaise {
                bids.increaseBid(id: uuid, vault: <-escrow)
            } else {
                bids.bid(item: item, vault: <-escrow, nftCap: receiver, bidExtraField: {})
            }
        } else {
            let path = setUpBids(
                signer,
                Type<@FindMarketDirectOfferEscrow.MarketBidCollection>(),
                FindMarketDirectOfferEscrow.createEmptyMarketBidCollection
            )
            let bids = signer.storage.borrow<
                auth(FindMarketDirectOfferEscrow.Buyer) &FindMarketDirectOfferEscrow.MarketBidCollection
            >(from: path) ?? notSetUp(path)
            bids.increaseBid(id: uuid, vault: <-escrow)
        }
    }
}

/// The NFT of an order, if that takes this bid.
access(all) fun biddableNft(
    _ order: &{FindMarket.SaleItem},
    amount: UFix64,
    bidder: Address
): FindViews.ViewReadPointer {
    let holder = order.owner?.address ?? notOpen()
    let auction = order.getAuction()
    checkBid(
        order.getType().contractName ?? "",
        amount: amount,
        bidder: bidder,
        holder: holder,
        buyer: order.getBuyer(),
        status: order.getSaleType(),
        price: order.getBalance(),
        increment: (auction?.auctionEndsAt ?? nil) == nil ? nil : auction?.minimumBidIncrement,
        deadReason: whyNftOrderIsDead(order)
    )
    // The contracts put a bid in the auction of whatever the holder shows under this id.
    let item = shownNft(order.getItemType(), id: order.getItemID(), holder: holder)
    assert(item.getUUID() == order.getId(), message: "WRONG_ASSET: \\(holder) shows another NFT than the one listed")
    return item
}

/// Makes or mends the signer's collection for a type of NFT, and gives its public capability.
access(all) fun setUpCollection(
    _ signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account,
    _ type: Type
): Capability<&{NonFungibleToken.Receiver}> {
    let place = placeOf(type)
    if signer.storage.type(at: place.storagePath) == nil {
        signer.storage.save(<-issuerOf(type).createEmptyCollection(nftType: type), to: place.storagePath)
    }
    let own = signer.storage.borrow<&AnyResource>(from: place.storagePath) ?? notSetUp(place.storagePath)
    let published = signer.capabilities.borrow<&AnyResource>(place.publicPath) ?? own
    let isSame = (published as? &{NonFungibleToken.Collection})?.uuid == (own as? &{NonFungibleToken.Collection})?.uuid
    if !isSame || own.getType().address != type.address {
        panic("PATH_OCCUPIED: another collection lies where \\(type.identifier) goes")
    }
    // An older capability may be too narrow for the market, which deposits through it and reads views.
    let isWide = signer.capabilities.get<&{NonFungibleToken.Receiver}>(place.publicPath).check()
        && signer.capabilities.get<&{ViewResolver.ResolverCollection}>(place.publicPath).check()
    if !isWide {
        let _ = signer.capabilities.unpublish(place.publicPath)
        publishOnce(signer, place.storagePath, at: place.publicPath)
    }
    return signer.capabilities.get<&{NonFungibleToken.Receiver}>(place.publicPath)
}

/// The contracts check neither a bid's token nor the amount of a soft payment, so all money leaves through here.
access(all) fun takePayment(
    _ from: auth(FungibleToken.Withdraw) &{FungibleToken.Vault},
    token: Type,
    amount: UFix64,
    maxAmount: UFix64
): @{FungibleToken.Vault} {
    pre {
        from.getType() == token: "TOKEN_MISMATCH: the order is paid in \\(token.identifier)"
        amount <= maxAmount: "PRICE_ABOVE_MAX: the price is \\(amount), above the maxAmount of \\(maxAmount)"
        amount <= from.balance: "INSUFFICIENT_FUNDS: the price is \\(amount), and the vault holds \\(from.balance)"
    }
    return <-from.withdraw(amount: amount)
}

access(all) fun vaultOf(
    _ signer: auth(BorrowValue) &Account,
    _ token: Type
): auth(FungibleToken.Withdraw) &{FungibleToken.Vault} {
    let info = tradedToken(token.identifier)
    return signer.storage.borrow<auth(FungibleToken.Withdraw) &{FungibleToken.Vault}>(from: info.vaultPath)
        ?? panic("INSUFFICIENT_FUNDS: \\(signer.address) holds no \\(info.alias)")
}

/// Lets the signer's profile take proceeds and refunds in this token.
access(all) fun setUpWallet(
    _ signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account,
    _ token: Type
) {
    let profile = setUpProfile(signer)
    if profile.hasWallet(token.identifier) {
        return
    }
    let info = tradedToken(token.identifier)
    if !signer.capabilities.get<&{FungibleToken.Receiver}>(info.receiverPath).check() {
        // A vault would keep what has to go back to Dapper, and so fail every purchase.
        if info.tag.contains("dapper") {
            panic("NO_RECEIVER: only a Dapper wallet takes \\(info.alias)")
        }
        if isUnsaved(signer, token, at: info.vaultPath) {
            let address = token.address ?? panic("TOKEN_UNKNOWN: \\(token.identifier) is not from a contract")
            let issuer = getAccount(address).contracts.borrow<&{FungibleToken}>(name: token.contractName ?? "")
                ?? panic("TOKEN_UNKNOWN: \\(token.identifier) is not from a FungibleToken contract")
            signer.storage.save(<-issuer.createEmptyVault(vaultType: token), to: info.vaultPath)
        }
        clearPublicPath(signer, info.receiverPath)
        publishOnce(signer, info.vaultPath, at: info.receiverPath)
        publishOnce(signer, info.vaultPath, at: info.balancePath)
    }
    let wallet = Profile.Wallet(
        name: info.alias,
        receiver: signer.capabilities.get<&{FungibleToken.Receiver}>(info.receiverPath),
        balance: signer.capabilities.get<&{FungibleToken.Vault}>(info.balancePath),
        accept: token,
        tags: []
    )
    profile.setWallets(walletsWithout(token, of: profile).concat([wallet]))
}

/// Nil unless it is that market's own collection: anyone can write another with the same interface.
access(all) fun nftOrdersOf(_ holder: Address, _ market: String): &{FindMarket.SaleItemCollectionPublic}? {
    let type = typeIn(market, "SaleItemCollection")
    let orders = getAccount(holder).capabilities
        .borrow<&{FindMarket.SaleItemCollectionPublic}>(FindMarket.getPublicPath(type, name: "find"))
    return orders?.getType() == type ? orders : nil
}

access(all) fun nftOrderIn(_ orders: &{FindMarket.SaleItemCollectionPublic}?, _ uuid: UInt64): &{FindMarket.SaleItem}? {
    return orders?.containsId(uuid) == true ? orders?.borrowSaleItem(uuid) ?? nil : nil
}

/// The listing that an order's id stands for. Nil also if another has taken its place.
access(all) fun findNftOrder(
    _ market: String,
    holder: Address,
    uuid: UInt64,
    offerer: Address?,
    mark: String
): &{FindMarket.SaleItem}? {
    if let order = nftOrderIn(nftOrdersOf(holder, market), uuid) {
        let token = order.getFtType()
        if isSameOrder(offerer: offerer, mark: mark, buyer: order.getBuyer(), token: token, serial: order.uuid) {
            return order
        }
    }
    return nil
}

access(all) fun whyNftOrderIsDead(_ order: &{FindMarket.SaleItem}): String? {
    if !order.checkPointer() {
        return "assetGone"
    }
    if order.checkSoulBound() {
        return "assetLocked"
    }
    if !order.validateRoyalties() {
        return "royaltiesChanged"
    }
    if hasLapsed(status: order.getSaleType(), validUntil: order.getValidUntil(), buyer: order.getBuyer()) {
        return "expired"
    }
    return haltOf(order.getType(), asset: order.getItemType(), token: order.getFtType(), seller: order.getSeller())
}

/// Bids and offers find their NFT through its holder's public collection.
access(all) fun shownNft(_ type: Type, id: UInt64, holder: Address): FindViews.ViewReadPointer {
    let path = placeOf(type).publicPath
    let nft = getAccount(holder).capabilities.borrow<&{ViewResolver.ResolverCollection}>(path)
        ?.borrowViewResolver(id: id) ?? nil
    if nft?.getType() != type {
        panic("NFT_NOT_FOUND: \\(holder) shows no \\(type.identifier) \\(id)")
    }
    return FindViews.createViewReadPointer(address: holder, path: path, id: id)
}

/// \`increment\` is nil while the price itself will do.
access(all) fun checkBid(
    _ market: String,
    amount: UFix64,
    bidder: Address,
    holder: Address,
    buyer: Address?,
    status: String,
    price: UFix64,
    increment: UFix64?,
    deadReason: String?
) {
    assert(!market.contains("Sale"), message: "WRONG_WAY: the order is a sale, not an auction or an offer")
    if market.contains("Offer") {
        assert(bidder == buyer, message: "NOT_ORDER_OWNER: the offer is not \\(bidder)'s")
        assert(status != "active_finished", message: "ORDER_BOUND: the offer has been accepted already")
        assert(amount > price, message: "BID_TOO_LOW: offer more than \\(price)")
        assertWelcome(bidder, at: holder)
    } else {
        let least = price.saturatingAdd(increment ?? 0.0)
        assert(bidder != holder, message: "OWN_ORDER: the auction is yours")
        assert(!status.contains("finished"), message: "AUCTION_ENDED: it takes no more bids")
        assert(amount >= least && (buyer == nil || amount > price), message: "BID_TOO_LOW: bid at least \\(least)")
    }
    assertAlive(deadReason)
}

/// An NFT's contract. A holder's collection is not asked, since it may be of the holder's own writing.
access(all) fun issuerOf(_ type: Type): &{NonFungibleToken} {
    let address = type.address ?? panic("COLLECTION_UNKNOWN: \\(type.identifier) is not from a contract")
    return getAccount(address).contracts.borrow<&{NonFungibleToken}>(name: type.contractName ?? "")
        ?? panic("COLLECTION_UNKNOWN: \\(type.identifier) is not from a NonFungibleToken contract")
}

access(all) fun placeOf(_ type: Type): MetadataViews.NFTCollectionData {
    let data = issuerOf(type).resolveContractView(resourceType: type, viewType: Type<MetadataViews.NFTCollectionData>())
    return data as? MetadataViews.NFTCollectionData
        ?? panic("COLLECTION_UNKNOWN: \\(type.identifier) does not resolve NFTCollectionData")
}

/// Publishes the resource at \`stored\`, with no entitlement, unless \`at\` already leads to something.
access(all) fun publishOnce(
    _ signer: auth(IssueStorageCapabilityController, PublishCapability, UnpublishCapability) &Account,
    _ stored: StoragePath,
    at: PublicPath
) {
    if signer.capabilities.borrow<&AnyResource>(at) == nil {
        let type = ReferenceType(entitlements: [], type: signer.storage.type(at: stored) ?? notSetUp(stored))
            ?? notSetUp(stored)
        clearPublicPath(signer, at)
        signer.capabilities.publish(signer.capabilities.storage.issueWithType(stored, type: type), at: at)
    }
}

/// Makes or mends one of a market's collections, and gives its path.
access(all) fun setUpMarket(
    _ signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account,
    _ type: Type,
    _ make: fun (Capability<&FindMarket.Tenant>): @AnyResource
): StoragePath {
    let path = FindMarket.getStoragePath(type, name: "find")
    if isUnsaved(signer, type, at: path) {
        let tenant = FindMarket.getTenantCapability(FindMarket.getFindTenantAddress())
            ?? panic("TENANT_UNKNOWN: there is no tenant find")
        signer.storage.save(<-make(tenant), to: path)
    }
    publishOnce(signer, path, at: FindMarket.getPublicPath(type, name: "find"))
    return path
}

/// The same for a collection of bids, whose refunds go to the profile.
access(all) fun setUpBids(
    _ signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account,
    _ type: Type,
    _ make: fun (Capability<&{FungibleToken.Receiver}>, Capability<&FindMarket.Tenant>): @AnyResource
): StoragePath {
    return setUpMarket(signer, type, fun (tenant: Capability<&FindMarket.Tenant>): @AnyResource {
        return <-make(signer.capabilities.get<&{FungibleToken.Receiver}>(Profile.publicReceiverPath), tenant)
    })
}

/// By alias or by the identifier of its vault's type.
access(all) fun tradedToken(_ token: String): FTRegistry.FTInfo {
    return FTRegistry.getFTInfo(token)
        ?? FTRegistry.getFTInfo(token == "FLOW" ? "Flow" : "")
        ?? panic("TOKEN_UNKNOWN: the public .find has no token \\(token)")
}

/// The type of a market's listings, or of their collection, without an import of that market.
access(all) fun typeIn(_ market: String, _ name: String): Type {
    let address = Type<FindMarket>().identifier.split(separator: ".")[1]
    return CompositeType("A.\\(address).\\(market).\\(name)") ?? panic("WRONG_WAY: there is no market \\(market)")
}

/// An order's id holds this digest of its token, so that it never stands for the same price in another.
access(all) fun markOf(_ token: Type): String {
    return String.encodeHex(HashAlgorithm.SHA3_256.hash(token.identifier.utf8)).slice(from: 0, upTo: 12)
}

/// An offer's mark ends with the uuid of its listing, which a lowered offer cannot keep.
access(all) fun isSameOrder(offerer: Address?, mark: String, buyer: Address?, token: Type, serial: UInt64): Bool {
    return offerer == nil ? mark == markOf(token) : offerer == buyer && mark == "\\(markOf(token))-\\(serial)"
}

access(all) fun notOpen(): Never {
    panic("ORDER_NOT_FOUND: the order is not open. It may have been sold, cancelled, outbid or replaced")
}

access(all) fun notSetUp(_ path: Path): Never {
    panic("NO_RECEIVER: there is no collection at \\(path)")
}

access(all) fun findTenant(): &{FindMarket.TenantPublic} {
    return FindMarket.getTenant(FindMarket.getFindTenantAddress())
}

/// \`status\` is a listing's sale type. An accepted offer can be paid for after its expiry.
access(all) fun hasLapsed(status: String, validUntil: UFix64?, buyer: Address?): Bool {
    if status == "finished_completed" {
        return buyer == nil
    }
    return status != "active_finished" && (validUntil ?? UFix64.max) < Clock.time()
}

/// Why the tenant refuses to complete a listing, or nil.
access(all) fun haltOf(_ listing: Type, asset: Type, token: Type, seller: Address): String? {
    let verdict = findTenant().allowedAction(
        listingType: listing,
        nftType: asset,
        ftType: token,
        action: FindMarket.MarketAction(listing: false, name: "trade"),
        seller: seller,
        buyer: nil
    )
    return verdict.allowed ? nil : verdict.message
}

access(all) fun assertAlive(_ deadReason: String?) {
    if let reason = deadReason {
        panic("ORDER_DEAD: the order can no longer complete (\\(reason))")
    }
}

access(all) fun profileOf(_ address: Address): &Profile.User? {
    return getAccount(address).capabilities.borrow<&Profile.User>(Profile.publicPath)
}

/// The public .find lets a banned account follow, quote, react and offer.
access(all) fun assertWelcome(_ account: Address, at: Address) {
    if profileOf(at)?.isBanned(account) == true {
        panic("BANNED: \\(at) has banned \\(account)")
    }
}

/// The signer's profile on the public .find. Makes or mends whatever is missing, and is safe to repeat.
access(all) fun setUpProfile(
    _ signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account
): auth(Profile.Admin) &Profile.User {
    return setUpProfileAs(signer, name: "", createdAt: "find")
}

/// The same, with the name and the app's label that a new profile gets.
access(all) fun setUpProfileAs(
    _ signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account,
    name: String,
    createdAt: String
): auth(Profile.Admin) &Profile.User {
    let isNew = isUnsaved(signer, Type<@Profile.User>(), at: Profile.storagePath)
    if isNew {
        signer.storage.save(<-Profile.createUser(name: name, createdAt: createdAt), to: Profile.storagePath)
    }
    let profile = signer.storage.borrow<auth(Profile.Admin) &Profile.User>(from: Profile.storagePath)
        ?? panic("PROFILE_NOT_FOUND: \\(signer.address) has no profile")
    if signer.capabilities.borrow<&Profile.User>(Profile.publicPath) == nil {
        clearPublicPath(signer, Profile.publicPath)
        let capability = signer.capabilities.storage.issue<&Profile.User>(Profile.storagePath)
        signer.capabilities.publish(capability, at: Profile.publicPath)
    }
    if signer.capabilities.borrow<&{FungibleToken.Receiver}>(Profile.publicReceiverPath) == nil {
        clearPublicPath(signer, Profile.publicReceiverPath)
        let capability = signer.capabilities.get<&Profile.User>(Profile.publicPath)
        signer.capabilities.publish(capability, at: Profile.publicReceiverPath)
    }
    // A Dapper user's receiver is a forwarder, so only the interface is asked for.
    let receiver = signer.capabilities.get<&{FungibleToken.Receiver}>(/public/flowTokenReceiver)
    let flow = Type<@FlowToken.Vault>()
    if !profile.hasWallet(flow.identifier) && receiver.check() {
        let balance = signer.capabilities.get<&{FungibleToken.Vault}>(/public/flowTokenBalance)
        let wallet = Profile.Wallet(name: "Flow", receiver: receiver, balance: balance, accept: flow, tags: ["flow"])
        profile.setWallets(walletsWithout(flow, of: profile).concat([wallet]))
    }
    if isNew {
        profile.emitCreatedEvent()
        // .find's own app takes an account with a profile to be set up, and could not register a name for it.
        if signer.storage.type(at: FIND.LeaseStoragePath) == nil && !signer.capabilities.exists(FIND.LeasePublicPath) {
            mendLeases(signer)
        }
    }
    return profile
}

/// Only for an account with a profile.
access(all) fun mendLeases(
    _ signer: auth(SaveValue, IssueStorageCapabilityController, PublishCapability, UnpublishCapability) &Account
) {
    if isUnsaved(signer, Type<@FIND.LeaseCollection>(), at: FIND.LeaseStoragePath) {
        signer.storage.save(<-FIND.createEmptyLeaseCollection(), to: FIND.LeaseStoragePath)
    }
    if signer.capabilities.borrow<&FIND.LeaseCollection>(FIND.LeasePublicPath) == nil {
        clearPublicPath(signer, FIND.LeasePublicPath)
        let capability = signer.capabilities.storage.issue<&FIND.LeaseCollection>(FIND.LeaseStoragePath)
        signer.capabilities.publish(capability, at: FIND.LeasePublicPath)
    }
}

/// A payment goes to the first wallet of its token, even a dead one, so a new wallet has to replace them all.
access(all) fun walletsWithout(_ token: Type, of: &Profile.User): [Profile.Wallet] {
    return of.getWallets().filter(view fun (wallet: Profile.Wallet): Bool {
        return wallet.accept != token
    })
}

/// Whether the signer has yet to save a resource of this type. Aborts if its path holds anything else.
access(all) fun isUnsaved(_ signer: &Account, _ type: Type, at: StoragePath): Bool {
    if let held = signer.storage.type(at: at) {
        if held != type {
            panic("PATH_OCCUPIED: \\(at) holds a \\(held.identifier), so move that or use another account")
        }
        return false
    }
    return true
}

/// Takes a dead capability off a public path. One that still works is someone else's, so it aborts.
access(all) fun clearPublicPath(_ signer: auth(UnpublishCapability) &Account, _ path: PublicPath) {
    if let held = signer.capabilities.borrow<&AnyResource>(path) {
        panic("PATH_OCCUPIED: \\(path) leads to a \\(held.getType().identifier), so move that or use another account")
    }
    let _ = signer.capabilities.unpublish(path)
}
`,
};

/** Bids in an NFT's soft auction, or raises the signer's own such bid or offer. `amount` is the whole of it. */
export const bidNftSoft: Transaction<{
  market: string;
  holder: string;
  uuid: IdInput;
  offerer: string | null | undefined;
  mark: string;
  amount: Amount;
}> = {
  name: "publicMarket/bidNftSoft",
  parameters: [
    ["market", "String"],
    ["holder", "Address"],
    ["uuid", "UInt64"],
    ["offerer", { optional: "Address" }],
    ["mark", "String"],
    ["amount", "UFix64"],
  ],
  cadence: `import "FindMarketAuctionSoft"
import "FindMarketDirectOfferSoft"
import "FindMarket"
import "FindViews"
import "NonFungibleToken"
import "ViewResolver"
import "MetadataViews"
import "FungibleToken"
import "Profile"
import "Clock"
import "FlowToken"
import "FIND"

/// Bids in an NFT's soft auction, or raises the signer's own such bid or offer. \`amount\` is the whole of it.
transaction(market: String, holder: Address, uuid: UInt64, offerer: Address?, mark: String, amount: UFix64) {
    prepare(signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account) {
        let order = findNftOrder(market, holder: holder, uuid: uuid, offerer: offerer, mark: mark) ?? notOpen()
        let item = biddableNft(order, amount: amount, bidder: signer.address)
        let receiver = setUpCollection(signer, order.getItemType())
        let token = order.getFtType()
        let isRaise = order.getBuyer() == signer.address
        let more = isRaise ? amount - order.getBalance() : amount
        let _ = setUpProfile(signer)
        if market == "FindMarketAuctionSoft" {
            let path = setUpBids(
                signer,
                Type<@FindMarketAuctionSoft.MarketBidCollection>(),
                FindMarketAuctionSoft.createEmptyMarketBidCollection
            )
            let bids = signer.storage.borrow<
                auth(FindMarketAuctionSoft.Buyer) &FindMarketAuctionSoft.MarketBidCollection
            >(from: path) ?? notSetUp(path)
            if isRaise {
                bids.increaseBid(id: uuid, increaseBy: more)
            } else {
                bids.bid(item: item, amount: amount, vaultType: token, nftCap: receiver, bidExtraField: {})
            }
        } else {
            let path = setUpBids(
                signer,
                Type<@FindMarketDirectOfferSoft.MarketBidCollection>(),
                FindMarketDirectOfferSoft.createEmptyMarketBidCollection
            )
            let bids = signer.storage.borrow<
                auth(FindMarketDirectOfferSoft.Buyer) &FindMarketDirectOfferSoft.MarketBidCollection
            >(from: path) ?? notSetUp(path)
            bids.increaseBid(id: uuid, increaseBy: more)
        }
    }
}

/// The NFT of an order, if that takes this bid.
access(all) fun biddableNft(
    _ order: &{FindMarket.SaleItem},
    amount: UFix64,
    bidder: Address
): FindViews.ViewReadPointer {
    let holder = order.owner?.address ?? notOpen()
    let auction = order.getAuction()
    checkBid(
        order.getType().contractName ?? "",
        amount: amount,
        bidder: bidder,
        holder: holder,
        buyer: order.getBuyer(),
        status: order.getSaleType(),
        price: order.getBalance(),
        increment: (auction?.auctionEndsAt ?? nil) == nil ? nil : auction?.minimumBidIncrement,
        deadReason: whyNftOrderIsDead(order)
    )
    // The contracts put a bid in the auction of whatever the holder shows under this id.
    let item = shownNft(order.getItemType(), id: order.getItemID(), holder: holder)
    assert(item.getUUID() == order.getId(), message: "WRONG_ASSET: \\(holder) shows another NFT than the one listed")
    return item
}

/// Makes or mends the signer's collection for a type of NFT, and gives its public capability.
access(all) fun setUpCollection(
    _ signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account,
    _ type: Type
): Capability<&{NonFungibleToken.Receiver}> {
    let place = placeOf(type)
    if signer.storage.type(at: place.storagePath) == nil {
        signer.storage.save(<-issuerOf(type).createEmptyCollection(nftType: type), to: place.storagePath)
    }
    let own = signer.storage.borrow<&AnyResource>(from: place.storagePath) ?? notSetUp(place.storagePath)
    let published = signer.capabilities.borrow<&AnyResource>(place.publicPath) ?? own
    let isSame = (published as? &{NonFungibleToken.Collection})?.uuid == (own as? &{NonFungibleToken.Collection})?.uuid
    if !isSame || own.getType().address != type.address {
        panic("PATH_OCCUPIED: another collection lies where \\(type.identifier) goes")
    }
    // An older capability may be too narrow for the market, which deposits through it and reads views.
    let isWide = signer.capabilities.get<&{NonFungibleToken.Receiver}>(place.publicPath).check()
        && signer.capabilities.get<&{ViewResolver.ResolverCollection}>(place.publicPath).check()
    if !isWide {
        let _ = signer.capabilities.unpublish(place.publicPath)
        publishOnce(signer, place.storagePath, at: place.publicPath)
    }
    return signer.capabilities.get<&{NonFungibleToken.Receiver}>(place.publicPath)
}

/// Nil unless it is that market's own collection: anyone can write another with the same interface.
access(all) fun nftOrdersOf(_ holder: Address, _ market: String): &{FindMarket.SaleItemCollectionPublic}? {
    let type = typeIn(market, "SaleItemCollection")
    let orders = getAccount(holder).capabilities
        .borrow<&{FindMarket.SaleItemCollectionPublic}>(FindMarket.getPublicPath(type, name: "find"))
    return orders?.getType() == type ? orders : nil
}

access(all) fun nftOrderIn(_ orders: &{FindMarket.SaleItemCollectionPublic}?, _ uuid: UInt64): &{FindMarket.SaleItem}? {
    return orders?.containsId(uuid) == true ? orders?.borrowSaleItem(uuid) ?? nil : nil
}

/// The listing that an order's id stands for. Nil also if another has taken its place.
access(all) fun findNftOrder(
    _ market: String,
    holder: Address,
    uuid: UInt64,
    offerer: Address?,
    mark: String
): &{FindMarket.SaleItem}? {
    if let order = nftOrderIn(nftOrdersOf(holder, market), uuid) {
        let token = order.getFtType()
        if isSameOrder(offerer: offerer, mark: mark, buyer: order.getBuyer(), token: token, serial: order.uuid) {
            return order
        }
    }
    return nil
}

access(all) fun whyNftOrderIsDead(_ order: &{FindMarket.SaleItem}): String? {
    if !order.checkPointer() {
        return "assetGone"
    }
    if order.checkSoulBound() {
        return "assetLocked"
    }
    if !order.validateRoyalties() {
        return "royaltiesChanged"
    }
    if hasLapsed(status: order.getSaleType(), validUntil: order.getValidUntil(), buyer: order.getBuyer()) {
        return "expired"
    }
    return haltOf(order.getType(), asset: order.getItemType(), token: order.getFtType(), seller: order.getSeller())
}

/// Bids and offers find their NFT through its holder's public collection.
access(all) fun shownNft(_ type: Type, id: UInt64, holder: Address): FindViews.ViewReadPointer {
    let path = placeOf(type).publicPath
    let nft = getAccount(holder).capabilities.borrow<&{ViewResolver.ResolverCollection}>(path)
        ?.borrowViewResolver(id: id) ?? nil
    if nft?.getType() != type {
        panic("NFT_NOT_FOUND: \\(holder) shows no \\(type.identifier) \\(id)")
    }
    return FindViews.createViewReadPointer(address: holder, path: path, id: id)
}

/// \`increment\` is nil while the price itself will do.
access(all) fun checkBid(
    _ market: String,
    amount: UFix64,
    bidder: Address,
    holder: Address,
    buyer: Address?,
    status: String,
    price: UFix64,
    increment: UFix64?,
    deadReason: String?
) {
    assert(!market.contains("Sale"), message: "WRONG_WAY: the order is a sale, not an auction or an offer")
    if market.contains("Offer") {
        assert(bidder == buyer, message: "NOT_ORDER_OWNER: the offer is not \\(bidder)'s")
        assert(status != "active_finished", message: "ORDER_BOUND: the offer has been accepted already")
        assert(amount > price, message: "BID_TOO_LOW: offer more than \\(price)")
        assertWelcome(bidder, at: holder)
    } else {
        let least = price.saturatingAdd(increment ?? 0.0)
        assert(bidder != holder, message: "OWN_ORDER: the auction is yours")
        assert(!status.contains("finished"), message: "AUCTION_ENDED: it takes no more bids")
        assert(amount >= least && (buyer == nil || amount > price), message: "BID_TOO_LOW: bid at least \\(least)")
    }
    assertAlive(deadReason)
}

/// An NFT's contract. A holder's collection is not asked, since it may be of the holder's own writing.
access(all) fun issuerOf(_ type: Type): &{NonFungibleToken} {
    let address = type.address ?? panic("COLLECTION_UNKNOWN: \\(type.identifier) is not from a contract")
    return getAccount(address).contracts.borrow<&{NonFungibleToken}>(name: type.contractName ?? "")
        ?? panic("COLLECTION_UNKNOWN: \\(type.identifier) is not from a NonFungibleToken contract")
}

access(all) fun placeOf(_ type: Type): MetadataViews.NFTCollectionData {
    let data = issuerOf(type).resolveContractView(resourceType: type, viewType: Type<MetadataViews.NFTCollectionData>())
    return data as? MetadataViews.NFTCollectionData
        ?? panic("COLLECTION_UNKNOWN: \\(type.identifier) does not resolve NFTCollectionData")
}

/// Publishes the resource at \`stored\`, with no entitlement, unless \`at\` already leads to something.
access(all) fun publishOnce(
    _ signer: auth(IssueStorageCapabilityController, PublishCapability, UnpublishCapability) &Account,
    _ stored: StoragePath,
    at: PublicPath
) {
    if signer.capabilities.borrow<&AnyResource>(at) == nil {
        let type = ReferenceType(entitlements: [], type: signer.storage.type(at: stored) ?? notSetUp(stored))
            ?? notSetUp(stored)
        clearPublicPath(signer, at)
        signer.capabilities.publish(signer.capabilities.storage.issueWithType(stored, type: type), at: at)
    }
}

/// Makes or mends one of a market's collections, and gives its path.
access(all) fun setUpMarket(
    _ signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account,
    _ type: Type,
    _ make: fun (Capability<&FindMarket.Tenant>): @AnyResource
): StoragePath {
    let path = FindMarket.getStoragePath(type, name: "find")
    if isUnsaved(signer, type, at: path) {
        let tenant = FindMarket.getTenantCapability(FindMarket.getFindTenantAddress())
            ?? panic("TENANT_UNKNOWN: there is no tenant find")
        signer.storage.save(<-make(tenant), to: path)
    }
    publishOnce(signer, path, at: FindMarket.getPublicPath(type, name: "find"))
    return path
}

/// The same for a collection of bids, whose refunds go to the profile.
access(all) fun setUpBids(
    _ signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account,
    _ type: Type,
    _ make: fun (Capability<&{FungibleToken.Receiver}>, Capability<&FindMarket.Tenant>): @AnyResource
): StoragePath {
    return setUpMarket(signer, type, fun (tenant: Capability<&FindMarket.Tenant>): @AnyResource {
        return <-make(signer.capabilities.get<&{FungibleToken.Receiver}>(Profile.publicReceiverPath), tenant)
    })
}

/// The type of a market's listings, or of their collection, without an import of that market.
access(all) fun typeIn(_ market: String, _ name: String): Type {
    let address = Type<FindMarket>().identifier.split(separator: ".")[1]
    return CompositeType("A.\\(address).\\(market).\\(name)") ?? panic("WRONG_WAY: there is no market \\(market)")
}

/// An order's id holds this digest of its token, so that it never stands for the same price in another.
access(all) fun markOf(_ token: Type): String {
    return String.encodeHex(HashAlgorithm.SHA3_256.hash(token.identifier.utf8)).slice(from: 0, upTo: 12)
}

/// An offer's mark ends with the uuid of its listing, which a lowered offer cannot keep.
access(all) fun isSameOrder(offerer: Address?, mark: String, buyer: Address?, token: Type, serial: UInt64): Bool {
    return offerer == nil ? mark == markOf(token) : offerer == buyer && mark == "\\(markOf(token))-\\(serial)"
}

access(all) fun notOpen(): Never {
    panic("ORDER_NOT_FOUND: the order is not open. It may have been sold, cancelled, outbid or replaced")
}

access(all) fun notSetUp(_ path: Path): Never {
    panic("NO_RECEIVER: there is no collection at \\(path)")
}

access(all) fun findTenant(): &{FindMarket.TenantPublic} {
    return FindMarket.getTenant(FindMarket.getFindTenantAddress())
}

/// \`status\` is a listing's sale type. An accepted offer can be paid for after its expiry.
access(all) fun hasLapsed(status: String, validUntil: UFix64?, buyer: Address?): Bool {
    if status == "finished_completed" {
        return buyer == nil
    }
    return status != "active_finished" && (validUntil ?? UFix64.max) < Clock.time()
}

/// Why the tenant refuses to complete a listing, or nil.
access(all) fun haltOf(_ listing: Type, asset: Type, token: Type, seller: Address): String? {
    let verdict = findTenant().allowedAction(
        listingType: listing,
        nftType: asset,
        ftType: token,
        action: FindMarket.MarketAction(listing: false, name: "trade"),
        seller: seller,
        buyer: nil
    )
    return verdict.allowed ? nil : verdict.message
}

access(all) fun assertAlive(_ deadReason: String?) {
    if let reason = deadReason {
        panic("ORDER_DEAD: the order can no longer complete (\\(reason))")
    }
}

access(all) fun profileOf(_ address: Address): &Profile.User? {
    return getAccount(address).capabilities.borrow<&Profile.User>(Profile.publicPath)
}

/// The public .find lets a banned account follow, quote, react and offer.
access(all) fun assertWelcome(_ account: Address, at: Address) {
    if profileOf(at)?.isBanned(account) == true {
        panic("BANNED: \\(at) has banned \\(account)")
    }
}

/// The signer's profile on the public .find. Makes or mends whatever is missing, and is safe to repeat.
access(all) fun setUpProfile(
    _ signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account
): auth(Profile.Admin) &Profile.User {
    return setUpProfileAs(signer, name: "", createdAt: "find")
}

/// The same, with the name and the app's label that a new profile gets.
access(all) fun setUpProfileAs(
    _ signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account,
    name: String,
    createdAt: String
): auth(Profile.Admin) &Profile.User {
    let isNew = isUnsaved(signer, Type<@Profile.User>(), at: Profile.storagePath)
    if isNew {
        signer.storage.save(<-Profile.createUser(name: name, createdAt: createdAt), to: Profile.storagePath)
    }
    let profile = signer.storage.borrow<auth(Profile.Admin) &Profile.User>(from: Profile.storagePath)
        ?? panic("PROFILE_NOT_FOUND: \\(signer.address) has no profile")
    if signer.capabilities.borrow<&Profile.User>(Profile.publicPath) == nil {
        clearPublicPath(signer, Profile.publicPath)
        let capability = signer.capabilities.storage.issue<&Profile.User>(Profile.storagePath)
        signer.capabilities.publish(capability, at: Profile.publicPath)
    }
    if signer.capabilities.borrow<&{FungibleToken.Receiver}>(Profile.publicReceiverPath) == nil {
        clearPublicPath(signer, Profile.publicReceiverPath)
        let capability = signer.capabilities.get<&Profile.User>(Profile.publicPath)
        signer.capabilities.publish(capability, at: Profile.publicReceiverPath)
    }
    // A Dapper user's receiver is a forwarder, so only the interface is asked for.
    let receiver = signer.capabilities.get<&{FungibleToken.Receiver}>(/public/flowTokenReceiver)
    let flow = Type<@FlowToken.Vault>()
    if !profile.hasWallet(flow.identifier) && receiver.check() {
        let balance = signer.capabilities.get<&{FungibleToken.Vault}>(/public/flowTokenBalance)
        let wallet = Profile.Wallet(name: "Flow", receiver: receiver, balance: balance, accept: flow, tags: ["flow"])
        profile.setWallets(walletsWithout(flow, of: profile).concat([wallet]))
    }
    if isNew {
        profile.emitCreatedEvent()
        // .find's own app takes an account with a profile to be set up, and could not register a name for it.
        if signer.storage.type(at: FIND.LeaseStoragePath) == nil && !signer.capabilities.exists(FIND.LeasePublicPath) {
            mendLeases(signer)
        }
    }
    return profile
}

/// Only for an account with a profile.
access(all) fun mendLeases(
    _ signer: auth(SaveValue, IssueStorageCapabilityController, PublishCapability, UnpublishCapability) &Account
) {
    if isUnsaved(signer, Type<@FIND.LeaseCollection>(), at: FIND.LeaseStoragePath) {
        signer.storage.save(<-FIND.createEmptyLeaseCollection(), to: FIND.LeaseStoragePath)
    }
    if signer.capabilities.borrow<&FIND.LeaseCollection>(FIND.LeasePublicPath) == nil {
        clearPublicPath(signer, FIND.LeasePublicPath)
        let capability = signer.capabilities.storage.issue<&FIND.LeaseCollection>(FIND.LeaseStoragePath)
        signer.capabilities.publish(capability, at: FIND.LeasePublicPath)
    }
}

/// A payment goes to the first wallet of its token, even a dead one, so a new wallet has to replace them all.
access(all) fun walletsWithout(_ token: Type, of: &Profile.User): [Profile.Wallet] {
    return of.getWallets().filter(view fun (wallet: Profile.Wallet): Bool {
        return wallet.accept != token
    })
}

/// Whether the signer has yet to save a resource of this type. Aborts if its path holds anything else.
access(all) fun isUnsaved(_ signer: &Account, _ type: Type, at: StoragePath): Bool {
    if let held = signer.storage.type(at: at) {
        if held != type {
            panic("PATH_OCCUPIED: \\(at) holds a \\(held.identifier), so move that or use another account")
        }
        return false
    }
    return true
}

/// Takes a dead capability off a public path. One that still works is someone else's, so it aborts.
access(all) fun clearPublicPath(_ signer: auth(UnpublishCapability) &Account, _ path: PublicPath) {
    if let held = signer.capabilities.borrow<&AnyResource>(path) {
        panic("PATH_OCCUPIED: \\(path) leads to a \\(held.getType().identifier), so move that or use another account")
    }
    let _ = signer.capabilities.unpublish(path)
}
`,
};

/** Buys the sales that are open and alive, for at most `maxAmount` together. An empty name stands for an NFT. */
export const buyBasket: Transaction<{
  holders: ReadonlyArray<string>;
  uuids: ReadonlyArray<IdInput>;
  names: ReadonlyArray<string>;
  marks: ReadonlyArray<string>;
  token: string;
  maxAmount: Amount;
}> = {
  name: "publicMarket/buyBasket",
  parameters: [
    ["holders", { array: "Address" }],
    ["uuids", { array: "UInt64" }],
    ["names", { array: "String" }],
    ["marks", { array: "String" }],
    ["token", "String"],
    ["maxAmount", "UFix64"],
  ],
  cadence: `import "FungibleToken"
import "FindMarketDirectOfferEscrow"
import "FindMarketDirectOfferSoft"
import "FIND"
import "FindLeaseMarket"
import "FindLeaseMarketAuctionSoft"
import "FindLeaseMarketDirectOfferSoft"
import "FindLeaseMarketSale"
import "FindMarket"
import "NonFungibleToken"
import "FindMarketAuctionSoft"
import "FindMarketSale"
import "Profile"
import "FTRegistry"
import "ViewResolver"
import "FlowToken"
import "Clock"
import "MetadataViews"

/// Buys the sales that are open and alive, for at most \`maxAmount\` together. An empty name stands for an NFT.
transaction(holders: [Address], uuids: [UInt64], names: [String], marks: [String], token: String, maxAmount: UFix64) {
    prepare(signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account) {
        let from = vaultOf(signer, tradedToken(token).type)
        buySales(signer, holders: holders, uuids: uuids, names: names, marks: marks, from: from, maxAmount: maxAmount)
        welcomeOffers(signer)
    }
}

/// Buys the sales that are open and alive, for at most \`maxAmount\` together. An empty name stands for an NFT.
access(all) fun buySales(
    _ signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account,
    holders: [Address],
    uuids: [UInt64],
    names: [String],
    marks: [String],
    from: auth(FungibleToken.Withdraw) &{FungibleToken.Vault},
    maxAmount: UFix64
) {
    var budget = maxAmount
    for at, holder in holders {
        let mark = marks[at]
        if names[at] == "" {
            let uuid = uuids[at]
            if let sale = findNftOrder("FindMarketSale", holder: holder, uuid: uuid, offerer: nil, mark: mark) {
                if whyNftOrderIsDead(sale) == nil {
                    budget = budget - buyNft(signer, sale, from: from, maxAmount: budget)
                }
            }
        } else if let sale = findNameOrder(
            "FindLeaseMarketSale",
            holder: holder,
            name: names[at],
            offerer: nil,
            mark: mark
        ) {
            if whyNameOrderIsDead(sale) == nil {
                budget = budget - buyName(signer, sale, from: from, maxAmount: budget)
            }
        }
    }
}

/// Lets others make offers for the signer's NFTs and names.
access(all) fun welcomeOffers(
    _ signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account
) {
    let escrowed = Type<@FindMarketDirectOfferEscrow.SaleItemCollection>()
    let soft = Type<@FindMarketDirectOfferSoft.SaleItemCollection>()
    let _ = [
        setUpMarket(signer, escrowed, FindMarketDirectOfferEscrow.createEmptySaleItemCollection),
        setUpMarket(signer, soft, FindMarketDirectOfferSoft.createEmptySaleItemCollection)
    ]
    welcomeNameOffers(signer)
}

access(all) fun vaultOf(
    _ signer: auth(BorrowValue) &Account,
    _ token: Type
): auth(FungibleToken.Withdraw) &{FungibleToken.Vault} {
    let info = tradedToken(token.identifier)
    return signer.storage.borrow<auth(FungibleToken.Withdraw) &{FungibleToken.Vault}>(from: info.vaultPath)
        ?? panic("INSUFFICIENT_FUNDS: \\(signer.address) holds no \\(info.alias)")
}

/// Buys a sale, or pays for a soft auction won or a soft offer accepted, and gives the price.
access(all) fun buyName(
    _ signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account,
    _ order: &{FindLeaseMarket.SaleItem},
    from: auth(FungibleToken.Withdraw) &{FungibleToken.Vault},
    maxAmount: UFix64
): UFix64 {
    let name = order.getLeaseName()
    let market = order.getType().contractName ?? ""
    let holder = order.owner?.address ?? notOpen()
    let reason = whyNameOrderIsDead(order)
    let status = order.getSaleType()
    let buyer = order.getBuyer()
    checkPurchase(market, payer: signer.address, holder: holder, buyer: buyer, status: status, deadReason: reason)
    let price = order.getBalance()
    let payment <- takePayment(from, token: order.getFtType(), amount: price, maxAmount: maxAmount)
    let leases = setUpLeases(signer)

    // A sale from when the signer last held the name would come back to life, at its old price.
    let ownSales = signer.storage.borrow<auth(FindLeaseMarketSale.Seller) &FindLeaseMarketSale.SaleItemCollection>(
        from: FindMarket.getStoragePath(Type<@FindLeaseMarketSale.SaleItemCollection>(), name: "find")
    )
    if ownSales?.containsNameSale(name) == true {
        ownSales?.delist(name)
    }

    if market == "FindLeaseMarketSale" {
        let sales = nameOrdersOf(holder, market) as? &FindLeaseMarketSale.SaleItemCollection ?? notOpen()
        sales.buy(name: name, vault: <-payment, to: signer.address)
    } else {
        let path = FindMarket.getStoragePath(typeIn(market, "MarketBidCollection"), name: "find")
        if market == "FindLeaseMarketAuctionSoft" {
            let bids = signer.storage.borrow<
                auth(FindLeaseMarketAuctionSoft.Buyer) &FindLeaseMarketAuctionSoft.MarketBidCollection
            >(from: path) ?? notSetUp(path)
            bids.fulfillAuction(name: name, vault: <-payment)
        } else {
            let bids = signer.storage.borrow<
                auth(FindLeaseMarketDirectOfferSoft.Buyer) &FindLeaseMarketDirectOfferSoft.MarketBidCollection
            >(from: path) ?? notSetUp(path)
            bids.fulfillDirectOffer(name: name, vault: <-payment)
        }
    }
    if FIND.lookupAddress(name) != signer.address || leases.getLease(name) == nil {
        panic("WRONG_ASSET: \\(name) did not arrive")
    }
    return price
}

/// Buys a sale, or pays for a soft auction won or a soft offer accepted, and gives the price.
access(all) fun buyNft(
    _ signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account,
    _ order: &{FindMarket.SaleItem},
    from: auth(FungibleToken.Withdraw) &{FungibleToken.Vault},
    maxAmount: UFix64
): UFix64 {
    let market = order.getType().contractName ?? ""
    let holder = order.owner?.address ?? notOpen()
    checkPurchase(
        market,
        payer: signer.address,
        holder: holder,
        buyer: order.getBuyer(),
        status: order.getSaleType(),
        deadReason: whyNftOrderIsDead(order)
    )
    let uuid = order.getId()
    let id = order.getItemID()
    let type = order.getItemType()
    let price = order.getBalance()
    let payment <- takePayment(from, token: order.getFtType(), amount: price, maxAmount: maxAmount)
    let _ = setUpProfile(signer)
    let receiver = setUpCollection(signer, type)

    // A sale from when the signer last had the NFT would come back to life, at its old price.
    let ownSales = signer.storage.borrow<auth(FindMarketSale.Seller) &FindMarketSale.SaleItemCollection>(
        from: FindMarket.getStoragePath(Type<@FindMarketSale.SaleItemCollection>(), name: "find")
    )
    if ownSales?.containsId(uuid) == true {
        ownSales?.delist(uuid)
    }

    if market == "FindMarketSale" {
        let sales = nftOrdersOf(holder, market) as? &FindMarketSale.SaleItemCollection ?? notOpen()
        sales.buy(id: uuid, vault: <-payment, nftCap: receiver)
    } else {
        let path = FindMarket.getStoragePath(typeIn(market, "MarketBidCollection"), name: "find")
        if market == "FindMarketAuctionSoft" {
            let bids = signer.storage
                .borrow<auth(FindMarketAuctionSoft.Buyer) &FindMarketAuctionSoft.MarketBidCollection>(from: path)
                ?? notSetUp(path)
            bids.fulfillAuction(id: uuid, vault: <-payment)
        } else {
            let bids = signer.storage.borrow<
                auth(FindMarketDirectOfferSoft.Buyer) &FindMarketDirectOfferSoft.MarketBidCollection
            >(from: path) ?? notSetUp(path)
            bids.fulfillDirectOffer(id: uuid, vault: <-payment)
        }
    }
    // A sale hands over whatever the seller's collection gives for the id.
    let own = signer.storage.borrow<&{NonFungibleToken.Collection}>(from: placeOf(type).storagePath)
    assert((own?.borrowNFT(id) ?? nil)?.uuid == uuid, message: "WRONG_ASSET: the NFT that was listed did not arrive")
    return price
}

/// An offer lies in its holder's account, so nobody can make one for a name until the holder has this collection.
access(all) fun welcomeNameOffers(
    _ signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account
) {
    let type = Type<@FindLeaseMarketDirectOfferSoft.SaleItemCollection>()
    let _ = setUpMarket(signer, type, FindLeaseMarketDirectOfferSoft.createEmptySaleItemCollection)
}

/// Publishes the resource at \`stored\`, with no entitlement, unless \`at\` already leads to something.
access(all) fun publishOnce(
    _ signer: auth(IssueStorageCapabilityController, PublishCapability, UnpublishCapability) &Account,
    _ stored: StoragePath,
    at: PublicPath
) {
    if signer.capabilities.borrow<&AnyResource>(at) == nil {
        let type = ReferenceType(entitlements: [], type: signer.storage.type(at: stored) ?? notSetUp(stored))
            ?? notSetUp(stored)
        clearPublicPath(signer, at)
        signer.capabilities.publish(signer.capabilities.storage.issueWithType(stored, type: type), at: at)
    }
}

/// Makes or mends one of a market's collections, and gives its path.
access(all) fun setUpMarket(
    _ signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account,
    _ type: Type,
    _ make: fun (Capability<&FindMarket.Tenant>): @AnyResource
): StoragePath {
    let path = FindMarket.getStoragePath(type, name: "find")
    if isUnsaved(signer, type, at: path) {
        let tenant = FindMarket.getTenantCapability(FindMarket.getFindTenantAddress())
            ?? panic("TENANT_UNKNOWN: there is no tenant find")
        signer.storage.save(<-make(tenant), to: path)
    }
    publishOnce(signer, path, at: FindMarket.getPublicPath(type, name: "find"))
    return path
}

/// The same for a collection of bids, whose refunds go to the profile.
access(all) fun setUpBids(
    _ signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account,
    _ type: Type,
    _ make: fun (Capability<&{FungibleToken.Receiver}>, Capability<&FindMarket.Tenant>): @AnyResource
): StoragePath {
    return setUpMarket(signer, type, fun (tenant: Capability<&FindMarket.Tenant>): @AnyResource {
        return <-make(signer.capabilities.get<&{FungibleToken.Receiver}>(Profile.publicReceiverPath), tenant)
    })
}

/// By alias or by the identifier of its vault's type.
access(all) fun tradedToken(_ token: String): FTRegistry.FTInfo {
    return FTRegistry.getFTInfo(token)
        ?? FTRegistry.getFTInfo(token == "FLOW" ? "Flow" : "")
        ?? panic("TOKEN_UNKNOWN: the public .find has no token \\(token)")
}

/// The signer's lease collection on the public .find. Makes or mends whatever is missing, and is safe to repeat.
access(all) fun setUpLeases(
    _ signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account
): auth(FIND.LeaseOwner) &FIND.LeaseCollection {
    // \`FIND.reverseLookup\`, which most writes call, aborts on an account with leases and no profile.
    let _ = setUpProfile(signer)
    mendLeases(signer)
    return signer.storage.borrow<auth(FIND.LeaseOwner) &FIND.LeaseCollection>(from: FIND.LeaseStoragePath)
        ?? panic("NO_RECEIVER: \\(signer.address) has no lease collection")
}

/// Nil unless it is that market's own collection: anyone can write another with the same interface.
access(all) fun nameOrdersOf(_ holder: Address, _ market: String): &{FindLeaseMarket.SaleItemCollectionPublic}? {
    let type = typeIn(market, "SaleItemCollection")
    let orders = getAccount(holder).capabilities
        .borrow<&{FindLeaseMarket.SaleItemCollectionPublic}>(FindMarket.getPublicPath(type, name: "find"))
    return orders?.getType() == type ? orders : nil
}

access(all) fun nameOrderIn(
    _ orders: &{FindLeaseMarket.SaleItemCollectionPublic}?,
    _ name: String
): &{FindLeaseMarket.SaleItem}? {
    return orders?.containsNameSale(name) == true ? orders?.borrowSaleItem(name) : nil
}

/// The listing that an order's id stands for. Nil also if another has taken its place.
access(all) fun findNameOrder(
    _ market: String,
    holder: Address,
    name: String,
    offerer: Address?,
    mark: String
): &{FindLeaseMarket.SaleItem}? {
    if let order = nameOrderIn(nameOrdersOf(holder, market), name) {
        let token = order.getFtType()
        if isSameOrder(offerer: offerer, mark: mark, buyer: order.getBuyer(), token: token, serial: order.uuid) {
            return order
        }
    }
    return nil
}

/// The holder of a name that can be traded.
access(all) fun sellerOfName(_ name: String): Address {
    let status = FIND.status(name)
    assert(status.status != FIND.LeaseStatus.LOCKED, message: "NAME_LOCKED: \\(name) has expired. Renew it first")
    return (status.status == FIND.LeaseStatus.TAKEN ? status.owner : nil)
        ?? panic("NAME_NOT_REGISTERED: nobody holds \\(name)")
}

access(all) fun whyNameOrderIsDead(_ order: &{FindLeaseMarket.SaleItem}): String? {
    // The contracts take a lapsed lease for valid again once anyone has registered its name.
    let held = FIND.status(order.getLeaseName())
    if held.owner != order.owner?.address || held.status == FIND.LeaseStatus.FREE {
        return "assetGone"
    }
    if !order.checkPointer() {
        return held.status == FIND.LeaseStatus.LOCKED ? "assetLocked" : "assetGone"
    }
    return hasLapsed(status: order.getSaleType(), validUntil: order.getValidUntil(), buyer: order.getBuyer())
        ? "expired"
        : haltOf(order.getType(), asset: order.getItemType(), token: order.getFtType(), seller: order.getSeller())
}

access(all) fun checkPurchase(
    _ market: String,
    payer: Address,
    holder: Address,
    buyer: Address?,
    status: String,
    deadReason: String?
) {
    assert(!market.contains("Escrow"), message: "WRONG_WAY: an escrowed order is settled or accepted, not bought")
    if market.contains("Auction") && !status.contains("finished") {
        panic("AUCTION_NOT_ENDED: the winner pays once the auction has ended")
    }
    if market.contains("Offer") && status != "active_finished" {
        panic("OFFER_NOT_ACCEPTED: the holder has not accepted this offer")
    }
    assertAlive(deadReason)
    assert(payer != holder, message: "OWN_ORDER: the order is yours")
    assert(payer == (buyer ?? payer), message: "NOT_BUYER: the order is for someone else to pay")
}

/// The contracts check neither a bid's token nor the amount of a soft payment, so all money leaves through here.
access(all) fun takePayment(
    _ from: auth(FungibleToken.Withdraw) &{FungibleToken.Vault},
    token: Type,
    amount: UFix64,
    maxAmount: UFix64
): @{FungibleToken.Vault} {
    pre {
        from.getType() == token: "TOKEN_MISMATCH: the order is paid in \\(token.identifier)"
        amount <= maxAmount: "PRICE_ABOVE_MAX: the price is \\(amount), above the maxAmount of \\(maxAmount)"
        amount <= from.balance: "INSUFFICIENT_FUNDS: the price is \\(amount), and the vault holds \\(from.balance)"
    }
    return <-from.withdraw(amount: amount)
}

/// Nil unless it is that market's own collection: anyone can write another with the same interface.
access(all) fun nftOrdersOf(_ holder: Address, _ market: String): &{FindMarket.SaleItemCollectionPublic}? {
    let type = typeIn(market, "SaleItemCollection")
    let orders = getAccount(holder).capabilities
        .borrow<&{FindMarket.SaleItemCollectionPublic}>(FindMarket.getPublicPath(type, name: "find"))
    return orders?.getType() == type ? orders : nil
}

access(all) fun nftOrderIn(_ orders: &{FindMarket.SaleItemCollectionPublic}?, _ uuid: UInt64): &{FindMarket.SaleItem}? {
    return orders?.containsId(uuid) == true ? orders?.borrowSaleItem(uuid) ?? nil : nil
}

/// The listing that an order's id stands for. Nil also if another has taken its place.
access(all) fun findNftOrder(
    _ market: String,
    holder: Address,
    uuid: UInt64,
    offerer: Address?,
    mark: String
): &{FindMarket.SaleItem}? {
    if let order = nftOrderIn(nftOrdersOf(holder, market), uuid) {
        let token = order.getFtType()
        if isSameOrder(offerer: offerer, mark: mark, buyer: order.getBuyer(), token: token, serial: order.uuid) {
            return order
        }
    }
    return nil
}

access(all) fun whyNftOrderIsDead(_ order: &{FindMarket.SaleItem}): String? {
    if !order.checkPointer() {
        return "assetGone"
    }
    if order.checkSoulBound() {
        return "assetLocked"
    }
    if !order.validateRoyalties() {
        return "royaltiesChanged"
    }
    if hasLapsed(status: order.getSaleType(), validUntil: order.getValidUntil(), buyer: order.getBuyer()) {
        return "expired"
    }
    return haltOf(order.getType(), asset: order.getItemType(), token: order.getFtType(), seller: order.getSeller())
}

/// Makes or mends the signer's collection for a type of NFT, and gives its public capability.
access(all) fun setUpCollection(
    _ signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account,
    _ type: Type
): Capability<&{NonFungibleToken.Receiver}> {
    let place = placeOf(type)
    if signer.storage.type(at: place.storagePath) == nil {
        signer.storage.save(<-issuerOf(type).createEmptyCollection(nftType: type), to: place.storagePath)
    }
    let own = signer.storage.borrow<&AnyResource>(from: place.storagePath) ?? notSetUp(place.storagePath)
    let published = signer.capabilities.borrow<&AnyResource>(place.publicPath) ?? own
    let isSame = (published as? &{NonFungibleToken.Collection})?.uuid == (own as? &{NonFungibleToken.Collection})?.uuid
    if !isSame || own.getType().address != type.address {
        panic("PATH_OCCUPIED: another collection lies where \\(type.identifier) goes")
    }
    // An older capability may be too narrow for the market, which deposits through it and reads views.
    let isWide = signer.capabilities.get<&{NonFungibleToken.Receiver}>(place.publicPath).check()
        && signer.capabilities.get<&{ViewResolver.ResolverCollection}>(place.publicPath).check()
    if !isWide {
        let _ = signer.capabilities.unpublish(place.publicPath)
        publishOnce(signer, place.storagePath, at: place.publicPath)
    }
    return signer.capabilities.get<&{NonFungibleToken.Receiver}>(place.publicPath)
}

/// The signer's profile on the public .find. Makes or mends whatever is missing, and is safe to repeat.
access(all) fun setUpProfile(
    _ signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account
): auth(Profile.Admin) &Profile.User {
    return setUpProfileAs(signer, name: "", createdAt: "find")
}

/// The same, with the name and the app's label that a new profile gets.
access(all) fun setUpProfileAs(
    _ signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account,
    name: String,
    createdAt: String
): auth(Profile.Admin) &Profile.User {
    let isNew = isUnsaved(signer, Type<@Profile.User>(), at: Profile.storagePath)
    if isNew {
        signer.storage.save(<-Profile.createUser(name: name, createdAt: createdAt), to: Profile.storagePath)
    }
    let profile = signer.storage.borrow<auth(Profile.Admin) &Profile.User>(from: Profile.storagePath)
        ?? panic("PROFILE_NOT_FOUND: \\(signer.address) has no profile")
    if signer.capabilities.borrow<&Profile.User>(Profile.publicPath) == nil {
        clearPublicPath(signer, Profile.publicPath)
        let capability = signer.capabilities.storage.issue<&Profile.User>(Profile.storagePath)
        signer.capabilities.publish(capability, at: Profile.publicPath)
    }
    if signer.capabilities.borrow<&{FungibleToken.Receiver}>(Profile.publicReceiverPath) == nil {
        clearPublicPath(signer, Profile.publicReceiverPath)
        let capability = signer.capabilities.get<&Profile.User>(Profile.publicPath)
        signer.capabilities.publish(capability, at: Profile.publicReceiverPath)
    }
    // A Dapper user's receiver is a forwarder, so only the interface is asked for.
    let receiver = signer.capabilities.get<&{FungibleToken.Receiver}>(/public/flowTokenReceiver)
    let flow = Type<@FlowToken.Vault>()
    if !profile.hasWallet(flow.identifier) && receiver.check() {
        let balance = signer.capabilities.get<&{FungibleToken.Vault}>(/public/flowTokenBalance)
        let wallet = Profile.Wallet(name: "Flow", receiver: receiver, balance: balance, accept: flow, tags: ["flow"])
        profile.setWallets(walletsWithout(flow, of: profile).concat([wallet]))
    }
    if isNew {
        profile.emitCreatedEvent()
        // .find's own app takes an account with a profile to be set up, and could not register a name for it.
        if signer.storage.type(at: FIND.LeaseStoragePath) == nil && !signer.capabilities.exists(FIND.LeasePublicPath) {
            mendLeases(signer)
        }
    }
    return profile
}

/// Only for an account with a profile.
access(all) fun mendLeases(
    _ signer: auth(SaveValue, IssueStorageCapabilityController, PublishCapability, UnpublishCapability) &Account
) {
    if isUnsaved(signer, Type<@FIND.LeaseCollection>(), at: FIND.LeaseStoragePath) {
        signer.storage.save(<-FIND.createEmptyLeaseCollection(), to: FIND.LeaseStoragePath)
    }
    if signer.capabilities.borrow<&FIND.LeaseCollection>(FIND.LeasePublicPath) == nil {
        clearPublicPath(signer, FIND.LeasePublicPath)
        let capability = signer.capabilities.storage.issue<&FIND.LeaseCollection>(FIND.LeaseStoragePath)
        signer.capabilities.publish(capability, at: FIND.LeasePublicPath)
    }
}

/// A payment goes to the first wallet of its token, even a dead one, so a new wallet has to replace them all.
access(all) fun walletsWithout(_ token: Type, of: &Profile.User): [Profile.Wallet] {
    return of.getWallets().filter(view fun (wallet: Profile.Wallet): Bool {
        return wallet.accept != token
    })
}

/// The type of a market's listings, or of their collection, without an import of that market.
access(all) fun typeIn(_ market: String, _ name: String): Type {
    let address = Type<FindMarket>().identifier.split(separator: ".")[1]
    return CompositeType("A.\\(address).\\(market).\\(name)") ?? panic("WRONG_WAY: there is no market \\(market)")
}

/// An order's id holds this digest of its token, so that it never stands for the same price in another.
access(all) fun markOf(_ token: Type): String {
    return String.encodeHex(HashAlgorithm.SHA3_256.hash(token.identifier.utf8)).slice(from: 0, upTo: 12)
}

/// An offer's mark ends with the uuid of its listing, which a lowered offer cannot keep.
access(all) fun isSameOrder(offerer: Address?, mark: String, buyer: Address?, token: Type, serial: UInt64): Bool {
    return offerer == nil ? mark == markOf(token) : offerer == buyer && mark == "\\(markOf(token))-\\(serial)"
}

access(all) fun notOpen(): Never {
    panic("ORDER_NOT_FOUND: the order is not open. It may have been sold, cancelled, outbid or replaced")
}

access(all) fun notSetUp(_ path: Path): Never {
    panic("NO_RECEIVER: there is no collection at \\(path)")
}

access(all) fun findTenant(): &{FindMarket.TenantPublic} {
    return FindMarket.getTenant(FindMarket.getFindTenantAddress())
}

/// \`status\` is a listing's sale type. An accepted offer can be paid for after its expiry.
access(all) fun hasLapsed(status: String, validUntil: UFix64?, buyer: Address?): Bool {
    if status == "finished_completed" {
        return buyer == nil
    }
    return status != "active_finished" && (validUntil ?? UFix64.max) < Clock.time()
}

/// Why the tenant refuses to complete a listing, or nil.
access(all) fun haltOf(_ listing: Type, asset: Type, token: Type, seller: Address): String? {
    let verdict = findTenant().allowedAction(
        listingType: listing,
        nftType: asset,
        ftType: token,
        action: FindMarket.MarketAction(listing: false, name: "trade"),
        seller: seller,
        buyer: nil
    )
    return verdict.allowed ? nil : verdict.message
}

access(all) fun assertAlive(_ deadReason: String?) {
    if let reason = deadReason {
        panic("ORDER_DEAD: the order can no longer complete (\\(reason))")
    }
}

/// An NFT's contract. A holder's collection is not asked, since it may be of the holder's own writing.
access(all) fun issuerOf(_ type: Type): &{NonFungibleToken} {
    let address = type.address ?? panic("COLLECTION_UNKNOWN: \\(type.identifier) is not from a contract")
    return getAccount(address).contracts.borrow<&{NonFungibleToken}>(name: type.contractName ?? "")
        ?? panic("COLLECTION_UNKNOWN: \\(type.identifier) is not from a NonFungibleToken contract")
}

access(all) fun placeOf(_ type: Type): MetadataViews.NFTCollectionData {
    let data = issuerOf(type).resolveContractView(resourceType: type, viewType: Type<MetadataViews.NFTCollectionData>())
    return data as? MetadataViews.NFTCollectionData
        ?? panic("COLLECTION_UNKNOWN: \\(type.identifier) does not resolve NFTCollectionData")
}

/// Whether the signer has yet to save a resource of this type. Aborts if its path holds anything else.
access(all) fun isUnsaved(_ signer: &Account, _ type: Type, at: StoragePath): Bool {
    if let held = signer.storage.type(at: at) {
        if held != type {
            panic("PATH_OCCUPIED: \\(at) holds a \\(held.identifier), so move that or use another account")
        }
        return false
    }
    return true
}

/// Takes a dead capability off a public path. One that still works is someone else's, so it aborts.
access(all) fun clearPublicPath(_ signer: auth(UnpublishCapability) &Account, _ path: PublicPath) {
    if let held = signer.capabilities.borrow<&AnyResource>(path) {
        panic("PATH_OCCUPIED: \\(path) leads to a \\(held.getType().identifier), so move that or use another account")
    }
    let _ = signer.capabilities.unpublish(path)
}
`,
};

/** Buys a name in a sale, or pays for a soft auction won or a soft offer accepted. */
export const buyName: Transaction<{
  market: string;
  holder: string;
  name: string;
  offerer: string | null | undefined;
  mark: string;
  maxAmount: Amount;
}> = {
  name: "publicMarket/buyName",
  parameters: [
    ["market", "String"],
    ["holder", "Address"],
    ["name", "String"],
    ["offerer", { optional: "Address" }],
    ["mark", "String"],
    ["maxAmount", "UFix64"],
  ],
  cadence: `import "FungibleToken"
import "FIND"
import "FindLeaseMarket"
import "FindLeaseMarketAuctionSoft"
import "FindLeaseMarketDirectOfferSoft"
import "FindLeaseMarketSale"
import "FindMarket"
import "FindMarketDirectOfferEscrow"
import "FindMarketDirectOfferSoft"
import "Profile"
import "FTRegistry"
import "FlowToken"
import "Clock"

/// Buys a name in a sale, or pays for a soft auction won or a soft offer accepted.
transaction(market: String, holder: Address, name: String, offerer: Address?, mark: String, maxAmount: UFix64) {
    prepare(signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account) {
        let order = findNameOrder(market, holder: holder, name: name, offerer: offerer, mark: mark) ?? notOpen()
        let _ = buyName(signer, order, from: vaultOf(signer, order.getFtType()), maxAmount: maxAmount)
        welcomeOffers(signer)
    }
}

/// Buys a sale, or pays for a soft auction won or a soft offer accepted, and gives the price.
access(all) fun buyName(
    _ signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account,
    _ order: &{FindLeaseMarket.SaleItem},
    from: auth(FungibleToken.Withdraw) &{FungibleToken.Vault},
    maxAmount: UFix64
): UFix64 {
    let name = order.getLeaseName()
    let market = order.getType().contractName ?? ""
    let holder = order.owner?.address ?? notOpen()
    let reason = whyNameOrderIsDead(order)
    let status = order.getSaleType()
    let buyer = order.getBuyer()
    checkPurchase(market, payer: signer.address, holder: holder, buyer: buyer, status: status, deadReason: reason)
    let price = order.getBalance()
    let payment <- takePayment(from, token: order.getFtType(), amount: price, maxAmount: maxAmount)
    let leases = setUpLeases(signer)

    // A sale from when the signer last held the name would come back to life, at its old price.
    let ownSales = signer.storage.borrow<auth(FindLeaseMarketSale.Seller) &FindLeaseMarketSale.SaleItemCollection>(
        from: FindMarket.getStoragePath(Type<@FindLeaseMarketSale.SaleItemCollection>(), name: "find")
    )
    if ownSales?.containsNameSale(name) == true {
        ownSales?.delist(name)
    }

    if market == "FindLeaseMarketSale" {
        let sales = nameOrdersOf(holder, market) as? &FindLeaseMarketSale.SaleItemCollection ?? notOpen()
        sales.buy(name: name, vault: <-payment, to: signer.address)
    } else {
        let path = FindMarket.getStoragePath(typeIn(market, "MarketBidCollection"), name: "find")
        if market == "FindLeaseMarketAuctionSoft" {
            let bids = signer.storage.borrow<
                auth(FindLeaseMarketAuctionSoft.Buyer) &FindLeaseMarketAuctionSoft.MarketBidCollection
            >(from: path) ?? notSetUp(path)
            bids.fulfillAuction(name: name, vault: <-payment)
        } else {
            let bids = signer.storage.borrow<
                auth(FindLeaseMarketDirectOfferSoft.Buyer) &FindLeaseMarketDirectOfferSoft.MarketBidCollection
            >(from: path) ?? notSetUp(path)
            bids.fulfillDirectOffer(name: name, vault: <-payment)
        }
    }
    if FIND.lookupAddress(name) != signer.address || leases.getLease(name) == nil {
        panic("WRONG_ASSET: \\(name) did not arrive")
    }
    return price
}

/// Lets others make offers for the signer's NFTs and names.
access(all) fun welcomeOffers(
    _ signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account
) {
    let escrowed = Type<@FindMarketDirectOfferEscrow.SaleItemCollection>()
    let soft = Type<@FindMarketDirectOfferSoft.SaleItemCollection>()
    let _ = [
        setUpMarket(signer, escrowed, FindMarketDirectOfferEscrow.createEmptySaleItemCollection),
        setUpMarket(signer, soft, FindMarketDirectOfferSoft.createEmptySaleItemCollection)
    ]
    welcomeNameOffers(signer)
}

access(all) fun vaultOf(
    _ signer: auth(BorrowValue) &Account,
    _ token: Type
): auth(FungibleToken.Withdraw) &{FungibleToken.Vault} {
    let info = tradedToken(token.identifier)
    return signer.storage.borrow<auth(FungibleToken.Withdraw) &{FungibleToken.Vault}>(from: info.vaultPath)
        ?? panic("INSUFFICIENT_FUNDS: \\(signer.address) holds no \\(info.alias)")
}

/// The signer's lease collection on the public .find. Makes or mends whatever is missing, and is safe to repeat.
access(all) fun setUpLeases(
    _ signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account
): auth(FIND.LeaseOwner) &FIND.LeaseCollection {
    // \`FIND.reverseLookup\`, which most writes call, aborts on an account with leases and no profile.
    let _ = setUpProfile(signer)
    mendLeases(signer)
    return signer.storage.borrow<auth(FIND.LeaseOwner) &FIND.LeaseCollection>(from: FIND.LeaseStoragePath)
        ?? panic("NO_RECEIVER: \\(signer.address) has no lease collection")
}

/// Nil unless it is that market's own collection: anyone can write another with the same interface.
access(all) fun nameOrdersOf(_ holder: Address, _ market: String): &{FindLeaseMarket.SaleItemCollectionPublic}? {
    let type = typeIn(market, "SaleItemCollection")
    let orders = getAccount(holder).capabilities
        .borrow<&{FindLeaseMarket.SaleItemCollectionPublic}>(FindMarket.getPublicPath(type, name: "find"))
    return orders?.getType() == type ? orders : nil
}

access(all) fun nameOrderIn(
    _ orders: &{FindLeaseMarket.SaleItemCollectionPublic}?,
    _ name: String
): &{FindLeaseMarket.SaleItem}? {
    return orders?.containsNameSale(name) == true ? orders?.borrowSaleItem(name) : nil
}

/// The listing that an order's id stands for. Nil also if another has taken its place.
access(all) fun findNameOrder(
    _ market: String,
    holder: Address,
    name: String,
    offerer: Address?,
    mark: String
): &{FindLeaseMarket.SaleItem}? {
    if let order = nameOrderIn(nameOrdersOf(holder, market), name) {
        let token = order.getFtType()
        if isSameOrder(offerer: offerer, mark: mark, buyer: order.getBuyer(), token: token, serial: order.uuid) {
            return order
        }
    }
    return nil
}

/// The holder of a name that can be traded.
access(all) fun sellerOfName(_ name: String): Address {
    let status = FIND.status(name)
    assert(status.status != FIND.LeaseStatus.LOCKED, message: "NAME_LOCKED: \\(name) has expired. Renew it first")
    return (status.status == FIND.LeaseStatus.TAKEN ? status.owner : nil)
        ?? panic("NAME_NOT_REGISTERED: nobody holds \\(name)")
}

access(all) fun whyNameOrderIsDead(_ order: &{FindLeaseMarket.SaleItem}): String? {
    // The contracts take a lapsed lease for valid again once anyone has registered its name.
    let held = FIND.status(order.getLeaseName())
    if held.owner != order.owner?.address || held.status == FIND.LeaseStatus.FREE {
        return "assetGone"
    }
    if !order.checkPointer() {
        return held.status == FIND.LeaseStatus.LOCKED ? "assetLocked" : "assetGone"
    }
    return hasLapsed(status: order.getSaleType(), validUntil: order.getValidUntil(), buyer: order.getBuyer())
        ? "expired"
        : haltOf(order.getType(), asset: order.getItemType(), token: order.getFtType(), seller: order.getSeller())
}

access(all) fun checkPurchase(
    _ market: String,
    payer: Address,
    holder: Address,
    buyer: Address?,
    status: String,
    deadReason: String?
) {
    assert(!market.contains("Escrow"), message: "WRONG_WAY: an escrowed order is settled or accepted, not bought")
    if market.contains("Auction") && !status.contains("finished") {
        panic("AUCTION_NOT_ENDED: the winner pays once the auction has ended")
    }
    if market.contains("Offer") && status != "active_finished" {
        panic("OFFER_NOT_ACCEPTED: the holder has not accepted this offer")
    }
    assertAlive(deadReason)
    assert(payer != holder, message: "OWN_ORDER: the order is yours")
    assert(payer == (buyer ?? payer), message: "NOT_BUYER: the order is for someone else to pay")
}

/// The contracts check neither a bid's token nor the amount of a soft payment, so all money leaves through here.
access(all) fun takePayment(
    _ from: auth(FungibleToken.Withdraw) &{FungibleToken.Vault},
    token: Type,
    amount: UFix64,
    maxAmount: UFix64
): @{FungibleToken.Vault} {
    pre {
        from.getType() == token: "TOKEN_MISMATCH: the order is paid in \\(token.identifier)"
        amount <= maxAmount: "PRICE_ABOVE_MAX: the price is \\(amount), above the maxAmount of \\(maxAmount)"
        amount <= from.balance: "INSUFFICIENT_FUNDS: the price is \\(amount), and the vault holds \\(from.balance)"
    }
    return <-from.withdraw(amount: amount)
}

/// An offer lies in its holder's account, so nobody can make one for a name until the holder has this collection.
access(all) fun welcomeNameOffers(
    _ signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account
) {
    let type = Type<@FindLeaseMarketDirectOfferSoft.SaleItemCollection>()
    let _ = setUpMarket(signer, type, FindLeaseMarketDirectOfferSoft.createEmptySaleItemCollection)
}

/// Publishes the resource at \`stored\`, with no entitlement, unless \`at\` already leads to something.
access(all) fun publishOnce(
    _ signer: auth(IssueStorageCapabilityController, PublishCapability, UnpublishCapability) &Account,
    _ stored: StoragePath,
    at: PublicPath
) {
    if signer.capabilities.borrow<&AnyResource>(at) == nil {
        let type = ReferenceType(entitlements: [], type: signer.storage.type(at: stored) ?? notSetUp(stored))
            ?? notSetUp(stored)
        clearPublicPath(signer, at)
        signer.capabilities.publish(signer.capabilities.storage.issueWithType(stored, type: type), at: at)
    }
}

/// Makes or mends one of a market's collections, and gives its path.
access(all) fun setUpMarket(
    _ signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account,
    _ type: Type,
    _ make: fun (Capability<&FindMarket.Tenant>): @AnyResource
): StoragePath {
    let path = FindMarket.getStoragePath(type, name: "find")
    if isUnsaved(signer, type, at: path) {
        let tenant = FindMarket.getTenantCapability(FindMarket.getFindTenantAddress())
            ?? panic("TENANT_UNKNOWN: there is no tenant find")
        signer.storage.save(<-make(tenant), to: path)
    }
    publishOnce(signer, path, at: FindMarket.getPublicPath(type, name: "find"))
    return path
}

/// The same for a collection of bids, whose refunds go to the profile.
access(all) fun setUpBids(
    _ signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account,
    _ type: Type,
    _ make: fun (Capability<&{FungibleToken.Receiver}>, Capability<&FindMarket.Tenant>): @AnyResource
): StoragePath {
    return setUpMarket(signer, type, fun (tenant: Capability<&FindMarket.Tenant>): @AnyResource {
        return <-make(signer.capabilities.get<&{FungibleToken.Receiver}>(Profile.publicReceiverPath), tenant)
    })
}

/// By alias or by the identifier of its vault's type.
access(all) fun tradedToken(_ token: String): FTRegistry.FTInfo {
    return FTRegistry.getFTInfo(token)
        ?? FTRegistry.getFTInfo(token == "FLOW" ? "Flow" : "")
        ?? panic("TOKEN_UNKNOWN: the public .find has no token \\(token)")
}

/// The signer's profile on the public .find. Makes or mends whatever is missing, and is safe to repeat.
access(all) fun setUpProfile(
    _ signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account
): auth(Profile.Admin) &Profile.User {
    return setUpProfileAs(signer, name: "", createdAt: "find")
}

/// The same, with the name and the app's label that a new profile gets.
access(all) fun setUpProfileAs(
    _ signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account,
    name: String,
    createdAt: String
): auth(Profile.Admin) &Profile.User {
    let isNew = isUnsaved(signer, Type<@Profile.User>(), at: Profile.storagePath)
    if isNew {
        signer.storage.save(<-Profile.createUser(name: name, createdAt: createdAt), to: Profile.storagePath)
    }
    let profile = signer.storage.borrow<auth(Profile.Admin) &Profile.User>(from: Profile.storagePath)
        ?? panic("PROFILE_NOT_FOUND: \\(signer.address) has no profile")
    if signer.capabilities.borrow<&Profile.User>(Profile.publicPath) == nil {
        clearPublicPath(signer, Profile.publicPath)
        let capability = signer.capabilities.storage.issue<&Profile.User>(Profile.storagePath)
        signer.capabilities.publish(capability, at: Profile.publicPath)
    }
    if signer.capabilities.borrow<&{FungibleToken.Receiver}>(Profile.publicReceiverPath) == nil {
        clearPublicPath(signer, Profile.publicReceiverPath)
        let capability = signer.capabilities.get<&Profile.User>(Profile.publicPath)
        signer.capabilities.publish(capability, at: Profile.publicReceiverPath)
    }
    // A Dapper user's receiver is a forwarder, so only the interface is asked for.
    let receiver = signer.capabilities.get<&{FungibleToken.Receiver}>(/public/flowTokenReceiver)
    let flow = Type<@FlowToken.Vault>()
    if !profile.hasWallet(flow.identifier) && receiver.check() {
        let balance = signer.capabilities.get<&{FungibleToken.Vault}>(/public/flowTokenBalance)
        let wallet = Profile.Wallet(name: "Flow", receiver: receiver, balance: balance, accept: flow, tags: ["flow"])
        profile.setWallets(walletsWithout(flow, of: profile).concat([wallet]))
    }
    if isNew {
        profile.emitCreatedEvent()
        // .find's own app takes an account with a profile to be set up, and could not register a name for it.
        if signer.storage.type(at: FIND.LeaseStoragePath) == nil && !signer.capabilities.exists(FIND.LeasePublicPath) {
            mendLeases(signer)
        }
    }
    return profile
}

/// Only for an account with a profile.
access(all) fun mendLeases(
    _ signer: auth(SaveValue, IssueStorageCapabilityController, PublishCapability, UnpublishCapability) &Account
) {
    if isUnsaved(signer, Type<@FIND.LeaseCollection>(), at: FIND.LeaseStoragePath) {
        signer.storage.save(<-FIND.createEmptyLeaseCollection(), to: FIND.LeaseStoragePath)
    }
    if signer.capabilities.borrow<&FIND.LeaseCollection>(FIND.LeasePublicPath) == nil {
        clearPublicPath(signer, FIND.LeasePublicPath)
        let capability = signer.capabilities.storage.issue<&FIND.LeaseCollection>(FIND.LeaseStoragePath)
        signer.capabilities.publish(capability, at: FIND.LeasePublicPath)
    }
}

/// A payment goes to the first wallet of its token, even a dead one, so a new wallet has to replace them all.
access(all) fun walletsWithout(_ token: Type, of: &Profile.User): [Profile.Wallet] {
    return of.getWallets().filter(view fun (wallet: Profile.Wallet): Bool {
        return wallet.accept != token
    })
}

/// The type of a market's listings, or of their collection, without an import of that market.
access(all) fun typeIn(_ market: String, _ name: String): Type {
    let address = Type<FindMarket>().identifier.split(separator: ".")[1]
    return CompositeType("A.\\(address).\\(market).\\(name)") ?? panic("WRONG_WAY: there is no market \\(market)")
}

/// An order's id holds this digest of its token, so that it never stands for the same price in another.
access(all) fun markOf(_ token: Type): String {
    return String.encodeHex(HashAlgorithm.SHA3_256.hash(token.identifier.utf8)).slice(from: 0, upTo: 12)
}

/// An offer's mark ends with the uuid of its listing, which a lowered offer cannot keep.
access(all) fun isSameOrder(offerer: Address?, mark: String, buyer: Address?, token: Type, serial: UInt64): Bool {
    return offerer == nil ? mark == markOf(token) : offerer == buyer && mark == "\\(markOf(token))-\\(serial)"
}

access(all) fun notOpen(): Never {
    panic("ORDER_NOT_FOUND: the order is not open. It may have been sold, cancelled, outbid or replaced")
}

access(all) fun notSetUp(_ path: Path): Never {
    panic("NO_RECEIVER: there is no collection at \\(path)")
}

access(all) fun findTenant(): &{FindMarket.TenantPublic} {
    return FindMarket.getTenant(FindMarket.getFindTenantAddress())
}

/// \`status\` is a listing's sale type. An accepted offer can be paid for after its expiry.
access(all) fun hasLapsed(status: String, validUntil: UFix64?, buyer: Address?): Bool {
    if status == "finished_completed" {
        return buyer == nil
    }
    return status != "active_finished" && (validUntil ?? UFix64.max) < Clock.time()
}

/// Why the tenant refuses to complete a listing, or nil.
access(all) fun haltOf(_ listing: Type, asset: Type, token: Type, seller: Address): String? {
    let verdict = findTenant().allowedAction(
        listingType: listing,
        nftType: asset,
        ftType: token,
        action: FindMarket.MarketAction(listing: false, name: "trade"),
        seller: seller,
        buyer: nil
    )
    return verdict.allowed ? nil : verdict.message
}

access(all) fun assertAlive(_ deadReason: String?) {
    if let reason = deadReason {
        panic("ORDER_DEAD: the order can no longer complete (\\(reason))")
    }
}

/// Whether the signer has yet to save a resource of this type. Aborts if its path holds anything else.
access(all) fun isUnsaved(_ signer: &Account, _ type: Type, at: StoragePath): Bool {
    if let held = signer.storage.type(at: at) {
        if held != type {
            panic("PATH_OCCUPIED: \\(at) holds a \\(held.identifier), so move that or use another account")
        }
        return false
    }
    return true
}

/// Takes a dead capability off a public path. One that still works is someone else's, so it aborts.
access(all) fun clearPublicPath(_ signer: auth(UnpublishCapability) &Account, _ path: PublicPath) {
    if let held = signer.capabilities.borrow<&AnyResource>(path) {
        panic("PATH_OCCUPIED: \\(path) leads to a \\(held.getType().identifier), so move that or use another account")
    }
    let _ = signer.capabilities.unpublish(path)
}
`,
};

/** Buys an NFT in a sale, or pays for a soft auction won or a soft offer accepted. */
export const buyNft: Transaction<{
  market: string;
  holder: string;
  uuid: IdInput;
  offerer: string | null | undefined;
  mark: string;
  maxAmount: Amount;
}> = {
  name: "publicMarket/buyNft",
  parameters: [
    ["market", "String"],
    ["holder", "Address"],
    ["uuid", "UInt64"],
    ["offerer", { optional: "Address" }],
    ["mark", "String"],
    ["maxAmount", "UFix64"],
  ],
  cadence: `import "FungibleToken"
import "NonFungibleToken"
import "FindMarket"
import "FindMarketAuctionSoft"
import "FindMarketDirectOfferSoft"
import "FindMarketSale"
import "FindMarketDirectOfferEscrow"
import "ViewResolver"
import "FindLeaseMarketDirectOfferSoft"
import "Profile"
import "FTRegistry"
import "Clock"
import "MetadataViews"
import "FlowToken"
import "FIND"

/// Buys an NFT in a sale, or pays for a soft auction won or a soft offer accepted.
transaction(market: String, holder: Address, uuid: UInt64, offerer: Address?, mark: String, maxAmount: UFix64) {
    prepare(signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account) {
        let order = findNftOrder(market, holder: holder, uuid: uuid, offerer: offerer, mark: mark) ?? notOpen()
        let _ = buyNft(signer, order, from: vaultOf(signer, order.getFtType()), maxAmount: maxAmount)
        welcomeOffers(signer)
    }
}

/// Buys a sale, or pays for a soft auction won or a soft offer accepted, and gives the price.
access(all) fun buyNft(
    _ signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account,
    _ order: &{FindMarket.SaleItem},
    from: auth(FungibleToken.Withdraw) &{FungibleToken.Vault},
    maxAmount: UFix64
): UFix64 {
    let market = order.getType().contractName ?? ""
    let holder = order.owner?.address ?? notOpen()
    checkPurchase(
        market,
        payer: signer.address,
        holder: holder,
        buyer: order.getBuyer(),
        status: order.getSaleType(),
        deadReason: whyNftOrderIsDead(order)
    )
    let uuid = order.getId()
    let id = order.getItemID()
    let type = order.getItemType()
    let price = order.getBalance()
    let payment <- takePayment(from, token: order.getFtType(), amount: price, maxAmount: maxAmount)
    let _ = setUpProfile(signer)
    let receiver = setUpCollection(signer, type)

    // A sale from when the signer last had the NFT would come back to life, at its old price.
    let ownSales = signer.storage.borrow<auth(FindMarketSale.Seller) &FindMarketSale.SaleItemCollection>(
        from: FindMarket.getStoragePath(Type<@FindMarketSale.SaleItemCollection>(), name: "find")
    )
    if ownSales?.containsId(uuid) == true {
        ownSales?.delist(uuid)
    }

    if market == "FindMarketSale" {
        let sales = nftOrdersOf(holder, market) as? &FindMarketSale.SaleItemCollection ?? notOpen()
        sales.buy(id: uuid, vault: <-payment, nftCap: receiver)
    } else {
        let path = FindMarket.getStoragePath(typeIn(market, "MarketBidCollection"), name: "find")
        if market == "FindMarketAuctionSoft" {
            let bids = signer.storage
                .borrow<auth(FindMarketAuctionSoft.Buyer) &FindMarketAuctionSoft.MarketBidCollection>(from: path)
                ?? notSetUp(path)
            bids.fulfillAuction(id: uuid, vault: <-payment)
        } else {
            let bids = signer.storage.borrow<
                auth(FindMarketDirectOfferSoft.Buyer) &FindMarketDirectOfferSoft.MarketBidCollection
            >(from: path) ?? notSetUp(path)
            bids.fulfillDirectOffer(id: uuid, vault: <-payment)
        }
    }
    // A sale hands over whatever the seller's collection gives for the id.
    let own = signer.storage.borrow<&{NonFungibleToken.Collection}>(from: placeOf(type).storagePath)
    assert((own?.borrowNFT(id) ?? nil)?.uuid == uuid, message: "WRONG_ASSET: the NFT that was listed did not arrive")
    return price
}

/// Lets others make offers for the signer's NFTs and names.
access(all) fun welcomeOffers(
    _ signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account
) {
    let escrowed = Type<@FindMarketDirectOfferEscrow.SaleItemCollection>()
    let soft = Type<@FindMarketDirectOfferSoft.SaleItemCollection>()
    let _ = [
        setUpMarket(signer, escrowed, FindMarketDirectOfferEscrow.createEmptySaleItemCollection),
        setUpMarket(signer, soft, FindMarketDirectOfferSoft.createEmptySaleItemCollection)
    ]
    welcomeNameOffers(signer)
}

access(all) fun vaultOf(
    _ signer: auth(BorrowValue) &Account,
    _ token: Type
): auth(FungibleToken.Withdraw) &{FungibleToken.Vault} {
    let info = tradedToken(token.identifier)
    return signer.storage.borrow<auth(FungibleToken.Withdraw) &{FungibleToken.Vault}>(from: info.vaultPath)
        ?? panic("INSUFFICIENT_FUNDS: \\(signer.address) holds no \\(info.alias)")
}

/// Nil unless it is that market's own collection: anyone can write another with the same interface.
access(all) fun nftOrdersOf(_ holder: Address, _ market: String): &{FindMarket.SaleItemCollectionPublic}? {
    let type = typeIn(market, "SaleItemCollection")
    let orders = getAccount(holder).capabilities
        .borrow<&{FindMarket.SaleItemCollectionPublic}>(FindMarket.getPublicPath(type, name: "find"))
    return orders?.getType() == type ? orders : nil
}

access(all) fun nftOrderIn(_ orders: &{FindMarket.SaleItemCollectionPublic}?, _ uuid: UInt64): &{FindMarket.SaleItem}? {
    return orders?.containsId(uuid) == true ? orders?.borrowSaleItem(uuid) ?? nil : nil
}

/// The listing that an order's id stands for. Nil also if another has taken its place.
access(all) fun findNftOrder(
    _ market: String,
    holder: Address,
    uuid: UInt64,
    offerer: Address?,
    mark: String
): &{FindMarket.SaleItem}? {
    if let order = nftOrderIn(nftOrdersOf(holder, market), uuid) {
        let token = order.getFtType()
        if isSameOrder(offerer: offerer, mark: mark, buyer: order.getBuyer(), token: token, serial: order.uuid) {
            return order
        }
    }
    return nil
}

access(all) fun whyNftOrderIsDead(_ order: &{FindMarket.SaleItem}): String? {
    if !order.checkPointer() {
        return "assetGone"
    }
    if order.checkSoulBound() {
        return "assetLocked"
    }
    if !order.validateRoyalties() {
        return "royaltiesChanged"
    }
    if hasLapsed(status: order.getSaleType(), validUntil: order.getValidUntil(), buyer: order.getBuyer()) {
        return "expired"
    }
    return haltOf(order.getType(), asset: order.getItemType(), token: order.getFtType(), seller: order.getSeller())
}

/// Makes or mends the signer's collection for a type of NFT, and gives its public capability.
access(all) fun setUpCollection(
    _ signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account,
    _ type: Type
): Capability<&{NonFungibleToken.Receiver}> {
    let place = placeOf(type)
    if signer.storage.type(at: place.storagePath) == nil {
        signer.storage.save(<-issuerOf(type).createEmptyCollection(nftType: type), to: place.storagePath)
    }
    let own = signer.storage.borrow<&AnyResource>(from: place.storagePath) ?? notSetUp(place.storagePath)
    let published = signer.capabilities.borrow<&AnyResource>(place.publicPath) ?? own
    let isSame = (published as? &{NonFungibleToken.Collection})?.uuid == (own as? &{NonFungibleToken.Collection})?.uuid
    if !isSame || own.getType().address != type.address {
        panic("PATH_OCCUPIED: another collection lies where \\(type.identifier) goes")
    }
    // An older capability may be too narrow for the market, which deposits through it and reads views.
    let isWide = signer.capabilities.get<&{NonFungibleToken.Receiver}>(place.publicPath).check()
        && signer.capabilities.get<&{ViewResolver.ResolverCollection}>(place.publicPath).check()
    if !isWide {
        let _ = signer.capabilities.unpublish(place.publicPath)
        publishOnce(signer, place.storagePath, at: place.publicPath)
    }
    return signer.capabilities.get<&{NonFungibleToken.Receiver}>(place.publicPath)
}

access(all) fun checkPurchase(
    _ market: String,
    payer: Address,
    holder: Address,
    buyer: Address?,
    status: String,
    deadReason: String?
) {
    assert(!market.contains("Escrow"), message: "WRONG_WAY: an escrowed order is settled or accepted, not bought")
    if market.contains("Auction") && !status.contains("finished") {
        panic("AUCTION_NOT_ENDED: the winner pays once the auction has ended")
    }
    if market.contains("Offer") && status != "active_finished" {
        panic("OFFER_NOT_ACCEPTED: the holder has not accepted this offer")
    }
    assertAlive(deadReason)
    assert(payer != holder, message: "OWN_ORDER: the order is yours")
    assert(payer == (buyer ?? payer), message: "NOT_BUYER: the order is for someone else to pay")
}

/// The contracts check neither a bid's token nor the amount of a soft payment, so all money leaves through here.
access(all) fun takePayment(
    _ from: auth(FungibleToken.Withdraw) &{FungibleToken.Vault},
    token: Type,
    amount: UFix64,
    maxAmount: UFix64
): @{FungibleToken.Vault} {
    pre {
        from.getType() == token: "TOKEN_MISMATCH: the order is paid in \\(token.identifier)"
        amount <= maxAmount: "PRICE_ABOVE_MAX: the price is \\(amount), above the maxAmount of \\(maxAmount)"
        amount <= from.balance: "INSUFFICIENT_FUNDS: the price is \\(amount), and the vault holds \\(from.balance)"
    }
    return <-from.withdraw(amount: amount)
}

/// An offer lies in its holder's account, so nobody can make one for a name until the holder has this collection.
access(all) fun welcomeNameOffers(
    _ signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account
) {
    let type = Type<@FindLeaseMarketDirectOfferSoft.SaleItemCollection>()
    let _ = setUpMarket(signer, type, FindLeaseMarketDirectOfferSoft.createEmptySaleItemCollection)
}

/// Publishes the resource at \`stored\`, with no entitlement, unless \`at\` already leads to something.
access(all) fun publishOnce(
    _ signer: auth(IssueStorageCapabilityController, PublishCapability, UnpublishCapability) &Account,
    _ stored: StoragePath,
    at: PublicPath
) {
    if signer.capabilities.borrow<&AnyResource>(at) == nil {
        let type = ReferenceType(entitlements: [], type: signer.storage.type(at: stored) ?? notSetUp(stored))
            ?? notSetUp(stored)
        clearPublicPath(signer, at)
        signer.capabilities.publish(signer.capabilities.storage.issueWithType(stored, type: type), at: at)
    }
}

/// Makes or mends one of a market's collections, and gives its path.
access(all) fun setUpMarket(
    _ signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account,
    _ type: Type,
    _ make: fun (Capability<&FindMarket.Tenant>): @AnyResource
): StoragePath {
    let path = FindMarket.getStoragePath(type, name: "find")
    if isUnsaved(signer, type, at: path) {
        let tenant = FindMarket.getTenantCapability(FindMarket.getFindTenantAddress())
            ?? panic("TENANT_UNKNOWN: there is no tenant find")
        signer.storage.save(<-make(tenant), to: path)
    }
    publishOnce(signer, path, at: FindMarket.getPublicPath(type, name: "find"))
    return path
}

/// The same for a collection of bids, whose refunds go to the profile.
access(all) fun setUpBids(
    _ signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account,
    _ type: Type,
    _ make: fun (Capability<&{FungibleToken.Receiver}>, Capability<&FindMarket.Tenant>): @AnyResource
): StoragePath {
    return setUpMarket(signer, type, fun (tenant: Capability<&FindMarket.Tenant>): @AnyResource {
        return <-make(signer.capabilities.get<&{FungibleToken.Receiver}>(Profile.publicReceiverPath), tenant)
    })
}

/// By alias or by the identifier of its vault's type.
access(all) fun tradedToken(_ token: String): FTRegistry.FTInfo {
    return FTRegistry.getFTInfo(token)
        ?? FTRegistry.getFTInfo(token == "FLOW" ? "Flow" : "")
        ?? panic("TOKEN_UNKNOWN: the public .find has no token \\(token)")
}

/// The type of a market's listings, or of their collection, without an import of that market.
access(all) fun typeIn(_ market: String, _ name: String): Type {
    let address = Type<FindMarket>().identifier.split(separator: ".")[1]
    return CompositeType("A.\\(address).\\(market).\\(name)") ?? panic("WRONG_WAY: there is no market \\(market)")
}

/// An order's id holds this digest of its token, so that it never stands for the same price in another.
access(all) fun markOf(_ token: Type): String {
    return String.encodeHex(HashAlgorithm.SHA3_256.hash(token.identifier.utf8)).slice(from: 0, upTo: 12)
}

/// An offer's mark ends with the uuid of its listing, which a lowered offer cannot keep.
access(all) fun isSameOrder(offerer: Address?, mark: String, buyer: Address?, token: Type, serial: UInt64): Bool {
    return offerer == nil ? mark == markOf(token) : offerer == buyer && mark == "\\(markOf(token))-\\(serial)"
}

access(all) fun notOpen(): Never {
    panic("ORDER_NOT_FOUND: the order is not open. It may have been sold, cancelled, outbid or replaced")
}

access(all) fun notSetUp(_ path: Path): Never {
    panic("NO_RECEIVER: there is no collection at \\(path)")
}

access(all) fun findTenant(): &{FindMarket.TenantPublic} {
    return FindMarket.getTenant(FindMarket.getFindTenantAddress())
}

/// \`status\` is a listing's sale type. An accepted offer can be paid for after its expiry.
access(all) fun hasLapsed(status: String, validUntil: UFix64?, buyer: Address?): Bool {
    if status == "finished_completed" {
        return buyer == nil
    }
    return status != "active_finished" && (validUntil ?? UFix64.max) < Clock.time()
}

/// Why the tenant refuses to complete a listing, or nil.
access(all) fun haltOf(_ listing: Type, asset: Type, token: Type, seller: Address): String? {
    let verdict = findTenant().allowedAction(
        listingType: listing,
        nftType: asset,
        ftType: token,
        action: FindMarket.MarketAction(listing: false, name: "trade"),
        seller: seller,
        buyer: nil
    )
    return verdict.allowed ? nil : verdict.message
}

access(all) fun assertAlive(_ deadReason: String?) {
    if let reason = deadReason {
        panic("ORDER_DEAD: the order can no longer complete (\\(reason))")
    }
}

/// An NFT's contract. A holder's collection is not asked, since it may be of the holder's own writing.
access(all) fun issuerOf(_ type: Type): &{NonFungibleToken} {
    let address = type.address ?? panic("COLLECTION_UNKNOWN: \\(type.identifier) is not from a contract")
    return getAccount(address).contracts.borrow<&{NonFungibleToken}>(name: type.contractName ?? "")
        ?? panic("COLLECTION_UNKNOWN: \\(type.identifier) is not from a NonFungibleToken contract")
}

access(all) fun placeOf(_ type: Type): MetadataViews.NFTCollectionData {
    let data = issuerOf(type).resolveContractView(resourceType: type, viewType: Type<MetadataViews.NFTCollectionData>())
    return data as? MetadataViews.NFTCollectionData
        ?? panic("COLLECTION_UNKNOWN: \\(type.identifier) does not resolve NFTCollectionData")
}

/// The signer's profile on the public .find. Makes or mends whatever is missing, and is safe to repeat.
access(all) fun setUpProfile(
    _ signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account
): auth(Profile.Admin) &Profile.User {
    return setUpProfileAs(signer, name: "", createdAt: "find")
}

/// The same, with the name and the app's label that a new profile gets.
access(all) fun setUpProfileAs(
    _ signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account,
    name: String,
    createdAt: String
): auth(Profile.Admin) &Profile.User {
    let isNew = isUnsaved(signer, Type<@Profile.User>(), at: Profile.storagePath)
    if isNew {
        signer.storage.save(<-Profile.createUser(name: name, createdAt: createdAt), to: Profile.storagePath)
    }
    let profile = signer.storage.borrow<auth(Profile.Admin) &Profile.User>(from: Profile.storagePath)
        ?? panic("PROFILE_NOT_FOUND: \\(signer.address) has no profile")
    if signer.capabilities.borrow<&Profile.User>(Profile.publicPath) == nil {
        clearPublicPath(signer, Profile.publicPath)
        let capability = signer.capabilities.storage.issue<&Profile.User>(Profile.storagePath)
        signer.capabilities.publish(capability, at: Profile.publicPath)
    }
    if signer.capabilities.borrow<&{FungibleToken.Receiver}>(Profile.publicReceiverPath) == nil {
        clearPublicPath(signer, Profile.publicReceiverPath)
        let capability = signer.capabilities.get<&Profile.User>(Profile.publicPath)
        signer.capabilities.publish(capability, at: Profile.publicReceiverPath)
    }
    // A Dapper user's receiver is a forwarder, so only the interface is asked for.
    let receiver = signer.capabilities.get<&{FungibleToken.Receiver}>(/public/flowTokenReceiver)
    let flow = Type<@FlowToken.Vault>()
    if !profile.hasWallet(flow.identifier) && receiver.check() {
        let balance = signer.capabilities.get<&{FungibleToken.Vault}>(/public/flowTokenBalance)
        let wallet = Profile.Wallet(name: "Flow", receiver: receiver, balance: balance, accept: flow, tags: ["flow"])
        profile.setWallets(walletsWithout(flow, of: profile).concat([wallet]))
    }
    if isNew {
        profile.emitCreatedEvent()
        // .find's own app takes an account with a profile to be set up, and could not register a name for it.
        if signer.storage.type(at: FIND.LeaseStoragePath) == nil && !signer.capabilities.exists(FIND.LeasePublicPath) {
            mendLeases(signer)
        }
    }
    return profile
}

/// Only for an account with a profile.
access(all) fun mendLeases(
    _ signer: auth(SaveValue, IssueStorageCapabilityController, PublishCapability, UnpublishCapability) &Account
) {
    if isUnsaved(signer, Type<@FIND.LeaseCollection>(), at: FIND.LeaseStoragePath) {
        signer.storage.save(<-FIND.createEmptyLeaseCollection(), to: FIND.LeaseStoragePath)
    }
    if signer.capabilities.borrow<&FIND.LeaseCollection>(FIND.LeasePublicPath) == nil {
        clearPublicPath(signer, FIND.LeasePublicPath)
        let capability = signer.capabilities.storage.issue<&FIND.LeaseCollection>(FIND.LeaseStoragePath)
        signer.capabilities.publish(capability, at: FIND.LeasePublicPath)
    }
}

/// A payment goes to the first wallet of its token, even a dead one, so a new wallet has to replace them all.
access(all) fun walletsWithout(_ token: Type, of: &Profile.User): [Profile.Wallet] {
    return of.getWallets().filter(view fun (wallet: Profile.Wallet): Bool {
        return wallet.accept != token
    })
}

/// Whether the signer has yet to save a resource of this type. Aborts if its path holds anything else.
access(all) fun isUnsaved(_ signer: &Account, _ type: Type, at: StoragePath): Bool {
    if let held = signer.storage.type(at: at) {
        if held != type {
            panic("PATH_OCCUPIED: \\(at) holds a \\(held.identifier), so move that or use another account")
        }
        return false
    }
    return true
}

/// Takes a dead capability off a public path. One that still works is someone else's, so it aborts.
access(all) fun clearPublicPath(_ signer: auth(UnpublishCapability) &Account, _ path: PublicPath) {
    if let held = signer.capabilities.borrow<&AnyResource>(path) {
        panic("PATH_OCCUPIED: \\(path) leads to a \\(held.getType().identifier), so move that or use another account")
    }
    let _ = signer.capabilities.unpublish(path)
}
`,
};

/**
 * Closes orders and refunds their escrow. An empty name stands for an NFT. With `purpose` "cancel" each must be open.
 * With "void" each must be dead or closed. "sweep" passes over what is closed or bound to a winner.
 */
export const close: Transaction<{
  markets: ReadonlyArray<string>;
  holders: ReadonlyArray<string>;
  uuids: ReadonlyArray<IdInput>;
  names: ReadonlyArray<string>;
  offerers: ReadonlyArray<string | null | undefined>;
  marks: ReadonlyArray<string>;
  purpose: string;
}> = {
  name: "publicMarket/close",
  parameters: [
    ["markets", { array: "String" }],
    ["holders", { array: "Address" }],
    ["uuids", { array: "UInt64" }],
    ["names", { array: "String" }],
    ["offerers", { array: { optional: "Address" } }],
    ["marks", { array: "String" }],
    ["purpose", "String"],
  ],
  cadence: `import "FindLeaseMarket"
import "FindLeaseMarketDirectOfferSoft"
import "FindLeaseMarketSale"
import "FindMarket"
import "FindMarketAuctionEscrow"
import "FindMarketDirectOfferEscrow"
import "FindMarketDirectOfferSoft"
import "FindMarketSale"
import "FIND"
import "FindLeaseMarketAuctionSoft"
import "NonFungibleToken"
import "FindMarketAuctionSoft"
import "Clock"
import "MetadataViews"

/// Closes orders and refunds their escrow. An empty name stands for an NFT. With \`purpose\` "cancel" each must be open.
/// With "void" each must be dead or closed. "sweep" passes over what is closed or bound to a winner.
transaction(
    markets: [String],
    holders: [Address],
    uuids: [UInt64],
    names: [String],
    offerers: [Address?],
    marks: [String],
    purpose: String
) {
    prepare(signer: auth(BorrowValue, LoadValue, SaveValue) &Account) {
        fun closeOwn(_ at: Int, _ close: fun (): Bool) {
            assert(holders[at] == signer.address, message: "NOT_ORDER_OWNER: the order is not \\(signer.address)'s")
            if !close() && purpose != "sweep" {
                panic("ORDER_BOUND: the auction has a winner, who has 7 days to settle or 3 to pay")
            }
        }

        fun assertDead(_ reason: String?) {
            assert(reason != nil, message: "ORDER_ALIVE: the order can still complete")
        }

        fun closeNft(_ at: Int, holder: Address, offerer: Address?): Bool {
            let uuid = uuids[at]
            let mark = marks[at]
            // An offerer's way to their escrow takes no look at what the holder has published.
            if offerer != signer.address || purpose == "void" {
                if let order = findNftOrder(markets[at], holder: holder, uuid: uuid, offerer: offerer, mark: mark) {
                    if purpose == "void" {
                        assertDead(whyNftOrderIsDead(order))
                        if holder != signer.address && refundFailedAuction(order, holder: holder) {
                            return true
                        }
                    }
                    if offerer != signer.address {
                        closeOwn(at, fun (): Bool { return closeNftOrder(signer, order) })
                        return true
                    }
                } else if nftOrderIn(nftOrdersOf(holder, markets[at]), uuid) != nil {
                    return false
                }
            }
            return offerer == signer.address
                && retractNftOffer(signer, markets[at], holder: holder, uuid: uuid, mark: mark)
        }

        fun closeName(_ at: Int, holder: Address, offerer: Address?): Bool {
            let name = names[at]
            if let order = findNameOrder(markets[at], holder: holder, name: name, offerer: offerer, mark: marks[at]) {
                if purpose == "void" {
                    assertDead(whyNameOrderIsDead(order))
                }
                if offerer != signer.address {
                    closeOwn(at, fun (): Bool { return closeNameOrder(signer, order) })
                    return true
                }
            } else if nameOrderIn(nameOrdersOf(holder, markets[at]), name) != nil {
                return false
            }
            return offerer == signer.address && retractNameOffer(signer, holder: holder, name: name, mark: marks[at])
        }

        for at, holder in holders {
            let close = names[at] == "" ? closeNft : closeName
            if !close(at, holder: holder, offerer: offerers[at]) && purpose == "cancel" {
                notOpen()
            }
        }
    }
}

/// Looks only at the signer's own bids. False if none fits.
access(all) fun retractNameOffer(
    _ signer: auth(BorrowValue) &Account,
    holder: Address,
    name: String,
    mark: String
): Bool {
    let path = FindMarket.getStoragePath(Type<@FindLeaseMarketDirectOfferSoft.MarketBidCollection>(), name: "find")
    if let bids = signer.storage.borrow<
        auth(FindLeaseMarketDirectOfferSoft.Buyer) &FindLeaseMarketDirectOfferSoft.MarketBidCollection
    >(from: path) {
        let fits = bids.containsNameBid(name)
            && bids.borrowBidItem(name).getSellerAddress() == holder
            && mark.contains(markOf(bids.getVaultType(name)))
        if fits {
            bids.cancelBid(name)
        }
        return fits
    }
    return false
}

/// Delists, rejects or ends an order in the signer's account. False if it is bound to a winner.
access(all) fun closeNameOrder(
    _ signer: auth(BorrowValue, LoadValue, SaveValue) &Account,
    _ order: &{FindLeaseMarket.SaleItem}
): Bool {
    let market = order.getType().contractName ?? ""
    if market == "FindLeaseMarketAuctionSoft" {
        return endNameAuction(signer, order)
    }
    let path = FindMarket.getStoragePath(typeIn(market, "SaleItemCollection"), name: "find")
    if market == "FindLeaseMarketSale" {
        let orders = signer.storage.borrow<
            auth(FindLeaseMarketSale.Seller) &FindLeaseMarketSale.SaleItemCollection
        >(from: path) ?? notSetUp(path)
        orders.delist(order.getLeaseName())
    } else {
        let orders = signer.storage.borrow<
            auth(FindLeaseMarketDirectOfferSoft.Seller) &FindLeaseMarketDirectOfferSoft.SaleItemCollection
        >(from: path) ?? notSetUp(path)
        orders.cancel(order.getLeaseName())
    }
    return true
}

/// Looks only at the signer's own bids, so it finds an offer that the holder has unpublished. A bid does not know its
/// listing's uuid, so an earlier offer's mark fits too. False if none fits.
access(all) fun retractNftOffer(
    _ signer: auth(BorrowValue) &Account,
    _ market: String,
    holder: Address,
    uuid: UInt64,
    mark: String
): Bool {
    let path = FindMarket.getStoragePath(typeIn(market, "MarketBidCollection"), name: "find")
    let own = signer.storage.borrow<&{FindMarket.MarketBidCollectionPublic}>(from: path)
    if own?.containsId(uuid) != true || own?.borrowBidItem(uuid)?.getSellerAddress() != holder {
        return false
    }
    if market == "FindMarketDirectOfferEscrow" {
        let bids = signer.storage.borrow<
            auth(FindMarketDirectOfferEscrow.Buyer) &FindMarketDirectOfferEscrow.MarketBidCollection
        >(from: path) ?? notSetUp(path)
        if mark.contains(markOf(bids.getVaultType(uuid))) {
            bids.cancelBid(uuid)
        }
    } else {
        let bids = signer.storage.borrow<
            auth(FindMarketDirectOfferSoft.Buyer) &FindMarketDirectOfferSoft.MarketBidCollection
        >(from: path) ?? notSetUp(path)
        if mark.contains(markOf(bids.getVaultType(uuid))) {
            bids.cancelBid(uuid)
        }
    }
    return own?.containsId(uuid) == false
}

/// Delists, rejects or ends an order in the signer's account. False if it is bound to a winner.
access(all) fun closeNftOrder(_ signer: auth(BorrowValue) &Account, _ order: &{FindMarket.SaleItem}): Bool {
    let market = order.getType().contractName ?? ""
    let path = FindMarket.getStoragePath(typeIn(market, "SaleItemCollection"), name: "find")
    switch market {
    case "FindMarketSale":
        let orders = signer.storage.borrow<auth(FindMarketSale.Seller) &FindMarketSale.SaleItemCollection>(from: path)
            ?? notSetUp(path)
        orders.delist(order.getId())
    case "FindMarketDirectOfferEscrow":
        let orders = signer.storage.borrow<
            auth(FindMarketDirectOfferEscrow.Seller) &FindMarketDirectOfferEscrow.SaleItemCollection
        >(from: path) ?? notSetUp(path)
        orders.cancel(order.getId())
    case "FindMarketDirectOfferSoft":
        let orders = signer.storage.borrow<
            auth(FindMarketDirectOfferSoft.Seller) &FindMarketDirectOfferSoft.SaleItemCollection
        >(from: path) ?? notSetUp(path)
        orders.cancel(order.getId())
    default:
        return endNftAuction(signer, order)
    }
    return true
}

/// The one order that anyone can close: an escrowed auction that has ended below its reserve. False for any other.
access(all) fun refundFailedAuction(_ order: &{FindMarket.SaleItem}, holder: Address): Bool {
    let market = order.getType().contractName ?? ""
    if let auctions = nftOrdersOf(holder, market) as? &FindMarketAuctionEscrow.SaleItemCollection {
        if order.getSaleType() == "finished_failed" && order.getBuyer() != nil {
            auctions.fulfillAuction(order.getId())
            return true
        }
    }
    return false
}

/// Cancels the signer's auction. False if it is bound to a winner.
access(all) fun endNameAuction(
    _ signer: auth(BorrowValue, LoadValue, SaveValue) &Account,
    _ order: &{FindLeaseMarket.SaleItem}
): Bool {
    let path = FindMarket.getStoragePath(Type<@FindLeaseMarketAuctionSoft.SaleItemCollection>(), name: "find")
    let orders = signer.storage.borrow<
        auth(FindLeaseMarketAuctionSoft.Seller) &FindLeaseMarketAuctionSoft.SaleItemCollection
    >(from: path) ?? notSetUp(path)
    if order.getSaleType() != "finished_completed" || !order.checkPointer() {
        orders.cancel(order.getLeaseName())
        return true
    }
    if !isReleased("FindLeaseMarketAuctionSoft", winner: order.getBuyer(), endedAt: order.getValidUntil()) {
        return false
    }
    // The contract lets go of such an auction only while its lease is away.
    let leases <- signer.storage.load<@FIND.LeaseCollection>(from: FIND.LeaseStoragePath)
        ?? notSetUp(FIND.LeaseStoragePath)
    orders.cancel(order.getLeaseName())
    signer.storage.save(<-leases, to: FIND.LeaseStoragePath)
    return true
}

/// Nil unless it is that market's own collection: anyone can write another with the same interface.
access(all) fun nameOrdersOf(_ holder: Address, _ market: String): &{FindLeaseMarket.SaleItemCollectionPublic}? {
    let type = typeIn(market, "SaleItemCollection")
    let orders = getAccount(holder).capabilities
        .borrow<&{FindLeaseMarket.SaleItemCollectionPublic}>(FindMarket.getPublicPath(type, name: "find"))
    return orders?.getType() == type ? orders : nil
}

access(all) fun nameOrderIn(
    _ orders: &{FindLeaseMarket.SaleItemCollectionPublic}?,
    _ name: String
): &{FindLeaseMarket.SaleItem}? {
    return orders?.containsNameSale(name) == true ? orders?.borrowSaleItem(name) : nil
}

/// The listing that an order's id stands for. Nil also if another has taken its place.
access(all) fun findNameOrder(
    _ market: String,
    holder: Address,
    name: String,
    offerer: Address?,
    mark: String
): &{FindLeaseMarket.SaleItem}? {
    if let order = nameOrderIn(nameOrdersOf(holder, market), name) {
        let token = order.getFtType()
        if isSameOrder(offerer: offerer, mark: mark, buyer: order.getBuyer(), token: token, serial: order.uuid) {
            return order
        }
    }
    return nil
}

/// The holder of a name that can be traded.
access(all) fun sellerOfName(_ name: String): Address {
    let status = FIND.status(name)
    assert(status.status != FIND.LeaseStatus.LOCKED, message: "NAME_LOCKED: \\(name) has expired. Renew it first")
    return (status.status == FIND.LeaseStatus.TAKEN ? status.owner : nil)
        ?? panic("NAME_NOT_REGISTERED: nobody holds \\(name)")
}

access(all) fun whyNameOrderIsDead(_ order: &{FindLeaseMarket.SaleItem}): String? {
    // The contracts take a lapsed lease for valid again once anyone has registered its name.
    let held = FIND.status(order.getLeaseName())
    if held.owner != order.owner?.address || held.status == FIND.LeaseStatus.FREE {
        return "assetGone"
    }
    if !order.checkPointer() {
        return held.status == FIND.LeaseStatus.LOCKED ? "assetLocked" : "assetGone"
    }
    return hasLapsed(status: order.getSaleType(), validUntil: order.getValidUntil(), buyer: order.getBuyer())
        ? "expired"
        : haltOf(order.getType(), asset: order.getItemType(), token: order.getFtType(), seller: order.getSeller())
}

/// Cancels the signer's auction and refunds its bid. False if it is bound to a winner.
access(all) fun endNftAuction(_ signer: auth(BorrowValue) &Account, _ order: &{FindMarket.SaleItem}): Bool {
    let market = order.getType().contractName ?? ""
    let uuid = order.getId()
    let cancel = fun () {
        let path = FindMarket.getStoragePath(typeIn(market, "SaleItemCollection"), name: "find")
        if market == "FindMarketAuctionEscrow" {
            let orders = signer.storage.borrow<
                auth(FindMarketAuctionEscrow.Seller) &FindMarketAuctionEscrow.SaleItemCollection
            >(from: path) ?? notSetUp(path)
            orders.cancel(uuid)
        } else {
            let orders = signer.storage.borrow<
                auth(FindMarketAuctionSoft.Seller) &FindMarketAuctionSoft.SaleItemCollection
            >(from: path) ?? notSetUp(path)
            orders.cancel(uuid)
        }
    }
    if order.getSaleType() != "finished_completed" || !order.checkPointer() || !order.validateRoyalties() {
        cancel()
        return true
    }
    if !isReleased(market, winner: order.getBuyer(), endedAt: order.getValidUntil()) {
        return false
    }
    // The contracts let go of such an auction only while its NFT is away.
    let source = placeOf(order.getItemType()).storagePath
    let collection = signer.storage.borrow<auth(NonFungibleToken.Withdraw) &{NonFungibleToken.Collection}>(from: source)
        ?? notSetUp(source)
    let nft <- collection.withdraw(withdrawID: order.getItemID())
    cancel()
    collection.deposit(token: <-nft)
    return true
}

/// Nil unless it is that market's own collection: anyone can write another with the same interface.
access(all) fun nftOrdersOf(_ holder: Address, _ market: String): &{FindMarket.SaleItemCollectionPublic}? {
    let type = typeIn(market, "SaleItemCollection")
    let orders = getAccount(holder).capabilities
        .borrow<&{FindMarket.SaleItemCollectionPublic}>(FindMarket.getPublicPath(type, name: "find"))
    return orders?.getType() == type ? orders : nil
}

access(all) fun nftOrderIn(_ orders: &{FindMarket.SaleItemCollectionPublic}?, _ uuid: UInt64): &{FindMarket.SaleItem}? {
    return orders?.containsId(uuid) == true ? orders?.borrowSaleItem(uuid) ?? nil : nil
}

/// The listing that an order's id stands for. Nil also if another has taken its place.
access(all) fun findNftOrder(
    _ market: String,
    holder: Address,
    uuid: UInt64,
    offerer: Address?,
    mark: String
): &{FindMarket.SaleItem}? {
    if let order = nftOrderIn(nftOrdersOf(holder, market), uuid) {
        let token = order.getFtType()
        if isSameOrder(offerer: offerer, mark: mark, buyer: order.getBuyer(), token: token, serial: order.uuid) {
            return order
        }
    }
    return nil
}

access(all) fun whyNftOrderIsDead(_ order: &{FindMarket.SaleItem}): String? {
    if !order.checkPointer() {
        return "assetGone"
    }
    if order.checkSoulBound() {
        return "assetLocked"
    }
    if !order.validateRoyalties() {
        return "royaltiesChanged"
    }
    if hasLapsed(status: order.getSaleType(), validUntil: order.getValidUntil(), buyer: order.getBuyer()) {
        return "expired"
    }
    return haltOf(order.getType(), asset: order.getItemType(), token: order.getFtType(), seller: order.getSeller())
}

/// The type of a market's listings, or of their collection, without an import of that market.
access(all) fun typeIn(_ market: String, _ name: String): Type {
    let address = Type<FindMarket>().identifier.split(separator: ".")[1]
    return CompositeType("A.\\(address).\\(market).\\(name)") ?? panic("WRONG_WAY: there is no market \\(market)")
}

/// An order's id holds this digest of its token, so that it never stands for the same price in another.
access(all) fun markOf(_ token: Type): String {
    return String.encodeHex(HashAlgorithm.SHA3_256.hash(token.identifier.utf8)).slice(from: 0, upTo: 12)
}

/// An offer's mark ends with the uuid of its listing, which a lowered offer cannot keep.
access(all) fun isSameOrder(offerer: Address?, mark: String, buyer: Address?, token: Type, serial: UInt64): Bool {
    return offerer == nil ? mark == markOf(token) : offerer == buyer && mark == "\\(markOf(token))-\\(serial)"
}

access(all) fun notOpen(): Never {
    panic("ORDER_NOT_FOUND: the order is not open. It may have been sold, cancelled, outbid or replaced")
}

access(all) fun notSetUp(_ path: Path): Never {
    panic("NO_RECEIVER: there is no collection at \\(path)")
}

access(all) fun findTenant(): &{FindMarket.TenantPublic} {
    return FindMarket.getTenant(FindMarket.getFindTenantAddress())
}

/// \`status\` is a listing's sale type. An accepted offer can be paid for after its expiry.
access(all) fun hasLapsed(status: String, validUntil: UFix64?, buyer: Address?): Bool {
    if status == "finished_completed" {
        return buyer == nil
    }
    return status != "active_finished" && (validUntil ?? UFix64.max) < Clock.time()
}

/// Why the tenant refuses to complete a listing, or nil.
access(all) fun haltOf(_ listing: Type, asset: Type, token: Type, seller: Address): String? {
    let verdict = findTenant().allowedAction(
        listingType: listing,
        nftType: asset,
        ftType: token,
        action: FindMarket.MarketAction(listing: false, name: "trade"),
        seller: seller,
        buyer: nil
    )
    return verdict.allowed ? nil : verdict.message
}

access(all) fun assertAlive(_ deadReason: String?) {
    if let reason = deadReason {
        panic("ORDER_DEAD: the order can no longer complete (\\(reason))")
    }
}

access(all) fun checkTerms(start: UFix64, reserve: UFix64, increment: UFix64, duration: UInt32, extension: UInt32) {
    pre {
        reserve >= start: "AUCTION_INVALID: the reserve price is below the start price"
        increment > 0.0: "AUCTION_INVALID: the minimum increment must be above zero"
        duration >= 60 && duration <= 7_776_000: "AUCTION_INVALID: an auction lasts from a minute to 90 days"
        extension <= 86_400: "AUCTION_INVALID: the extension is at most a day"
    }
}

/// Whether the seller of an auction that has a result may end it. The contracts would wait for ever for a winner, or
/// even for nobody. This waits a week for an escrowed one to be settled, and 3 days for a soft one to be paid.
access(all) fun isReleased(_ market: String, winner: Address?, endedAt: UFix64?): Bool {
    return winner == nil || (endedAt ?? 0.0) + (market.contains("Escrow") ? 604_800.0 : 259_200.0) < Clock.time()
}

/// An NFT's contract. A holder's collection is not asked, since it may be of the holder's own writing.
access(all) fun issuerOf(_ type: Type): &{NonFungibleToken} {
    let address = type.address ?? panic("COLLECTION_UNKNOWN: \\(type.identifier) is not from a contract")
    return getAccount(address).contracts.borrow<&{NonFungibleToken}>(name: type.contractName ?? "")
        ?? panic("COLLECTION_UNKNOWN: \\(type.identifier) is not from a NonFungibleToken contract")
}

access(all) fun placeOf(_ type: Type): MetadataViews.NFTCollectionData {
    let data = issuerOf(type).resolveContractView(resourceType: type, viewType: Type<MetadataViews.NFTCollectionData>())
    return data as? MetadataViews.NFTCollectionData
        ?? panic("COLLECTION_UNKNOWN: \\(type.identifier) does not resolve NFTCollectionData")
}
`,
};

/** Lists a name for direct sale, in place of any earlier sale of it. */
export const listName: Transaction<{
  name: string;
  token: string;
  price: Amount;
  validUntil: Date | null | undefined;
  validFor: number | null | undefined;
}> = {
  name: "publicMarket/listName",
  parameters: [
    ["name", "String"],
    ["token", "String"],
    ["price", "UFix64"],
    ["validUntil", { optional: "Time" }],
    ["validFor", { optional: "UInt32" }],
  ],
  cadence: `import "FIND"
import "FindLeaseMarketSale"
import "FindLeaseMarket"
import "FindMarketDirectOfferEscrow"
import "FindMarketDirectOfferSoft"
import "Clock"
import "FindMarket"
import "FungibleToken"
import "Profile"
import "FindLeaseMarketDirectOfferSoft"
import "FTRegistry"
import "FlowToken"

/// Lists a name for direct sale, in place of any earlier sale of it.
transaction(name: String, token: String, price: UFix64, validUntil: UFix64?, validFor: UInt32?) {
    prepare(signer: auth(
        BorrowValue,
        CopyValue,
        LoadValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account) {
        let market = "FindLeaseMarketSale"
        let lease = Type<@FIND.Lease>()
        let currency = tradedToken(token).type
        let pointer = ownName(signer, name)
        checkOpening(market, asset: lease, token: currency, price: price, seller: signer.address, buyer: nil)
        setUpWallet(signer, currency)
        welcomeOffers(signer)
        let path = setUpMarket(
            signer,
            Type<@FindLeaseMarketSale.SaleItemCollection>(),
            FindLeaseMarketSale.createEmptySaleItemCollection
        )
        let orders = signer.storage.borrow<
            auth(FindLeaseMarketSale.Seller) &FindLeaseMarketSale.SaleItemCollection
        >(from: path) ?? notSetUp(path)
        orders.listForSale(
            pointer: pointer,
            vaultType: currency,
            directSellPrice: price,
            validUntil: expiryOf(validUntil, validFor),
            extraField: {}
        )
    }
}

/// Lets the market move one of the signer's names. The capability is kept for the next listing, and never published.
access(all) fun ownName(
    _ signer: auth(
        BorrowValue,
        CopyValue,
        LoadValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account,
    _ name: String
): FindLeaseMarket.AuthLeasePointer {
    if sellerOfName(name) != signer.address || setUpLeases(signer).getLease(name) == nil {
        panic("NOT_ASSET_OWNER: \\(signer.address) does not hold \\(name)")
    }
    let path = /storage/findkitLeaseProvider
    let kept = signer.storage.copy<Capability<auth(FIND.LeaseOwner) &FIND.LeaseCollection>>(from: path)
    let provider = (kept?.check() == true ? kept : nil)
        ?? signer.capabilities.storage.issue<auth(FIND.LeaseOwner) &FIND.LeaseCollection>(FIND.LeaseStoragePath)
    if provider.id != kept?.id {
        let _ = signer.storage.load<Capability>(from: path)
        signer.storage.save(provider, to: path)
    }
    return FindLeaseMarket.AuthLeasePointer(cap: provider, name: name)
}

/// Lets others make offers for the signer's NFTs and names.
access(all) fun welcomeOffers(
    _ signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account
) {
    let escrowed = Type<@FindMarketDirectOfferEscrow.SaleItemCollection>()
    let soft = Type<@FindMarketDirectOfferSoft.SaleItemCollection>()
    let _ = [
        setUpMarket(signer, escrowed, FindMarketDirectOfferEscrow.createEmptySaleItemCollection),
        setUpMarket(signer, soft, FindMarketDirectOfferSoft.createEmptySaleItemCollection)
    ]
    welcomeNameOffers(signer)
}

/// The contracts judge an offer that outbids another by the earlier one's token.
access(all) fun checkOpening(
    _ market: String,
    asset: Type,
    token: Type,
    price: UFix64,
    seller: Address,
    buyer: Address?
) {
    assert(price > 0.0, message: "AMOUNT_TOO_SMALL: a price must be above zero")
    assert(seller != buyer, message: "OWN_ORDER: the asset is yours already")
    if let offerer = buyer {
        assertWelcome(offerer, at: seller)
    }
    let verdict = findTenant().allowedAction(
        listingType: typeIn(market, "SaleItem"),
        nftType: asset,
        ftType: token,
        action: FindMarket.MarketAction(listing: true, name: "open"),
        seller: seller,
        buyer: buyer
    )
    if verdict.message.contains("banned") {
        panic("BANNED: \\(verdict.message)")
    }
    if !verdict.allowed {
        panic("TRADE_NOT_ALLOWED: \\(market) takes no \\(asset.identifier) for \\(token.identifier) (\\(verdict.message))")
    }
}

access(all) fun expiryOf(_ validUntil: UFix64?, _ validFor: UInt32?): UFix64? {
    let expiry = validFor == nil ? validUntil : Clock.time() + UFix64(validFor ?? 0)
    assert((expiry ?? UFix64.max) > Clock.time(), message: "EXPIRY_INVALID: the order would have expired already")
    return expiry
}

/// Lets the signer's profile take proceeds and refunds in this token.
access(all) fun setUpWallet(
    _ signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account,
    _ token: Type
) {
    let profile = setUpProfile(signer)
    if profile.hasWallet(token.identifier) {
        return
    }
    let info = tradedToken(token.identifier)
    if !signer.capabilities.get<&{FungibleToken.Receiver}>(info.receiverPath).check() {
        // A vault would keep what has to go back to Dapper, and so fail every purchase.
        if info.tag.contains("dapper") {
            panic("NO_RECEIVER: only a Dapper wallet takes \\(info.alias)")
        }
        if isUnsaved(signer, token, at: info.vaultPath) {
            let address = token.address ?? panic("TOKEN_UNKNOWN: \\(token.identifier) is not from a contract")
            let issuer = getAccount(address).contracts.borrow<&{FungibleToken}>(name: token.contractName ?? "")
                ?? panic("TOKEN_UNKNOWN: \\(token.identifier) is not from a FungibleToken contract")
            signer.storage.save(<-issuer.createEmptyVault(vaultType: token), to: info.vaultPath)
        }
        clearPublicPath(signer, info.receiverPath)
        publishOnce(signer, info.vaultPath, at: info.receiverPath)
        publishOnce(signer, info.vaultPath, at: info.balancePath)
    }
    let wallet = Profile.Wallet(
        name: info.alias,
        receiver: signer.capabilities.get<&{FungibleToken.Receiver}>(info.receiverPath),
        balance: signer.capabilities.get<&{FungibleToken.Vault}>(info.balancePath),
        accept: token,
        tags: []
    )
    profile.setWallets(walletsWithout(token, of: profile).concat([wallet]))
}

/// The signer's lease collection on the public .find. Makes or mends whatever is missing, and is safe to repeat.
access(all) fun setUpLeases(
    _ signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account
): auth(FIND.LeaseOwner) &FIND.LeaseCollection {
    // \`FIND.reverseLookup\`, which most writes call, aborts on an account with leases and no profile.
    let _ = setUpProfile(signer)
    mendLeases(signer)
    return signer.storage.borrow<auth(FIND.LeaseOwner) &FIND.LeaseCollection>(from: FIND.LeaseStoragePath)
        ?? panic("NO_RECEIVER: \\(signer.address) has no lease collection")
}

/// Nil unless it is that market's own collection: anyone can write another with the same interface.
access(all) fun nameOrdersOf(_ holder: Address, _ market: String): &{FindLeaseMarket.SaleItemCollectionPublic}? {
    let type = typeIn(market, "SaleItemCollection")
    let orders = getAccount(holder).capabilities
        .borrow<&{FindLeaseMarket.SaleItemCollectionPublic}>(FindMarket.getPublicPath(type, name: "find"))
    return orders?.getType() == type ? orders : nil
}

access(all) fun nameOrderIn(
    _ orders: &{FindLeaseMarket.SaleItemCollectionPublic}?,
    _ name: String
): &{FindLeaseMarket.SaleItem}? {
    return orders?.containsNameSale(name) == true ? orders?.borrowSaleItem(name) : nil
}

/// The listing that an order's id stands for. Nil also if another has taken its place.
access(all) fun findNameOrder(
    _ market: String,
    holder: Address,
    name: String,
    offerer: Address?,
    mark: String
): &{FindLeaseMarket.SaleItem}? {
    if let order = nameOrderIn(nameOrdersOf(holder, market), name) {
        let token = order.getFtType()
        if isSameOrder(offerer: offerer, mark: mark, buyer: order.getBuyer(), token: token, serial: order.uuid) {
            return order
        }
    }
    return nil
}

/// The holder of a name that can be traded.
access(all) fun sellerOfName(_ name: String): Address {
    let status = FIND.status(name)
    assert(status.status != FIND.LeaseStatus.LOCKED, message: "NAME_LOCKED: \\(name) has expired. Renew it first")
    return (status.status == FIND.LeaseStatus.TAKEN ? status.owner : nil)
        ?? panic("NAME_NOT_REGISTERED: nobody holds \\(name)")
}

access(all) fun whyNameOrderIsDead(_ order: &{FindLeaseMarket.SaleItem}): String? {
    // The contracts take a lapsed lease for valid again once anyone has registered its name.
    let held = FIND.status(order.getLeaseName())
    if held.owner != order.owner?.address || held.status == FIND.LeaseStatus.FREE {
        return "assetGone"
    }
    if !order.checkPointer() {
        return held.status == FIND.LeaseStatus.LOCKED ? "assetLocked" : "assetGone"
    }
    return hasLapsed(status: order.getSaleType(), validUntil: order.getValidUntil(), buyer: order.getBuyer())
        ? "expired"
        : haltOf(order.getType(), asset: order.getItemType(), token: order.getFtType(), seller: order.getSeller())
}

/// An offer lies in its holder's account, so nobody can make one for a name until the holder has this collection.
access(all) fun welcomeNameOffers(
    _ signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account
) {
    let type = Type<@FindLeaseMarketDirectOfferSoft.SaleItemCollection>()
    let _ = setUpMarket(signer, type, FindLeaseMarketDirectOfferSoft.createEmptySaleItemCollection)
}

/// Publishes the resource at \`stored\`, with no entitlement, unless \`at\` already leads to something.
access(all) fun publishOnce(
    _ signer: auth(IssueStorageCapabilityController, PublishCapability, UnpublishCapability) &Account,
    _ stored: StoragePath,
    at: PublicPath
) {
    if signer.capabilities.borrow<&AnyResource>(at) == nil {
        let type = ReferenceType(entitlements: [], type: signer.storage.type(at: stored) ?? notSetUp(stored))
            ?? notSetUp(stored)
        clearPublicPath(signer, at)
        signer.capabilities.publish(signer.capabilities.storage.issueWithType(stored, type: type), at: at)
    }
}

/// Makes or mends one of a market's collections, and gives its path.
access(all) fun setUpMarket(
    _ signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account,
    _ type: Type,
    _ make: fun (Capability<&FindMarket.Tenant>): @AnyResource
): StoragePath {
    let path = FindMarket.getStoragePath(type, name: "find")
    if isUnsaved(signer, type, at: path) {
        let tenant = FindMarket.getTenantCapability(FindMarket.getFindTenantAddress())
            ?? panic("TENANT_UNKNOWN: there is no tenant find")
        signer.storage.save(<-make(tenant), to: path)
    }
    publishOnce(signer, path, at: FindMarket.getPublicPath(type, name: "find"))
    return path
}

/// The same for a collection of bids, whose refunds go to the profile.
access(all) fun setUpBids(
    _ signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account,
    _ type: Type,
    _ make: fun (Capability<&{FungibleToken.Receiver}>, Capability<&FindMarket.Tenant>): @AnyResource
): StoragePath {
    return setUpMarket(signer, type, fun (tenant: Capability<&FindMarket.Tenant>): @AnyResource {
        return <-make(signer.capabilities.get<&{FungibleToken.Receiver}>(Profile.publicReceiverPath), tenant)
    })
}

access(all) fun profileOf(_ address: Address): &Profile.User? {
    return getAccount(address).capabilities.borrow<&Profile.User>(Profile.publicPath)
}

/// The public .find lets a banned account follow, quote, react and offer.
access(all) fun assertWelcome(_ account: Address, at: Address) {
    if profileOf(at)?.isBanned(account) == true {
        panic("BANNED: \\(at) has banned \\(account)")
    }
}

/// The type of a market's listings, or of their collection, without an import of that market.
access(all) fun typeIn(_ market: String, _ name: String): Type {
    let address = Type<FindMarket>().identifier.split(separator: ".")[1]
    return CompositeType("A.\\(address).\\(market).\\(name)") ?? panic("WRONG_WAY: there is no market \\(market)")
}

/// An order's id holds this digest of its token, so that it never stands for the same price in another.
access(all) fun markOf(_ token: Type): String {
    return String.encodeHex(HashAlgorithm.SHA3_256.hash(token.identifier.utf8)).slice(from: 0, upTo: 12)
}

/// An offer's mark ends with the uuid of its listing, which a lowered offer cannot keep.
access(all) fun isSameOrder(offerer: Address?, mark: String, buyer: Address?, token: Type, serial: UInt64): Bool {
    return offerer == nil ? mark == markOf(token) : offerer == buyer && mark == "\\(markOf(token))-\\(serial)"
}

access(all) fun notOpen(): Never {
    panic("ORDER_NOT_FOUND: the order is not open. It may have been sold, cancelled, outbid or replaced")
}

access(all) fun notSetUp(_ path: Path): Never {
    panic("NO_RECEIVER: there is no collection at \\(path)")
}

access(all) fun findTenant(): &{FindMarket.TenantPublic} {
    return FindMarket.getTenant(FindMarket.getFindTenantAddress())
}

/// \`status\` is a listing's sale type. An accepted offer can be paid for after its expiry.
access(all) fun hasLapsed(status: String, validUntil: UFix64?, buyer: Address?): Bool {
    if status == "finished_completed" {
        return buyer == nil
    }
    return status != "active_finished" && (validUntil ?? UFix64.max) < Clock.time()
}

/// Why the tenant refuses to complete a listing, or nil.
access(all) fun haltOf(_ listing: Type, asset: Type, token: Type, seller: Address): String? {
    let verdict = findTenant().allowedAction(
        listingType: listing,
        nftType: asset,
        ftType: token,
        action: FindMarket.MarketAction(listing: false, name: "trade"),
        seller: seller,
        buyer: nil
    )
    return verdict.allowed ? nil : verdict.message
}

access(all) fun assertAlive(_ deadReason: String?) {
    if let reason = deadReason {
        panic("ORDER_DEAD: the order can no longer complete (\\(reason))")
    }
}

/// By alias or by the identifier of its vault's type.
access(all) fun tradedToken(_ token: String): FTRegistry.FTInfo {
    return FTRegistry.getFTInfo(token)
        ?? FTRegistry.getFTInfo(token == "FLOW" ? "Flow" : "")
        ?? panic("TOKEN_UNKNOWN: the public .find has no token \\(token)")
}

/// The signer's profile on the public .find. Makes or mends whatever is missing, and is safe to repeat.
access(all) fun setUpProfile(
    _ signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account
): auth(Profile.Admin) &Profile.User {
    return setUpProfileAs(signer, name: "", createdAt: "find")
}

/// The same, with the name and the app's label that a new profile gets.
access(all) fun setUpProfileAs(
    _ signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account,
    name: String,
    createdAt: String
): auth(Profile.Admin) &Profile.User {
    let isNew = isUnsaved(signer, Type<@Profile.User>(), at: Profile.storagePath)
    if isNew {
        signer.storage.save(<-Profile.createUser(name: name, createdAt: createdAt), to: Profile.storagePath)
    }
    let profile = signer.storage.borrow<auth(Profile.Admin) &Profile.User>(from: Profile.storagePath)
        ?? panic("PROFILE_NOT_FOUND: \\(signer.address) has no profile")
    if signer.capabilities.borrow<&Profile.User>(Profile.publicPath) == nil {
        clearPublicPath(signer, Profile.publicPath)
        let capability = signer.capabilities.storage.issue<&Profile.User>(Profile.storagePath)
        signer.capabilities.publish(capability, at: Profile.publicPath)
    }
    if signer.capabilities.borrow<&{FungibleToken.Receiver}>(Profile.publicReceiverPath) == nil {
        clearPublicPath(signer, Profile.publicReceiverPath)
        let capability = signer.capabilities.get<&Profile.User>(Profile.publicPath)
        signer.capabilities.publish(capability, at: Profile.publicReceiverPath)
    }
    // A Dapper user's receiver is a forwarder, so only the interface is asked for.
    let receiver = signer.capabilities.get<&{FungibleToken.Receiver}>(/public/flowTokenReceiver)
    let flow = Type<@FlowToken.Vault>()
    if !profile.hasWallet(flow.identifier) && receiver.check() {
        let balance = signer.capabilities.get<&{FungibleToken.Vault}>(/public/flowTokenBalance)
        let wallet = Profile.Wallet(name: "Flow", receiver: receiver, balance: balance, accept: flow, tags: ["flow"])
        profile.setWallets(walletsWithout(flow, of: profile).concat([wallet]))
    }
    if isNew {
        profile.emitCreatedEvent()
        // .find's own app takes an account with a profile to be set up, and could not register a name for it.
        if signer.storage.type(at: FIND.LeaseStoragePath) == nil && !signer.capabilities.exists(FIND.LeasePublicPath) {
            mendLeases(signer)
        }
    }
    return profile
}

/// Only for an account with a profile.
access(all) fun mendLeases(
    _ signer: auth(SaveValue, IssueStorageCapabilityController, PublishCapability, UnpublishCapability) &Account
) {
    if isUnsaved(signer, Type<@FIND.LeaseCollection>(), at: FIND.LeaseStoragePath) {
        signer.storage.save(<-FIND.createEmptyLeaseCollection(), to: FIND.LeaseStoragePath)
    }
    if signer.capabilities.borrow<&FIND.LeaseCollection>(FIND.LeasePublicPath) == nil {
        clearPublicPath(signer, FIND.LeasePublicPath)
        let capability = signer.capabilities.storage.issue<&FIND.LeaseCollection>(FIND.LeaseStoragePath)
        signer.capabilities.publish(capability, at: FIND.LeasePublicPath)
    }
}

/// A payment goes to the first wallet of its token, even a dead one, so a new wallet has to replace them all.
access(all) fun walletsWithout(_ token: Type, of: &Profile.User): [Profile.Wallet] {
    return of.getWallets().filter(view fun (wallet: Profile.Wallet): Bool {
        return wallet.accept != token
    })
}

/// Whether the signer has yet to save a resource of this type. Aborts if its path holds anything else.
access(all) fun isUnsaved(_ signer: &Account, _ type: Type, at: StoragePath): Bool {
    if let held = signer.storage.type(at: at) {
        if held != type {
            panic("PATH_OCCUPIED: \\(at) holds a \\(held.identifier), so move that or use another account")
        }
        return false
    }
    return true
}

/// Takes a dead capability off a public path. One that still works is someone else's, so it aborts.
access(all) fun clearPublicPath(_ signer: auth(UnpublishCapability) &Account, _ path: PublicPath) {
    if let held = signer.capabilities.borrow<&AnyResource>(path) {
        panic("PATH_OCCUPIED: \\(path) leads to a \\(held.getType().identifier), so move that or use another account")
    }
    let _ = signer.capabilities.unpublish(path)
}
`,
};

/** Lists an NFT for direct sale, in place of any earlier sale of it. */
export const listNft: Transaction<{
  nftType: string;
  nftId: IdInput;
  token: string;
  price: Amount;
  validUntil: Date | null | undefined;
  validFor: number | null | undefined;
}> = {
  name: "publicMarket/listNft",
  parameters: [
    ["nftType", "String"],
    ["nftId", "UInt64"],
    ["token", "String"],
    ["price", "UFix64"],
    ["validUntil", { optional: "Time" }],
    ["validFor", { optional: "UInt32" }],
  ],
  cadence: `import "FindMarketSale"
import "FindViews"
import "NonFungibleToken"
import "FINDNFTCatalog"
import "FindMarketDirectOfferEscrow"
import "FindMarketDirectOfferSoft"
import "Clock"
import "FindMarket"
import "FungibleToken"
import "Profile"
import "ViewResolver"
import "FindLeaseMarketDirectOfferSoft"
import "FTRegistry"
import "MetadataViews"
import "FlowToken"
import "FIND"

/// Lists an NFT for direct sale, in place of any earlier sale of it.
transaction(nftType: String, nftId: UInt64, token: String, price: UFix64, validUntil: UFix64?, validFor: UInt32?) {
    prepare(signer: auth(
        BorrowValue,
        CopyValue,
        LoadValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account) {
        let type = nftTypeOf(nftType)
        let currency = tradedToken(token).type
        checkOpening("FindMarketSale", asset: type, token: currency, price: price, seller: signer.address, buyer: nil)
        setUpWallet(signer, currency)
        welcomeOffers(signer)
        let path = setUpMarket(
            signer,
            Type<@FindMarketSale.SaleItemCollection>(),
            FindMarketSale.createEmptySaleItemCollection
        )
        let orders = signer.storage.borrow<auth(FindMarketSale.Seller) &FindMarketSale.SaleItemCollection>(from: path)
            ?? notSetUp(path)
        orders.listForSale(
            pointer: ownNft(signer, type, id: nftId),
            vaultType: currency,
            directSellPrice: price,
            validUntil: expiryOf(validUntil, validFor),
            extraField: {}
        )
    }
}

/// Lets the market withdraw one of the signer's NFTs. The capability is kept for the next listing, and never published.
access(all) fun ownNft(
    _ signer: auth(
        BorrowValue,
        CopyValue,
        LoadValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account,
    _ type: Type,
    id: UInt64
): FindViews.AuthNFTPointer {
    let source = placeOf(type).storagePath
    let _ = setUpCollection(signer, type)
    let nft = signer.storage.borrow<&{NonFungibleToken.Collection}>(from: source)?.borrowNFT(id) ?? nil
    if nft?.getType() != type {
        panic("NFT_NOT_FOUND: \\(signer.address) has no \\(type.identifier) \\(id)")
    }
    let path = StoragePath(identifier: "findkitProvider_\\(source.toString().split(separator: "/")[2])")
        ?? panic("COLLECTION_UNKNOWN: \\(source) makes no path")
    let kept = signer.storage
        .copy<Capability<auth(NonFungibleToken.Withdraw) &{NonFungibleToken.Collection}>>(from: path)
    let provider = (kept?.check() == true ? kept : nil)
        ?? signer.capabilities.storage.issue<auth(NonFungibleToken.Withdraw) &{NonFungibleToken.Collection}>(source)
    if provider.id != kept?.id {
        let _ = signer.storage.load<Capability>(from: path)
        signer.storage.save(provider, to: path)
    }
    return FindViews.AuthNFTPointer(cap: provider, id: id)
}

access(all) fun nftTypeOf(_ aliasOrType: String): Type {
    return FINDNFTCatalog.getCatalogEntry(collectionIdentifier: aliasOrType)?.nftType
        ?? (aliasOrType.split(separator: ".").length == 4 ? CompositeType(aliasOrType) : nil)
        ?? panic("COLLECTION_UNKNOWN: \\(aliasOrType) is neither in the catalog nor the type of an NFT")
}

/// Lets others make offers for the signer's NFTs and names.
access(all) fun welcomeOffers(
    _ signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account
) {
    let escrowed = Type<@FindMarketDirectOfferEscrow.SaleItemCollection>()
    let soft = Type<@FindMarketDirectOfferSoft.SaleItemCollection>()
    let _ = [
        setUpMarket(signer, escrowed, FindMarketDirectOfferEscrow.createEmptySaleItemCollection),
        setUpMarket(signer, soft, FindMarketDirectOfferSoft.createEmptySaleItemCollection)
    ]
    welcomeNameOffers(signer)
}

/// The contracts judge an offer that outbids another by the earlier one's token.
access(all) fun checkOpening(
    _ market: String,
    asset: Type,
    token: Type,
    price: UFix64,
    seller: Address,
    buyer: Address?
) {
    assert(price > 0.0, message: "AMOUNT_TOO_SMALL: a price must be above zero")
    assert(seller != buyer, message: "OWN_ORDER: the asset is yours already")
    if let offerer = buyer {
        assertWelcome(offerer, at: seller)
    }
    let verdict = findTenant().allowedAction(
        listingType: typeIn(market, "SaleItem"),
        nftType: asset,
        ftType: token,
        action: FindMarket.MarketAction(listing: true, name: "open"),
        seller: seller,
        buyer: buyer
    )
    if verdict.message.contains("banned") {
        panic("BANNED: \\(verdict.message)")
    }
    if !verdict.allowed {
        panic("TRADE_NOT_ALLOWED: \\(market) takes no \\(asset.identifier) for \\(token.identifier) (\\(verdict.message))")
    }
}

access(all) fun expiryOf(_ validUntil: UFix64?, _ validFor: UInt32?): UFix64? {
    let expiry = validFor == nil ? validUntil : Clock.time() + UFix64(validFor ?? 0)
    assert((expiry ?? UFix64.max) > Clock.time(), message: "EXPIRY_INVALID: the order would have expired already")
    return expiry
}

/// Lets the signer's profile take proceeds and refunds in this token.
access(all) fun setUpWallet(
    _ signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account,
    _ token: Type
) {
    let profile = setUpProfile(signer)
    if profile.hasWallet(token.identifier) {
        return
    }
    let info = tradedToken(token.identifier)
    if !signer.capabilities.get<&{FungibleToken.Receiver}>(info.receiverPath).check() {
        // A vault would keep what has to go back to Dapper, and so fail every purchase.
        if info.tag.contains("dapper") {
            panic("NO_RECEIVER: only a Dapper wallet takes \\(info.alias)")
        }
        if isUnsaved(signer, token, at: info.vaultPath) {
            let address = token.address ?? panic("TOKEN_UNKNOWN: \\(token.identifier) is not from a contract")
            let issuer = getAccount(address).contracts.borrow<&{FungibleToken}>(name: token.contractName ?? "")
                ?? panic("TOKEN_UNKNOWN: \\(token.identifier) is not from a FungibleToken contract")
            signer.storage.save(<-issuer.createEmptyVault(vaultType: token), to: info.vaultPath)
        }
        clearPublicPath(signer, info.receiverPath)
        publishOnce(signer, info.vaultPath, at: info.receiverPath)
        publishOnce(signer, info.vaultPath, at: info.balancePath)
    }
    let wallet = Profile.Wallet(
        name: info.alias,
        receiver: signer.capabilities.get<&{FungibleToken.Receiver}>(info.receiverPath),
        balance: signer.capabilities.get<&{FungibleToken.Vault}>(info.balancePath),
        accept: token,
        tags: []
    )
    profile.setWallets(walletsWithout(token, of: profile).concat([wallet]))
}

/// Makes or mends the signer's collection for a type of NFT, and gives its public capability.
access(all) fun setUpCollection(
    _ signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account,
    _ type: Type
): Capability<&{NonFungibleToken.Receiver}> {
    let place = placeOf(type)
    if signer.storage.type(at: place.storagePath) == nil {
        signer.storage.save(<-issuerOf(type).createEmptyCollection(nftType: type), to: place.storagePath)
    }
    let own = signer.storage.borrow<&AnyResource>(from: place.storagePath) ?? notSetUp(place.storagePath)
    let published = signer.capabilities.borrow<&AnyResource>(place.publicPath) ?? own
    let isSame = (published as? &{NonFungibleToken.Collection})?.uuid == (own as? &{NonFungibleToken.Collection})?.uuid
    if !isSame || own.getType().address != type.address {
        panic("PATH_OCCUPIED: another collection lies where \\(type.identifier) goes")
    }
    // An older capability may be too narrow for the market, which deposits through it and reads views.
    let isWide = signer.capabilities.get<&{NonFungibleToken.Receiver}>(place.publicPath).check()
        && signer.capabilities.get<&{ViewResolver.ResolverCollection}>(place.publicPath).check()
    if !isWide {
        let _ = signer.capabilities.unpublish(place.publicPath)
        publishOnce(signer, place.storagePath, at: place.publicPath)
    }
    return signer.capabilities.get<&{NonFungibleToken.Receiver}>(place.publicPath)
}

/// An offer lies in its holder's account, so nobody can make one for a name until the holder has this collection.
access(all) fun welcomeNameOffers(
    _ signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account
) {
    let type = Type<@FindLeaseMarketDirectOfferSoft.SaleItemCollection>()
    let _ = setUpMarket(signer, type, FindLeaseMarketDirectOfferSoft.createEmptySaleItemCollection)
}

/// Publishes the resource at \`stored\`, with no entitlement, unless \`at\` already leads to something.
access(all) fun publishOnce(
    _ signer: auth(IssueStorageCapabilityController, PublishCapability, UnpublishCapability) &Account,
    _ stored: StoragePath,
    at: PublicPath
) {
    if signer.capabilities.borrow<&AnyResource>(at) == nil {
        let type = ReferenceType(entitlements: [], type: signer.storage.type(at: stored) ?? notSetUp(stored))
            ?? notSetUp(stored)
        clearPublicPath(signer, at)
        signer.capabilities.publish(signer.capabilities.storage.issueWithType(stored, type: type), at: at)
    }
}

/// Makes or mends one of a market's collections, and gives its path.
access(all) fun setUpMarket(
    _ signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account,
    _ type: Type,
    _ make: fun (Capability<&FindMarket.Tenant>): @AnyResource
): StoragePath {
    let path = FindMarket.getStoragePath(type, name: "find")
    if isUnsaved(signer, type, at: path) {
        let tenant = FindMarket.getTenantCapability(FindMarket.getFindTenantAddress())
            ?? panic("TENANT_UNKNOWN: there is no tenant find")
        signer.storage.save(<-make(tenant), to: path)
    }
    publishOnce(signer, path, at: FindMarket.getPublicPath(type, name: "find"))
    return path
}

/// The same for a collection of bids, whose refunds go to the profile.
access(all) fun setUpBids(
    _ signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account,
    _ type: Type,
    _ make: fun (Capability<&{FungibleToken.Receiver}>, Capability<&FindMarket.Tenant>): @AnyResource
): StoragePath {
    return setUpMarket(signer, type, fun (tenant: Capability<&FindMarket.Tenant>): @AnyResource {
        return <-make(signer.capabilities.get<&{FungibleToken.Receiver}>(Profile.publicReceiverPath), tenant)
    })
}

access(all) fun profileOf(_ address: Address): &Profile.User? {
    return getAccount(address).capabilities.borrow<&Profile.User>(Profile.publicPath)
}

/// The public .find lets a banned account follow, quote, react and offer.
access(all) fun assertWelcome(_ account: Address, at: Address) {
    if profileOf(at)?.isBanned(account) == true {
        panic("BANNED: \\(at) has banned \\(account)")
    }
}

/// The type of a market's listings, or of their collection, without an import of that market.
access(all) fun typeIn(_ market: String, _ name: String): Type {
    let address = Type<FindMarket>().identifier.split(separator: ".")[1]
    return CompositeType("A.\\(address).\\(market).\\(name)") ?? panic("WRONG_WAY: there is no market \\(market)")
}

/// An order's id holds this digest of its token, so that it never stands for the same price in another.
access(all) fun markOf(_ token: Type): String {
    return String.encodeHex(HashAlgorithm.SHA3_256.hash(token.identifier.utf8)).slice(from: 0, upTo: 12)
}

/// An offer's mark ends with the uuid of its listing, which a lowered offer cannot keep.
access(all) fun isSameOrder(offerer: Address?, mark: String, buyer: Address?, token: Type, serial: UInt64): Bool {
    return offerer == nil ? mark == markOf(token) : offerer == buyer && mark == "\\(markOf(token))-\\(serial)"
}

access(all) fun notOpen(): Never {
    panic("ORDER_NOT_FOUND: the order is not open. It may have been sold, cancelled, outbid or replaced")
}

access(all) fun notSetUp(_ path: Path): Never {
    panic("NO_RECEIVER: there is no collection at \\(path)")
}

access(all) fun findTenant(): &{FindMarket.TenantPublic} {
    return FindMarket.getTenant(FindMarket.getFindTenantAddress())
}

/// \`status\` is a listing's sale type. An accepted offer can be paid for after its expiry.
access(all) fun hasLapsed(status: String, validUntil: UFix64?, buyer: Address?): Bool {
    if status == "finished_completed" {
        return buyer == nil
    }
    return status != "active_finished" && (validUntil ?? UFix64.max) < Clock.time()
}

/// Why the tenant refuses to complete a listing, or nil.
access(all) fun haltOf(_ listing: Type, asset: Type, token: Type, seller: Address): String? {
    let verdict = findTenant().allowedAction(
        listingType: listing,
        nftType: asset,
        ftType: token,
        action: FindMarket.MarketAction(listing: false, name: "trade"),
        seller: seller,
        buyer: nil
    )
    return verdict.allowed ? nil : verdict.message
}

access(all) fun assertAlive(_ deadReason: String?) {
    if let reason = deadReason {
        panic("ORDER_DEAD: the order can no longer complete (\\(reason))")
    }
}

/// By alias or by the identifier of its vault's type.
access(all) fun tradedToken(_ token: String): FTRegistry.FTInfo {
    return FTRegistry.getFTInfo(token)
        ?? FTRegistry.getFTInfo(token == "FLOW" ? "Flow" : "")
        ?? panic("TOKEN_UNKNOWN: the public .find has no token \\(token)")
}

/// An NFT's contract. A holder's collection is not asked, since it may be of the holder's own writing.
access(all) fun issuerOf(_ type: Type): &{NonFungibleToken} {
    let address = type.address ?? panic("COLLECTION_UNKNOWN: \\(type.identifier) is not from a contract")
    return getAccount(address).contracts.borrow<&{NonFungibleToken}>(name: type.contractName ?? "")
        ?? panic("COLLECTION_UNKNOWN: \\(type.identifier) is not from a NonFungibleToken contract")
}

access(all) fun placeOf(_ type: Type): MetadataViews.NFTCollectionData {
    let data = issuerOf(type).resolveContractView(resourceType: type, viewType: Type<MetadataViews.NFTCollectionData>())
    return data as? MetadataViews.NFTCollectionData
        ?? panic("COLLECTION_UNKNOWN: \\(type.identifier) does not resolve NFTCollectionData")
}

/// The signer's profile on the public .find. Makes or mends whatever is missing, and is safe to repeat.
access(all) fun setUpProfile(
    _ signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account
): auth(Profile.Admin) &Profile.User {
    return setUpProfileAs(signer, name: "", createdAt: "find")
}

/// The same, with the name and the app's label that a new profile gets.
access(all) fun setUpProfileAs(
    _ signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account,
    name: String,
    createdAt: String
): auth(Profile.Admin) &Profile.User {
    let isNew = isUnsaved(signer, Type<@Profile.User>(), at: Profile.storagePath)
    if isNew {
        signer.storage.save(<-Profile.createUser(name: name, createdAt: createdAt), to: Profile.storagePath)
    }
    let profile = signer.storage.borrow<auth(Profile.Admin) &Profile.User>(from: Profile.storagePath)
        ?? panic("PROFILE_NOT_FOUND: \\(signer.address) has no profile")
    if signer.capabilities.borrow<&Profile.User>(Profile.publicPath) == nil {
        clearPublicPath(signer, Profile.publicPath)
        let capability = signer.capabilities.storage.issue<&Profile.User>(Profile.storagePath)
        signer.capabilities.publish(capability, at: Profile.publicPath)
    }
    if signer.capabilities.borrow<&{FungibleToken.Receiver}>(Profile.publicReceiverPath) == nil {
        clearPublicPath(signer, Profile.publicReceiverPath)
        let capability = signer.capabilities.get<&Profile.User>(Profile.publicPath)
        signer.capabilities.publish(capability, at: Profile.publicReceiverPath)
    }
    // A Dapper user's receiver is a forwarder, so only the interface is asked for.
    let receiver = signer.capabilities.get<&{FungibleToken.Receiver}>(/public/flowTokenReceiver)
    let flow = Type<@FlowToken.Vault>()
    if !profile.hasWallet(flow.identifier) && receiver.check() {
        let balance = signer.capabilities.get<&{FungibleToken.Vault}>(/public/flowTokenBalance)
        let wallet = Profile.Wallet(name: "Flow", receiver: receiver, balance: balance, accept: flow, tags: ["flow"])
        profile.setWallets(walletsWithout(flow, of: profile).concat([wallet]))
    }
    if isNew {
        profile.emitCreatedEvent()
        // .find's own app takes an account with a profile to be set up, and could not register a name for it.
        if signer.storage.type(at: FIND.LeaseStoragePath) == nil && !signer.capabilities.exists(FIND.LeasePublicPath) {
            mendLeases(signer)
        }
    }
    return profile
}

/// Only for an account with a profile.
access(all) fun mendLeases(
    _ signer: auth(SaveValue, IssueStorageCapabilityController, PublishCapability, UnpublishCapability) &Account
) {
    if isUnsaved(signer, Type<@FIND.LeaseCollection>(), at: FIND.LeaseStoragePath) {
        signer.storage.save(<-FIND.createEmptyLeaseCollection(), to: FIND.LeaseStoragePath)
    }
    if signer.capabilities.borrow<&FIND.LeaseCollection>(FIND.LeasePublicPath) == nil {
        clearPublicPath(signer, FIND.LeasePublicPath)
        let capability = signer.capabilities.storage.issue<&FIND.LeaseCollection>(FIND.LeaseStoragePath)
        signer.capabilities.publish(capability, at: FIND.LeasePublicPath)
    }
}

/// A payment goes to the first wallet of its token, even a dead one, so a new wallet has to replace them all.
access(all) fun walletsWithout(_ token: Type, of: &Profile.User): [Profile.Wallet] {
    return of.getWallets().filter(view fun (wallet: Profile.Wallet): Bool {
        return wallet.accept != token
    })
}

/// Whether the signer has yet to save a resource of this type. Aborts if its path holds anything else.
access(all) fun isUnsaved(_ signer: &Account, _ type: Type, at: StoragePath): Bool {
    if let held = signer.storage.type(at: at) {
        if held != type {
            panic("PATH_OCCUPIED: \\(at) holds a \\(held.identifier), so move that or use another account")
        }
        return false
    }
    return true
}

/// Takes a dead capability off a public path. One that still works is someone else's, so it aborts.
access(all) fun clearPublicPath(_ signer: auth(UnpublishCapability) &Account, _ path: PublicPath) {
    if let held = signer.capabilities.borrow<&AnyResource>(path) {
        panic("PATH_OCCUPIED: \\(path) leads to a \\(held.getType().identifier), so move that or use another account")
    }
    let _ = signer.capabilities.unpublish(path)
}
`,
};

/** Makes a soft offer for a name, in place of the signer's earlier offer for it to any holder. */
export const offerName: Transaction<{
  name: string;
  token: string;
  amount: Amount;
  validUntil: Date | null | undefined;
  validFor: number | null | undefined;
}> = {
  name: "publicMarket/offerName",
  parameters: [
    ["name", "String"],
    ["token", "String"],
    ["amount", "UFix64"],
    ["validUntil", { optional: "Time" }],
    ["validFor", { optional: "UInt32" }],
  ],
  cadence: `import "FIND"
import "FindLeaseMarketDirectOfferSoft"
import "FindLeaseMarket"
import "FindMarket"
import "Clock"
import "FungibleToken"
import "Profile"
import "FTRegistry"
import "FlowToken"

/// Makes a soft offer for a name, in place of the signer's earlier offer for it to any holder.
transaction(name: String, token: String, amount: UFix64, validUntil: UFix64?, validFor: UInt32?) {
    prepare(signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account) {
        let market = "FindLeaseMarketDirectOfferSoft"
        let holder = sellerOfName(name)
        let lease = Type<@FIND.Lease>()
        let currency = tradedToken(token).type
        checkOpening(market, asset: lease, token: currency, price: amount, seller: holder, buyer: signer.address)
        if let rival = nameOrderIn(nameOrdersOf(holder, market) ?? takesNoOffers(holder), name) {
            let isOwn = rival.getBuyer() == signer.address
            checkTakeOver(amount, isOwn: isOwn, status: rival.getSaleType(), standing: rival.getBalance())
        }
        let _ = setUpLeases(signer)
        let path = setUpBids(
            signer,
            Type<@FindLeaseMarketDirectOfferSoft.MarketBidCollection>(),
            FindLeaseMarketDirectOfferSoft.createEmptyMarketBidCollection
        )
        let bids = signer.storage.borrow<
            auth(FindLeaseMarketDirectOfferSoft.Buyer) &FindLeaseMarketDirectOfferSoft.MarketBidCollection
        >(from: path) ?? notSetUp(path)
        if bids.containsNameBid(name) {
            bids.cancelBid(name)
        }
        bids.bid(
            name: name,
            amount: amount,
            vaultType: currency,
            validUntil: expiryOf(validUntil, validFor),
            saleItemExtraField: {},
            bidExtraField: {}
        )
    }
}

/// The signer's lease collection on the public .find. Makes or mends whatever is missing, and is safe to repeat.
access(all) fun setUpLeases(
    _ signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account
): auth(FIND.LeaseOwner) &FIND.LeaseCollection {
    // \`FIND.reverseLookup\`, which most writes call, aborts on an account with leases and no profile.
    let _ = setUpProfile(signer)
    mendLeases(signer)
    return signer.storage.borrow<auth(FIND.LeaseOwner) &FIND.LeaseCollection>(from: FIND.LeaseStoragePath)
        ?? panic("NO_RECEIVER: \\(signer.address) has no lease collection")
}

/// Nil unless it is that market's own collection: anyone can write another with the same interface.
access(all) fun nameOrdersOf(_ holder: Address, _ market: String): &{FindLeaseMarket.SaleItemCollectionPublic}? {
    let type = typeIn(market, "SaleItemCollection")
    let orders = getAccount(holder).capabilities
        .borrow<&{FindLeaseMarket.SaleItemCollectionPublic}>(FindMarket.getPublicPath(type, name: "find"))
    return orders?.getType() == type ? orders : nil
}

access(all) fun nameOrderIn(
    _ orders: &{FindLeaseMarket.SaleItemCollectionPublic}?,
    _ name: String
): &{FindLeaseMarket.SaleItem}? {
    return orders?.containsNameSale(name) == true ? orders?.borrowSaleItem(name) : nil
}

/// The listing that an order's id stands for. Nil also if another has taken its place.
access(all) fun findNameOrder(
    _ market: String,
    holder: Address,
    name: String,
    offerer: Address?,
    mark: String
): &{FindLeaseMarket.SaleItem}? {
    if let order = nameOrderIn(nameOrdersOf(holder, market), name) {
        let token = order.getFtType()
        if isSameOrder(offerer: offerer, mark: mark, buyer: order.getBuyer(), token: token, serial: order.uuid) {
            return order
        }
    }
    return nil
}

/// The holder of a name that can be traded.
access(all) fun sellerOfName(_ name: String): Address {
    let status = FIND.status(name)
    assert(status.status != FIND.LeaseStatus.LOCKED, message: "NAME_LOCKED: \\(name) has expired. Renew it first")
    return (status.status == FIND.LeaseStatus.TAKEN ? status.owner : nil)
        ?? panic("NAME_NOT_REGISTERED: nobody holds \\(name)")
}

access(all) fun whyNameOrderIsDead(_ order: &{FindLeaseMarket.SaleItem}): String? {
    // The contracts take a lapsed lease for valid again once anyone has registered its name.
    let held = FIND.status(order.getLeaseName())
    if held.owner != order.owner?.address || held.status == FIND.LeaseStatus.FREE {
        return "assetGone"
    }
    if !order.checkPointer() {
        return held.status == FIND.LeaseStatus.LOCKED ? "assetLocked" : "assetGone"
    }
    return hasLapsed(status: order.getSaleType(), validUntil: order.getValidUntil(), buyer: order.getBuyer())
        ? "expired"
        : haltOf(order.getType(), asset: order.getItemType(), token: order.getFtType(), seller: order.getSeller())
}

/// An asset has room for one offer in each market, which a higher number takes over, whatever its token.
access(all) fun checkTakeOver(_ amount: UFix64, isOwn: Bool, status: String, standing: UFix64) {
    // The contracts would hand the seller's acceptance on to the newcomer.
    if status == "active_finished" {
        assert(!isOwn, message: "ORDER_EXISTS: your offer for this asset has been accepted")
        panic("ORDER_BOUND: another offer for this asset has been accepted")
    }
    if !isOwn && amount <= standing {
        panic("BID_TOO_LOW: an asset takes one offer at a time, so offer more than \\(standing)")
    }
}

access(all) fun takesNoOffers(_ holder: Address): Never {
    panic("NO_RECEIVER: \\(holder) has no collection for such offers. They get one when they list, auction or buy")
}

/// The contracts judge an offer that outbids another by the earlier one's token.
access(all) fun checkOpening(
    _ market: String,
    asset: Type,
    token: Type,
    price: UFix64,
    seller: Address,
    buyer: Address?
) {
    assert(price > 0.0, message: "AMOUNT_TOO_SMALL: a price must be above zero")
    assert(seller != buyer, message: "OWN_ORDER: the asset is yours already")
    if let offerer = buyer {
        assertWelcome(offerer, at: seller)
    }
    let verdict = findTenant().allowedAction(
        listingType: typeIn(market, "SaleItem"),
        nftType: asset,
        ftType: token,
        action: FindMarket.MarketAction(listing: true, name: "open"),
        seller: seller,
        buyer: buyer
    )
    if verdict.message.contains("banned") {
        panic("BANNED: \\(verdict.message)")
    }
    if !verdict.allowed {
        panic("TRADE_NOT_ALLOWED: \\(market) takes no \\(asset.identifier) for \\(token.identifier) (\\(verdict.message))")
    }
}

access(all) fun expiryOf(_ validUntil: UFix64?, _ validFor: UInt32?): UFix64? {
    let expiry = validFor == nil ? validUntil : Clock.time() + UFix64(validFor ?? 0)
    assert((expiry ?? UFix64.max) > Clock.time(), message: "EXPIRY_INVALID: the order would have expired already")
    return expiry
}

/// Publishes the resource at \`stored\`, with no entitlement, unless \`at\` already leads to something.
access(all) fun publishOnce(
    _ signer: auth(IssueStorageCapabilityController, PublishCapability, UnpublishCapability) &Account,
    _ stored: StoragePath,
    at: PublicPath
) {
    if signer.capabilities.borrow<&AnyResource>(at) == nil {
        let type = ReferenceType(entitlements: [], type: signer.storage.type(at: stored) ?? notSetUp(stored))
            ?? notSetUp(stored)
        clearPublicPath(signer, at)
        signer.capabilities.publish(signer.capabilities.storage.issueWithType(stored, type: type), at: at)
    }
}

/// Makes or mends one of a market's collections, and gives its path.
access(all) fun setUpMarket(
    _ signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account,
    _ type: Type,
    _ make: fun (Capability<&FindMarket.Tenant>): @AnyResource
): StoragePath {
    let path = FindMarket.getStoragePath(type, name: "find")
    if isUnsaved(signer, type, at: path) {
        let tenant = FindMarket.getTenantCapability(FindMarket.getFindTenantAddress())
            ?? panic("TENANT_UNKNOWN: there is no tenant find")
        signer.storage.save(<-make(tenant), to: path)
    }
    publishOnce(signer, path, at: FindMarket.getPublicPath(type, name: "find"))
    return path
}

/// The same for a collection of bids, whose refunds go to the profile.
access(all) fun setUpBids(
    _ signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account,
    _ type: Type,
    _ make: fun (Capability<&{FungibleToken.Receiver}>, Capability<&FindMarket.Tenant>): @AnyResource
): StoragePath {
    return setUpMarket(signer, type, fun (tenant: Capability<&FindMarket.Tenant>): @AnyResource {
        return <-make(signer.capabilities.get<&{FungibleToken.Receiver}>(Profile.publicReceiverPath), tenant)
    })
}

/// By alias or by the identifier of its vault's type.
access(all) fun tradedToken(_ token: String): FTRegistry.FTInfo {
    return FTRegistry.getFTInfo(token)
        ?? FTRegistry.getFTInfo(token == "FLOW" ? "Flow" : "")
        ?? panic("TOKEN_UNKNOWN: the public .find has no token \\(token)")
}

/// The signer's profile on the public .find. Makes or mends whatever is missing, and is safe to repeat.
access(all) fun setUpProfile(
    _ signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account
): auth(Profile.Admin) &Profile.User {
    return setUpProfileAs(signer, name: "", createdAt: "find")
}

/// The same, with the name and the app's label that a new profile gets.
access(all) fun setUpProfileAs(
    _ signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account,
    name: String,
    createdAt: String
): auth(Profile.Admin) &Profile.User {
    let isNew = isUnsaved(signer, Type<@Profile.User>(), at: Profile.storagePath)
    if isNew {
        signer.storage.save(<-Profile.createUser(name: name, createdAt: createdAt), to: Profile.storagePath)
    }
    let profile = signer.storage.borrow<auth(Profile.Admin) &Profile.User>(from: Profile.storagePath)
        ?? panic("PROFILE_NOT_FOUND: \\(signer.address) has no profile")
    if signer.capabilities.borrow<&Profile.User>(Profile.publicPath) == nil {
        clearPublicPath(signer, Profile.publicPath)
        let capability = signer.capabilities.storage.issue<&Profile.User>(Profile.storagePath)
        signer.capabilities.publish(capability, at: Profile.publicPath)
    }
    if signer.capabilities.borrow<&{FungibleToken.Receiver}>(Profile.publicReceiverPath) == nil {
        clearPublicPath(signer, Profile.publicReceiverPath)
        let capability = signer.capabilities.get<&Profile.User>(Profile.publicPath)
        signer.capabilities.publish(capability, at: Profile.publicReceiverPath)
    }
    // A Dapper user's receiver is a forwarder, so only the interface is asked for.
    let receiver = signer.capabilities.get<&{FungibleToken.Receiver}>(/public/flowTokenReceiver)
    let flow = Type<@FlowToken.Vault>()
    if !profile.hasWallet(flow.identifier) && receiver.check() {
        let balance = signer.capabilities.get<&{FungibleToken.Vault}>(/public/flowTokenBalance)
        let wallet = Profile.Wallet(name: "Flow", receiver: receiver, balance: balance, accept: flow, tags: ["flow"])
        profile.setWallets(walletsWithout(flow, of: profile).concat([wallet]))
    }
    if isNew {
        profile.emitCreatedEvent()
        // .find's own app takes an account with a profile to be set up, and could not register a name for it.
        if signer.storage.type(at: FIND.LeaseStoragePath) == nil && !signer.capabilities.exists(FIND.LeasePublicPath) {
            mendLeases(signer)
        }
    }
    return profile
}

/// Only for an account with a profile.
access(all) fun mendLeases(
    _ signer: auth(SaveValue, IssueStorageCapabilityController, PublishCapability, UnpublishCapability) &Account
) {
    if isUnsaved(signer, Type<@FIND.LeaseCollection>(), at: FIND.LeaseStoragePath) {
        signer.storage.save(<-FIND.createEmptyLeaseCollection(), to: FIND.LeaseStoragePath)
    }
    if signer.capabilities.borrow<&FIND.LeaseCollection>(FIND.LeasePublicPath) == nil {
        clearPublicPath(signer, FIND.LeasePublicPath)
        let capability = signer.capabilities.storage.issue<&FIND.LeaseCollection>(FIND.LeaseStoragePath)
        signer.capabilities.publish(capability, at: FIND.LeasePublicPath)
    }
}

/// A payment goes to the first wallet of its token, even a dead one, so a new wallet has to replace them all.
access(all) fun walletsWithout(_ token: Type, of: &Profile.User): [Profile.Wallet] {
    return of.getWallets().filter(view fun (wallet: Profile.Wallet): Bool {
        return wallet.accept != token
    })
}

/// The type of a market's listings, or of their collection, without an import of that market.
access(all) fun typeIn(_ market: String, _ name: String): Type {
    let address = Type<FindMarket>().identifier.split(separator: ".")[1]
    return CompositeType("A.\\(address).\\(market).\\(name)") ?? panic("WRONG_WAY: there is no market \\(market)")
}

/// An order's id holds this digest of its token, so that it never stands for the same price in another.
access(all) fun markOf(_ token: Type): String {
    return String.encodeHex(HashAlgorithm.SHA3_256.hash(token.identifier.utf8)).slice(from: 0, upTo: 12)
}

/// An offer's mark ends with the uuid of its listing, which a lowered offer cannot keep.
access(all) fun isSameOrder(offerer: Address?, mark: String, buyer: Address?, token: Type, serial: UInt64): Bool {
    return offerer == nil ? mark == markOf(token) : offerer == buyer && mark == "\\(markOf(token))-\\(serial)"
}

access(all) fun notOpen(): Never {
    panic("ORDER_NOT_FOUND: the order is not open. It may have been sold, cancelled, outbid or replaced")
}

access(all) fun notSetUp(_ path: Path): Never {
    panic("NO_RECEIVER: there is no collection at \\(path)")
}

access(all) fun findTenant(): &{FindMarket.TenantPublic} {
    return FindMarket.getTenant(FindMarket.getFindTenantAddress())
}

/// \`status\` is a listing's sale type. An accepted offer can be paid for after its expiry.
access(all) fun hasLapsed(status: String, validUntil: UFix64?, buyer: Address?): Bool {
    if status == "finished_completed" {
        return buyer == nil
    }
    return status != "active_finished" && (validUntil ?? UFix64.max) < Clock.time()
}

/// Why the tenant refuses to complete a listing, or nil.
access(all) fun haltOf(_ listing: Type, asset: Type, token: Type, seller: Address): String? {
    let verdict = findTenant().allowedAction(
        listingType: listing,
        nftType: asset,
        ftType: token,
        action: FindMarket.MarketAction(listing: false, name: "trade"),
        seller: seller,
        buyer: nil
    )
    return verdict.allowed ? nil : verdict.message
}

access(all) fun assertAlive(_ deadReason: String?) {
    if let reason = deadReason {
        panic("ORDER_DEAD: the order can no longer complete (\\(reason))")
    }
}

access(all) fun profileOf(_ address: Address): &Profile.User? {
    return getAccount(address).capabilities.borrow<&Profile.User>(Profile.publicPath)
}

/// The public .find lets a banned account follow, quote, react and offer.
access(all) fun assertWelcome(_ account: Address, at: Address) {
    if profileOf(at)?.isBanned(account) == true {
        panic("BANNED: \\(at) has banned \\(account)")
    }
}

/// Whether the signer has yet to save a resource of this type. Aborts if its path holds anything else.
access(all) fun isUnsaved(_ signer: &Account, _ type: Type, at: StoragePath): Bool {
    if let held = signer.storage.type(at: at) {
        if held != type {
            panic("PATH_OCCUPIED: \\(at) holds a \\(held.identifier), so move that or use another account")
        }
        return false
    }
    return true
}

/// Takes a dead capability off a public path. One that still works is someone else's, so it aborts.
access(all) fun clearPublicPath(_ signer: auth(UnpublishCapability) &Account, _ path: PublicPath) {
    if let held = signer.capabilities.borrow<&AnyResource>(path) {
        panic("PATH_OCCUPIED: \\(path) leads to a \\(held.getType().identifier), so move that or use another account")
    }
    let _ = signer.capabilities.unpublish(path)
}
`,
};

/** Makes an escrowed offer for the NFT that `holder` has, in place of the signer's earlier one for it to any holder. */
export const offerNft: Transaction<{
  nftType: string;
  nftId: IdInput;
  holder: string;
  token: string;
  amount: Amount;
  validUntil: Date | null | undefined;
  validFor: number | null | undefined;
}> = {
  name: "publicMarket/offerNft",
  parameters: [
    ["nftType", "String"],
    ["nftId", "UInt64"],
    ["holder", "String"],
    ["token", "String"],
    ["amount", "UFix64"],
    ["validUntil", { optional: "Time" }],
    ["validFor", { optional: "UInt32" }],
  ],
  cadence: `import "FindMarketDirectOfferEscrow"
import "FindViews"
import "NonFungibleToken"
import "ViewResolver"
import "FungibleToken"
import "Profile"
import "FindMarket"
import "FINDNFTCatalog"
import "Clock"
import "MetadataViews"
import "FTRegistry"
import "FIND"
import "FlowToken"

/// Makes an escrowed offer for the NFT that \`holder\` has, in place of the signer's earlier one for it to any holder.
transaction(
    nftType: String,
    nftId: UInt64,
    holder: String,
    token: String,
    amount: UFix64,
    validUntil: UFix64?,
    validFor: UInt32?
) {
    prepare(signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account) {
        let currency = tradedToken(token).type
        let item = nftOpenTo(
            amount,
            token: currency,
            market: "FindMarketDirectOfferEscrow",
            nftType: nftType,
            nftId: nftId,
            holder: holder,
            buyer: signer.address
        )
        let receiver = setUpCollection(signer, item.getItemType())
        setUpWallet(signer, currency)
        let path = setUpBids(
            signer,
            Type<@FindMarketDirectOfferEscrow.MarketBidCollection>(),
            FindMarketDirectOfferEscrow.createEmptyMarketBidCollection
        )
        let bids = signer.storage.borrow<
            auth(FindMarketDirectOfferEscrow.Buyer) &FindMarketDirectOfferEscrow.MarketBidCollection
        >(from: path) ?? notSetUp(path)
        if bids.containsId(item.getUUID()) {
            bids.cancelBid(item.getUUID())
        }
        bids.bid(
            item: item,
            vault: <-takePayment(vaultOf(signer, currency), token: currency, amount: amount, maxAmount: amount),
            nftCap: receiver,
            validUntil: expiryOf(validUntil, validFor),
            saleItemExtraField: {},
            bidExtraField: {}
        )
    }
}

/// The NFT that \`holder\` has, if the market takes this offer for it.
access(all) fun nftOpenTo(
    _ amount: UFix64,
    token: Type,
    market: String,
    nftType: String,
    nftId: UInt64,
    holder: String,
    buyer: Address
): FindViews.ViewReadPointer {
    let seller = resolveUser(holder)
    let type = nftTypeOf(nftType)
    checkOpening(market, asset: type, token: token, price: amount, seller: seller, buyer: buyer)
    let item = shownNft(type, id: nftId, holder: seller)
    if let rival = nftOrderIn(nftOrdersOf(seller, market) ?? takesNoOffers(seller), item.getUUID()) {
        let isOwn = rival.getBuyer() == buyer
        checkTakeOver(amount, isOwn: isOwn, status: rival.getSaleType(), standing: rival.getBalance())
    }
    return item
}

/// Makes or mends the signer's collection for a type of NFT, and gives its public capability.
access(all) fun setUpCollection(
    _ signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account,
    _ type: Type
): Capability<&{NonFungibleToken.Receiver}> {
    let place = placeOf(type)
    if signer.storage.type(at: place.storagePath) == nil {
        signer.storage.save(<-issuerOf(type).createEmptyCollection(nftType: type), to: place.storagePath)
    }
    let own = signer.storage.borrow<&AnyResource>(from: place.storagePath) ?? notSetUp(place.storagePath)
    let published = signer.capabilities.borrow<&AnyResource>(place.publicPath) ?? own
    let isSame = (published as? &{NonFungibleToken.Collection})?.uuid == (own as? &{NonFungibleToken.Collection})?.uuid
    if !isSame || own.getType().address != type.address {
        panic("PATH_OCCUPIED: another collection lies where \\(type.identifier) goes")
    }
    // An older capability may be too narrow for the market, which deposits through it and reads views.
    let isWide = signer.capabilities.get<&{NonFungibleToken.Receiver}>(place.publicPath).check()
        && signer.capabilities.get<&{ViewResolver.ResolverCollection}>(place.publicPath).check()
    if !isWide {
        let _ = signer.capabilities.unpublish(place.publicPath)
        publishOnce(signer, place.storagePath, at: place.publicPath)
    }
    return signer.capabilities.get<&{NonFungibleToken.Receiver}>(place.publicPath)
}

/// The contracts check neither a bid's token nor the amount of a soft payment, so all money leaves through here.
access(all) fun takePayment(
    _ from: auth(FungibleToken.Withdraw) &{FungibleToken.Vault},
    token: Type,
    amount: UFix64,
    maxAmount: UFix64
): @{FungibleToken.Vault} {
    pre {
        from.getType() == token: "TOKEN_MISMATCH: the order is paid in \\(token.identifier)"
        amount <= maxAmount: "PRICE_ABOVE_MAX: the price is \\(amount), above the maxAmount of \\(maxAmount)"
        amount <= from.balance: "INSUFFICIENT_FUNDS: the price is \\(amount), and the vault holds \\(from.balance)"
    }
    return <-from.withdraw(amount: amount)
}

access(all) fun vaultOf(
    _ signer: auth(BorrowValue) &Account,
    _ token: Type
): auth(FungibleToken.Withdraw) &{FungibleToken.Vault} {
    let info = tradedToken(token.identifier)
    return signer.storage.borrow<auth(FungibleToken.Withdraw) &{FungibleToken.Vault}>(from: info.vaultPath)
        ?? panic("INSUFFICIENT_FUNDS: \\(signer.address) holds no \\(info.alias)")
}

/// Lets the signer's profile take proceeds and refunds in this token.
access(all) fun setUpWallet(
    _ signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account,
    _ token: Type
) {
    let profile = setUpProfile(signer)
    if profile.hasWallet(token.identifier) {
        return
    }
    let info = tradedToken(token.identifier)
    if !signer.capabilities.get<&{FungibleToken.Receiver}>(info.receiverPath).check() {
        // A vault would keep what has to go back to Dapper, and so fail every purchase.
        if info.tag.contains("dapper") {
            panic("NO_RECEIVER: only a Dapper wallet takes \\(info.alias)")
        }
        if isUnsaved(signer, token, at: info.vaultPath) {
            let address = token.address ?? panic("TOKEN_UNKNOWN: \\(token.identifier) is not from a contract")
            let issuer = getAccount(address).contracts.borrow<&{FungibleToken}>(name: token.contractName ?? "")
                ?? panic("TOKEN_UNKNOWN: \\(token.identifier) is not from a FungibleToken contract")
            signer.storage.save(<-issuer.createEmptyVault(vaultType: token), to: info.vaultPath)
        }
        clearPublicPath(signer, info.receiverPath)
        publishOnce(signer, info.vaultPath, at: info.receiverPath)
        publishOnce(signer, info.vaultPath, at: info.balancePath)
    }
    let wallet = Profile.Wallet(
        name: info.alias,
        receiver: signer.capabilities.get<&{FungibleToken.Receiver}>(info.receiverPath),
        balance: signer.capabilities.get<&{FungibleToken.Vault}>(info.balancePath),
        accept: token,
        tags: []
    )
    profile.setWallets(walletsWithout(token, of: profile).concat([wallet]))
}

/// Nil unless it is that market's own collection: anyone can write another with the same interface.
access(all) fun nftOrdersOf(_ holder: Address, _ market: String): &{FindMarket.SaleItemCollectionPublic}? {
    let type = typeIn(market, "SaleItemCollection")
    let orders = getAccount(holder).capabilities
        .borrow<&{FindMarket.SaleItemCollectionPublic}>(FindMarket.getPublicPath(type, name: "find"))
    return orders?.getType() == type ? orders : nil
}

access(all) fun nftOrderIn(_ orders: &{FindMarket.SaleItemCollectionPublic}?, _ uuid: UInt64): &{FindMarket.SaleItem}? {
    return orders?.containsId(uuid) == true ? orders?.borrowSaleItem(uuid) ?? nil : nil
}

/// The listing that an order's id stands for. Nil also if another has taken its place.
access(all) fun findNftOrder(
    _ market: String,
    holder: Address,
    uuid: UInt64,
    offerer: Address?,
    mark: String
): &{FindMarket.SaleItem}? {
    if let order = nftOrderIn(nftOrdersOf(holder, market), uuid) {
        let token = order.getFtType()
        if isSameOrder(offerer: offerer, mark: mark, buyer: order.getBuyer(), token: token, serial: order.uuid) {
            return order
        }
    }
    return nil
}

access(all) fun whyNftOrderIsDead(_ order: &{FindMarket.SaleItem}): String? {
    if !order.checkPointer() {
        return "assetGone"
    }
    if order.checkSoulBound() {
        return "assetLocked"
    }
    if !order.validateRoyalties() {
        return "royaltiesChanged"
    }
    if hasLapsed(status: order.getSaleType(), validUntil: order.getValidUntil(), buyer: order.getBuyer()) {
        return "expired"
    }
    return haltOf(order.getType(), asset: order.getItemType(), token: order.getFtType(), seller: order.getSeller())
}

/// Bids and offers find their NFT through its holder's public collection.
access(all) fun shownNft(_ type: Type, id: UInt64, holder: Address): FindViews.ViewReadPointer {
    let path = placeOf(type).publicPath
    let nft = getAccount(holder).capabilities.borrow<&{ViewResolver.ResolverCollection}>(path)
        ?.borrowViewResolver(id: id) ?? nil
    if nft?.getType() != type {
        panic("NFT_NOT_FOUND: \\(holder) shows no \\(type.identifier) \\(id)")
    }
    return FindViews.createViewReadPointer(address: holder, path: path, id: id)
}

access(all) fun nftTypeOf(_ aliasOrType: String): Type {
    return FINDNFTCatalog.getCatalogEntry(collectionIdentifier: aliasOrType)?.nftType
        ?? (aliasOrType.split(separator: ".").length == 4 ? CompositeType(aliasOrType) : nil)
        ?? panic("COLLECTION_UNKNOWN: \\(aliasOrType) is neither in the catalog nor the type of an NFT")
}

/// Takes a name or an address in its normal form, since the contract aborts on any other.
access(all) fun resolveUser(_ user: String): Address {
    return addressOf(user) ?? panic("NAME_NOT_REGISTERED: \\"\\(user)\\" does not resolve to an account")
}

/// An asset has room for one offer in each market, which a higher number takes over, whatever its token.
access(all) fun checkTakeOver(_ amount: UFix64, isOwn: Bool, status: String, standing: UFix64) {
    // The contracts would hand the seller's acceptance on to the newcomer.
    if status == "active_finished" {
        assert(!isOwn, message: "ORDER_EXISTS: your offer for this asset has been accepted")
        panic("ORDER_BOUND: another offer for this asset has been accepted")
    }
    if !isOwn && amount <= standing {
        panic("BID_TOO_LOW: an asset takes one offer at a time, so offer more than \\(standing)")
    }
}

access(all) fun takesNoOffers(_ holder: Address): Never {
    panic("NO_RECEIVER: \\(holder) has no collection for such offers. They get one when they list, auction or buy")
}

/// The contracts judge an offer that outbids another by the earlier one's token.
access(all) fun checkOpening(
    _ market: String,
    asset: Type,
    token: Type,
    price: UFix64,
    seller: Address,
    buyer: Address?
) {
    assert(price > 0.0, message: "AMOUNT_TOO_SMALL: a price must be above zero")
    assert(seller != buyer, message: "OWN_ORDER: the asset is yours already")
    if let offerer = buyer {
        assertWelcome(offerer, at: seller)
    }
    let verdict = findTenant().allowedAction(
        listingType: typeIn(market, "SaleItem"),
        nftType: asset,
        ftType: token,
        action: FindMarket.MarketAction(listing: true, name: "open"),
        seller: seller,
        buyer: buyer
    )
    if verdict.message.contains("banned") {
        panic("BANNED: \\(verdict.message)")
    }
    if !verdict.allowed {
        panic("TRADE_NOT_ALLOWED: \\(market) takes no \\(asset.identifier) for \\(token.identifier) (\\(verdict.message))")
    }
}

access(all) fun expiryOf(_ validUntil: UFix64?, _ validFor: UInt32?): UFix64? {
    let expiry = validFor == nil ? validUntil : Clock.time() + UFix64(validFor ?? 0)
    assert((expiry ?? UFix64.max) > Clock.time(), message: "EXPIRY_INVALID: the order would have expired already")
    return expiry
}

/// An NFT's contract. A holder's collection is not asked, since it may be of the holder's own writing.
access(all) fun issuerOf(_ type: Type): &{NonFungibleToken} {
    let address = type.address ?? panic("COLLECTION_UNKNOWN: \\(type.identifier) is not from a contract")
    return getAccount(address).contracts.borrow<&{NonFungibleToken}>(name: type.contractName ?? "")
        ?? panic("COLLECTION_UNKNOWN: \\(type.identifier) is not from a NonFungibleToken contract")
}

access(all) fun placeOf(_ type: Type): MetadataViews.NFTCollectionData {
    let data = issuerOf(type).resolveContractView(resourceType: type, viewType: Type<MetadataViews.NFTCollectionData>())
    return data as? MetadataViews.NFTCollectionData
        ?? panic("COLLECTION_UNKNOWN: \\(type.identifier) does not resolve NFTCollectionData")
}

/// Publishes the resource at \`stored\`, with no entitlement, unless \`at\` already leads to something.
access(all) fun publishOnce(
    _ signer: auth(IssueStorageCapabilityController, PublishCapability, UnpublishCapability) &Account,
    _ stored: StoragePath,
    at: PublicPath
) {
    if signer.capabilities.borrow<&AnyResource>(at) == nil {
        let type = ReferenceType(entitlements: [], type: signer.storage.type(at: stored) ?? notSetUp(stored))
            ?? notSetUp(stored)
        clearPublicPath(signer, at)
        signer.capabilities.publish(signer.capabilities.storage.issueWithType(stored, type: type), at: at)
    }
}

/// Makes or mends one of a market's collections, and gives its path.
access(all) fun setUpMarket(
    _ signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account,
    _ type: Type,
    _ make: fun (Capability<&FindMarket.Tenant>): @AnyResource
): StoragePath {
    let path = FindMarket.getStoragePath(type, name: "find")
    if isUnsaved(signer, type, at: path) {
        let tenant = FindMarket.getTenantCapability(FindMarket.getFindTenantAddress())
            ?? panic("TENANT_UNKNOWN: there is no tenant find")
        signer.storage.save(<-make(tenant), to: path)
    }
    publishOnce(signer, path, at: FindMarket.getPublicPath(type, name: "find"))
    return path
}

/// The same for a collection of bids, whose refunds go to the profile.
access(all) fun setUpBids(
    _ signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account,
    _ type: Type,
    _ make: fun (Capability<&{FungibleToken.Receiver}>, Capability<&FindMarket.Tenant>): @AnyResource
): StoragePath {
    return setUpMarket(signer, type, fun (tenant: Capability<&FindMarket.Tenant>): @AnyResource {
        return <-make(signer.capabilities.get<&{FungibleToken.Receiver}>(Profile.publicReceiverPath), tenant)
    })
}

/// By alias or by the identifier of its vault's type.
access(all) fun tradedToken(_ token: String): FTRegistry.FTInfo {
    return FTRegistry.getFTInfo(token)
        ?? FTRegistry.getFTInfo(token == "FLOW" ? "Flow" : "")
        ?? panic("TOKEN_UNKNOWN: the public .find has no token \\(token)")
}

/// The type of a market's listings, or of their collection, without an import of that market.
access(all) fun typeIn(_ market: String, _ name: String): Type {
    let address = Type<FindMarket>().identifier.split(separator: ".")[1]
    return CompositeType("A.\\(address).\\(market).\\(name)") ?? panic("WRONG_WAY: there is no market \\(market)")
}

/// An order's id holds this digest of its token, so that it never stands for the same price in another.
access(all) fun markOf(_ token: Type): String {
    return String.encodeHex(HashAlgorithm.SHA3_256.hash(token.identifier.utf8)).slice(from: 0, upTo: 12)
}

/// An offer's mark ends with the uuid of its listing, which a lowered offer cannot keep.
access(all) fun isSameOrder(offerer: Address?, mark: String, buyer: Address?, token: Type, serial: UInt64): Bool {
    return offerer == nil ? mark == markOf(token) : offerer == buyer && mark == "\\(markOf(token))-\\(serial)"
}

access(all) fun notOpen(): Never {
    panic("ORDER_NOT_FOUND: the order is not open. It may have been sold, cancelled, outbid or replaced")
}

access(all) fun notSetUp(_ path: Path): Never {
    panic("NO_RECEIVER: there is no collection at \\(path)")
}

access(all) fun findTenant(): &{FindMarket.TenantPublic} {
    return FindMarket.getTenant(FindMarket.getFindTenantAddress())
}

/// \`status\` is a listing's sale type. An accepted offer can be paid for after its expiry.
access(all) fun hasLapsed(status: String, validUntil: UFix64?, buyer: Address?): Bool {
    if status == "finished_completed" {
        return buyer == nil
    }
    return status != "active_finished" && (validUntil ?? UFix64.max) < Clock.time()
}

/// Why the tenant refuses to complete a listing, or nil.
access(all) fun haltOf(_ listing: Type, asset: Type, token: Type, seller: Address): String? {
    let verdict = findTenant().allowedAction(
        listingType: listing,
        nftType: asset,
        ftType: token,
        action: FindMarket.MarketAction(listing: false, name: "trade"),
        seller: seller,
        buyer: nil
    )
    return verdict.allowed ? nil : verdict.message
}

access(all) fun assertAlive(_ deadReason: String?) {
    if let reason = deadReason {
        panic("ORDER_DEAD: the order can no longer complete (\\(reason))")
    }
}

/// The account of a name or an address in its normal form. "0x1234abcd" can be either there, and is an address only
/// while it is free as a name.
access(all) fun addressOf(_ user: String): Address? {
    if let short = FIND.validateFindName(user) ? Address.fromString(user) : nil {
        if FIND.status(user).status == FIND.LeaseStatus.FREE {
            return short
        }
    }
    return FIND.resolve(user)
}

access(all) fun profileOf(_ address: Address): &Profile.User? {
    return getAccount(address).capabilities.borrow<&Profile.User>(Profile.publicPath)
}

/// The public .find lets a banned account follow, quote, react and offer.
access(all) fun assertWelcome(_ account: Address, at: Address) {
    if profileOf(at)?.isBanned(account) == true {
        panic("BANNED: \\(at) has banned \\(account)")
    }
}

/// The signer's profile on the public .find. Makes or mends whatever is missing, and is safe to repeat.
access(all) fun setUpProfile(
    _ signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account
): auth(Profile.Admin) &Profile.User {
    return setUpProfileAs(signer, name: "", createdAt: "find")
}

/// The same, with the name and the app's label that a new profile gets.
access(all) fun setUpProfileAs(
    _ signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account,
    name: String,
    createdAt: String
): auth(Profile.Admin) &Profile.User {
    let isNew = isUnsaved(signer, Type<@Profile.User>(), at: Profile.storagePath)
    if isNew {
        signer.storage.save(<-Profile.createUser(name: name, createdAt: createdAt), to: Profile.storagePath)
    }
    let profile = signer.storage.borrow<auth(Profile.Admin) &Profile.User>(from: Profile.storagePath)
        ?? panic("PROFILE_NOT_FOUND: \\(signer.address) has no profile")
    if signer.capabilities.borrow<&Profile.User>(Profile.publicPath) == nil {
        clearPublicPath(signer, Profile.publicPath)
        let capability = signer.capabilities.storage.issue<&Profile.User>(Profile.storagePath)
        signer.capabilities.publish(capability, at: Profile.publicPath)
    }
    if signer.capabilities.borrow<&{FungibleToken.Receiver}>(Profile.publicReceiverPath) == nil {
        clearPublicPath(signer, Profile.publicReceiverPath)
        let capability = signer.capabilities.get<&Profile.User>(Profile.publicPath)
        signer.capabilities.publish(capability, at: Profile.publicReceiverPath)
    }
    // A Dapper user's receiver is a forwarder, so only the interface is asked for.
    let receiver = signer.capabilities.get<&{FungibleToken.Receiver}>(/public/flowTokenReceiver)
    let flow = Type<@FlowToken.Vault>()
    if !profile.hasWallet(flow.identifier) && receiver.check() {
        let balance = signer.capabilities.get<&{FungibleToken.Vault}>(/public/flowTokenBalance)
        let wallet = Profile.Wallet(name: "Flow", receiver: receiver, balance: balance, accept: flow, tags: ["flow"])
        profile.setWallets(walletsWithout(flow, of: profile).concat([wallet]))
    }
    if isNew {
        profile.emitCreatedEvent()
        // .find's own app takes an account with a profile to be set up, and could not register a name for it.
        if signer.storage.type(at: FIND.LeaseStoragePath) == nil && !signer.capabilities.exists(FIND.LeasePublicPath) {
            mendLeases(signer)
        }
    }
    return profile
}

/// Only for an account with a profile.
access(all) fun mendLeases(
    _ signer: auth(SaveValue, IssueStorageCapabilityController, PublishCapability, UnpublishCapability) &Account
) {
    if isUnsaved(signer, Type<@FIND.LeaseCollection>(), at: FIND.LeaseStoragePath) {
        signer.storage.save(<-FIND.createEmptyLeaseCollection(), to: FIND.LeaseStoragePath)
    }
    if signer.capabilities.borrow<&FIND.LeaseCollection>(FIND.LeasePublicPath) == nil {
        clearPublicPath(signer, FIND.LeasePublicPath)
        let capability = signer.capabilities.storage.issue<&FIND.LeaseCollection>(FIND.LeaseStoragePath)
        signer.capabilities.publish(capability, at: FIND.LeasePublicPath)
    }
}

/// A payment goes to the first wallet of its token, even a dead one, so a new wallet has to replace them all.
access(all) fun walletsWithout(_ token: Type, of: &Profile.User): [Profile.Wallet] {
    return of.getWallets().filter(view fun (wallet: Profile.Wallet): Bool {
        return wallet.accept != token
    })
}

/// Whether the signer has yet to save a resource of this type. Aborts if its path holds anything else.
access(all) fun isUnsaved(_ signer: &Account, _ type: Type, at: StoragePath): Bool {
    if let held = signer.storage.type(at: at) {
        if held != type {
            panic("PATH_OCCUPIED: \\(at) holds a \\(held.identifier), so move that or use another account")
        }
        return false
    }
    return true
}

/// Takes a dead capability off a public path. One that still works is someone else's, so it aborts.
access(all) fun clearPublicPath(_ signer: auth(UnpublishCapability) &Account, _ path: PublicPath) {
    if let held = signer.capabilities.borrow<&AnyResource>(path) {
        panic("PATH_OCCUPIED: \\(path) leads to a \\(held.getType().identifier), so move that or use another account")
    }
    let _ = signer.capabilities.unpublish(path)
}
`,
};

/** Makes a soft offer for the NFT that `holder` has, in place of the signer's earlier one for it to any holder. */
export const offerNftSoft: Transaction<{
  nftType: string;
  nftId: IdInput;
  holder: string;
  token: string;
  amount: Amount;
  validUntil: Date | null | undefined;
  validFor: number | null | undefined;
}> = {
  name: "publicMarket/offerNftSoft",
  parameters: [
    ["nftType", "String"],
    ["nftId", "UInt64"],
    ["holder", "String"],
    ["token", "String"],
    ["amount", "UFix64"],
    ["validUntil", { optional: "Time" }],
    ["validFor", { optional: "UInt32" }],
  ],
  cadence: `import "FindMarketDirectOfferSoft"
import "FindViews"
import "NonFungibleToken"
import "ViewResolver"
import "FTRegistry"
import "FindMarket"
import "FINDNFTCatalog"
import "Clock"
import "MetadataViews"
import "FungibleToken"
import "Profile"
import "FIND"
import "FlowToken"

/// Makes a soft offer for the NFT that \`holder\` has, in place of the signer's earlier one for it to any holder.
transaction(
    nftType: String,
    nftId: UInt64,
    holder: String,
    token: String,
    amount: UFix64,
    validUntil: UFix64?,
    validFor: UInt32?
) {
    prepare(signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account) {
        let currency = tradedToken(token).type
        let item = nftOpenTo(
            amount,
            token: currency,
            market: "FindMarketDirectOfferSoft",
            nftType: nftType,
            nftId: nftId,
            holder: holder,
            buyer: signer.address
        )
        let receiver = setUpCollection(signer, item.getItemType())
        let _ = setUpProfile(signer)
        let path = setUpBids(
            signer,
            Type<@FindMarketDirectOfferSoft.MarketBidCollection>(),
            FindMarketDirectOfferSoft.createEmptyMarketBidCollection
        )
        let bids = signer.storage.borrow<
            auth(FindMarketDirectOfferSoft.Buyer) &FindMarketDirectOfferSoft.MarketBidCollection
        >(from: path) ?? notSetUp(path)
        if bids.containsId(item.getUUID()) {
            bids.cancelBid(item.getUUID())
        }
        bids.bid(
            item: item,
            amount: amount,
            vaultType: currency,
            nftCap: receiver,
            validUntil: expiryOf(validUntil, validFor),
            saleItemExtraField: {},
            bidExtraField: {}
        )
    }
}

/// The NFT that \`holder\` has, if the market takes this offer for it.
access(all) fun nftOpenTo(
    _ amount: UFix64,
    token: Type,
    market: String,
    nftType: String,
    nftId: UInt64,
    holder: String,
    buyer: Address
): FindViews.ViewReadPointer {
    let seller = resolveUser(holder)
    let type = nftTypeOf(nftType)
    checkOpening(market, asset: type, token: token, price: amount, seller: seller, buyer: buyer)
    let item = shownNft(type, id: nftId, holder: seller)
    if let rival = nftOrderIn(nftOrdersOf(seller, market) ?? takesNoOffers(seller), item.getUUID()) {
        let isOwn = rival.getBuyer() == buyer
        checkTakeOver(amount, isOwn: isOwn, status: rival.getSaleType(), standing: rival.getBalance())
    }
    return item
}

/// Makes or mends the signer's collection for a type of NFT, and gives its public capability.
access(all) fun setUpCollection(
    _ signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account,
    _ type: Type
): Capability<&{NonFungibleToken.Receiver}> {
    let place = placeOf(type)
    if signer.storage.type(at: place.storagePath) == nil {
        signer.storage.save(<-issuerOf(type).createEmptyCollection(nftType: type), to: place.storagePath)
    }
    let own = signer.storage.borrow<&AnyResource>(from: place.storagePath) ?? notSetUp(place.storagePath)
    let published = signer.capabilities.borrow<&AnyResource>(place.publicPath) ?? own
    let isSame = (published as? &{NonFungibleToken.Collection})?.uuid == (own as? &{NonFungibleToken.Collection})?.uuid
    if !isSame || own.getType().address != type.address {
        panic("PATH_OCCUPIED: another collection lies where \\(type.identifier) goes")
    }
    // An older capability may be too narrow for the market, which deposits through it and reads views.
    let isWide = signer.capabilities.get<&{NonFungibleToken.Receiver}>(place.publicPath).check()
        && signer.capabilities.get<&{ViewResolver.ResolverCollection}>(place.publicPath).check()
    if !isWide {
        let _ = signer.capabilities.unpublish(place.publicPath)
        publishOnce(signer, place.storagePath, at: place.publicPath)
    }
    return signer.capabilities.get<&{NonFungibleToken.Receiver}>(place.publicPath)
}

/// By alias or by the identifier of its vault's type.
access(all) fun tradedToken(_ token: String): FTRegistry.FTInfo {
    return FTRegistry.getFTInfo(token)
        ?? FTRegistry.getFTInfo(token == "FLOW" ? "Flow" : "")
        ?? panic("TOKEN_UNKNOWN: the public .find has no token \\(token)")
}

/// Nil unless it is that market's own collection: anyone can write another with the same interface.
access(all) fun nftOrdersOf(_ holder: Address, _ market: String): &{FindMarket.SaleItemCollectionPublic}? {
    let type = typeIn(market, "SaleItemCollection")
    let orders = getAccount(holder).capabilities
        .borrow<&{FindMarket.SaleItemCollectionPublic}>(FindMarket.getPublicPath(type, name: "find"))
    return orders?.getType() == type ? orders : nil
}

access(all) fun nftOrderIn(_ orders: &{FindMarket.SaleItemCollectionPublic}?, _ uuid: UInt64): &{FindMarket.SaleItem}? {
    return orders?.containsId(uuid) == true ? orders?.borrowSaleItem(uuid) ?? nil : nil
}

/// The listing that an order's id stands for. Nil also if another has taken its place.
access(all) fun findNftOrder(
    _ market: String,
    holder: Address,
    uuid: UInt64,
    offerer: Address?,
    mark: String
): &{FindMarket.SaleItem}? {
    if let order = nftOrderIn(nftOrdersOf(holder, market), uuid) {
        let token = order.getFtType()
        if isSameOrder(offerer: offerer, mark: mark, buyer: order.getBuyer(), token: token, serial: order.uuid) {
            return order
        }
    }
    return nil
}

access(all) fun whyNftOrderIsDead(_ order: &{FindMarket.SaleItem}): String? {
    if !order.checkPointer() {
        return "assetGone"
    }
    if order.checkSoulBound() {
        return "assetLocked"
    }
    if !order.validateRoyalties() {
        return "royaltiesChanged"
    }
    if hasLapsed(status: order.getSaleType(), validUntil: order.getValidUntil(), buyer: order.getBuyer()) {
        return "expired"
    }
    return haltOf(order.getType(), asset: order.getItemType(), token: order.getFtType(), seller: order.getSeller())
}

/// Bids and offers find their NFT through its holder's public collection.
access(all) fun shownNft(_ type: Type, id: UInt64, holder: Address): FindViews.ViewReadPointer {
    let path = placeOf(type).publicPath
    let nft = getAccount(holder).capabilities.borrow<&{ViewResolver.ResolverCollection}>(path)
        ?.borrowViewResolver(id: id) ?? nil
    if nft?.getType() != type {
        panic("NFT_NOT_FOUND: \\(holder) shows no \\(type.identifier) \\(id)")
    }
    return FindViews.createViewReadPointer(address: holder, path: path, id: id)
}

access(all) fun nftTypeOf(_ aliasOrType: String): Type {
    return FINDNFTCatalog.getCatalogEntry(collectionIdentifier: aliasOrType)?.nftType
        ?? (aliasOrType.split(separator: ".").length == 4 ? CompositeType(aliasOrType) : nil)
        ?? panic("COLLECTION_UNKNOWN: \\(aliasOrType) is neither in the catalog nor the type of an NFT")
}

/// Takes a name or an address in its normal form, since the contract aborts on any other.
access(all) fun resolveUser(_ user: String): Address {
    return addressOf(user) ?? panic("NAME_NOT_REGISTERED: \\"\\(user)\\" does not resolve to an account")
}

/// An asset has room for one offer in each market, which a higher number takes over, whatever its token.
access(all) fun checkTakeOver(_ amount: UFix64, isOwn: Bool, status: String, standing: UFix64) {
    // The contracts would hand the seller's acceptance on to the newcomer.
    if status == "active_finished" {
        assert(!isOwn, message: "ORDER_EXISTS: your offer for this asset has been accepted")
        panic("ORDER_BOUND: another offer for this asset has been accepted")
    }
    if !isOwn && amount <= standing {
        panic("BID_TOO_LOW: an asset takes one offer at a time, so offer more than \\(standing)")
    }
}

access(all) fun takesNoOffers(_ holder: Address): Never {
    panic("NO_RECEIVER: \\(holder) has no collection for such offers. They get one when they list, auction or buy")
}

/// The contracts judge an offer that outbids another by the earlier one's token.
access(all) fun checkOpening(
    _ market: String,
    asset: Type,
    token: Type,
    price: UFix64,
    seller: Address,
    buyer: Address?
) {
    assert(price > 0.0, message: "AMOUNT_TOO_SMALL: a price must be above zero")
    assert(seller != buyer, message: "OWN_ORDER: the asset is yours already")
    if let offerer = buyer {
        assertWelcome(offerer, at: seller)
    }
    let verdict = findTenant().allowedAction(
        listingType: typeIn(market, "SaleItem"),
        nftType: asset,
        ftType: token,
        action: FindMarket.MarketAction(listing: true, name: "open"),
        seller: seller,
        buyer: buyer
    )
    if verdict.message.contains("banned") {
        panic("BANNED: \\(verdict.message)")
    }
    if !verdict.allowed {
        panic("TRADE_NOT_ALLOWED: \\(market) takes no \\(asset.identifier) for \\(token.identifier) (\\(verdict.message))")
    }
}

access(all) fun expiryOf(_ validUntil: UFix64?, _ validFor: UInt32?): UFix64? {
    let expiry = validFor == nil ? validUntil : Clock.time() + UFix64(validFor ?? 0)
    assert((expiry ?? UFix64.max) > Clock.time(), message: "EXPIRY_INVALID: the order would have expired already")
    return expiry
}

/// An NFT's contract. A holder's collection is not asked, since it may be of the holder's own writing.
access(all) fun issuerOf(_ type: Type): &{NonFungibleToken} {
    let address = type.address ?? panic("COLLECTION_UNKNOWN: \\(type.identifier) is not from a contract")
    return getAccount(address).contracts.borrow<&{NonFungibleToken}>(name: type.contractName ?? "")
        ?? panic("COLLECTION_UNKNOWN: \\(type.identifier) is not from a NonFungibleToken contract")
}

access(all) fun placeOf(_ type: Type): MetadataViews.NFTCollectionData {
    let data = issuerOf(type).resolveContractView(resourceType: type, viewType: Type<MetadataViews.NFTCollectionData>())
    return data as? MetadataViews.NFTCollectionData
        ?? panic("COLLECTION_UNKNOWN: \\(type.identifier) does not resolve NFTCollectionData")
}

/// Publishes the resource at \`stored\`, with no entitlement, unless \`at\` already leads to something.
access(all) fun publishOnce(
    _ signer: auth(IssueStorageCapabilityController, PublishCapability, UnpublishCapability) &Account,
    _ stored: StoragePath,
    at: PublicPath
) {
    if signer.capabilities.borrow<&AnyResource>(at) == nil {
        let type = ReferenceType(entitlements: [], type: signer.storage.type(at: stored) ?? notSetUp(stored))
            ?? notSetUp(stored)
        clearPublicPath(signer, at)
        signer.capabilities.publish(signer.capabilities.storage.issueWithType(stored, type: type), at: at)
    }
}

/// Makes or mends one of a market's collections, and gives its path.
access(all) fun setUpMarket(
    _ signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account,
    _ type: Type,
    _ make: fun (Capability<&FindMarket.Tenant>): @AnyResource
): StoragePath {
    let path = FindMarket.getStoragePath(type, name: "find")
    if isUnsaved(signer, type, at: path) {
        let tenant = FindMarket.getTenantCapability(FindMarket.getFindTenantAddress())
            ?? panic("TENANT_UNKNOWN: there is no tenant find")
        signer.storage.save(<-make(tenant), to: path)
    }
    publishOnce(signer, path, at: FindMarket.getPublicPath(type, name: "find"))
    return path
}

/// The same for a collection of bids, whose refunds go to the profile.
access(all) fun setUpBids(
    _ signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account,
    _ type: Type,
    _ make: fun (Capability<&{FungibleToken.Receiver}>, Capability<&FindMarket.Tenant>): @AnyResource
): StoragePath {
    return setUpMarket(signer, type, fun (tenant: Capability<&FindMarket.Tenant>): @AnyResource {
        return <-make(signer.capabilities.get<&{FungibleToken.Receiver}>(Profile.publicReceiverPath), tenant)
    })
}

/// The type of a market's listings, or of their collection, without an import of that market.
access(all) fun typeIn(_ market: String, _ name: String): Type {
    let address = Type<FindMarket>().identifier.split(separator: ".")[1]
    return CompositeType("A.\\(address).\\(market).\\(name)") ?? panic("WRONG_WAY: there is no market \\(market)")
}

/// An order's id holds this digest of its token, so that it never stands for the same price in another.
access(all) fun markOf(_ token: Type): String {
    return String.encodeHex(HashAlgorithm.SHA3_256.hash(token.identifier.utf8)).slice(from: 0, upTo: 12)
}

/// An offer's mark ends with the uuid of its listing, which a lowered offer cannot keep.
access(all) fun isSameOrder(offerer: Address?, mark: String, buyer: Address?, token: Type, serial: UInt64): Bool {
    return offerer == nil ? mark == markOf(token) : offerer == buyer && mark == "\\(markOf(token))-\\(serial)"
}

access(all) fun notOpen(): Never {
    panic("ORDER_NOT_FOUND: the order is not open. It may have been sold, cancelled, outbid or replaced")
}

access(all) fun notSetUp(_ path: Path): Never {
    panic("NO_RECEIVER: there is no collection at \\(path)")
}

access(all) fun findTenant(): &{FindMarket.TenantPublic} {
    return FindMarket.getTenant(FindMarket.getFindTenantAddress())
}

/// \`status\` is a listing's sale type. An accepted offer can be paid for after its expiry.
access(all) fun hasLapsed(status: String, validUntil: UFix64?, buyer: Address?): Bool {
    if status == "finished_completed" {
        return buyer == nil
    }
    return status != "active_finished" && (validUntil ?? UFix64.max) < Clock.time()
}

/// Why the tenant refuses to complete a listing, or nil.
access(all) fun haltOf(_ listing: Type, asset: Type, token: Type, seller: Address): String? {
    let verdict = findTenant().allowedAction(
        listingType: listing,
        nftType: asset,
        ftType: token,
        action: FindMarket.MarketAction(listing: false, name: "trade"),
        seller: seller,
        buyer: nil
    )
    return verdict.allowed ? nil : verdict.message
}

access(all) fun assertAlive(_ deadReason: String?) {
    if let reason = deadReason {
        panic("ORDER_DEAD: the order can no longer complete (\\(reason))")
    }
}

/// The account of a name or an address in its normal form. "0x1234abcd" can be either there, and is an address only
/// while it is free as a name.
access(all) fun addressOf(_ user: String): Address? {
    if let short = FIND.validateFindName(user) ? Address.fromString(user) : nil {
        if FIND.status(user).status == FIND.LeaseStatus.FREE {
            return short
        }
    }
    return FIND.resolve(user)
}

access(all) fun profileOf(_ address: Address): &Profile.User? {
    return getAccount(address).capabilities.borrow<&Profile.User>(Profile.publicPath)
}

/// The public .find lets a banned account follow, quote, react and offer.
access(all) fun assertWelcome(_ account: Address, at: Address) {
    if profileOf(at)?.isBanned(account) == true {
        panic("BANNED: \\(at) has banned \\(account)")
    }
}

/// The signer's profile on the public .find. Makes or mends whatever is missing, and is safe to repeat.
access(all) fun setUpProfile(
    _ signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account
): auth(Profile.Admin) &Profile.User {
    return setUpProfileAs(signer, name: "", createdAt: "find")
}

/// The same, with the name and the app's label that a new profile gets.
access(all) fun setUpProfileAs(
    _ signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account,
    name: String,
    createdAt: String
): auth(Profile.Admin) &Profile.User {
    let isNew = isUnsaved(signer, Type<@Profile.User>(), at: Profile.storagePath)
    if isNew {
        signer.storage.save(<-Profile.createUser(name: name, createdAt: createdAt), to: Profile.storagePath)
    }
    let profile = signer.storage.borrow<auth(Profile.Admin) &Profile.User>(from: Profile.storagePath)
        ?? panic("PROFILE_NOT_FOUND: \\(signer.address) has no profile")
    if signer.capabilities.borrow<&Profile.User>(Profile.publicPath) == nil {
        clearPublicPath(signer, Profile.publicPath)
        let capability = signer.capabilities.storage.issue<&Profile.User>(Profile.storagePath)
        signer.capabilities.publish(capability, at: Profile.publicPath)
    }
    if signer.capabilities.borrow<&{FungibleToken.Receiver}>(Profile.publicReceiverPath) == nil {
        clearPublicPath(signer, Profile.publicReceiverPath)
        let capability = signer.capabilities.get<&Profile.User>(Profile.publicPath)
        signer.capabilities.publish(capability, at: Profile.publicReceiverPath)
    }
    // A Dapper user's receiver is a forwarder, so only the interface is asked for.
    let receiver = signer.capabilities.get<&{FungibleToken.Receiver}>(/public/flowTokenReceiver)
    let flow = Type<@FlowToken.Vault>()
    if !profile.hasWallet(flow.identifier) && receiver.check() {
        let balance = signer.capabilities.get<&{FungibleToken.Vault}>(/public/flowTokenBalance)
        let wallet = Profile.Wallet(name: "Flow", receiver: receiver, balance: balance, accept: flow, tags: ["flow"])
        profile.setWallets(walletsWithout(flow, of: profile).concat([wallet]))
    }
    if isNew {
        profile.emitCreatedEvent()
        // .find's own app takes an account with a profile to be set up, and could not register a name for it.
        if signer.storage.type(at: FIND.LeaseStoragePath) == nil && !signer.capabilities.exists(FIND.LeasePublicPath) {
            mendLeases(signer)
        }
    }
    return profile
}

/// Only for an account with a profile.
access(all) fun mendLeases(
    _ signer: auth(SaveValue, IssueStorageCapabilityController, PublishCapability, UnpublishCapability) &Account
) {
    if isUnsaved(signer, Type<@FIND.LeaseCollection>(), at: FIND.LeaseStoragePath) {
        signer.storage.save(<-FIND.createEmptyLeaseCollection(), to: FIND.LeaseStoragePath)
    }
    if signer.capabilities.borrow<&FIND.LeaseCollection>(FIND.LeasePublicPath) == nil {
        clearPublicPath(signer, FIND.LeasePublicPath)
        let capability = signer.capabilities.storage.issue<&FIND.LeaseCollection>(FIND.LeaseStoragePath)
        signer.capabilities.publish(capability, at: FIND.LeasePublicPath)
    }
}

/// A payment goes to the first wallet of its token, even a dead one, so a new wallet has to replace them all.
access(all) fun walletsWithout(_ token: Type, of: &Profile.User): [Profile.Wallet] {
    return of.getWallets().filter(view fun (wallet: Profile.Wallet): Bool {
        return wallet.accept != token
    })
}

/// Whether the signer has yet to save a resource of this type. Aborts if its path holds anything else.
access(all) fun isUnsaved(_ signer: &Account, _ type: Type, at: StoragePath): Bool {
    if let held = signer.storage.type(at: at) {
        if held != type {
            panic("PATH_OCCUPIED: \\(at) holds a \\(held.identifier), so move that or use another account")
        }
        return false
    }
    return true
}

/// Takes a dead capability off a public path. One that still works is someone else's, so it aborts.
access(all) fun clearPublicPath(_ signer: auth(UnpublishCapability) &Account, _ path: PublicPath) {
    if let held = signer.capabilities.borrow<&AnyResource>(path) {
        panic("PATH_OCCUPIED: \\(path) leads to a \\(held.getType().identifier), so move that or use another account")
    }
    let _ = signer.capabilities.unpublish(path)
}
`,
};

/** Completes an escrowed auction that has ended with a winner. */
export const settle: Transaction<{ holder: string; uuid: IdInput; mark: string }> = {
  name: "publicMarket/settle",
  parameters: [
    ["holder", "Address"],
    ["uuid", "UInt64"],
    ["mark", "String"],
  ],
  cadence: `import "FungibleToken"
import "FindMarketAuctionEscrow"
import "FindMarket"
import "FTRegistry"
import "Clock"

/// Completes an escrowed auction that has ended with a winner.
transaction(holder: Address, uuid: UInt64, mark: String) {
    prepare(signer: &Account) {
        let market = "FindMarketAuctionEscrow"
        let order = findNftOrder(market, holder: holder, uuid: uuid, offerer: nil, mark: mark) ?? notOpen()
        assert(order.getSaleType().contains("finished"), message: "AUCTION_NOT_ENDED: the auction has not ended")
        assertAlive(whyNftOrderIsDead(order))
        let token = order.getFtType()
        let price = order.getBalance()
        let proceeds = afterCuts(price, listing: order.getType(), asset: order.getItemType(), token: token)
            .saturatingSubtract(price * order.getTotalRoyalties())

        // The contract takes a bid in any token and does not say which, so only the seller's vault can tell. A seller
        // could have their proceeds go elsewhere, which must not keep a winner from settling.
        let watched = signer.address == order.getBuyer()
            ? nil
            : getAccount(order.getSeller()).capabilities
                .borrow<&{FungibleToken.Vault}>(tradedToken(token.identifier).receiverPath)
        let opening = watched?.balance ?? 0.0
        let auctions = nftOrdersOf(holder, market) as? &FindMarketAuctionEscrow.SaleItemCollection ?? notOpen()
        auctions.fulfillAuction(uuid)
        if (watched?.balance ?? UFix64.max) < opening + proceeds {
            panic("TOKEN_MISMATCH: the seller's vault would not get \\(proceeds). The bid may be in another token")
        }
    }
}

/// Nil unless it is that market's own collection: anyone can write another with the same interface.
access(all) fun nftOrdersOf(_ holder: Address, _ market: String): &{FindMarket.SaleItemCollectionPublic}? {
    let type = typeIn(market, "SaleItemCollection")
    let orders = getAccount(holder).capabilities
        .borrow<&{FindMarket.SaleItemCollectionPublic}>(FindMarket.getPublicPath(type, name: "find"))
    return orders?.getType() == type ? orders : nil
}

access(all) fun nftOrderIn(_ orders: &{FindMarket.SaleItemCollectionPublic}?, _ uuid: UInt64): &{FindMarket.SaleItem}? {
    return orders?.containsId(uuid) == true ? orders?.borrowSaleItem(uuid) ?? nil : nil
}

/// The listing that an order's id stands for. Nil also if another has taken its place.
access(all) fun findNftOrder(
    _ market: String,
    holder: Address,
    uuid: UInt64,
    offerer: Address?,
    mark: String
): &{FindMarket.SaleItem}? {
    if let order = nftOrderIn(nftOrdersOf(holder, market), uuid) {
        let token = order.getFtType()
        if isSameOrder(offerer: offerer, mark: mark, buyer: order.getBuyer(), token: token, serial: order.uuid) {
            return order
        }
    }
    return nil
}

access(all) fun whyNftOrderIsDead(_ order: &{FindMarket.SaleItem}): String? {
    if !order.checkPointer() {
        return "assetGone"
    }
    if order.checkSoulBound() {
        return "assetLocked"
    }
    if !order.validateRoyalties() {
        return "royaltiesChanged"
    }
    if hasLapsed(status: order.getSaleType(), validUntil: order.getValidUntil(), buyer: order.getBuyer()) {
        return "expired"
    }
    return haltOf(order.getType(), asset: order.getItemType(), token: order.getFtType(), seller: order.getSeller())
}

/// What a seller keeps of a price, once the tenant has taken its cuts from it.
access(all) fun afterCuts(_ price: UFix64, listing: Type, asset: Type, token: Type): UFix64 {
    var rest = price
    for group in findTenant().getCuts(name: "", listingType: listing, nftType: asset, ftType: token).values {
        for cut in group.cuts {
            rest = rest.saturatingSubtract(cut.getAmountPayable(price) ?? 0.0)
        }
    }
    return rest
}

access(all) fun checkAcceptance(_ market: String, isHolder: Bool, status: String, deadReason: String?) {
    assert(market.contains("Offer"), message: "WRONG_WAY: the order is not an offer")
    assert(isHolder, message: "NOT_ASSET_OWNER: the offer is to another account")
    assert(status != "active_finished", message: "ORDER_BOUND: the offer has been accepted already")
    assertAlive(deadReason)
}

access(all) fun checkProceeds(_ proceeds: UFix64, minAmount: UFix64) {
    if proceeds < minAmount {
        panic("PROCEEDS_BELOW_MIN: the seller would keep \\(proceeds), below the minAmount of \\(minAmount)")
    }
}

/// By alias or by the identifier of its vault's type.
access(all) fun tradedToken(_ token: String): FTRegistry.FTInfo {
    return FTRegistry.getFTInfo(token)
        ?? FTRegistry.getFTInfo(token == "FLOW" ? "Flow" : "")
        ?? panic("TOKEN_UNKNOWN: the public .find has no token \\(token)")
}

/// The type of a market's listings, or of their collection, without an import of that market.
access(all) fun typeIn(_ market: String, _ name: String): Type {
    let address = Type<FindMarket>().identifier.split(separator: ".")[1]
    return CompositeType("A.\\(address).\\(market).\\(name)") ?? panic("WRONG_WAY: there is no market \\(market)")
}

/// An order's id holds this digest of its token, so that it never stands for the same price in another.
access(all) fun markOf(_ token: Type): String {
    return String.encodeHex(HashAlgorithm.SHA3_256.hash(token.identifier.utf8)).slice(from: 0, upTo: 12)
}

/// An offer's mark ends with the uuid of its listing, which a lowered offer cannot keep.
access(all) fun isSameOrder(offerer: Address?, mark: String, buyer: Address?, token: Type, serial: UInt64): Bool {
    return offerer == nil ? mark == markOf(token) : offerer == buyer && mark == "\\(markOf(token))-\\(serial)"
}

access(all) fun notOpen(): Never {
    panic("ORDER_NOT_FOUND: the order is not open. It may have been sold, cancelled, outbid or replaced")
}

access(all) fun notSetUp(_ path: Path): Never {
    panic("NO_RECEIVER: there is no collection at \\(path)")
}

access(all) fun findTenant(): &{FindMarket.TenantPublic} {
    return FindMarket.getTenant(FindMarket.getFindTenantAddress())
}

/// \`status\` is a listing's sale type. An accepted offer can be paid for after its expiry.
access(all) fun hasLapsed(status: String, validUntil: UFix64?, buyer: Address?): Bool {
    if status == "finished_completed" {
        return buyer == nil
    }
    return status != "active_finished" && (validUntil ?? UFix64.max) < Clock.time()
}

/// Why the tenant refuses to complete a listing, or nil.
access(all) fun haltOf(_ listing: Type, asset: Type, token: Type, seller: Address): String? {
    let verdict = findTenant().allowedAction(
        listingType: listing,
        nftType: asset,
        ftType: token,
        action: FindMarket.MarketAction(listing: false, name: "trade"),
        seller: seller,
        buyer: nil
    )
    return verdict.allowed ? nil : verdict.message
}

access(all) fun assertAlive(_ deadReason: String?) {
    if let reason = deadReason {
        panic("ORDER_DEAD: the order can no longer complete (\\(reason))")
    }
}
`,
};
