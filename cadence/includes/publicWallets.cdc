import "FungibleToken"
import "FTRegistry"
import "Profile"

#include("publicProfile")
#include("publicTradeToken")

/// Makes this the token's only wallet. With no receiver there, the token has none.
access(all) fun routePayments(
    _ profile: auth(Profile.Admin) &Profile.User,
    token: FTRegistry.FTInfo,
    name: String,
    to: Address,
    path: PublicPath,
    tags: [String]
) {
    let wallets = walletsWithout(token.type, of: profile)
    let receiver = getAccount(to).capabilities.get<&{FungibleToken.Receiver}>(path)
    if receiver.check() {
        let balance = getAccount(to).capabilities.get<&{FungibleToken.Vault}>(path)
        wallets.append(Profile.Wallet(name: name, receiver: receiver, balance: balance, accept: token.type, tags: tags))
    }
    profile.setWallets(wallets)
    profile.emitUpdatedEvent()
}
