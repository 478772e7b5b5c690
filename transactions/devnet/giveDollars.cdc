import "FungibleToken"
import "DevUSD"

/// Mints devnet dollars into a vault that an account has already.
transaction(to: Address, amount: UFix64) {
    prepare(signer: &Account) {
        let receiver = getAccount(to).capabilities.borrow<&{FungibleToken.Receiver}>(/public/devUsdReceiver)
            ?? panic("NO_RECEIVER: \(to) has no USD vault, and is not an account that this devnet made")
        receiver.deposit(from: <-DevUSD.mint(amount: amount))
    }
}
