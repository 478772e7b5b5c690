import "FungibleToken"
import "FlowToken"
import "Clock"
import "FindAdmin"
import "FindIndex"
import "FindLabels"
import "FindLimits"
import "FindRent"

/// What approved issuers say about accounts, such as a score or a human check.
access(all) contract FindCredentials {

    /// On an account reference: attest and revoke as that issuer.
    access(all) entitlement Issue

    access(all) event IssuerApproved(issuer: Address, name: String)
    /// Its credentials no longer count, unless it is approved again.
    access(all) event IssuerRemoved(issuer: Address)
    access(all) event Attested(
        account: Address,
        issuer: Address,
        slug: String,
        category: String,
        value: Int,
        issuedAt: UFix64,
        readableValue: String?
    )
    access(all) event Revoked(account: Address, issuer: Address, slug: String)

    access(all) struct Credential {
        access(all) let id: UInt64
        access(all) let issuer: Address
        access(all) let slug: String
        access(all) let category: String
        access(all) let value: Int
        access(all) let issuedAt: UFix64
        access(self) var extra: {String: AnyStruct}?

        view init(id: UInt64, issuer: Address, slug: String, category: String, value: Int, issuedAt: UFix64) {
            self.id = id
            self.issuer = issuer
            self.slug = slug
            self.category = category
            self.value = value
            self.issuedAt = issuedAt
            self.extra = nil
        }

        /// The issuer's words for the value, such as "12.5 FLOW".
        access(all) view fun getReadableValue(): String? {
            if let extra = self.extra {
                return extra["readableValue"] as? String
            }
            return nil
        }

        access(contract) fun setReadableValue(_ words: String) {
            self.extra = {"readableValue": words}
        }
    }

    /// Names, by address.
    access(self) let issuers: {Address: String}
    /// By account, issuer and slug.
    access(self) let credentials: {String: Credential}
    /// Each account's keys into `credentials`.
    access(self) let keys: {Address: FindIndex.Index}
    access(self) var lastId: UInt64

    access(all) view fun getIssuers(): {Address: String} {
        return self.issuers
    }

    access(all) view fun getCredential(_ account: Address, issuer: Address, slug: String): Credential? {
        return self.getValid("\(account)\(issuer)\(slug)")
    }

    /// A page of an account's valid credentials, newest first.
    access(all) fun getPage(_ account: Address, cursor: UInt64?, limit: Int): FindIndex.Page {
        let page = self.borrowKeys(account)?.getPage(cursor: cursor, limit: limit) ?? FindIndex.getEmptyPage()
        let credentials: [AnyStruct] = []
        for key in page.values {
            if let credential = self.getValid(key as! String) {
                credentials.append(credential)
            }
        }
        return FindIndex.Page(values: credentials, cursor: page.cursor)
    }

    access(all) fun approveIssuer(_ governor: auth(FindAdmin.Govern) &FindAdmin.Admin, issuer: Address, name: String) {
        FindLimits.checkAccount(issuer)
        FindLimits.checkText(name, field: "name", max: 64)
        self.issuers[issuer] = name
        FindLimits.checkCount(self.issuers.length, field: "the table of issuers", max: 256)
        emit IssuerApproved(issuer: issuer, name: name)
    }

    access(all) fun removeIssuer(_ governor: auth(FindAdmin.Govern) &FindAdmin.Admin, issuer: Address) {
        assert(self.issuers.remove(key: issuer) != nil, message: "NOT_ISSUER: \(issuer) is not an approved issuer")
        emit IssuerRemoved(issuer: issuer)
    }

    /// Replaces what this issuer said under the slug.
    access(all) fun attest(
        _ signer: auth(Issue) &Account,
        account: Address,
        slug: String,
        category: String,
        value: Int,
        rent: auth(FungibleToken.Withdraw) &FlowToken.Vault?
    ) {
        self.attestReadable(
            signer,
            account: account,
            slug: slug,
            category: category,
            value: value,
            readableValue: nil,
            rent: rent
        )
    }

    /// `attest`, with up to 128 characters that say the value in words.
    access(all) fun attestReadable(
        _ signer: auth(Issue) &Account,
        account: Address,
        slug: String,
        category: String,
        value: Int,
        readableValue: String?,
        rent: auth(FungibleToken.Withdraw) &FlowToken.Vault?
    ) {
        pre {
            self.issuers.containsKey(signer.address): "NOT_ISSUER: \(signer.address) is not an approved issuer"
            FindLabels.isLabel(slug, characters: FindLabels.getAlphabet(), min: 1, max: 64):
                "CREDENTIAL_INVALID: a slug has 1 to 64 of a-z, 0-9, \"-\" and \"_\""
            value >= -9_007_199_254_740_991 && value <= 9_007_199_254_740_991:
                "CREDENTIAL_INVALID: a value is within 2^53 of zero"
        }
        FindAdmin.assertRunning()
        FindLimits.checkAccount(account)
        let issuer = signer.address
        let key = "\(account)\(issuer)\(slug)"
        let _ = self.drop(key, account: account)
        if !self.keys.containsKey(account) {
            self.keys[account] = FindIndex.Index()
            FindRent.charge(issuer, bytes: 450, rent: rent)
        }
        self.lastId = self.lastId + 1
        let credential = Credential(
            id: self.lastId,
            issuer: issuer,
            slug: slug,
            category: category,
            value: value,
            issuedAt: Clock.time()
        )
        if let words = readableValue {
            credential.setReadableValue(words)
        }
        FindRent.charge(issuer, bytes: self.measure(credential), rent: rent)
        self.credentials[key] = credential
        self.borrowKeys(account)?.append(id: credential.id, value: key)
        emit Attested(
            account: account,
            issuer: issuer,
            slug: slug,
            category: category,
            value: value,
            issuedAt: credential.issuedAt,
            readableValue: readableValue
        )
    }

    /// Works while paused, and for an issuer who has been removed.
    access(all) fun revoke(_ signer: auth(Issue) &Account, account: Address, slug: String) {
        let wasThere = self.drop("\(account)\(signer.address)\(slug)", account: account)
        assert(wasThere, message: "CREDENTIAL_NOT_FOUND: \(signer.address) has not attested \"\(slug)\" for \(account)")
        emit Revoked(account: account, issuer: signer.address, slug: slug)
    }

    access(self) fun drop(_ key: String, account: Address): Bool {
        if let credential = self.credentials.remove(key: key) {
            self.borrowKeys(account)?.remove(id: credential.id)
            FindRent.settle(credential.issuer, bytes: -self.measure(credential), rent: nil)
            return true
        }
        return false
    }

    access(self) view fun getValid(_ key: String): Credential? {
        if let credential = self.credentials[key] {
            return self.issuers.containsKey(credential.issuer) ? credential : nil
        }
        return nil
    }

    access(self) view fun measure(_ credential: Credential): Int {
        var bytes = 450
        if let words = credential.getReadableValue() {
            bytes = bytes + 150 + FindLimits.measureText(words, field: "readableValue", max: 128)
        }
        return bytes
            + 3 * credential.slug.length
            + FindLimits.measureText(credential.category, field: "category", max: 64)
    }

    access(self) view fun borrowKeys(_ account: Address): &FindIndex.Index? {
        return &self.keys[account]
    }

    init() {
        self.issuers = {}
        self.credentials = {}
        self.keys = {}
        self.lastId = 0
    }
}
