import "FungibleToken"
import "FungibleTokenMetadataViews"

/// An ordinary token that accounts do not start with. Anyone may mint it.
access(all) contract FUSD: FungibleToken {
    access(all) resource Vault: FungibleToken.Vault {
        access(all) var balance: UFix64

        init(_ balance: UFix64) { self.balance = balance }

        access(FungibleToken.Withdraw) fun withdraw(amount: UFix64): @{FungibleToken.Vault} {
            self.balance = self.balance - amount
            return <-create Vault(amount)
        }

        access(all) fun deposit(from: @{FungibleToken.Vault}) {
            self.balance = self.balance + from.balance
            destroy from
        }

        access(all) view fun isAvailableToWithdraw(amount: UFix64): Bool { return amount <= self.balance }
        access(all) fun createEmptyVault(): @{FungibleToken.Vault} { return <-create Vault(0.0) }
        access(all) view fun getViews(): [Type] { return FUSD.getContractViews(resourceType: nil) }
        access(all) fun resolveView(_ view: Type): AnyStruct? {
            return FUSD.resolveContractView(resourceType: nil, viewType: view)
        }
    }

    access(all) fun mint(_ amount: UFix64): @Vault { return <-create Vault(amount) }
    access(all) fun createEmptyVault(vaultType: Type): @{FungibleToken.Vault} { return <-create Vault(0.0) }

    access(all) view fun getContractViews(resourceType: Type?): [Type] {
        return [Type<FungibleTokenMetadataViews.FTVaultData>()]
    }

    access(all) fun resolveContractView(resourceType: Type?, viewType: Type): AnyStruct? {
        let data = FungibleTokenMetadataViews.FTVaultData(
            storagePath: /storage/fusdVault, receiverPath: /public/fusdReceiver, metadataPath: /public/fusdBalance,
            receiverLinkedType: Type<&Vault>(), metadataLinkedType: Type<&Vault>(),
            createEmptyVaultFunction: fun (): @{FungibleToken.Vault} { return <-FUSD.mint(0.0) }
        )
        return viewType == data.getType() ? data : nil
    }
}
