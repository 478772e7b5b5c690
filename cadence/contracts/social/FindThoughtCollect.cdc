import "FungibleToken"
import "FlowToken"
import "Clock"
import "FindAdmin"
import "FindGraph"
import "FindLimits"
import "FindPayout"
import "FindRent"
import "FindTenants"
import "FindThoughtNFT"
import "FindThoughts"
import "FindTreasury"
import "FTRegistry"

/// Collecting a thought as an NFT, on its author's terms.
access(all) contract FindThoughtCollect {

    /// On an account reference: set the terms of that account's thoughts. They route money, so no delegate can.
    access(all) entitlement Offer
    /// On an account reference: collect as that account.
    access(all) entitlement Collect

    access(all) event TermsSet(
        thoughtId: UInt64,
        price: UFix64,
        token: String?,
        limit: UInt64?,
        endsAt: UFix64?,
        followersOnly: Bool,
        soulBound: Bool,
        recipients: [FindPayout.Share],
        referralRate: UFix64,
        platformRate: UFix64
    )
    access(all) event Closed(thoughtId: UInt64)
    access(all) event Collected(
        thoughtId: UInt64,
        author: Address,
        collector: Address,
        nftId: UInt64,
        number: UInt64,
        token: String?,
        payments: [FindPayout.Payment]
    )

    access(all) struct Terms {
        access(all) let price: UFix64
        /// The identifier of the vault's type. Nil if it is free.
        access(all) let token: String?
        access(all) let limit: UInt64?
        access(all) let endsAt: UFix64?
        access(all) let followersOnly: Bool
        access(all) let soulBound: Bool
        /// They share what the platform and a referrer leave. Their rates add up to 1.
        access(all) let recipients: [FindPayout.Share]
        /// The fraction of the price for the mirror that referred the collector.
        access(all) let referralRate: UFix64
        /// The platform's cut when the terms were set.
        access(all) let platformRate: UFix64
        access(self) let extra: {String: AnyStruct}

        init(
            price: UFix64,
            token: String,
            limit: UInt64?,
            endsAt: UFix64?,
            followersOnly: Bool,
            soulBound: Bool,
            recipients: [FindPayout.Share],
            referralRate: UFix64
        ) {
            pre {
                recipients.length >= 1 && recipients.length <= 5:
                    "TERMS_INVALID: the price is split among 1 to 5 recipients"
                FindPayout.getTotalRate(recipients) == 1.0: "TERMS_INVALID: the recipients' shares must add up to 1"
                referralRate <= 0.5: "TERMS_INVALID: the referral share is at most 0.5"
                limit != 0: "TERMS_INVALID: a limit is at least 1"
                (endsAt ?? UFix64.max) > Clock.time(): "TERMS_INVALID: the end has passed"
            }
            for recipient in recipients {
                assert(recipient.kind == "recipient", message: "TERMS_INVALID: the kind of a share is \"recipient\"")
                FindLimits.checkAccount(recipient.receiver ?? panic("TERMS_INVALID: a share needs a receiver"))
            }
            self.price = price
            self.token = price > 0.0 ? FTRegistry.borrowPlainToken(token).type.identifier : nil
            self.limit = limit
            self.endsAt = endsAt
            self.followersOnly = followersOnly
            self.soulBound = soulBound
            // Made anew, and so without the attachments that a caller's struct can carry.
            self.recipients = recipients.map(fun (share: FindPayout.Share): FindPayout.Share {
                return FindPayout.Share(kind: share.kind, receiver: share.receiver, rate: share.rate)
            })
            self.referralRate = referralRate
            self.platformRate = FindTenants.platformCut
            self.extra = {}
        }

        /// The platform, the referrer, then the recipients.
        access(all) fun split(referrer: Address?): [FindPayout.Payment] {
            let shares = [FindPayout.Share(kind: "platform", receiver: nil, rate: self.platformRate)]
            if referrer != nil {
                shares.append(FindPayout.Share(kind: "referral", receiver: referrer, rate: self.referralRate))
            }
            let payments = FindPayout.split(self.price, shares: shares, restKind: "", restTo: nil)
            let recipients = self.recipients
            let last = recipients.removeLast()
            let rest = payments.removeLast().amount
            return payments.concat(FindPayout.split(
                rest,
                shares: recipients,
                restKind: last.kind,
                restTo: last.receiver
            ))
        }
    }

    access(self) let terms: {UInt64: Terms}
    access(self) let counts: {UInt64: UInt64}
    access(self) let closed: {UInt64: Bool}

    access(all) view fun getTerms(_ thoughtId: UInt64): Terms? {
        return self.terms[thoughtId]
    }

    access(all) view fun getCount(_ thoughtId: UInt64): UInt64 {
        return self.counts[thoughtId] ?? 0
    }

    access(all) view fun isOpen(_ thoughtId: UInt64): Bool {
        if let terms = &self.terms[thoughtId] as &Terms? {
            return !self.closed.containsKey(thoughtId) && Clock.time() < (terms.endsAt ?? UFix64.max)
                && self.getCount(thoughtId) < (terms.limit ?? UInt64.max)
        }
        return false
    }

    /// They are fixed by the first collect, so that a limit is a promise.
    /// A change counts as an edit of the thought, so that a collect on its way fails.
    access(all) fun setTerms(
        _ signer: auth(Offer) &Account,
        thoughtId: UInt64,
        terms given: Terms,
        rent: auth(FungibleToken.Withdraw) &FlowToken.Vault?
    ) {
        FindAdmin.assertRunning()
        let thought = FindThoughts.borrowOriginal(thoughtId)
        self.assertAuthor(signer.address, of: thought)
        assert(self.getCount(thoughtId) == 0, message: "TERMS_FIXED: thought \(thoughtId) has been collected already")
        // Built anew, since a struct that arrives as a transaction's argument has skipped its `init`.
        let terms = Terms(
            price: given.price,
            token: given.token ?? "",
            limit: given.limit,
            endsAt: given.endsAt,
            followersOnly: given.followersOnly,
            soulBound: given.soulBound,
            recipients: given.recipients,
            referralRate: given.referralRate
        )
        if self.terms.insert(key: thoughtId, terms) == nil {
            FindRent.charge(signer.address, bytes: 1500, rent: rent)
        } else {
            FindThoughts.touch(thought)
        }
        self.closed[thoughtId] = nil
        emit TermsSet(
            thoughtId: thoughtId,
            price: terms.price,
            token: terms.token,
            limit: terms.limit,
            endsAt: terms.endsAt,
            followersOnly: terms.followersOnly,
            soulBound: terms.soulBound,
            recipients: terms.recipients,
            referralRate: terms.referralRate,
            platformRate: terms.platformRate
        )
    }

    /// Works while paused.
    access(all) fun close(_ signer: auth(Offer) &Account, thoughtId: UInt64) {
        self.assertAuthor(signer.address, of: FindThoughts.borrowThought(thoughtId))
        assert(self.isOpen(thoughtId), message: "NOT_COLLECTABLE: thought \(thoughtId) is not open for collecting")
        self.closed[thoughtId] = true
        emit Closed(thoughtId: thoughtId)
    }

    /// `thoughtId` can be a mirror, whose author then gets the referral share,
    /// unless they are the collector or are banned.
    /// `editedAt` is the thought's `lastUpdated` as the collector saw it, which stands for its text and its terms.
    access(all) fun collect(
        _ signer: auth(Collect) &Account,
        thoughtId: UInt64,
        editedAt: UFix64?,
        from: auth(FungibleToken.Withdraw) &{FungibleToken.Vault}?,
        maxAmount: UFix64,
        rent: auth(FungibleToken.Withdraw) &FlowToken.Vault?
    ): @FindThoughtNFT.NFT {
        FindAdmin.assertRunning()
        let collector = signer.address
        let seen = FindThoughts.borrowThought(thoughtId)
        assert(!seen.getHide(), message: "THOUGHT_HIDDEN: its author has hidden thought \(thoughtId)")
        let thought = FindThoughts.borrowOriginal(seen.getMirrorOf() ?? thoughtId)
        let id = thought.id
        let terms = (self.isOpen(id) ? self.terms[id] : nil)
            ?? panic("NOT_COLLECTABLE: thought \(id) is not open for collecting")
        assert(
            UInt64(thought.lastUpdated ?? 0.0) == UInt64(editedAt ?? 0.0),
            message: "THOUGHT_EDITED: thought \(id) or its terms have changed. Read it again"
        )
        FindGraph.assertNotBanned(collector, by: thought.creator)
        assert(
            !terms.followersOnly
                || collector == thought.creator
                || FindGraph.follows(follower: collector, following: thought.creator),
            message: "NOT_IN_AUDIENCE: only followers of \(thought.creator) can collect it"
        )
        let number = self.getCount(id) + 1
        self.counts[id] = number
        let nft <- FindThoughtNFT.mint(
            thought: thought,
            number: number,
            limit: terms.limit,
            boundTo: terms.soulBound ? collector : nil
        )

        var payments: [FindPayout.Payment] = []
        if let token = terms.token {
            let vault = from
                ?? panic("PRICE_ABOVE_MAX: it costs \(terms.price) of \(token). Give a maxAmount and token")
            assert(vault.getType().identifier == token, message: "TOKEN_MISMATCH: it is paid in \(token)")
            let isReferred = seen.id != id
                && seen.creator != collector
                && !FindGraph.isBanned(seen.creator, by: thought.creator)
            payments = terms.split(referrer: isReferred ? seen.creator : nil)
            FindPayout.pay(
                <-FindTreasury.takePayment(from: vault, amount: terms.price, maxAmount: maxAmount),
                payments: payments,
                payer: collector,
                rent: rent
            )
        }
        emit Collected(
            thoughtId: id,
            author: thought.creator,
            collector: collector,
            nftId: nft.id,
            number: number,
            token: terms.token,
            payments: payments
        )
        return <-nft
    }

    access(self) view fun assertAuthor(_ account: Address, of thought: &FindThoughts.Thought) {
        assert(account == thought.creator, message: "NOT_AUTHOR: thought \(thought.id) is \(thought.creator)'s")
    }

    init() {
        self.terms = {}
        self.counts = {}
        self.closed = {}
    }
}
