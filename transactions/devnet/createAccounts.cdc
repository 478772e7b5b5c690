import "FungibleToken"
import "FlowToken"
import "DevUSD"

/// Creates funded accounts, each with `keyCount` copies of its P-256 key. With no `dollars` they get no USD vault.
transaction(publicKeys: [String], keyCount: UInt8, flow: UFix64, dollars: UFix64?) {
    prepare(signer: auth(BorrowValue) &Account) {
        let faucet = signer.storage.borrow<auth(FungibleToken.Withdraw) &FlowToken.Vault>(from: /storage/flowTokenVault)
            ?? panic("INSUFFICIENT_FUNDS: the faucet holds no FLOW")
        for publicKey in publicKeys {
            let account = Account(payer: signer)
            let key = PublicKey(publicKey: publicKey.decodeHex(), signatureAlgorithm: SignatureAlgorithm.ECDSA_P256)
            while account.keys.count < UInt64(keyCount) {
                account.keys.add(publicKey: key, hashAlgorithm: HashAlgorithm.SHA3_256, weight: 1000.0)
            }
            if flow > 0.0 {
                let vault = account.storage.borrow<&FlowToken.Vault>(from: /storage/flowTokenVault)
                    ?? panic("NO_RECEIVER: the new account has no FLOW vault")
                vault.deposit(from: <-faucet.withdraw(amount: flow))
            }
            if let amount = dollars {
                account.storage.save(<-DevUSD.mint(amount: amount), to: /storage/devUsdVault)
                let vault = account.capabilities.storage.issue<&DevUSD.Vault>(/storage/devUsdVault)
                account.capabilities.publish(vault, at: /public/devUsdReceiver)
                account.capabilities.publish(vault, at: /public/devUsdBalance)
            }
        }
    }
}
