import "Clock"
import "FindLabels"
import "FindLimits"
import "FindNamespaces"
import "FindPolicies"

/// The invite-only policy: a trusted registrar registers, or signs a permit for someone else to.
access(all) contract FindInvites {

    access(all) event RegistrarsSet(namespace: String, registrars: [Address])

    access(all) resource Policy: FindPolicies.Policy {
        access(all) view fun getKind(): String {
            return "inviteOnly"
        }

        access(all) fun admit(_ request: auth(FindPolicies.Admit) &FindPolicies.Request) {
            if !FindInvites.getRegistrars(request.namespace).contains(request.registrant) {
                let permit = request.proof["permit"]
                    ?? panic("INVITE_REQUIRED: .\(request.namespace) is by invitation. Ask a registrar for a permit")
                FindInvites.checkPermit(permit, request: request)
            }
        }
    }

    access(self) let registrars: {String: [Address]}

    access(all) view fun getRegistrars(_ namespace: String): [Address] {
        let haveEnded = FindNamespaces.findNamespace(namespace)?.haveRegistrarsEnded() ?? true
        return haveEnded ? [] : self.registrars[namespace] ?? []
    }

    /// What a registrar signs, under the tag "FLOW-V0.0-user". A permit is good once, with no record kept,
    /// because registering changes the name's last generation.
    access(all) view fun getPermitMessage(
        name: String,
        owner: Address,
        lastGeneration: UInt64,
        expiry: UInt64
    ): String {
        let policy = Type<@Policy>().identifier
        return "\(policy) permits \(owner) to register \(name) after generation \(lastGeneration) until \(expiry)"
    }

    /// Removing a registrar also ends the permits that they signed.
    access(all) fun setRegistrars(
        _ signer: auth(FindNamespaces.Operate) &Account,
        namespace: String,
        registrars: [Address]
    ) {
        FindNamespaces.borrowOperated(namespace, by: signer.address).resumeRegistrars()
        FindLimits.checkCount(registrars.length, field: "registrars", max: 16)
        self.registrars[namespace] = registrars
        emit RegistrarsSet(namespace: namespace, registrars: registrars)
    }

    /// A permit reads "<registrar>:<key index>:<expiry in seconds>:<signature in hex>".
    access(contract) fun checkPermit(_ permit: String, request: &FindPolicies.Request) {
        let malformed = "PERMIT_INVALID: the permit is damaged. Copy all of it"
        let parts = permit.split(separator: ":")
        assert(
            parts.length == 4 && FindLabels.isLabel(parts[3], characters: "0123456789abcdef", min: 128, max: 128),
            message: malformed
        )
        let registrar = Address.fromString(parts[0]) ?? panic(malformed)
        let keyIndex = UInt32.fromString(parts[1]) ?? panic(malformed)
        let expiry = UInt64.fromString(parts[2]) ?? panic(malformed)

        assert(
            self.getRegistrars(request.namespace).contains(registrar),
            message: "PERMIT_INVALID: \(registrar) is not a registrar"
        )
        if UInt64(Clock.time()) >= expiry {
            panic("PERMIT_EXPIRED: the permit was good until @\(expiry). Ask for another")
        }
        let key = getAccount(registrar).keys.get(keyIndex: Int(keyIndex)) ?? panic(malformed)
        assert(
            !key.isRevoked && key.weight >= 1000.0,
            message: "PERMIT_INVALID: its key is revoked, or has less than full weight"
        )
        let message = self.getPermitMessage(
            name: request.name,
            owner: request.holder,
            lastGeneration: request.lastGeneration,
            expiry: expiry
        )
        let isSigned = key.publicKey.verify(
            signature: parts[3].decodeHex(),
            signedData: message.utf8,
            domainSeparationTag: "FLOW-V0.0-user",
            hashAlgorithm: key.hashAlgorithm
        )
        assert(isSigned, message: "PERMIT_INVALID: the permit is for another name or owner, or has been used")
    }

    init() {
        self.registrars = {}
        self.account.storage.save(<-create Policy(), to: /storage/findPolicy_inviteOnly)
        let policy = self.account.capabilities.storage.issue<&Policy>(/storage/findPolicy_inviteOnly)
        self.account.capabilities.publish(policy, at: /public/findPolicy_inviteOnly)
    }
}
