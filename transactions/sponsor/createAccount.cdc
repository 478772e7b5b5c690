import "FungibleToken"
import "FlowToken"
import "FindRent"

/// Creates an account with one key, and gives it FLOW and storage credit.
transaction(publicKey: String, isSecp256k1: Bool, isSha2: Bool, flow: UFix64, credit: UFix64) {
    prepare(signer: auth(BorrowValue) &Account) {
        let account = Account(payer: signer)
        let curve = isSecp256k1 ? SignatureAlgorithm.ECDSA_secp256k1 : SignatureAlgorithm.ECDSA_P256
        account.keys.add(
            publicKey: PublicKey(publicKey: publicKey.decodeHex(), signatureAlgorithm: curve),
            hashAlgorithm: isSha2 ? HashAlgorithm.SHA2_256 : HashAlgorithm.SHA3_256,
            weight: 1000.0
        )
        let source = signer.storage.borrow<auth(FungibleToken.Withdraw) &FlowToken.Vault>(from: /storage/flowTokenVault)
            ?? panic("INSUFFICIENT_FUNDS: the sponsor holds no FLOW")
        FindRent.addCredit(account: account.address, from: <-(source.withdraw(amount: credit) as! @FlowToken.Vault))
        if flow > 0.0 {
            account.storage
                .borrow<&FlowToken.Vault>(from: /storage/flowTokenVault)?.deposit(from: <-source.withdraw(amount: flow))
        }
    }
}
