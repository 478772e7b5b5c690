import "FungibleToken"
import "FungibleTokenMetadataViews"

/// The devnet's dollar. Anyone may mint it, so it never goes live.
access(all) contract DevUSD: FungibleToken {

    access(all) var totalSupply: UFix64

    access(all) resource Vault: FungibleToken.Vault {
        access(all) var balance: UFix64

        init(balance: UFix64) {
            self.balance = balance
        }

        access(FungibleToken.Withdraw) fun withdraw(amount: UFix64): @{FungibleToken.Vault} {
            self.balance = self.balance - amount
            return <-create Vault(balance: amount)
        }

        access(all) fun deposit(from: @{FungibleToken.Vault}) {
            self.balance = self.balance + from.balance
            destroy from
        }

        access(all) view fun isAvailableToWithdraw(amount: UFix64): Bool {
            return amount <= self.balance
        }

        access(all) fun createEmptyVault(): @{FungibleToken.Vault} {
            return <-create Vault(balance: 0.0)
        }

        access(all) view fun getViews(): [Type] {
            return DevUSD.getContractViews(resourceType: nil)
        }

        access(all) fun resolveView(_ view: Type): AnyStruct? {
            return DevUSD.resolveContractView(resourceType: nil, viewType: view)
        }

        access(contract) fun burnCallback() {
            DevUSD.totalSupply = DevUSD.totalSupply - self.balance
            self.balance = 0.0
        }
    }

    access(all) fun mint(amount: UFix64): @Vault {
        self.totalSupply = self.totalSupply + amount
        return <-create Vault(balance: amount)
    }

    access(all) fun createEmptyVault(vaultType: Type): @{FungibleToken.Vault} {
        return <-create Vault(balance: 0.0)
    }

    access(all) view fun getContractViews(resourceType: Type?): [Type] {
        return [Type<FungibleTokenMetadataViews.FTVaultData>()]
    }

    access(all) fun resolveContractView(resourceType: Type?, viewType: Type): AnyStruct? {
        if viewType != Type<FungibleTokenMetadataViews.FTVaultData>() {
            return nil
        }
        return FungibleTokenMetadataViews.FTVaultData(
            storagePath: /storage/devUsdVault,
            receiverPath: /public/devUsdReceiver,
            metadataPath: /public/devUsdBalance,
            receiverLinkedType: Type<&Vault>(),
            metadataLinkedType: Type<&Vault>(),
            createEmptyVaultFunction: fun (): @{FungibleToken.Vault} {
                return <-DevUSD.createEmptyVault(vaultType: Type<@Vault>())
            }
        )
    }

    init() {
        self.totalSupply = 0.0
    }
}
