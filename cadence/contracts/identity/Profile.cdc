import "FungibleToken"
import "FindAdmin"
import "FindInbox"
import "FindLimits"
import "FindRegistry"
import "FTRegistry"

/// Who an account is. The profile lives in its owner's storage.
access(all) contract Profile {

    /// On an account reference: create and edit a profile as that account.
    access(all) entitlement Edit

    access(all) event Created(account: Address, userName: String, findName: String, createdAt: String)

    access(all) let storagePath: StoragePath
    access(all) let publicPath: PublicPath
    access(all) let publicReceiverPath: PublicPath

    access(all) resource interface Public {
        access(all) view fun getAddress(): Address
        access(all) view fun getName(): String
        access(all) view fun getFindName(): String
        access(all) view fun getCreatedAt(): String
        access(all) fun deposit(from: @{FungibleToken.Vault})
    }

    access(all) resource User: Public, FungibleToken.Receiver {
        access(self) let address: Address
        access(self) let createdAt: String
        access(self) var name: String
        access(self) let extra: {String: AnyStruct}

        init(address: Address, name: String, createdAt: String) {
            self.address = address
            self.name = name
            self.createdAt = createdAt
            self.extra = {}
        }

        access(all) view fun getAddress(): Address { return self.address }
        access(all) view fun getName(): String { return self.name }
        access(all) view fun getFindName(): String { return FindRegistry.getPrimaryName(self.address) ?? "" }
        access(all) view fun getCreatedAt(): String { return self.createdAt }

        access(all) fun deposit(from: @{FungibleToken.Vault}) {
            Profile.deposit(to: self.address, from: <-from)
        }

        access(all) view fun getSupportedVaultTypes(): {Type: Bool} {
            let supported: {Type: Bool} = {}
            for alias in FTRegistry.getAliases() {
                let token = FTRegistry.borrowToken(alias)
                if FindInbox.borrowPlainVault(self.address, path: token.receiverPath, type: token.type) != nil {
                    supported[token.type] = true
                }
            }
            return supported
        }

        access(all) view fun isSupportedVaultType(type: Type): Bool {
            return self.getSupportedVaultTypes().containsKey(type)
        }
    }

    access(all) view fun borrowUser(_ address: Address): &User? {
        if let user = getAccount(address).capabilities.borrow<&User>(self.publicPath) {
            // A resource can be carried to another account; a profile counts only where it was made.
            return user.getAddress() == address ? user : nil
        }
        return nil
    }

    access(all) view fun find(_ address: Address): &{Public} {
        return self.borrowUser(address) ?? panic("PROFILE_NOT_FOUND: \(address) has no profile")
    }

    access(all) fun createUser(_ signer: auth(Edit) &Account, name: String, createdAt: String): @User {
        FindAdmin.assertRunning()
        FindLimits.checkText(name, field: "name", max: 64)
        FindLimits.checkText(createdAt, field: "createdAt", max: 64)
        emit Created(
            account: signer.address,
            userName: name,
            findName: FindRegistry.getPrimaryName(signer.address) ?? "",
            createdAt: createdAt
        )
        return <-create User(address: signer.address, name: name, createdAt: createdAt)
    }

    /// Where an account receives a token.
    access(all) fun getReceiverPath(_ address: Address, type: Type): PublicPath {
        return FTRegistry.findToken(type.identifier)?.receiverPath ?? FTRegistry.getVaultData(type).receiverPath
    }

    /// Aborts if the account has no vault for the token, since no one is known who could pay for a place in the inbox.
    access(all) fun deposit(to: Address, from: @{FungibleToken.Vault}) {
        let type = from.getType()
        let vault = FindInbox.borrowPlainVault(to, path: self.getReceiverPath(to, type: type), type: type)
            ?? panic("NO_RECEIVER: \(to) has no vault with room for \(type.identifier). FIND.pay would leave it in their inbox")
        vault.deposit(from: <-from)
    }

    init() {
        self.storagePath = /storage/findProfile
        self.publicPath = /public/findProfile
        self.publicReceiverPath = /public/findProfileReceiver
    }
}
