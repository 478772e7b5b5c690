import "FungibleToken"
import "DapperStorageRent"

#include("publicBasket")
#include("publicDapperVault")
#include("publicOffersWelcome")
#include("publicTradeToken")

/// Buys the sales that are open and alive in DUC or FUT. They have many sellers, so Dapper is told the merchant.
transaction(
    merchant: Address,
    holders: [Address],
    uuids: [UInt64],
    names: [String],
    marks: [String],
    token: String,
    maxAmount: UFix64
) {
    let vault: auth(FungibleToken.Withdraw) &{FungibleToken.Vault}
    let balanceBefore: UFix64

    prepare(dapper: auth(BorrowValue) &Account, signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account) {
        let from = dapperVaultOf(dapper, tradedToken(token).type)
        self.vault = from
        self.balanceBefore = from.balance
        buySales(signer, holders: holders, uuids: uuids, names: names, marks: marks, from: from, maxAmount: maxAmount)
        welcomeOffers(signer)
        DapperStorageRent.tryRefill(signer.address)
    }

    post {
        self.vault.balance == self.balanceBefore: "DAPPER_LEAKAGE: not all of the payment came back to Dapper"
    }
}
