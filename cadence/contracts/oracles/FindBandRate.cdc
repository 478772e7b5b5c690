import "FlowToken"
import "BandOracle"
import "FTRegistry"

/// FLOW's rate from Band's oracle. It holds no money: each read brings the fee with it.
access(all) contract FindBandRate {

    access(all) resource Source: FTRegistry.OracleSource {
        access(all) fun getFee(): UFix64 {
            return BandOracle.getFee()
        }

        access(all) fun fetchRate(payment: @FlowToken.Vault): FTRegistry.Rate {
            let data = BandOracle.getReferenceData(baseSymbol: "FLOW", quoteSymbol: "USD", payment: <-payment)
            // Band dates the dollar at the current block, so only FLOW's date says anything. One too large to
            // convert is in the future, and is refused as that.
            let updatedAt = data.baseTimestamp > UInt64(UFix64.max) ? UFix64.max : UFix64(data.baseTimestamp)
            return FTRegistry.Rate(dollarsPerToken: data.fixedPointRate, updatedAt: updatedAt)
        }
    }

    init() {
        self.account.storage.save(<-create Source(), to: /storage/findBandRate)
        let source = self.account.capabilities.storage.issue<&{FTRegistry.RateSource}>(/storage/findBandRate)
        self.account.capabilities.publish(source, at: /public/findBandRate)
    }
}
