import "FindForgeNFT"
import "FindRegistry"
import "FindThoughtRules"

/// A rule for thoughts that tells one creator's forged NFTs from all the others, which have the same type.
access(all) contract FindForgeGate {

    /// Holders of an NFT that the present holder of "name" forged. The proof gives its id under "forged".
    access(all) resource Holders: FindThoughtRules.Rule {
        access(all) fun prepareSettings(_ settings: {String: String}): {String: String} {
            let name = settings["name"] ?? panic("RULE_INVALID: name is the name that the NFTs are forged under")
            return {"name": name, "generation": FindRegistry.borrowTakenLease(name).generation.toString()}
        }

        access(all) view fun allows(
            actor: Address,
            author: Address,
            settings: {String: String},
            proof: {String: String}
        ): Bool {
            if let id = UInt64.fromString(proof["forged"] ?? "") {
                let generation = UInt64.fromString(settings["generation"] ?? "") ?? UInt64.max
                return FindForgeNFT.holds(actor, id: id, generation: generation)
            }
            return false
        }
    }

    init() {
        self.account.storage.save(<-create Holders(), to: /storage/findRule_forged)
        self.account.capabilities.publish(
            self.account.capabilities.storage.issue<&{FindThoughtRules.Rule}>(/storage/findRule_forged),
            at: /public/findRule_forged
        )
    }
}
