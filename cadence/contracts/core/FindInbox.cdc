import "FungibleToken"
import "FlowToken"
import "NonFungibleToken"
import "FindIndex"
import "FindRent"
import "FindViews"

/// Delivery that the recipient cannot block.
///
/// Cadence cannot catch a panic, so nothing here calls a receiver that a third party wrote. An asset goes into
/// a plain vault of its own type, in an account with room, or waits here until its owner claims it.
access(all) contract FindInbox {

    /// On an account reference: take what waits for that account.
    access(all) entitlement Claim

    access(all) event Held(id: UInt64, recipient: Address, type: String, amount: UFix64?, nftId: UInt64?)
    access(all) event CautionSet(account: Address, cautious: Bool)
    access(all) event Claimed(id: UInt64, recipient: Address)
    access(all) event Discarded(id: UInt64, recipient: Address)

    access(all) struct Item {
        access(all) let id: UInt64
        access(all) let recipient: Address
        access(all) let type: Type
        /// Set for tokens.
        access(all) let amount: UFix64?
        /// Set for an NFT.
        access(all) let nftId: UInt64?

        view init(id: UInt64, recipient: Address, type: Type, amount: UFix64?, nftId: UInt64?) {
            self.id = id
            self.recipient = recipient
            self.type = type
            self.amount = amount
            self.nftId = nftId
        }
    }

    /// Who paid for an item's room, and gets it back on a claim.
    access(all) struct Deposit {
        access(all) let payer: Address
        access(all) let amount: UFix64

        view init(payer: Address, amount: UFix64) {
            self.payer = payer
            self.amount = amount
        }
    }

    /// Kept apart from the assets, so that an asset whose contract has broken hides no other.
    access(self) let items: {UInt64: Item}
    access(self) let assets: @{UInt64: AnyResource}
    access(self) let deposits: {UInt64: Deposit}
    access(self) let byRecipient: {Address: FindIndex.Index}
    /// Accounts whose actions deliver nothing directly.
    access(self) let cautious: {Address: Bool}
    access(self) var lastId: UInt64

    access(all) view fun getItem(_ id: UInt64): Item? {
        return self.items[id]
    }

    access(all) view fun getCount(recipient: Address): Int {
        return self.borrowIndex(recipient)?.getCount() ?? 0
    }

    /// A page of item ids.
    access(all) view fun getPage(recipient: Address, cursor: UInt64?, limit: Int): FindIndex.Page {
        return self.borrowIndex(recipient)?.getPage(cursor: cursor, limit: limit) ?? FindIndex.getEmptyPage()
    }

    /// Works while paused.
    access(all) fun claim(_ signer: auth(Claim) &Account, id: UInt64): @AnyResource {
        self.unlist(id, recipient: signer.address)
        if let deposit = self.deposits.remove(key: id) {
            FindRent.refund(deposit.payer, amount: deposit.amount)
        }
        emit Claimed(id: id, recipient: signer.address)
        let asset <- self.assets.remove(key: id) ?? panic("ITEM_NOT_FOUND: item \(id) is gone")
        return <-asset
    }

    /// Gives an item up for good. Even destroying an asset loads its contract, so it stays here, in its paid room.
    access(all) fun discard(_ signer: auth(Claim) &Account, id: UInt64) {
        self.unlist(id, recipient: signer.address)
        self.deposits[id] = nil
        emit Discarded(id: id, recipient: signer.address)
    }

    /// The receiver at `path`, if a deposit of `type` into it cannot fail.
    access(all) view fun borrowPlainVault(
        _ account: Address,
        path: PublicPath,
        type: Type
    ): &{FungibleToken.Receiver}? {
        return self.borrowVaultFor(account, path: path, type: type, amount: 0.0)
    }

    /// `borrowPlainVault` for a known amount, which in FLOW can itself make the room.
    access(all) view fun borrowVaultFor(
        _ account: Address,
        path: PublicPath,
        type: Type,
        amount: UFix64
    ): &{FungibleToken.Receiver}? {
        if let receiver = getAccount(account).capabilities.borrow<&{FungibleToken.Receiver}>(path) {
            if receiver.getType() == type {
                if let reserve = self.borrowReserve(account) {
                    let balance = reserve.uuid == receiver.uuid ? reserve.balance + amount : reserve.balance
                    // A larger balance can take a few more bytes.
                    return FindRent.covers(balance, bytes: Int(getAccount(account).storage.used) + 64) ? receiver : nil
                }
            }
        }
        return nil
    }

    /// Fees can take an account below the minimum balance, where it has no room at all.
    access(all) view fun hasRoom(_ account: Address, bytes: UInt64): Bool {
        if let reserve = self.borrowReserve(account) {
            return FindRent.covers(reserve.balance, bytes: Int(getAccount(account).storage.used + bytes))
        }
        return false
    }

    /// The vault from which Flow works out an account's capacity. Asking for the capacity itself is dear.
    access(self) view fun borrowReserve(_ account: Address): &FlowToken.Vault? {
        return getAccount(account).capabilities.borrow<&FlowToken.Vault>(/public/flowTokenBalance)
    }

    /// The same tokens in a new vault, since one that a caller hands over can carry attachments.
    access(account) fun strip(_ vault: @{FungibleToken.Vault}): @{FungibleToken.Vault} {
        let bare <- vault.withdraw(amount: vault.balance)
        destroy vault
        return <-bare
    }

    access(all) view fun isCautious(_ payer: Address): Bool {
        return self.cautious.containsKey(payer)
    }

    /// Even a look at a receiver aborts if its contract no longer compiles. Whoever meets one can choose not to look.
    access(all) fun setCautious(
        _ signer: auth(Claim) &Account,
        cautious: Bool,
        rent: auth(FungibleToken.Withdraw) &FlowToken.Vault?
    ) {
        if cautious != self.isCautious(signer.address) {
            self.cautious[signer.address] = cautious ? true : nil
            FindRent.settle(signer.address, bytes: cautious ? 64 : -64, rent: rent)
            emit CautionSet(account: signer.address, cautious: cautious)
        }
    }

    /// The account's public collection for an NFT type, if that type's own contract wrote or chose it.
    access(all) fun borrowPlainCollection(_ account: Address, type: Type): &{NonFungibleToken.Receiver}? {
        if let collection = FindViews.borrowPublicCollection(account, type: type) {
            if collection.isSupportedNFTType(type: type) {
                return collection
            }
        }
        return nil
    }

    /// For an NFT that the recipient asked for. `bytes` is its size, as far as that is known.
    access(account) fun deliverNFT(
        _ nft: @{NonFungibleToken.NFT},
        to: Address,
        bytes: UInt64,
        payer: Address,
        rent: auth(FungibleToken.Withdraw) &FlowToken.Vault?
    ) {
        // The margin is for the collection's own growth.
        if !self.isCautious(payer) && self.hasRoom(to, bytes: bytes + 2000) {
            if let collection = self.borrowPlainCollection(to, type: nft.getType()) {
                collection.deposit(token: <-nft)
                return
            }
        }
        let id = nft.id
        self.hold(<-nft, recipient: to, amount: nil, nftId: id, payer: payer, rent: rent)
    }

    /// `payer` pays for its room, until it is claimed.
    access(account) fun hold(
        _ asset: @AnyResource,
        recipient: Address,
        amount: UFix64?,
        nftId: UInt64?,
        payer: Address,
        rent: auth(FungibleToken.Withdraw) &FlowToken.Vault?
    ) {
        let id = self.lastId + 1
        let type = asset.getType()
        self.lastId = id
        if !self.byRecipient.containsKey(recipient) {
            self.byRecipient[recipient] = FindIndex.Index()
            FindRent.charge(payer, bytes: 450, rent: rent)
        }
        // Other people's assets have no known size, so they are measured.
        let usedBefore = self.account.storage.used
        self.assets[id] <-! asset
        let bytes = Int(self.account.storage.used.saturatingSubtract(usedBefore)) + type.identifier.length + 300
        self.items[id] = Item(id: id, recipient: recipient, type: type, amount: amount, nftId: nftId)
        self.borrowIndex(recipient)?.append(id: id, value: id)
        FindRent.charge(payer, bytes: bytes, rent: rent)
        self.deposits[id] = Deposit(payer: payer, amount: FindRent.getPrice(bytes: bytes))
        emit Held(id: id, recipient: recipient, type: type.identifier, amount: amount, nftId: nftId)
    }

    access(self) fun unlist(_ id: UInt64, recipient: Address) {
        pre {
            self.items[id]?.recipient == recipient: "ITEM_NOT_FOUND: no item \(id) waits for \(recipient)"
        }
        self.items[id] = nil
        self.borrowIndex(recipient)?.remove(id: id)
    }

    access(self) view fun borrowIndex(_ recipient: Address): &FindIndex.Index? {
        return &self.byRecipient[recipient]
    }

    init() {
        self.items = {}
        self.assets <- {}
        self.deposits = {}
        self.byRecipient = {}
        self.cautious = {}
        self.lastId = 0
    }
}
