import "FungibleToken"
import "FungibleTokenMetadataViews"
import "ViewResolver"

/// Stands in for Dapper's dollar, DUC. All of it lies in one vault of Dapper's, and goes back there.
/// As in .find's copy, the contract is no `FungibleToken`, and its views cannot say where its vault is.
access(all) contract DapperUtilityCoin: ViewResolver {
    access(all) let totalSupply: UFix64

    access(all) resource Vault: FungibleToken.Vault {
        access(all) var balance: UFix64

        init(balance: UFix64) { self.balance = balance }

        access(all) view fun isAvailableToWithdraw(amount: UFix64): Bool { return true }

        access(FungibleToken.Withdraw) fun withdraw(amount: UFix64): @Vault {
            self.balance = self.balance - amount
            return <-create Vault(balance: amount)
        }

        access(all) fun deposit(from: @{FungibleToken.Vault}) {
            self.balance = self.balance + from.balance
            destroy from
        }

        access(all) fun createEmptyVault(): @Vault { return <-create Vault(balance: 0.0) }

        access(all) view fun getViews(): [Type] { return DapperUtilityCoin.getContractViews(resourceType: nil) }

        access(all) fun resolveView(_ view: Type): AnyStruct? {
            return DapperUtilityCoin.resolveContractView(resourceType: nil, viewType: view)
        }
    }

    access(all) fun createEmptyVault(): @{FungibleToken.Vault} { return <-create Vault(balance: 0.0) }

    access(all) view fun getContractViews(resourceType: Type?): [Type] {
        return [Type<FungibleTokenMetadataViews.FTVaultData>()]
    }

    access(all) fun resolveContractView(resourceType: Type?, viewType: Type): AnyStruct? {
        assert(viewType != Type<FungibleTokenMetadataViews.FTVaultData>(), message: "This view looks at a wrong path.")
        return nil
    }

    init() {
        self.totalSupply = 999_999_999.0
        let path = /storage/dapperUtilityCoinVault
        let capabilities = self.account.capabilities
        self.account.storage.save(<-create Vault(balance: self.totalSupply), to: path)
        capabilities.publish(capabilities.storage.issue<&Vault>(path), at: /public/dapperUtilityCoinVault)
        let receiver = capabilities.storage.issue<&{FungibleToken.Receiver}>(path)
        capabilities.publish(receiver, at: /public/dapperUtilityCoinReceiver)
    }
}
