import "FungibleToken"
import "FlowToken"
import "FindAdmin"
import "FindIndex"
import "FindRent"
import "FindThoughts"

/// The thoughts that each account keeps. The lists are public.
access(all) contract FindFavourites {

    /// On an account reference: change that account's favourites.
    access(all) entitlement Keep

    access(all) event FavouriteSet(account: Address, thoughtId: UInt64, favourite: Bool)

    /// Thought ids.
    access(self) let lists: {Address: FindIndex.Index}
    /// Each favourite's place in its list, by thought and account.
    access(self) let places: {String: UInt64}
    access(self) var lastId: UInt64

    access(all) view fun borrowList(_ account: Address): &FindIndex.Index? {
        return &self.lists[account]
    }

    /// Does nothing if that is so already. Removing works while paused, and for a thought that was deleted.
    access(all) fun setFavourite(
        _ signer: auth(Keep) &Account,
        thoughtId: UInt64,
        favourite: Bool,
        rent: auth(FungibleToken.Withdraw) &FlowToken.Vault?
    ) {
        let account = signer.address
        let key = "\(thoughtId)\(account)"
        if favourite == self.places.containsKey(key) {
            return
        }
        if let place = self.places.remove(key: key) {
            self.borrowList(account)?.remove(id: place)
        } else {
            FindAdmin.assertRunning()
            if !self.lists.containsKey(account) {
                self.lists[account] = FindIndex.Index()
                FindRent.charge(account, bytes: 450, rent: rent)
            }
            self.lastId = self.lastId + 1
            self.places[key] = self.lastId
            self.borrowList(account)?.append(id: self.lastId, value: FindThoughts.borrowThought(thoughtId).id)
        }
        FindRent.settle(account, bytes: favourite ? 120 : -120, rent: rent)
        emit FavouriteSet(account: account, thoughtId: thoughtId, favourite: favourite)
    }

    init() {
        self.lists = {}
        self.places = {}
        self.lastId = 0
    }
}
