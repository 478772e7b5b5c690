#include("publicNameClosing")
#include("publicNftClosing")

/// Closes orders and refunds their escrow. An empty name stands for an NFT. With `purpose` "cancel" each must be open.
/// With "void" each must be dead or closed. "sweep" passes over what is closed or bound to a winner.
transaction(
    markets: [String],
    holders: [Address],
    uuids: [UInt64],
    names: [String],
    offerers: [Address?],
    marks: [String],
    purpose: String
) {
    prepare(signer: auth(BorrowValue, LoadValue, SaveValue) &Account) {
        fun closeOwn(_ at: Int, _ close: fun (): Bool) {
            assert(holders[at] == signer.address, message: "NOT_ORDER_OWNER: the order is not \(signer.address)'s")
            if !close() && purpose != "sweep" {
                panic("ORDER_BOUND: the auction has a winner, who has 7 days to settle or 3 to pay")
            }
        }

        fun assertDead(_ reason: String?) {
            assert(reason != nil, message: "ORDER_ALIVE: the order can still complete")
        }

        fun closeNft(_ at: Int, holder: Address, offerer: Address?): Bool {
            let uuid = uuids[at]
            let mark = marks[at]
            // An offerer's way to their escrow takes no look at what the holder has published.
            if offerer != signer.address || purpose == "void" {
                if let order = findNftOrder(markets[at], holder: holder, uuid: uuid, offerer: offerer, mark: mark) {
                    if purpose == "void" {
                        assertDead(whyNftOrderIsDead(order))
                        if holder != signer.address && refundFailedAuction(order, holder: holder) {
                            return true
                        }
                    }
                    if offerer != signer.address {
                        closeOwn(at, fun (): Bool { return closeNftOrder(signer, order) })
                        return true
                    }
                } else if nftOrderIn(nftOrdersOf(holder, markets[at]), uuid) != nil {
                    return false
                }
            }
            return offerer == signer.address
                && retractNftOffer(signer, markets[at], holder: holder, uuid: uuid, mark: mark)
        }

        fun closeName(_ at: Int, holder: Address, offerer: Address?): Bool {
            let name = names[at]
            if let order = findNameOrder(markets[at], holder: holder, name: name, offerer: offerer, mark: marks[at]) {
                if purpose == "void" {
                    assertDead(whyNameOrderIsDead(order))
                }
                if offerer != signer.address {
                    closeOwn(at, fun (): Bool { return closeNameOrder(signer, order) })
                    return true
                }
            } else if nameOrderIn(nameOrdersOf(holder, markets[at]), name) != nil {
                return false
            }
            return offerer == signer.address && retractNameOffer(signer, holder: holder, name: name, mark: marks[at])
        }

        for at, holder in holders {
            let close = names[at] == "" ? closeNft : closeName
            if !close(at, holder: holder, offerer: offerers[at]) && purpose == "cancel" {
                notOpen()
            }
        }
    }
}
