import "FungibleToken"
import "FlowToken"
import "FindForwarding"
import "FindRent"
import "FTRegistry"
import "TokenForwarding"

access(all) fun borrowDapperVault(
    _ dapper: auth(BorrowValue) &Account,
    token: String
): auth(FungibleToken.Withdraw) &{FungibleToken.Vault} {
    let currency = FTRegistry.borrowToken(token)
    return dapper.storage.borrow<auth(FungibleToken.Withdraw) &{FungibleToken.Vault}>(from: currency.vaultPath)
        ?? panic("NO_VAULT: \(dapper.address) holds no \(currency.alias), so it is not Dapper's account")
}

/// For storage that the merchant does not pay for. Nil if taking any would leave the account without room.
access(all) fun borrowSpareFlow(_ signer: auth(BorrowValue) &Account): auth(FungibleToken.Withdraw) &FlowToken.Vault? {
    let flow = signer.storage.borrow<auth(FungibleToken.Withdraw) &FlowToken.Vault>(from: /storage/flowTokenVault)
    let left = (flow?.balance ?? 0.0).saturatingSubtract(FindRent.getPrice(bytes: 20_000))
    return FindRent.covers(left, bytes: Int(signer.storage.used)) ? flow : nil
}

/// Those of the payees and the merchant who have no forwarder to Dapper's vault.
access(all) fun getAstray(_ payees: [Address?], home: &{FungibleToken.Vault}): [Address] {
    let path = FTRegistry.getReceiverPath(home.getType())
    let astray: [Address] = []
    for payee in payees.concat([FindForwarding.getMerchant()]) {
        if let account = payee {
            var end = getAccount(account).capabilities.borrow<&{FungibleToken.Receiver}>(path)
            if end?.getType() == Type<@TokenForwarding.Forwarder>() {
                end = (end as! &TokenForwarding.Forwarder).safeBorrow()
            }
            if end?.uuid != home.uuid {
                astray.append(account)
            }
        }
    }
    return astray
}
