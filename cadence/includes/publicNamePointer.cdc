import "FIND"
import "FindLeaseMarket"

#include("publicAccount")
#include("publicNameOrder")

/// Lets the market move one of the signer's names. The capability is kept for the next listing, and never published.
access(all) fun ownName(
    _ signer: auth(
        BorrowValue,
        CopyValue,
        LoadValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account,
    _ name: String
): FindLeaseMarket.AuthLeasePointer {
    if sellerOfName(name) != signer.address || setUpLeases(signer).getLease(name) == nil {
        panic("NOT_ASSET_OWNER: \(signer.address) does not hold \(name)")
    }
    let path = /storage/findkitLeaseProvider
    let kept = signer.storage.copy<Capability<auth(FIND.LeaseOwner) &FIND.LeaseCollection>>(from: path)
    let provider = (kept?.check() == true ? kept : nil)
        ?? signer.capabilities.storage.issue<auth(FIND.LeaseOwner) &FIND.LeaseCollection>(FIND.LeaseStoragePath)
    if provider.id != kept?.id {
        let _ = signer.storage.load<Capability>(from: path)
        signer.storage.save(provider, to: path)
    }
    return FindLeaseMarket.AuthLeasePointer(cap: provider, name: name)
}
