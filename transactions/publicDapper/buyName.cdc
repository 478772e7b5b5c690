import "FungibleToken"
import "DapperStorageRent"

#include("publicDapperVault")
#include("publicNamePurchase")
#include("publicOffersWelcome")

/// Buys a name in DUC or FUT: in a sale, a soft auction won or a soft offer accepted.
transaction(holder: Address, market: String, name: String, offerer: Address?, mark: String, maxAmount: UFix64) {
    let vault: auth(FungibleToken.Withdraw) &{FungibleToken.Vault}
    let balanceBefore: UFix64

    prepare(dapper: auth(BorrowValue) &Account, signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account) {
        let order = findNameOrder(market, holder: holder, name: name, offerer: offerer, mark: mark) ?? notOpen()
        self.vault = dapperVaultOf(dapper, order.getFtType())
        self.balanceBefore = self.vault.balance
        let _ = buyName(signer, order, from: self.vault, maxAmount: maxAmount)
        welcomeOffers(signer)
        DapperStorageRent.tryRefill(signer.address)
    }

    post {
        self.vault.balance == self.balanceBefore: "DAPPER_LEAKAGE: not all of the payment came back to Dapper"
    }
}
