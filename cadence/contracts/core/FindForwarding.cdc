import "FungibleToken"

/// Tokens that never stay anywhere, such as Dapper's. All of one lies in its issuer's vault, its home. A payment leaves
/// that vault and returns in the same transaction through each payee's forwarder, whose event tells the issuer whom to
/// credit. So it is never put in escrow, in the inbox or in the treasury.
access(all) contract FindForwarding {

    access(all) event TokenForwarded(type: String, home: Address, forwarder: String)
    access(all) event MerchantSet(merchant: Address)
    /// `owedTo` had no forwarder that leads home, so `to` was credited in their place.
    access(all) event Diverted(type: String, owedTo: Address, amount: UFix64, to: Address)

    access(all) struct Route {
        access(all) let type: Type
        access(all) let home: Address
        /// The one type of receiver that is called.
        access(all) let forwarder: Type
        access(all) let vaultPath: StoragePath
        /// Of the home vault, and of each payee's forwarder.
        access(all) let receiverPath: PublicPath
        access(all) let balancePath: PublicPath
        access(self) let extra: {String: AnyStruct}

        view init(
            type: Type,
            home: Address,
            forwarder: Type,
            vaultPath: StoragePath,
            receiverPath: PublicPath,
            balancePath: PublicPath
        ) {
            self.type = type
            self.home = home
            self.forwarder = forwarder
            self.vaultPath = vaultPath
            self.receiverPath = receiverPath
            self.balancePath = balancePath
            self.extra = {}
        }

        access(all) view fun borrowHome(): &{FungibleToken.Vault} {
            return (self.borrowReceiver(self.home) as? &{FungibleToken.Vault})
                ?? panic("NO_VAULT: \(self.home) publishes no \(self.type.identifier) at \(self.receiverPath)")
        }

        /// The account's forwarder, if it leads straight to a vault of the token, so that a deposit runs nobody else's
        /// code. Whose vault that is can be asked only by code that imports the forwarder's contract.
        access(all) view fun borrowReceiver(_ account: Address): &{FungibleToken.Receiver}? {
            if let receiver = getAccount(account).capabilities.borrow<&{FungibleToken.Receiver}>(self.receiverPath) {
                if receiver.getType() == (account == self.home ? self.type : self.forwarder) {
                    return receiver.getSupportedVaultTypes()[self.type] == true ? receiver : nil
                }
            }
            return nil
        }
    }

    /// By type identifier.
    access(self) let routes: {String: Route}
    /// Is credited what the treasury would hold. Its storage credit pays for the issuer's users, who have no FLOW.
    access(self) var merchant: Address?
    /// How much of that credit each of them has had.
    access(self) let granted: {Address: UFix64}
    /// Set only while `purchase` runs.
    access(self) var passedOver: [Address]?

    access(all) view fun findRoute(_ token: String): &Route? {
        return &self.routes[token]
    }

    access(all) view fun getMerchant(): Address? {
        return self.merchant
    }

    /// For whatever would have to hold the token.
    access(all) view fun assertPlain(_ token: String) {
        if self.routes.containsKey(token) {
            panic("TOKEN_FORWARDED: \(token) cannot be held, so it serves only names, sales and the soft ways")
        }
    }

    access(all) view fun assertPayable(_ payee: Address, token: String) {
        if let route = self.findRoute(token) {
            if !self.isReached(payee, by: route) {
                panic("NO_RECEIVER: \(payee) has no forwarder for \(token). Use a Dapper account, or another token")
            }
        }
    }

    /// The issuer credits only what it paid out itself, so tokens from any other vault would buy for nothing.
    access(all) view fun assertSource(_ vault: &{FungibleToken.Vault}) {
        if let route = self.findRoute(vault.getType().identifier) {
            if vault.uuid != route.borrowHome().uuid {
                panic("TOKEN_FORWARDED: \(route.type.identifier) is paid only from the vault of \(route.home)")
            }
        }
    }

    /// Runs `action` so that the share of a payee who has no forwarder, or is among `passOver`, goes to the merchant.
    /// Only a transaction that the issuer signs can say so, since it takes the home vault. The market refuses a sale
    /// whose seller is such a payee.
    access(all) fun purchase(
        from: auth(FungibleToken.Withdraw) &{FungibleToken.Vault},
        passOver: [Address],
        action: fun ()
    ) {
        let token = from.getType().identifier
        assert(self.routes.containsKey(token), message: "TOKEN_NOT_ACCEPTED: \(token) is not a forwarded token")
        self.assertSource(from)
        self.passedOver = passOver
        action()
        self.passedOver = nil
    }

    /// With no payee, they are the merchant's.
    access(account) fun send(_ tokens: @{FungibleToken.Vault}, by route: &Route, to payee: Address?) {
        let amount = tokens.balance
        if amount == 0.0 {
            destroy tokens
            return
        }
        let token = route.type.identifier
        let merchant = self.merchant ?? route.home
        let owed = payee ?? merchant
        var credited = owed
        if self.passedOver == nil {
            self.assertPayable(owed, token: token)
        } else if !self.isReached(owed, by: route) {
            credited = self.isReached(merchant, by: route) ? merchant : route.home
            emit Diverted(type: token, owedTo: owed, amount: amount, to: credited)
        }
        let home = route.borrowHome()
        let balance = home.balance + amount
        let receiver = route.borrowReceiver(credited) ?? panic("NO_RECEIVER: \(credited) has no forwarder")
        receiver.deposit(from: <-tokens)
        assert(home.balance == balance, message: "NO_RECEIVER: the forwarder of \(credited) does not lead home")
    }

    access(self) view fun isReached(_ payee: Address, by route: &Route): Bool {
        return self.passedOver?.contains(payee) != true && route.borrowReceiver(payee) != nil
    }

    /// Notes that the merchant pays `amount` of FLOW for an account's storage, if that is one of the issuer's users.
    /// Anyone can make a forwarder, so an account gets no more in all than it costs to create one.
    access(account) fun grant(_ account: Address, amount: UFix64, most: UFix64): Bool {
        let total = (self.granted[account] ?? 0.0) + amount
        if total <= most {
            for token in self.routes {
                if (self.findRoute(token)?.borrowReceiver(account) ?? nil) != nil {
                    self.granted[account] = total
                    return true
                }
            }
        }
        return false
    }

    access(account) view fun hasHadGrant(_ account: Address): Bool {
        return self.granted.containsKey(account)
    }

    /// A route never changes, since that would redirect the proceeds of orders that are open.
    access(account) fun addRoute(_ given: Route) {
        // Made anew, since a struct that came as an argument could hide anything in `extra`.
        let route = Route(
            type: given.type,
            home: given.home,
            forwarder: given.forwarder,
            vaultPath: given.vaultPath,
            receiverPath: given.receiverPath,
            balancePath: given.balancePath
        )
        let _ = route.borrowHome()
        self.routes[route.type.identifier] = route
        emit TokenForwarded(type: route.type.identifier, home: route.home, forwarder: route.forwarder.identifier)
    }

    access(account) fun setMerchant(_ merchant: Address) {
        for token in self.routes {
            self.assertPayable(merchant, token: token)
        }
        self.merchant = merchant
        emit MerchantSet(merchant: merchant)
    }

    init() {
        self.routes = {}
        self.merchant = nil
        self.granted = {}
        self.passedOver = nil
    }
}
