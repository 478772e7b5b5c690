import "FIND"
import "FindThoughts"

#include("publicBans")
#include("publicLimits")
#include("publicProfile")

/// The signer's thoughts on the public .find. Makes or mends whatever is missing, and is safe to repeat.
access(all) fun setUpThoughts(
    _ signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account
): auth(FindThoughts.Owner) &FindThoughts.Collection {
    if breaksLookup(signer.address) {
        let _ = setUpProfile(signer)
    }
    let path = FindThoughts.CollectionStoragePath
    if isUnsaved(signer, Type<@FindThoughts.Collection>(), at: path) {
        signer.storage.save(<-FindThoughts.createEmptyCollection(), to: path)
    }
    if signer.capabilities.borrow<&FindThoughts.Collection>(FindThoughts.CollectionPublicPath) == nil {
        clearPublicPath(signer, FindThoughts.CollectionPublicPath)
        let capability = signer.capabilities.storage.issue<&FindThoughts.Collection>(path)
        signer.capabilities.publish(capability, at: FindThoughts.CollectionPublicPath)
    }
    return signer.storage.borrow<auth(FindThoughts.Owner) &FindThoughts.Collection>(from: path)
        ?? panic("THOUGHT_NOT_FOUND: \(signer.address) has no thoughts")
}

/// Each event of a thought names its accounts by `FIND.reverseLookup`, which aborts on leases with no profile.
access(all) fun breaksLookup(_ address: Address): Bool {
    return profileOf(address) == nil
        && getAccount(address).capabilities.borrow<&{FIND.LeaseCollectionPublic}>(FIND.LeasePublicPath) != nil
}

access(all) fun borrowThought(_ id: UInt64, by: Address): &{FindThoughts.ThoughtPublic} {
    if let thoughts = getAccount(by).capabilities.borrow<&FindThoughts.Collection>(FindThoughts.CollectionPublicPath) {
        if thoughts.contains(id) {
            return thoughts.borrowThoughtPublic(id)
        }
    }
    panic("THOUGHT_NOT_FOUND: \(by) has no thought \(id)")
}

access(all) fun assertMayRespond(_ account: Address, to: &{FindThoughts.ThoughtPublic}) {
    assert(!to.getHide(), message: "THOUGHT_HIDDEN: its author has hidden thought \(to.id)")
    assertWelcome(account, at: to.creator)
}

access(all) fun capThought(header: String?, body: String?, tags: [String]?) {
    capText(header, "header", at: 256)
    capText(body, "body", at: 10_000)
    capTags(tags ?? [], at: 16)
}
