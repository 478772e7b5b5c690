import "FindNamespaces"
import "FindReservedNames"

/// As their operator, ends the reservations of names.
transaction(names: [String]) {
    prepare(signer: auth(FindNamespaces.Operate) &Account) {
        FindReservedNames.release(signer, names: names)
    }
}
