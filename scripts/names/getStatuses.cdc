import "FIND"
import "FindNamespaces"
import "FindRegistry"

access(all) enum NameState: UInt8 {
    access(all) case free
    access(all) case taken
    access(all) case locked
}

access(all) struct NameStatus {
    access(all) let name: String
    access(all) let state: NameState
    /// Null while the name is free, as are the times.
    access(all) let owner: Address?
    access(all) let validUntil: UFix64?
    access(all) let lockedUntil: UFix64?
    access(all) let addons: [String]
    /// In dollars.
    access(all) let yearlyPrice: UFix64

    init(_ name: String) {
        let status = FIND.status(name)
        let lease = status.owner == nil ? nil : FindRegistry.borrowLease(name)
        self.name = name
        self.state = NameState(rawValue: status.status.rawValue) ?? NameState.free
        self.owner = status.owner
        self.validUntil = lease?.validUntil
        self.lockedUntil = lease?.getLockedUntil()
        self.addons = lease?.getAddons() ?? []
        self.yearlyPrice = FIND.calculateCost(name)
    }
}

/// An invalid name gives a refusal and does not abort, so that it cannot fail the others in its batch.
access(all) struct StatusAnswer {
    access(all) let status: NameStatus?
    access(all) let refusal: String?

    init(_ name: String) {
        let isValid = FindNamespaces.findNamespaceOf(name) != nil
        self.status = isValid ? NameStatus(name) : nil
        self.refusal = isValid ? nil : FindNamespaces.explainRefusal(name)
    }
}

/// The state of each name.
access(all) fun main(names: [String]): [StatusAnswer] {
    return names.map(fun (name: String): StatusAnswer {
        return StatusAnswer(name)
    })
}
