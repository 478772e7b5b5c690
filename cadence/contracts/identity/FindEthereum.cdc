import "FungibleToken"
import "FlowToken"
import "FindRent"

/// Proof that an Ethereum account agrees to be linked to a Flow account.
access(all) contract FindEthereum {

    /// A signature is good once, since using it raises the Flow account's nonce.
    access(self) let nonces: {Address: UInt64}

    /// What the Ethereum account signs with `personal_sign` (EIP-191).
    access(all) view fun getMessage(_ account: Address): String {
        let scope = "Chain: \(self.getChain())\nContract: \(self.account.address)\nNonce: \(self.nonces[account] ?? 0)"
        return "Link this Ethereum account to the Flow account \(account).\n\(scope)"
    }

    /// Cadence has no chain id, but each chain keeps FLOW at an address of its own.
    access(all) view fun getChain(): String {
        switch Type<@FlowToken.Vault>().identifier {
            case "A.1654653399040a61.FlowToken.Vault": return "flow-mainnet"
            case "A.7e60df042a9c0868.FlowToken.Vault": return "flow-testnet"
        }
        return "flow-emulator"
    }

    /// Cadence cannot recover a key from a signature, so the caller passes it. Each is 64 bytes.
    /// `address` is in lower case. Aborts unless the key is that address's and signed the account's message.
    access(account) fun verify(
        account: Address,
        address: String,
        publicKey: [UInt8],
        signature: [UInt8],
        rent: auth(FungibleToken.Withdraw) &FlowToken.Vault?
    ) {
        pre {
            publicKey.length == 64 && signature.length == 64:
                "PROOF_INVALID: the key and the signature are 64 bytes each"
        }
        let signer = "0x\(String.encodeHex(HashAlgorithm.KECCAK_256.hash(publicKey).slice(from: 12, upTo: 32)))"
        let message = self.getMessage(account).utf8
        let isSigned = signer == address
            && PublicKey(publicKey: publicKey, signatureAlgorithm: SignatureAlgorithm.ECDSA_secp256k1).verify(
                signature: signature,
                signedData: "\u{19}Ethereum Signed Message:\n\(message.length)".utf8.concat(message),
                domainSeparationTag: "",
                hashAlgorithm: HashAlgorithm.KECCAK_256
            )
        if !isSigned {
            panic("PROOF_INVALID: \(address) did not sign the current message for \(account)")
        }
        if self.nonces.insert(key: account, (self.nonces[account] ?? 0) + 1) == nil {
            FindRent.charge(account, bytes: 64, rent: rent)
        }
    }

    init() {
        self.nonces = {}
    }
}
