import "FungibleToken"
import "FlowToken"
import "DapperUtilityCoin"
import "FlowUtilityToken"
import "TokenForwarding"
import "FindAdmin"
import "FindForwarding"
import "FindPlaces"
import "FindRent"
import "FTRegistry"

/// Accepts DUC at par and FUT on FLOW's terms, names the merchant, and adds `credit` FLOW to its storage credit.
transaction(merchant: Address, credit: UFix64) {
    prepare(signer: auth(BorrowValue, CopyValue) &Account) {
        let governor = FindAdmin.asGovernor(signer.storage.copy<Capability>(from: /storage/findGovernance))

        // These contracts do not state their paths.
        fun add(_ alias: String, type: Type, vault: StoragePath, receiver: PublicPath, balance: PublicPath) {
            if FindForwarding.findRoute(type.identifier) == nil {
                FTRegistry.addForwardedToken(governor, alias: alias, route: FindForwarding.Route(
                    type: type,
                    home: type.address ?? panic("TOKEN_UNKNOWN: \(alias) is in no account"),
                    forwarder: Type<@TokenForwarding.Forwarder>(),
                    vaultPath: vault,
                    receiverPath: receiver,
                    balancePath: balance
                ))
                FindPlaces.followToken(alias)
            }
        }

        let duc = Type<@DapperUtilityCoin.Vault>()
        add(
            "DUC",
            type: duc,
            vault: /storage/dapperUtilityCoinVault,
            receiver: /public/dapperUtilityCoinReceiver,
            balance: /public/dapperUtilityCoinVault
        )
        FTRegistry.setToken(governor, alias: "DUC", type: duc, forNames: true, rateSource: nil, maxRateAge: 0.0)

        let fut = Type<@FlowUtilityToken.Vault>()
        add(
            "FUT",
            type: fut,
            vault: /storage/flowUtilityTokenVault,
            receiver: /public/flowUtilityTokenReceiver,
            balance: /public/flowUtilityTokenBalance
        )
        let flow = FTRegistry.findToken(Type<@FlowToken.Vault>().identifier)
        FTRegistry.setToken(
            governor,
            alias: "FUT",
            type: fut,
            forNames: flow?.forNames ?? false,
            rateSource: flow?.rateSource ?? nil,
            maxRateAge: flow?.maxRateAge ?? 0.0
        )

        FTRegistry.setMerchant(governor, merchant: merchant)
        if credit > 0.0 {
            let own = signer.storage
                .borrow<auth(FungibleToken.Withdraw) &FlowToken.Vault>(from: /storage/flowTokenVault)
                ?? panic("INSUFFICIENT_FUNDS: \(signer.address) holds no FLOW")
            assert(own.balance >= credit, message: "INSUFFICIENT_FUNDS: \(signer.address) holds \(own.balance) FLOW")
            FindRent.addCredit(account: merchant, from: <-(own.withdraw(amount: credit) as! @FlowToken.Vault))
        }
    }
}
