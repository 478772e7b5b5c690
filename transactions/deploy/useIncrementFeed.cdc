import "FlowToken"
import "FindAdmin"
import "FTRegistry"

/// Prices names in FLOW by one of Increment's feeds. The signer is the account that holds `FindIncrementRate`.
transaction(alias: String, feed: Address, maxRateAge: UInt32) {
    prepare(signer: auth(CopyValue, LoadValue, SaveValue) &Account) {
        let governor = FindAdmin.asGovernor(signer.storage.copy<Capability>(from: /storage/findGovernance))
        let _ = signer.storage.load<Address>(from: /storage/findIncrementFeed)
        signer.storage.save(feed, to: /storage/findIncrementFeed)
        FTRegistry.setToken(
            governor,
            alias: alias,
            type: Type<@FlowToken.Vault>(),
            forNames: true,
            rateSource: signer.capabilities.get<&{FTRegistry.RateSource}>(/public/findIncrementRate),
            maxRateAge: UFix64(maxRateAge)
        )
    }
}
