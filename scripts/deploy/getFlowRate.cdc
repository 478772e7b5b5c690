import "FlowToken"
import "Clock"
import "FindAdmin"
import "FTRegistry"

access(all) struct FlowRate {
    /// Whether names are priced in FLOW by the source at the given path.
    access(all) let inUse: Bool
    /// The rate, if that source is the fixed one.
    access(all) let fixed: UFix64?
    /// The feed that Increment's adapter reads.
    access(all) let feed: Address?
    /// Whether the account may fix a rate.
    access(all) let treasures: Bool
    /// The seconds after which FLOW's rate is stale, by the terms that it has.
    access(all) let maxAge: UFix64
    /// Seconds since 1970, by the clock that judges a rate's age.
    access(all) let now: UInt64

    init(inUse: Bool, fixed: UFix64?, feed: Address?, treasures: Bool, maxAge: UFix64) {
        self.inUse = inUse
        self.fixed = fixed
        self.feed = feed
        self.treasures = treasures
        self.maxAge = maxAge
        self.now = UInt64(Clock.time())
    }
}

/// Compares FLOW's rate source with the one that an account publishes at a path. It reads no oracle.
access(all) fun main(address: Address, path: String): FlowRate {
    let account = getAuthAccount<auth(CopyValue) &Account>(address)
    let wanted = account.capabilities.get<&{FTRegistry.RateSource}>(PublicPath(identifier: path) ?? /public/none)
    let flow = FTRegistry.findToken(Type<@FlowToken.Vault>().identifier)
    let source = flow?.rateSource ?? nil
    let inUse = flow?.forNames == true && source?.address == address && source?.id == wanted.id
    let role = account.storage.copy<Capability>(from: /storage/findTreasurer)
    return FlowRate(
        inUse: inUse,
        fixed: inUse && path == "findFixedRate" ? wanted.borrow()?.getRate()?.dollarsPerToken : nil,
        feed: account.storage.copy<Address>(from: /storage/findIncrementFeed),
        treasures: role?.check<auth(FindAdmin.Treasure) &FindAdmin.Admin>() ?? false,
        maxAge: flow?.maxRateAge ?? 0.0
    )
}
