import "FungibleToken"
import "FlowToken"
import "NonFungibleToken"
import "MetadataViews"
import "Burner"
import "FIND"
import "FindAdmin"
import "FindNamespaces"
import "FindNFT"
import "FindPolicies"
import "FindPremium"
import "FindRegistry"

/// An NFT that pays for one year of a name in .find that is long enough.
access(all) contract NameVoucher: NonFungibleToken {

    /// On an account reference: redeem for that account.
    access(all) entitlement Redeem

    access(all) event Minted(id: UInt64, minLength: Int)
    access(all) event Redeemed(id: UInt64, owner: Address, name: String, renewed: Bool)

    access(all) resource NFT: NonFungibleToken.NFT {
        access(all) let id: UInt64
        access(all) let minLength: Int
        access(self) let extra: {String: AnyStruct}

        init(minLength: Int) {
            self.id = self.uuid
            self.minLength = minLength
            self.extra = {}
        }

        access(all) view fun getViews(): [Type] {
            return FindNFT.getContractViews().concat([
                Type<MetadataViews.Display>(),
                Type<MetadataViews.Serial>(),
                Type<MetadataViews.Traits>(),
                Type<MetadataViews.Royalties>()
            ])
        }

        access(all) fun resolveView(_ view: Type): AnyStruct? {
            switch view {
                case Type<MetadataViews.Display>():
                    return MetadataViews.Display(
                        name: "Name voucher",
                        description: "One year of a .find name with \(self.minLength) or more characters.",
                        thumbnail: FindNFT.getCard("\(self.minLength)+ characters")
                    )
                case Type<MetadataViews.Serial>():
                    return MetadataViews.Serial(self.id)
                case Type<MetadataViews.Traits>():
                    return MetadataViews.dictToTraits(dict: {"minLength": self.minLength}, excludedNames: nil)
                case Type<MetadataViews.Royalties>():
                    return MetadataViews.Royalties([])
            }
            return NameVoucher.resolveContractView(resourceType: nil, viewType: view)
        }

        access(all) fun createEmptyCollection(): @{NonFungibleToken.Collection} {
            return <-create Collection()
        }
    }

    access(all) resource Collection: FindNFT.Collection {
        access(all) var ownedNFTs: @{UInt64: {NonFungibleToken.NFT}}

        init() {
            self.ownedNFTs <- {}
        }

        access(all) view fun getIDs(): [UInt64] {
            return self.ownedNFTs.keys
        }

        access(all) view fun getNFTType(): Type {
            return Type<@NFT>()
        }

        access(all) fun createEmptyCollection(): @{NonFungibleToken.Collection} {
            return <-create Collection()
        }
    }

    access(all) fun mint(_ governor: auth(FindAdmin.Govern) &FindAdmin.Admin, minLength: Int): @NFT {
        assert(minLength >= 3 && minLength <= 16, message: "VOUCHER_INVALID: the minimum length is 3 to 16")
        let voucher <- create NFT(minLength: minLength)
        emit Minted(id: voucher.id, minLength: minLength)
        return <-voucher
    }

    /// Registers a free name under the policies of .find, or renews one of the signer's own.
    access(all) fun redeem(
        _ signer: auth(Redeem) &Account,
        voucher: @NFT,
        name: String,
        proof: {String: String},
        rent: auth(FungibleToken.Withdraw) &FlowToken.Vault?
    ) {
        let owner = signer.address
        let namespace = FindNamespaces.borrowNamespaceOf(name)
        assert(namespace.name == "find", message: "VOUCHER_INVALID: a voucher is for names in .find")
        assert(
            name.length >= voucher.minLength,
            message: "NAME_TOO_SHORT: this voucher is for names of \(voucher.minLength) or more characters"
        )
        let renewed = FIND.status(name).owner == owner
        emit Redeemed(id: voucher.id, owner: owner, name: name, renewed: renewed)
        Burner.burn(<-voucher)
        if renewed {
            FIND.extend(FindRegistry.borrowRenewableLease(name), years: 1)
            return
        }
        // Otherwise a voucher would jump the auction of a lapsed name.
        let premium = FindPremium.getPremium(name, namespace: namespace)
        if premium >= 1.0 {
            let due = "its premium of \(premium) dollars"
            panic("PREMIUM_DUE: \"\(name)\" has lately lapsed, and a voucher does not cover \(due)")
        }
        let lastGeneration = FIND.issue(name, owner: owner, years: 1, payer: owner, rent: rent)
        FindPolicies.admit(
            name: name,
            namespace: "find",
            owner: owner,
            registrant: owner,
            years: 1,
            lastGeneration: lastGeneration,
            proof: proof
        )
    }

    access(all) fun createEmptyCollection(nftType: Type): @{NonFungibleToken.Collection} {
        return <-create Collection()
    }

    access(all) view fun getContractViews(resourceType: Type?): [Type] {
        return FindNFT.getContractViews()
    }

    access(all) fun resolveContractView(resourceType: Type?, viewType: Type): AnyStruct? {
        return FindNFT.resolveContractView(
            viewType,
            path: "findNameVouchers",
            reference: Type<&Collection>(),
            name: "Name vouchers",
            description: "Each pays for a year of a .find name.",
            createEmptyCollection: fun (): @{NonFungibleToken.Collection} { return <-create Collection() }
        )
    }
}
