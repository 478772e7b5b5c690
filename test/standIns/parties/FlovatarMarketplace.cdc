/// Stands in for Flovatar's market, which takes a listed NFT out of its holder's collection.
access(all) contract FlovatarMarketplace {
    access(all) let CollectionPublicPath: PublicPath

    access(all) resource SaleCollection {
        access(self) let flovatars: {UInt64: UFix64}
        access(self) let components: {UInt64: UFix64}
        /// Ids that have a price and no NFT, as the real one allows.
        access(self) let absent: [UInt64]

        init(flovatars: {UInt64: UFix64}, components: {UInt64: UFix64}, absent: [UInt64]) {
            self.flovatars = flovatars
            self.components = components
            self.absent = absent
        }

        access(all) fun getFlovatarPrice(tokenId: UInt64): UFix64? { return self.flovatars[tokenId] }
        access(all) fun getFlovatarComponentPrice(tokenId: UInt64): UFix64? { return self.components[tokenId] }
        access(all) fun getFlovatarComponentIDs(): [UInt64] { return self.components.keys }

        access(all) fun getFlovatarIDs(): [UInt64] {
            let absent = self.absent
            return self.flovatars.keys.filter(view fun (id: UInt64): Bool { return !absent.contains(id) })
        }
    }

    access(all) fun createStocked(
        flovatars: {UInt64: UFix64},
        components: {UInt64: UFix64},
        absent: [UInt64]
    ): @SaleCollection {
        return <-create SaleCollection(flovatars: flovatars, components: components, absent: absent)
    }

    init() { self.CollectionPublicPath = /public/FlovatarMarketplace }
}
