import "FungibleToken"
import "FIND"
import "FTRegistry"
import "Profile"
import "Sender"

#include("publicProfile")
#include("publicRecipient")

/// Sends tokens to a name or an address on the public .find, with a tag and a message.
transaction(to: String, amount: UFix64, token: String, tag: String, message: String) {
    prepare(signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account) {
        assert(amount > 0.0, message: "AMOUNT_TOO_SMALL: a payment must be above zero")
        checkPaymentText(message, field: "message", max: 256)
        checkPaymentText(tag, field: "tag", max: 64)
        let currency = FTRegistry.getFTInfo(token == "FLOW" ? "Flow" : token)
            ?? panic("TOKEN_UNKNOWN: \"\(token)\" is not the alias or type of a registered token")
        let from = signer.storage.borrow<auth(FungibleToken.Withdraw) &{FungibleToken.Vault}>(from: currency.vaultPath)
            ?? panic("INSUFFICIENT_FUNDS: \(signer.address) holds no \(token)")
        if from.balance < amount {
            panic("INSUFFICIENT_FUNDS: \(signer.address) holds \(from.balance) \(token), not \(amount)")
        }

        let payee = getAccount(resolveRecipient(to))
        assert(payee.storage.used > 0, message: "ACCOUNT_NOT_FOUND: there is no account \(payee.address)")
        let profile = payee.capabilities.borrow<&{Profile.Public}>(Profile.publicPath)
        if profile?.hasWallet(currency.typeIdentifier) != true {
            let receiver = payee.capabilities.borrow<&{FungibleToken.Receiver}>(currency.receiverPath)
                ?? panic("NO_RECEIVER: \(payee.address) cannot take \(token). Ask them to set it up")
            // Without a wallet the contract knows the way for these alone.
            let known = profile == nil ? ["Flow"] : ["Flow", "FUSD", "USDC", "DUC", "FUT"]
            if !known.contains(currency.alias) {
                if tag != "" || message != "" {
                    panic("NO_RECEIVER: \(payee.address) has no wallet for \(token), so send no tag or message")
                }
                receiver.deposit(from: <-from.withdraw(amount: amount))
                return
            }
        }

        // The contract looks up the signer's name, which aborts if they have leases and no profile.
        if signer.capabilities.exists(FIND.LeasePublicPath) {
            let _ = setUpProfile(signer)
        }
        if isUnsaved(signer, Type<@Sender.Token>(), at: Sender.storagePath) {
            signer.storage.save(<-Sender.createToken(), to: Sender.storagePath)
        }
        FIND.depositWithTagAndMessage(
            to: FIND.resolve(to) == payee.address ? to : payee.address.toString(),
            message: message,
            tag: tag,
            vault: <-from.withdraw(amount: amount),
            from: signer.storage.borrow<&Sender.Token>(from: Sender.storagePath)
                ?? panic("SENDER_UNKNOWN: \(signer.address) has no Sender.Token")
        )
    }
}

access(all) fun checkPaymentText(_ text: String, field: String, max: Int) {
    if text.length > max || text.utf8.length > max * 4 {
        panic("TEXT_TOO_LONG: \(field) holds at most \(max) characters and \(max * 4) bytes")
    }
}
