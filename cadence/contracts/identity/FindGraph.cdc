import "FungibleToken"
import "FlowToken"
import "Clock"
import "FindDeadlines"
import "FindIndex"
import "FindLimits"
import "FindRent"

/// Who follows and who has banned whom. It has no rules: `FindFollows` decides what may change.
///
/// The graph is kept here and not with the one followed, so a full account can be followed and pays nothing for it.
access(all) contract FindGraph {

    access(all) struct Edge {
        access(all) let id: UInt64
        access(all) let follower: Address
        access(all) let following: Address
        access(all) let tags: [String]
        /// Set for a subscription.
        access(all) let validUntil: UFix64?
        /// Whether it is in the list of followers too.
        access(all) let listed: Bool
        /// Who paid for its bytes.
        access(all) let payer: Address
        access(all) let bytes: Int
        access(self) let extra: {String: AnyStruct}?

        view init(
            id: UInt64,
            follower: Address,
            following: Address,
            tags: [String],
            validUntil: UFix64?,
            listed: Bool,
            payer: Address,
            bytes: Int
        ) {
            self.id = id
            self.follower = follower
            self.following = following
            self.tags = tags
            self.validUntil = validUntil
            self.listed = listed
            self.payer = payer
            self.bytes = bytes
            self.extra = nil
        }
    }

    access(self) let edges: {String: Edge}
    access(self) let banIds: {String: UInt64}
    /// Addresses, by account and "followers", "following" or "banned".
    access(self) let lists: {String: FindIndex.Index}
    /// When the subscriptions in each list end.
    access(self) let deadlines: {String: FindDeadlines.Deadlines}
    access(self) var lastId: UInt64

    /// A subscription that has run out is still an edge, until it is renewed or removed.
    access(all) view fun borrowEdge(follower: Address, following: Address): &Edge? {
        return &self.edges["\(follower)\(following)"]
    }

    access(all) view fun borrowLiveEdge(follower: Address, following: Address): &Edge? {
        if let edge = self.borrowEdge(follower: follower, following: following) {
            if let validUntil = edge.validUntil {
                return Clock.time() < validUntil ? edge : nil
            }
            return edge
        }
        return nil
    }

    access(all) view fun follows(follower: Address, following: Address): Bool {
        return self.borrowLiveEdge(follower: follower, following: following) != nil
    }

    access(all) view fun isBanned(_ account: Address, by: Address): Bool {
        return self.banIds.containsKey("\(by)\(account)")
    }

    access(all) view fun assertNotBanned(_ account: Address, by: Address) {
        if self.isBanned(account, by: by) {
            panic("BANNED: \(by) has banned \(account)")
        }
    }

    /// Subscriptions that have run out are not counted.
    access(all) view fun getCount(_ account: Address, list: String): Int {
        let lapsed = self.borrowDeadlines("\(account)\(list)")?.countUpTo(Clock.time()) ?? 0
        return (self.borrowList(account, list: list)?.getCount() ?? 0) - lapsed
    }

    access(all) view fun borrowList(_ account: Address, list: String): &FindIndex.Index? {
        return &self.lists["\(account)\(list)"]
    }

    /// The live edges between an account and the addresses in part of its "followers" or "following".
    access(all) fun borrowEdges(_ account: Address, list: String, others: [AnyStruct]): [&Edge] {
        let edges: [&Edge] = []
        let isFollowers = list == "followers"
        for value in others {
            let other = value as! Address
            if let edge = self.borrowLiveEdge(
                follower: isFollowers ? other : account,
                following: isFollowers ? account : other
            ) {
                edges.append(edge)
            }
        }
        return edges
    }

    /// Replaces any edge between the two. A live one keeps its place, so that a reader of pages does not miss it.
    access(account) fun link(
        follower: Address,
        following: Address,
        tags: [String],
        validUntil: UFix64?,
        listed: Bool,
        payer: Address,
        rent: auth(FungibleToken.Withdraw) &FlowToken.Vault?
    ) {
        let key = "\(follower)\(following)"
        var id = self.lastId + 1
        var isNew = true
        if let old = &self.edges[key] as &Edge? {
            if old.listed == listed && self.follows(follower: follower, following: following) {
                id = old.id
                isNew = false
                self.release(old, keepPlace: true)
            } else {
                self.release(old, keepPlace: false)
            }
        }
        if isNew {
            self.lastId = id
        }
        // Long tags push the edge into slabs of its own, which take room too.
        let bytes = tags.length == 0 ? 300 : 300 + 2 * FindLimits.measureTags(tags, max: 8)
        var listBytes = self.enter(following, key: "\(follower)following", id: isNew ? id : nil, validUntil: validUntil)
        if listed {
            listBytes = listBytes
                + self.enter(follower, key: "\(following)followers", id: isNew ? id : nil, validUntil: validUntil)
        }
        self.edges[key] = Edge(
            id: id,
            follower: follower,
            following: following,
            tags: tags,
            validUntil: validUntil,
            listed: listed,
            payer: payer,
            bytes: bytes
        )
        FindRent.charge(payer, bytes: bytes + listBytes, rent: rent)
    }

    /// Returns whether there was an edge.
    access(account) fun unlink(follower: Address, following: Address): Bool {
        if let edge = self.borrowEdge(follower: follower, following: following) {
            self.release(edge, keepPlace: false)
            self.edges["\(follower)\(following)"] = nil
            return true
        }
        return false
    }

    /// Returns whether that changed anything.
    access(account) fun setBanned(
        _ account: Address,
        by: Address,
        banned: Bool,
        rent: auth(FungibleToken.Withdraw) &FlowToken.Vault?
    ): Bool {
        if banned == self.isBanned(account, by: by) {
            return false
        }
        if let id = self.banIds.remove(key: "\(by)\(account)") {
            self.borrowList(by, list: "banned")?.remove(id: id)
            FindRent.settle(by, bytes: -150, rent: nil)
        } else {
            self.lastId = self.lastId + 1
            self.banIds["\(by)\(account)"] = self.lastId
            FindRent.charge(
                by,
                bytes: 150 + self.enter(account, key: "\(by)banned", id: self.lastId, validUntil: nil),
                rent: rent
            )
        }
        return true
    }

    /// Undoes what an edge added, and refunds its bytes.
    access(self) fun release(_ edge: &Edge, keepPlace: Bool) {
        let keys = ["\(edge.follower)following"]
        if edge.listed {
            keys.append("\(edge.following)followers")
        }
        for key in keys {
            if !keepPlace {
                (&self.lists[key] as &FindIndex.Index?)?.remove(id: edge.id)
            }
            if let validUntil = edge.validUntil {
                self.borrowDeadlines(key)?.remove(validUntil)
            }
        }
        FindRent.settle(edge.payer, bytes: -edge.bytes, rent: nil)
    }

    /// With no id, the address is in the list already. Returns the bytes of any list that it had to start.
    access(self) fun enter(_ address: Address, key: String, id: UInt64?, validUntil: UFix64?): Int {
        var bytes = 0
        let lists = &self.lists as auth(Mutate) &{String: FindIndex.Index}
        if !lists.containsKey(key) {
            lists[key] = FindIndex.Index()
            bytes = 300
        }
        if let newId = id {
            lists[key]?.append(id: newId, value: address)
        }
        if let time = validUntil {
            if !self.deadlines.containsKey(key) {
                self.deadlines[key] = FindDeadlines.Deadlines()
                bytes = bytes + 250
            }
            self.borrowDeadlines(key)?.add(time)
        }
        return bytes
    }

    access(self) view fun borrowDeadlines(_ key: String): &FindDeadlines.Deadlines? {
        return &self.deadlines[key]
    }

    init() {
        self.edges = {}
        self.banIds = {}
        self.lists = {}
        self.deadlines = {}
        self.lastId = 0
    }
}
