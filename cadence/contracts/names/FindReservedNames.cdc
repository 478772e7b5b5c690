import "FungibleToken"
import "FlowToken"
import "FindLimits"
import "FindNamespaces"
import "FindPolicies"
import "FindRent"

/// The policy that keeps chosen names from everyone, or for one account.
access(all) contract FindReservedNames {

    access(all) event Reserved(name: String, claimant: Address?)
    access(all) event Released(name: String)

    access(all) struct Reservation {
        /// The one account that may hold the name. Nil if none may.
        access(all) let claimant: Address?

        view init(claimant: Address?) {
            self.claimant = claimant
        }
    }

    access(all) resource Policy: FindPolicies.Policy {
        access(all) view fun getKind(): String {
            return "reserved"
        }

        access(all) fun admit(_ request: auth(FindPolicies.Admit) &FindPolicies.Request) {
            if let reservation = FindReservedNames.getReservation(request.name) {
                assert(
                    reservation.claimant == request.holder,
                    message: "NAME_RESERVED: \"\(request.name)\" is reserved"
                )
            }
        }
    }

    access(self) let reservations: {String: Reservation}

    access(all) view fun getReservation(_ name: String): Reservation? {
        return self.reservations[name]
    }

    /// A name that is held now is affected only when it has become free.
    access(all) fun reserve(
        _ signer: auth(FindNamespaces.Operate) &Account,
        names: [String],
        claimant: Address?,
        rent: auth(FungibleToken.Withdraw) &FlowToken.Vault?
    ) {
        self.checkNames(names, operator: signer.address)
        var bytes = 0
        for name in names {
            if self.reservations.insert(key: name, Reservation(claimant: claimant)) == nil {
                bytes = bytes + name.length + 100
            }
            emit Reserved(name: name, claimant: claimant)
        }
        FindRent.charge(signer.address, bytes: bytes, rent: rent)
    }

    access(all) fun release(_ signer: auth(FindNamespaces.Operate) &Account, names: [String]) {
        self.checkNames(names, operator: signer.address)
        for name in names {
            if self.reservations.remove(key: name) != nil {
                emit Released(name: name)
            }
        }
    }

    access(self) view fun checkNames(_ names: [String], operator: Address) {
        FindLimits.checkCount(names.length, field: "names", max: 100)
        for name in names {
            let _ = FindNamespaces.borrowOperated(FindNamespaces.borrowNamespaceOf(name).name, by: operator)
        }
    }

    init() {
        self.reservations = {}
        self.account.storage.save(<-create Policy(), to: /storage/findPolicy_reserved)
        let policy = self.account.capabilities.storage.issue<&Policy>(/storage/findPolicy_reserved)
        self.account.capabilities.publish(policy, at: /public/findPolicy_reserved)
    }
}
