import "FungibleToken"
import "FlowToken"
import "FindAdmin"
import "FindIndex"
import "FindLabels"
import "FindLimits"
import "FindNamespaces"
import "FindRegistry"
import "FindRent"

/// Names under a name, such as "pay.alice.find". Each points to an address, and lives while its parent's lease does.
access(all) contract FindSubnames {

    /// On an account reference: change the subnames of that account's names.
    access(all) entitlement Edit

    /// A nil address removed it.
    access(all) event SubnameSet(subname: String, parent: String, generation: UInt64, address: Address?)

    access(all) struct Subname {
        access(all) let id: UInt64
        /// In full.
        access(all) let name: String
        access(all) let address: Address

        view init(id: UInt64, name: String, address: Address) {
            self.id = id
            self.name = name
            self.address = address
        }
    }

    /// By the parent's generation and the label.
    access(self) let subnames: {String: Subname}
    /// Labels, by the parent's generation.
    access(self) let labels: {UInt64: FindIndex.Index}
    access(self) var lastId: UInt64

    /// Takes the full form. Nil for anything else.
    access(all) view fun resolve(_ subname: String): Address? {
        let parts = subname.split(separator: ".")
        if let parent = self.borrowParent(parts) {
            return self.getSubname(parts[0], parent: parent)?.address
        }
        return nil
    }

    /// The live lease above a subname whose full form has these labels.
    access(all) view fun borrowParent(_ parts: [String]): &FindRegistry.Lease? {
        return parts.length == 3
            ? FindRegistry.borrowLiveLease(parts[2] == "find" ? parts[1] : "\(parts[1]).\(parts[2])")
            : nil
    }

    access(all) view fun getSubname(_ label: String, parent: &FindRegistry.Lease): Subname? {
        return self.isNamespace(parent) ? nil : self.subnames["\(parent.generation).\(label)"]
    }

    /// Such a name has no subnames, or "alice.moca.find" could pass for "alice.moca".
    access(all) view fun isNamespace(_ parent: &FindRegistry.Lease): Bool {
        return FindNamespaces.findNamespace(parent.name) != nil
    }

    /// A page of labels.
    access(all) view fun getPage(parent: &FindRegistry.Lease, cursor: UInt64?, limit: Int): FindIndex.Page {
        return self.borrowLabels(parent.generation)?.getPage(cursor: cursor, limit: limit) ?? FindIndex.getEmptyPage()
    }

    /// Changes only the labels given. Nil removes one.
    access(all) fun setSubnames(
        _ signer: auth(Edit) &Account,
        name: String,
        subnames: {String: Address?},
        rent: auth(FungibleToken.Withdraw) &FlowToken.Vault?
    ) {
        FindAdmin.assertRunning()
        FindLimits.checkCount(subnames.length, field: "one change of subnames", max: 100)
        let parent = FindRegistry.borrowHeldLease(name, holder: signer.address)
        var bytes = 0
        if !self.labels.containsKey(parent.generation) {
            self.labels[parent.generation] = FindIndex.Index()
            bytes = 450
        }
        for label in subnames {
            bytes = bytes + self.set(label, parent: parent, address: subnames[label] ?? nil)
        }
        FindRent.settle(signer.address, bytes: bytes, rent: rent)
    }

    /// Returns the change in bytes.
    access(self) fun set(_ label: String, parent: &FindRegistry.Lease, address: Address?): Int {
        if !FindLabels.isLabel(label, characters: FindLabels.getAlphabet(), min: 1, max: 63)
            || FindLabels.readsAsAddress(label)
        {
            let form = "1 to 63 of a-z, 0-9, \"-\" and \"_\""
            panic("NAME_INVALID: a subname's label has \(form), and does not read as an address")
        }
        let key = "\(parent.generation).\(label)"
        let fullName = "\(label).\(FindLabels.getFullName(parent.name))"
        let size = 150 + fullName.length + 2 * label.length
        var bytes = 0
        if let old = self.subnames.remove(key: key) {
            self.borrowLabels(parent.generation)?.remove(id: old.id)
            bytes = parent.noteRepointed() - size
        }
        if let target = address {
            if self.isNamespace(parent) {
                panic("NAME_INVALID: .\(parent.name) is a namespace, so \"\(parent.name)\" can have no subnames")
            }
            FindLimits.checkAccount(target)
            self.lastId = self.lastId + 1
            self.subnames[key] = Subname(id: self.lastId, name: fullName, address: target)
            self.borrowLabels(parent.generation)?.append(id: self.lastId, value: label)
            bytes = bytes + size
        }
        emit SubnameSet(subname: fullName, parent: parent.name, generation: parent.generation, address: address)
        return bytes
    }

    access(self) view fun borrowLabels(_ generation: UInt64): &FindIndex.Index? {
        return &self.labels[generation]
    }

    init() {
        self.subnames = {}
        self.labels = {}
        self.lastId = 0
    }
}
