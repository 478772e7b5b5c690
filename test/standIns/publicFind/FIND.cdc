/// The published interface of .find with its habits, and nothing of findkit's own.
access(all) contract FIND {
    access(all) let LeasePublicPath: PublicPath
    access(all) let leases: {String: LeaseInformation}

    access(all) enum LeaseStatus: UInt8 {
        access(all) case FREE
        access(all) case TAKEN
        access(all) case LOCKED
    }

    access(all) struct NameStatus {
        access(all) let status: LeaseStatus
        access(all) let owner: Address?

        init(status: LeaseStatus, owner: Address?) {
            self.status = status
            self.owner = owner
        }
    }

    access(all) struct LeaseInformation {
        access(all) let name: String
        access(all) let address: Address
        access(all) let cost: UFix64
        access(all) let status: String
        access(all) let validUntil: UFix64
        access(all) let lockedUntil: UFix64
        access(all) let currentTime: UFix64
        access(all) let addons: [String]

        init(name: String, status: String, validUntil: UFix64) {
            self.name = name
            self.address = FIND.account.address
            self.cost = 5.0
            self.status = status
            self.validUntil = validUntil
            self.lockedUntil = validUntil + 100.0
            self.currentTime = 1000.0
            self.addons = ["forge"]
        }
    }

    access(all) resource interface LeaseCollectionPublic {
        access(all) fun getLeaseInformation(): [LeaseInformation]
        access(all) fun getLease(_ name: String): LeaseInformation?
    }

    access(all) resource LeaseCollection: LeaseCollectionPublic {
        access(all) fun getLeaseInformation(): [LeaseInformation] {
            return FIND.leases.values
        }

        access(all) fun getLease(_ name: String): LeaseInformation? {
            return FIND.leases[name]
        }
    }

    access(all) fun validateFindName(_ value: String): Bool {
        return value.length >= 3
            && value.length <= 16
            && value == value.toLower()
            && !value.contains(".")
            && !value.contains(" ")
    }

    access(all) fun status(_ name: String): NameStatus {
        assert(self.validateFindName(name), message: "invalid name")
        let states = {"FREE": LeaseStatus.FREE, "TAKEN": LeaseStatus.TAKEN, "LOCKED": LeaseStatus.LOCKED}
        return NameStatus(status: states[self.leases[name]?.status ?? "FREE"]!, owner: self.leases[name]?.address)
    }

    access(all) fun lookupAddress(_ name: String): Address? {
        let status = self.status(name)
        return status.status == LeaseStatus.TAKEN ? status.owner : nil
    }

    access(all) fun resolve(_ input: String): Address? {
        return self.validateFindName(input) ? self.lookupAddress(input) : Address.fromString(input)!
    }

    /// Gives other accounts a name that is not theirs, which a reader must check forward.
    access(all) fun reverseLookup(_ address: Address): String? {
        return "alice"
    }

    access(all) fun calculateCost(_ name: String): UFix64 {
        return 5.0
    }

    init() {
        self.LeasePublicPath = /public/findLeases
        self.leases = {
            "alice": LeaseInformation(name: "alice", status: "TAKEN", validUntil: 2000.0),
            "locked": LeaseInformation(name: "locked", status: "LOCKED", validUntil: 950.0),
            "lapsed": LeaseInformation(name: "lapsed", status: "FREE", validUntil: 500.0)
        }
        self.account.storage.save(<-create LeaseCollection(), to: /storage/findLeases)
        self.account.capabilities.publish(
            self.account.capabilities.storage.issue<&LeaseCollection>(/storage/findLeases),
            at: self.LeasePublicPath
        )
    }
}
