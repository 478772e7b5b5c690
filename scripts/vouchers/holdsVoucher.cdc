import "FindPlaces"
import "NameVoucher"

/// Whether a voucher is in an account's collection, as opposed to its inbox.
access(all) fun main(account: Address, id: UInt64): Bool {
    let path = FindPlaces.getSourcePath(Type<@NameVoucher.NFT>(), id: id, holder: account)
    let vouchers = getAuthAccount<auth(BorrowValue) &Account>(account).storage
        .borrow<&NameVoucher.Collection>(from: path)
    return (vouchers?.borrowNFT(id) ?? nil) != nil
}
