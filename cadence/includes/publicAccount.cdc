import "FIND"

#include("publicProfile")

/// The signer's lease collection on the public .find. Makes or mends whatever is missing, and is safe to repeat.
access(all) fun setUpLeases(
    _ signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account
): auth(FIND.LeaseOwner) &FIND.LeaseCollection {
    // `FIND.reverseLookup`, which most writes call, aborts on an account with leases and no profile.
    let _ = setUpProfile(signer)
    if isUnsaved(signer, Type<@FIND.LeaseCollection>(), at: FIND.LeaseStoragePath) {
        signer.storage.save(<-FIND.createEmptyLeaseCollection(), to: FIND.LeaseStoragePath)
    }
    if signer.capabilities.borrow<&FIND.LeaseCollection>(FIND.LeasePublicPath) == nil {
        clearPublicPath(signer, FIND.LeasePublicPath)
        let capability = signer.capabilities.storage.issue<&FIND.LeaseCollection>(FIND.LeaseStoragePath)
        signer.capabilities.publish(capability, at: FIND.LeasePublicPath)
    }
    return signer.storage.borrow<auth(FIND.LeaseOwner) &FIND.LeaseCollection>(from: FIND.LeaseStoragePath)
        ?? panic("NO_RECEIVER: \(signer.address) has no lease collection")
}
