import "NonFungibleToken"
import "ViewResolver"

#include("publicNftPlace")
#include("publicTradeSetUp")

/// Makes or mends the signer's collection for a type of NFT, and gives its public capability.
access(all) fun setUpCollection(
    _ signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account,
    _ type: Type
): Capability<&{NonFungibleToken.Receiver}> {
    let place = placeOf(type)
    if signer.storage.type(at: place.storagePath) == nil {
        signer.storage.save(<-issuerOf(type).createEmptyCollection(nftType: type), to: place.storagePath)
    }
    let own = signer.storage.borrow<&AnyResource>(from: place.storagePath) ?? notSetUp(place.storagePath)
    let published = signer.capabilities.borrow<&AnyResource>(place.publicPath) ?? own
    let isSame = (published as? &{NonFungibleToken.Collection})?.uuid == (own as? &{NonFungibleToken.Collection})?.uuid
    if !isSame || own.getType().address != type.address {
        panic("PATH_OCCUPIED: another collection lies where \(type.identifier) goes")
    }
    // An older capability may be too narrow for the market, which deposits through it and reads views.
    let isWide = signer.capabilities.get<&{NonFungibleToken.Receiver}>(place.publicPath).check()
        && signer.capabilities.get<&{ViewResolver.ResolverCollection}>(place.publicPath).check()
    if !isWide {
        let _ = signer.capabilities.unpublish(place.publicPath)
        publishOnce(signer, place.storagePath, at: place.publicPath)
    }
    return signer.capabilities.get<&{NonFungibleToken.Receiver}>(place.publicPath)
}
