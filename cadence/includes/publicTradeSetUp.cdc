import "FungibleToken"
import "FindMarket"
import "Profile"

#include("publicProfile")
#include("publicTrade")

/// Publishes the resource at `stored`, with no entitlement, unless `at` already leads to something.
access(all) fun publishOnce(
    _ signer: auth(IssueStorageCapabilityController, PublishCapability, UnpublishCapability) &Account,
    _ stored: StoragePath,
    at: PublicPath
) {
    if signer.capabilities.borrow<&AnyResource>(at) == nil {
        let type = ReferenceType(entitlements: [], type: signer.storage.type(at: stored) ?? notSetUp(stored))
            ?? notSetUp(stored)
        clearPublicPath(signer, at)
        signer.capabilities.publish(signer.capabilities.storage.issueWithType(stored, type: type), at: at)
    }
}

/// Makes or mends one of a market's collections, and gives its path.
access(all) fun setUpMarket(
    _ signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account,
    _ type: Type,
    _ make: fun (Capability<&FindMarket.Tenant>): @AnyResource
): StoragePath {
    let path = FindMarket.getStoragePath(type, name: "find")
    if isUnsaved(signer, type, at: path) {
        let tenant = FindMarket.getTenantCapability(FindMarket.getFindTenantAddress())
            ?? panic("TENANT_UNKNOWN: there is no tenant find")
        signer.storage.save(<-make(tenant), to: path)
    }
    publishOnce(signer, path, at: FindMarket.getPublicPath(type, name: "find"))
    return path
}

/// The same for a collection of bids, whose refunds go to the profile.
access(all) fun setUpBids(
    _ signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account,
    _ type: Type,
    _ make: fun (Capability<&{FungibleToken.Receiver}>, Capability<&FindMarket.Tenant>): @AnyResource
): StoragePath {
    return setUpMarket(signer, type, fun (tenant: Capability<&FindMarket.Tenant>): @AnyResource {
        return <-make(signer.capabilities.get<&{FungibleToken.Receiver}>(Profile.publicReceiverPath), tenant)
    })
}
