import "Clock"
import "FIND"
import "FindInvites"
import "FindNamespaces"
import "FindRegistry"

access(all) struct PermitDraft {
    access(all) let message: String
    access(all) let expiry: UInt64

    init(message: String, expiry: UInt64) {
        self.message = message
        self.expiry = expiry
    }
}

/// What a registrar signs to let `owner` register a name within so many seconds.
access(all) fun main(name: String, owner: String, registrar: Address, seconds: UInt32): PermitDraft {
    let namespace = FindNamespaces.borrowNamespaceOf(name).name
    assert(
        FindInvites.getRegistrars(namespace).contains(registrar),
        message: "NOT_REGISTRAR: \(registrar) is not a registrar of .\(namespace)"
    )
    let expiry = UInt64(Clock.time()) + UInt64(seconds)
    let message = FindInvites.getPermitMessage(
        name: name,
        owner: FIND.resolveOrPanic(owner),
        lastGeneration: FindRegistry.borrowLease(name)?.generation ?? 0,
        expiry: expiry
    )
    return PermitDraft(message: message, expiry: expiry)
}
