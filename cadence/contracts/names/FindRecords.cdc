import "FungibleToken"
import "FlowToken"
import "FindAdmin"
import "FindLimits"
import "FindRegistry"
import "FindRent"

/// What a name says beside its holder: text records, and addresses on other chains.
access(all) contract FindRecords {

    /// On an account reference: change the records of that account's names.
    access(all) entitlement Edit

    /// `kind` is "text" or "address". A nil value removed the record.
    access(all) event RecordsSet(name: String, generation: UInt64, kind: String, records: {String: String?})
    access(all) event RecordsCleared(name: String, generation: UInt64)

    /// The sheet that each generation uses. Clearing drops only this link, so its cost does not depend on the records.
    access(self) let sheetIds: {UInt64: UInt64}
    /// By sheet id and kind.
    access(self) let sheets: {String: {String: String}}
    access(self) var lastSheetId: UInt64

    /// Nil unless the name is taken.
    access(all) view fun getRecords(_ name: String, kind: String): {String: String}? {
        if let lease = FindRegistry.borrowLiveLease(name) {
            return self.sheets["\(self.sheetIds[lease.generation] ?? 0)\(kind)"] ?? {}
        }
        return nil
    }

    /// Changes only the keys given. Nil removes one.
    access(all) fun setRecords(
        _ signer: auth(Edit) &Account,
        name: String,
        kind: String,
        records: {String: String?},
        rent: auth(FungibleToken.Withdraw) &FlowToken.Vault?
    ) {
        pre {
            kind == "text" || kind == "address": "RECORD_INVALID: the kind is \"text\" or \"address\""
        }
        FindAdmin.assertRunning()
        FindLimits.checkCount(records.length, field: "one change of records", max: 128)
        let generation = FindRegistry.borrowHeldLease(name, holder: signer.address).generation
        let key = "\(self.ensureSheetId(generation))\(kind)"
        var bytes = 0
        if !self.sheets.containsKey(key) {
            self.sheets[key] = {}
            bytes = 250
        }
        let sheet = (&self.sheets[key] as auth(Mutate) &{String: String}?) ?? panic("RECORD_INVALID: the sheet is gone")
        for field in records {
            assert(field != "", message: "RECORD_INVALID: a key cannot be empty")
            let overhead = FindLimits.measureText(field, field: "a record's key", max: 64) + 100
            if let old = sheet.remove(key: field) {
                bytes = bytes - overhead - old.utf8.length
            }
            if let value = records[field] ?? nil {
                bytes = bytes
                    + overhead
                    + FindLimits.measureText(value, field: "a record's value", max: kind == "text" ? 1024 : 128)
                sheet[field] = value
            }
        }
        FindLimits.checkCount(sheet.length, field: "a name's \(kind) records", max: 64)
        FindRent.settle(signer.address, bytes: bytes, rent: rent)
        emit RecordsSet(name: name, generation: generation, kind: kind, records: records)
    }

    /// Clears both kinds.
    access(all) fun clear(_ signer: auth(Edit) &Account, name: String) {
        let generation = FindRegistry.borrowOwnLease(name, holder: signer.address).generation
        self.sheetIds[generation] = nil
        emit RecordsCleared(name: name, generation: generation)
    }

    access(self) fun ensureSheetId(_ generation: UInt64): UInt64 {
        if let id = self.sheetIds[generation] {
            return id
        }
        self.lastSheetId = self.lastSheetId + 1
        self.sheetIds[generation] = self.lastSheetId
        return self.lastSheetId
    }

    init() {
        self.sheetIds = {}
        self.sheets = {}
        self.lastSheetId = 0
    }
}
