/// Dapper shows the first argument to the buyer as the one who is paid, so it has to be true.
access(all) view fun checkPayee(_ stated: Address, actual: Address?) {
    if stated != actual {
        panic("PAYEE_CHANGED: the purchase names \(stated), who is not the one to be paid. Build it again")
    }
}
