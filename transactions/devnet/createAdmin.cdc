import "FungibleToken"
import "FlowToken"

/// Creates the account that will hold the contracts. It imports none of them, since they are not there yet.
transaction(publicKey: String, flow: UFix64) {
    prepare(signer: auth(BorrowValue) &Account) {
        let account = Account(payer: signer)
        let key = PublicKey(publicKey: publicKey.decodeHex(), signatureAlgorithm: SignatureAlgorithm.ECDSA_P256)
        account.keys.add(publicKey: key, hashAlgorithm: HashAlgorithm.SHA3_256, weight: 1000.0)
        let faucet = signer.storage.borrow<auth(FungibleToken.Withdraw) &FlowToken.Vault>(from: /storage/flowTokenVault)
            ?? panic("INSUFFICIENT_FUNDS: the faucet holds no FLOW")
        let vault = account.storage.borrow<&FlowToken.Vault>(from: /storage/flowTokenVault)
            ?? panic("NO_RECEIVER: the new account has no FLOW vault")
        vault.deposit(from: <-faucet.withdraw(amount: flow))
    }
}
