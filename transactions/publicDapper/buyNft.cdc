import "FungibleToken"
import "DapperStorageRent"

#include("publicDapperVault")
#include("publicNftPurchase")
#include("publicOffersWelcome")

/// Buys an NFT in DUC or FUT: in a sale, a soft auction won or a soft offer accepted.
transaction(holder: Address, market: String, uuid: UInt64, offerer: Address?, mark: String, maxAmount: UFix64) {
    let vault: auth(FungibleToken.Withdraw) &{FungibleToken.Vault}
    let balanceBefore: UFix64

    prepare(dapper: auth(BorrowValue) &Account, signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account) {
        let order = findNftOrder(market, holder: holder, uuid: uuid, offerer: offerer, mark: mark) ?? notOpen()
        self.vault = dapperVaultOf(dapper, order.getFtType())
        self.balanceBefore = self.vault.balance
        let _ = buyNft(signer, order, from: self.vault, maxAmount: maxAmount)
        welcomeOffers(signer)
        DapperStorageRent.tryRefill(signer.address)
    }

    post {
        self.vault.balance == self.balanceBefore: "DAPPER_LEAKAGE: not all of the payment came back to Dapper"
    }
}
