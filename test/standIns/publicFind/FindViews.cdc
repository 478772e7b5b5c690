import "MetadataViews"
import "NonFungibleToken"
import "ViewResolver"

/// Pointers to NFTs. One stays valid while its collection holds any NFT of that id.
access(all) contract FindViews {
    access(all) struct SoulBound {
        access(all) let message: String

        init(_ message: String) {
            self.message = message
        }
    }

    access(all) struct interface Pointer {
        access(all) let id: UInt64
        access(all) let uuid: UInt64
        access(all) let itemType: Type

        access(all) fun owner(): Address
        access(contract) fun find(): &{ViewResolver.Resolver}?

        access(all) fun valid(): Bool {
            return self.find() != nil
        }

        access(all) fun getViewResolver(): &{ViewResolver.Resolver} {
            return self.find() ?? panic("The capability of view pointer is not linked.")
        }

        access(all) fun getUUID(): UInt64 {
            return self.uuid
        }

        access(all) fun getItemType(): Type {
            return self.itemType
        }

        access(all) fun getRoyalty(): MetadataViews.Royalties {
            return MetadataViews.getRoyalties(self.getViewResolver()) ?? MetadataViews.Royalties([])
        }

        access(all) fun getTotalRoyaltiesCut(): UFix64 {
            var sum = 0.0
            for royalty in self.getRoyalty().getRoyalties() {
                sum = sum + royalty.cut
            }
            return sum
        }

        access(all) fun getDisplay(): MetadataViews.Display {
            return MetadataViews.getDisplay(self.getViewResolver()) ?? panic("Display View is not implemented")
        }

        access(all) fun getNFTCollectionData(): MetadataViews.NFTCollectionData {
            return MetadataViews.getNFTCollectionData(self.getViewResolver())
                ?? panic("NFTCollectionData View is not implemented")
        }

        access(all) fun checkSoulBound(): Bool {
            return FindViews.checkSoulBound(self.getViewResolver())
        }
    }

    access(all) struct ViewReadPointer: Pointer {
        access(all) let id: UInt64
        access(all) let uuid: UInt64
        access(all) let itemType: Type
        access(self) let cap: Capability<&{ViewResolver.ResolverCollection}>

        init(cap: Capability<&{ViewResolver.ResolverCollection}>, id: UInt64) {
            let collection = cap.borrow() ?? panic("The capability is not valid.")
            let nft = FindViews.mustShow(collection.borrowViewResolver(id: id))
            self.id = id
            self.uuid = nft.uuid
            self.itemType = nft.getType()
            self.cap = cap
        }

        access(all) fun owner(): Address {
            return self.cap.address
        }

        access(contract) fun find(): &{ViewResolver.Resolver}? {
            return self.cap.borrow()?.borrowViewResolver(id: self.id) ?? nil
        }
    }

    access(all) struct AuthNFTPointer: Pointer {
        access(all) let id: UInt64
        access(all) let uuid: UInt64
        access(all) let itemType: Type
        access(self) let cap: Capability<auth(NonFungibleToken.Withdraw) &{NonFungibleToken.Collection}>

        init(cap: Capability<auth(NonFungibleToken.Withdraw) &{NonFungibleToken.Collection}>, id: UInt64) {
            let nft = FindViews.mustShow((cap.borrow() ?? panic("The capability is not valid.")).borrowNFT(id))
            self.id = id
            self.uuid = nft.uuid
            self.itemType = nft.getType()
            self.cap = cap
        }

        access(all) fun owner(): Address {
            return self.cap.address
        }

        access(contract) fun find(): &{ViewResolver.Resolver}? {
            return self.cap.borrow()?.borrowNFT(self.id) ?? nil
        }

        access(all) fun withdraw(): @{NonFungibleToken.NFT} {
            return <-(self.cap.borrow() ?? panic("The pointer capability is invalid.")).withdraw(withdrawID: self.id)
        }
    }

    access(contract) fun mustShow(_ found: &{ViewResolver.Resolver}?): &{ViewResolver.Resolver} {
        let nft = found ?? panic("could not borrow nft")
        assert(MetadataViews.getDisplay(nft) != nil, message: "Display View is not implemented")
        assert(MetadataViews.getNFTCollectionData(nft) != nil, message: "NFTCollectionData View is not implemented")
        return nft
    }

    access(all) fun createViewReadPointer(address: Address, path: PublicPath, id: UInt64): ViewReadPointer {
        let cap = getAccount(address).capabilities.get<&{ViewResolver.ResolverCollection}>(path)
        return ViewReadPointer(cap: cap, id: id)
    }

    access(all) fun checkSoulBound(_ viewResolver: &{ViewResolver.Resolver}): Bool {
        return viewResolver.resolveView(Type<SoulBound>())?.getType() == Type<SoulBound>()
    }
}
