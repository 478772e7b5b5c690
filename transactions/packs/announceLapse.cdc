import "FindPack"

/// Gives the sealed packs of the signer's ended drop 365 days to be opened.
transaction(dropId: UInt64) {
    prepare(signer: auth(FindPack.Create) &Account) {
        FindPack.announceLapse(signer, dropId: dropId)
    }
}
