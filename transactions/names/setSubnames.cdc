import "FungibleToken"
import "FlowToken"
import "FIND"
import "FindSubnames"

/// Points labels under a name to users. Nil removes one.
transaction(name: String, subnames: {String: String?}) {
    prepare(signer: auth(BorrowValue, FindSubnames.Edit) &Account) {
        let addresses: {String: Address?} = {}
        for label in subnames {
            let _ = addresses.insert(key: label, FIND.resolveIfGiven(subnames[label] ?? nil))
        }
        let rent = signer.storage.borrow<auth(FungibleToken.Withdraw) &FlowToken.Vault>(from: /storage/flowTokenVault)
        FindSubnames.setSubnames(signer, name: name, subnames: addresses, rent: rent)
    }
}
