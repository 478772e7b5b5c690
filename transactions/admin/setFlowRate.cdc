import "FlowToken"
import "FindAdmin"
import "FindFixedRate"
import "FTRegistry"

/// Fixes what a FLOW is worth in dollars. Where FLOW has another rate source or none, it takes governance too.
transaction(dollarsPerFlow: UFix64) {
    prepare(signer: auth(CopyValue) &Account) {
        let treasurer = FindAdmin.asTreasurer(signer.storage.copy<Capability>(from: /storage/findTreasurer))
        FindFixedRate.set(treasurer, dollarsPerFlow: dollarsPerFlow)

        let type = Type<@FlowToken.Vault>()
        let fixed = FindFixedRate.source
        let flow = FTRegistry.findToken(type.identifier)
        if let source = flow?.rateSource ?? nil {
            if flow?.forNames == true && source.address == fixed.address && source.id == fixed.id {
                return
            }
        }
        FTRegistry.setToken(
            FindAdmin.asGovernor(signer.storage.copy<Capability>(from: /storage/findGovernance)),
            alias: flow?.alias ?? "FLOW",
            type: type,
            forNames: true,
            rateSource: fixed,
            maxRateAge: UFix64(UInt32.max)
        )
    }
}
