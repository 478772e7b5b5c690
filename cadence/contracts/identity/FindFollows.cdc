import "FungibleToken"
import "FlowToken"
import "Clock"
import "FindAdmin"
import "FindDelegates"
import "FindGraph"
import "FindLimits"
import "FindRent"
import "FindTreasury"
import "FindWallets"
import "FTRegistry"
import "Profile"

/// The rules of the social graph: who may follow, at what price, and bans.
access(all) contract FindFollows {

    /// On an account reference: follow and unfollow as that account, or as its delegate.
    access(all) entitlement Follow
    /// On an account reference: set that account's terms, remove its followers and ban.
    access(all) entitlement Manage

    access(all) event TermsSet(account: Address, closed: Bool, price: UFix64, token: String?, period: UInt32?)
    access(all) event FeePaid(payer: Address, follower: Address, following: Address, amount: UFix64, token: String)
    access(all) event Banned(account: Address, banned: Address)
    access(all) event Unbanned(account: Address, unbanned: Address)

    access(all) struct Terms {
        /// No new followers, and no renewals.
        access(all) let closed: Bool
        access(all) let price: UFix64
        /// The identifier of the vault's type. Nil if following is free.
        access(all) let token: String?
        /// The seconds that a payment lasts. Nil if it is paid once.
        access(all) let period: UInt32?
        access(self) let extra: {String: AnyStruct}?

        view init(closed: Bool, price: UFix64, token: String?, period: UInt32?) {
            self.closed = closed
            self.price = price
            self.token = token
            self.period = period
            self.extra = nil
        }
    }

    /// An account with none is open.
    access(self) let terms: {Address: Terms}

    access(all) view fun getTerms(_ account: Address): Terms {
        return self.terms[account] ?? Terms(closed: false, price: 0.0, token: nil, period: nil)
    }

    /// Those who follow already stay, each until their own subscription ends.
    access(all) fun setTerms(
        _ signer: auth(Manage) &Account,
        closed: Bool,
        price: UFix64,
        token: String?,
        period: UInt32?,
        rent: auth(FungibleToken.Withdraw) &FlowToken.Vault?
    ) {
        pre {
            price > 0.0 || period == nil: "TERMS_INVALID: a subscription needs a price"
            (period ?? 3600) >= 3600: "TERMS_INVALID: a period is at least an hour"
        }
        FindAdmin.assertRunning()
        let type = price > 0.0 ? FTRegistry.borrowPlainToken(token ?? "").type.identifier : nil
        if self.terms.insert(
            key: signer.address,
            Terms(closed: closed, price: price, token: type, period: period)
        ) == nil {
            FindRent.charge(signer.address, bytes: 350, rent: rent)
        }
        emit TermsSet(account: signer.address, closed: closed, price: price, token: type, period: period)
    }

    /// Returns what was paid, which comes from the signer's vault and never from the follower's.
    /// For someone who follows already it only changes the tags, unless `renew` buys a subscriber another period.
    access(all) fun follow(
        _ signer: auth(Follow) &Account,
        follower: Address,
        following: Address,
        tags: [String],
        renew: Bool,
        from: auth(FungibleToken.Withdraw) &{FungibleToken.Vault}?,
        maxAmount: UFix64,
        rent: auth(FungibleToken.Withdraw) &FlowToken.Vault?
    ): UFix64 {
        FindAdmin.assertRunning()
        let payer = signer.address
        // Loading a contract costs computation, which most follows can do without.
        if payer != follower {
            FindDelegates.assertActs(payer, account: follower, right: "follow")
        }
        assert(follower != following, message: "FOLLOW_INVALID: an account cannot follow itself")
        FindLimits.checkAccount(following)
        FindGraph.assertNotBanned(follower, by: following)

        let current = FindGraph.borrowLiveEdge(follower: follower, following: following)
        var validUntil = current?.validUntil ?? nil
        var paid = 0.0
        if current == nil || (renew && validUntil != nil) {
            let paidUntil = validUntil
            validUntil = nil
            if let terms = self.terms[following] {
                assert(!terms.closed, message: "FOLLOWS_CLOSED: \(following) takes no new followers")
                if let period = terms.period {
                    validUntil = (paidUntil ?? Clock.time()) + UFix64(period)
                }
                paid = terms.price
                if let token = terms.token {
                    self.collect(
                        paid,
                        token: token,
                        from: from,
                        maxAmount: maxAmount,
                        to: following,
                        payer: payer,
                        rent: rent
                    )
                    emit FeePaid(payer: payer, follower: follower, following: following, amount: paid, token: token)
                }
            }
        }
        Profile.link(
            follower: follower,
            following: following,
            tags: tags,
            validUntil: validUntil,
            payer: payer,
            rent: rent
        )
        return paid
    }

    /// Like all below, it works while paused, passes over what is already so, and refunds no fee.
    access(all) fun unfollow(_ signer: auth(Follow) &Account, follower: Address, following: Address) {
        FindDelegates.assertActs(signer.address, account: follower, right: "follow")
        Profile.unlink(follower: follower, following: following)
    }

    access(all) fun removeFollower(_ signer: auth(Manage) &Account, follower: Address) {
        Profile.unlink(follower: follower, following: signer.address)
    }

    access(all) fun ban(
        _ signer: auth(Manage) &Account,
        account: Address,
        rent: auth(FungibleToken.Withdraw) &FlowToken.Vault?
    ) {
        assert(account != signer.address, message: "FOLLOW_INVALID: an account cannot ban itself")
        Profile.unlink(follower: account, following: signer.address)
        if FindGraph.setBanned(account, by: signer.address, banned: true, rent: rent) {
            emit Banned(account: signer.address, banned: account)
        }
    }

    access(all) fun unban(_ signer: auth(Manage) &Account, account: Address) {
        if FindGraph.setBanned(account, by: signer.address, banned: false, rent: nil) {
            emit Unbanned(account: signer.address, unbanned: account)
        }
    }

    access(self) fun collect(
        _ price: UFix64,
        token: String,
        from: auth(FungibleToken.Withdraw) &{FungibleToken.Vault}?,
        maxAmount: UFix64,
        to: Address,
        payer: Address,
        rent: auth(FungibleToken.Withdraw) &FlowToken.Vault?
    ) {
        let currency = FTRegistry.borrowToken(token)
        let vault = from
            ?? panic("PRICE_ABOVE_MAX: following \(to) costs \(price) \(currency.alias). Give a maxAmount and token")
        assert(
            vault.getType() == currency.type,
            message: "TOKEN_MISMATCH: following \(to) is paid in \(currency.alias)"
        )
        let fee <- FindTreasury.takePayment(from: vault, amount: price, maxAmount: maxAmount)
        FindWallets.deliver(<-fee, to: to, standardPath: currency.receiverPath, payer: payer, rent: rent)
    }

    init() {
        self.terms = {}
    }
}
