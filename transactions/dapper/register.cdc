import "FungibleToken"
import "FIND"
import "FindForwarding"
import "FindNamespaces"
import "Profile"

#include("forwardedPayee")
#include("forwardedPayment")

/// Registers a name in DUC or FUT, for a user or for the signer, whose profile it then creates if they have none.
transaction(
    merchant: Address,
    name: String,
    owner: String?,
    years: UInt8,
    token: String,
    maxAmount: UFix64,
    proof: {String: String}
) {
    let vault: &{FungibleToken.Vault}
    let balanceBefore: UFix64

    prepare(dapper: auth(BorrowValue) &Account, signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        FIND.Pay,
        Profile.Edit
    ) &Account) {
        checkPayee(merchant, actual: FindForwarding.getMerchant())
        let from = borrowDapperVault(dapper, token: token)
        self.vault = from
        self.balanceBefore = from.balance
        let rent = borrowSpareFlow(signer)
        let astray = getAstray([FindNamespaces.borrowNamespaceOf(name).feeReceiver], home: from)
        let holder = FIND.resolveIfGiven(owner) ?? signer.address
        FindForwarding.purchase(from: from, passOver: astray, action: fun () {
            FIND.register(
                signer,
                name: name,
                owner: holder,
                years: years,
                proof: proof,
                from: from,
                maxAmount: maxAmount,
                rent: rent
            )
        })
        if holder == signer.address {
            Profile.ensureProfile(signer, name: name.split(separator: ".")[0], createdAt: "find", rent: rent)
            let profilePaths = [Profile.getPublicPath(holder), Profile.publicReceiverPath]
            setUp(signer, <-Profile.createUser(holder), at: Profile.getStoragePath(holder), publicPaths: profilePaths)
            let leasePaths = [FIND.getPublicPath(holder)]
            setUp(signer, <-FIND.createEmptyLeaseCollection(), at: FIND.getStoragePath(holder), publicPaths: leasePaths)
        }
    }

    post {
        self.vault.balance == self.balanceBefore: "DAPPER_LEAKAGE: not all of the payment came back to Dapper"
    }
}

/// Saves and publishes a resource, unless the account has one. Capabilities of a deleted one point to the new one.
access(all) fun setUp(
    _ signer: auth(SaveValue, IssueStorageCapabilityController, PublishCapability) &Account,
    _ fresh: @AnyResource,
    at path: StoragePath,
    publicPaths: [PublicPath]
) {
    if signer.storage.type(at: path) != nil {
        destroy fresh
        return
    }
    let type = ReferenceType(entitlements: [], type: fresh.getType()) ?? Type<&AnyResource>()
    signer.storage.save(<-fresh, to: path)
    if !signer.capabilities.exists(publicPaths[0]) {
        let link = signer.capabilities.storage.issueWithType(path, type: type)
        for publicPath in publicPaths {
            if !signer.capabilities.exists(publicPath) {
                signer.capabilities.publish(link, at: publicPath)
            }
        }
    }
}
