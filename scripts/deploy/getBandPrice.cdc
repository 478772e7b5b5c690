import "FungibleToken"
import "FlowStorageFees"
import "BandOracle"

access(all) struct BandPrice {
    access(all) let dollars: UFix64
    /// In FLOW, for each read.
    access(all) let fee: UFix64
    /// Seconds since 1970.
    access(all) let published: UInt64
    /// The block's time, in the same form.
    access(all) let now: UInt64

    init(dollars: UFix64, fee: UFix64, published: UInt64) {
        self.dollars = dollars
        self.fee = fee
        self.published = published
        self.now = UInt64(getCurrentBlock().timestamp)
    }
}

/// What Band says that a FLOW is worth. It imports nothing of findkit, so that it can run before an install.
access(all) fun main(): BandPrice {
    // A script keeps nothing, so Flow's service account can lend the fee.
    let service = Type<FlowStorageFees>().address ?? panic("RATE_UNAVAILABLE: Flow's service account is not known")
    let lender = getAuthAccount<auth(BorrowValue) &Account>(service)
    let flow = lender.storage.borrow<auth(FungibleToken.Withdraw) &{FungibleToken.Vault}>(from: /storage/flowTokenVault)
        ?? panic("RATE_UNAVAILABLE: Flow's service account has no vault")
    let fee = BandOracle.getFee()
    let payment <- flow.withdraw(amount: fee)
    let data = BandOracle.getReferenceData(baseSymbol: "FLOW", quoteSymbol: "USD", payment: <-payment)
    return BandPrice(dollars: data.fixedPointRate, fee: fee, published: data.baseTimestamp)
}
