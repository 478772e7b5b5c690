import "FungibleToken"
import "FlowToken"
import "Clock"
import "FindAdmin"
import "FindLabels"
import "FindPolicies"
import "FindRent"

/// The policy against front-running: commit to a hidden name, and register it between 60 seconds and 24 hours later.
access(all) contract FindCommitReveal {

    /// On an account reference: commit as that account.
    access(all) entitlement Commit

    access(all) event Committed(registrant: Address, commitment: String, committedAt: UFix64)
    access(all) event Revealed(registrant: Address, commitment: String, name: String)

    access(all) resource Policy: FindPolicies.Policy {
        access(all) view fun getKind(): String {
            return "commitReveal"
        }

        access(all) fun admit(_ request: auth(FindPolicies.Admit) &FindPolicies.Request) {
            let commitment = FindCommitReveal.makeCommitment(
                name: request.name,
                owner: request.holder,
                secret: request.proof["secret"] ?? ""
            )
            FindCommitReveal.reveal(commitment, registrant: request.registrant, name: request.name)
        }
    }

    /// Under the registrant's address too, so that nobody can touch another's clock,
    /// or use a secret that they have seen.
    access(self) let committedAt: {String: UFix64}

    access(all) view fun makeCommitment(name: String, owner: Address, secret: String): String {
        return String.encodeHex(HashAlgorithm.SHA3_256.hash("\(name):\(owner):\(secret)".utf8))
    }

    access(all) view fun getCommittedAt(_ commitment: String, registrant: Address): UFix64? {
        return self.committedAt["\(registrant)\(commitment)"]
    }

    access(all) view fun getMinAge(): UFix64 {
        return 60.0
    }

    access(all) view fun getMaxAge(): UFix64 {
        return 86_400.0
    }

    /// Nobody can reveal in a pause, so that does not count.
    access(all) view fun hasExpired(committedAt: UFix64): Bool {
        let now = Clock.time()
        let end = committedAt + self.getMaxAge()
        return now > end && now > end + FindAdmin.getPaused(from: committedAt, to: now)
    }

    access(all) fun commit(
        _ signer: auth(Commit) &Account,
        commitment: String,
        rent: auth(FungibleToken.Withdraw) &FlowToken.Vault?
    ) {
        FindAdmin.assertRunning()
        assert(
            FindLabels.isLabel(commitment, characters: "0123456789abcdef", min: 64, max: 64),
            message: "COMMITMENT_INVALID: a commitment is 64 lower-case hex digits"
        )
        let now = Clock.time()
        if let earlier = self.committedAt.insert(key: "\(signer.address)\(commitment)", now) {
            assert(
                self.hasExpired(committedAt: earlier),
                message: "COMMITMENT_EXISTS: this commitment is still good. Reveal it"
            )
        } else {
            FindRent.charge(signer.address, bytes: 150, rent: rent)
        }
        emit Committed(registrant: signer.address, commitment: commitment, committedAt: now)
    }

    access(contract) fun reveal(_ commitment: String, registrant: Address, name: String) {
        let committedAt = self.committedAt.remove(key: "\(registrant)\(commitment)")
            ?? panic("COMMITMENT_MISSING: \(registrant) has not committed to this name, owner and secret")
        let now = Clock.time()
        let opens = committedAt + self.getMinAge()
        assert(now >= opens, message: "COMMITMENT_TOO_NEW: it cannot be revealed until @\(UInt64(opens))")
        assert(
            !self.hasExpired(committedAt: committedAt),
            message: "COMMITMENT_EXPIRED: it is over 24 hours old. Commit again"
        )
        FindRent.refund(registrant, amount: FindRent.getPrice(bytes: 150))
        emit Revealed(registrant: registrant, commitment: commitment, name: name)
    }

    init() {
        self.committedAt = {}
        self.account.storage.save(<-create Policy(), to: /storage/findPolicy_commitReveal)
        let policy = self.account.capabilities.storage.issue<&Policy>(/storage/findPolicy_commitReveal)
        self.account.capabilities.publish(policy, at: /public/findPolicy_commitReveal)
    }
}
