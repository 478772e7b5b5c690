import "FungibleToken"

access(all) contract FindMarketCutStruct {
    access(all) struct Cuts {
        access(all) let cuts: [Cut]

        init(cuts: [Cut]) {
            self.cuts = cuts
        }
    }

    /// .find's share of a sale.
    access(all) struct Cut {
        access(self) let receiver: Capability<&{FungibleToken.Receiver}>

        init(_ receiver: Capability<&{FungibleToken.Receiver}>) {
            self.receiver = receiver
        }

        access(all) fun getName(): String {
            return "find"
        }

        access(all) fun getCut(): UFix64 {
            return 0.025
        }

        access(all) fun getAddress(): Address {
            return self.receiver.address
        }

        access(all) fun getReceiverCap(): Capability<&{FungibleToken.Receiver}> {
            return self.receiver
        }

        access(all) fun getAmountPayable(_ salePrice: UFix64): UFix64? {
            return salePrice * self.getCut()
        }
    }
}
