import "FungibleToken"
import "FlowToken"
import "Clock"
import "FindGraph"
import "FindRent"
import "FindThoughtRules"

/// What each author has asked of those who respond to a thought.
access(all) contract FindThoughtAudience {

    access(all) event AudienceSet(
        thoughtId: UInt64,
        conditions: {String: FindThoughtRules.Condition},
        replyInterval: UInt32
    )

    access(all) struct Audience {
        /// Under "reply", "quote" and "mirror". An action with none is open to anyone.
        access(all) let conditions: {String: FindThoughtRules.Condition}
        /// The least seconds between one account's replies.
        access(all) let replyInterval: UInt32
        access(self) let extra: {String: AnyStruct}

        view init(conditions: {String: FindThoughtRules.Condition}, replyInterval: UInt32) {
            self.conditions = conditions
            self.replyInterval = replyInterval
            self.extra = {}
        }

        access(all) view fun measure(): Int {
            var bytes = 400
            for action in self.conditions {
                assert(
                    ["reply", "quote", "mirror"].contains(action),
                    message: "RULE_INVALID: an action is reply, quote or mirror"
                )
                bytes = bytes + (self.conditions[action]?.measure() ?? 0)
            }
            return bytes
        }
    }

    access(self) let audiences: {UInt64: Audience}
    /// By thought and account, only where there is an interval.
    access(self) let repliedAt: {String: UFix64}

    access(all) view fun getAudience(_ thoughtId: UInt64): Audience? {
        return self.audiences[thoughtId]
    }

    /// A refund goes to the author, so that a delegate cannot take their deposit.
    access(account) fun set(
        _ given: Audience,
        thoughtId: UInt64,
        author: Address,
        payer: Address,
        rent: auth(FungibleToken.Withdraw) &FlowToken.Vault?
    ) {
        // Built anew, since a transaction's argument can have anything in its private fields.
        let conditions: {String: FindThoughtRules.Condition} = {}
        for action in given.conditions {
            conditions[action] = given.conditions[action]?.getPrepared()
        }
        let audience = Audience(conditions: conditions, replyInterval: given.replyInterval)
        let bytes = audience.measure() - (self.audiences.insert(key: thoughtId, audience)?.measure() ?? 0)
        FindRent.settle(bytes > 0 ? payer : author, bytes: bytes, rent: rent)
        emit AudienceSet(thoughtId: thoughtId, conditions: audience.conditions, replyInterval: audience.replyInterval)
    }

    /// Aborts unless `actor` may do this. An author always may.
    access(account) fun admit(
        _ action: String,
        actor: Address,
        thoughtId: UInt64,
        author: Address,
        proof: {String: String},
        payer: Address,
        rent: auth(FungibleToken.Withdraw) &FlowToken.Vault?
    ) {
        FindGraph.assertNotBanned(actor, by: author)
        if let audience = actor == author ? nil : self.audiences[thoughtId] {
            if action == "reply" && audience.replyInterval > 0 {
                let now = Clock.time()
                if let last = self.repliedAt.insert(key: "\(thoughtId)\(actor)", now) {
                    let next = last + UFix64(audience.replyInterval)
                    assert(now >= next, message: "REPLY_TOO_SOON: \(actor) cannot reply again until @\(UInt64(next))")
                } else {
                    FindRent.charge(payer, bytes: 100, rent: rent)
                }
            }
            let isAllowed = audience.conditions[action]?.allows(actor: actor, author: author, proof: proof) ?? true
            assert(isAllowed, message: "NOT_IN_AUDIENCE: the author does not let \(actor) \(action)")
        }
    }

    init() {
        self.audiences = {}
        self.repliedAt = {}
    }
}
