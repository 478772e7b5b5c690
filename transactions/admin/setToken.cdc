import "FindAdmin"
import "FindPlaces"
import "FTRegistry"

/// Accepts a token, or changes its terms. With no rate source it is a stablecoin, taken at par.
transaction(alias: String, type: String, forNames: Bool, rateAddress: Address?, ratePath: String?, maxRateAge: UInt32) {
    prepare(signer: auth(CopyValue) &Account) {
        let governor = FindAdmin.asGovernor(signer.storage.copy<Capability>(from: /storage/findGovernance))
        var rateSource: Capability<&{FTRegistry.RateSource}>? = nil
        if let address = rateAddress {
            let path = PublicPath(identifier: ratePath ?? "") ?? panic("RATE_UNAVAILABLE: the path is not valid")
            rateSource = getAccount(address).capabilities.get<&{FTRegistry.RateSource}>(path)
        }
        FTRegistry.setToken(
            governor,
            alias: alias,
            type: CompositeType(type) ?? panic("TOKEN_UNKNOWN: there is no type \"\(type)\""),
            forNames: forNames,
            rateSource: rateSource,
            maxRateAge: UFix64(maxRateAge)
        )
        FindPlaces.followToken(alias)
    }
}
