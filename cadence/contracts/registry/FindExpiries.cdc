/// Finds an account's oldest live name without visiting the expired ones before it.
///
/// An account with many names has its older ones in a tree, in which each node holds the latest expiry of 8 below it.
access(all) contract FindExpiries {

    access(all) struct Tree {
        /// In the order in which they came. A name that has left keeps its slot, with an expiry of zero.
        access(self) let names: [String]
        /// First the names' expiries. The last level has at most 8 nodes.
        access(self) let levels: [[UFix64]]
        /// The names that have not left.
        access(all) var count: Int

        view init() {
            self.names = []
            self.levels = [[]]
            self.count = 0
        }

        access(all) view fun findLive(now: UFix64): String? {
            var depth = self.levels.length
            var slot = 0
            while depth > 0 {
                depth = depth - 1
                let level = &self.levels[depth] as &[UFix64]
                let length = level.length
                slot = slot * 8
                while slot < length && level[slot] <= now {
                    slot = slot + 1
                }
                // Only at the top, since a live node has a live one among its 8.
                if slot == length {
                    return nil
                }
            }
            return self.names[slot]
        }

        /// Returns its slot.
        access(account) fun add(_ name: String, validUntil: UFix64): Int {
            let slot = self.names.length
            self.names.append(name)
            self.count = self.count + 1
            var node = slot
            var depth = 0
            while depth < self.levels.length {
                let level = &self.levels[depth] as auth(Mutate) &[UFix64]
                if node == level.length {
                    level.append(validUntil)
                } else if level[node] < validUntil {
                    level[node] = validUntil
                }
                node = node / 8
                depth = depth + 1
            }
            if self.levels[depth - 1].length > 8 {
                self.levels.append([self.getLatest(depth: depth - 1, under: 0), validUntil])
            }
            return slot
        }

        access(account) fun set(_ slot: Int, validUntil: UFix64) {
            self.levels[0][slot] = validUntil
            var node = slot
            var depth = 1
            while depth < self.levels.length {
                node = node / 8
                self.levels[depth][node] = self.getLatest(depth: depth - 1, under: node)
                depth = depth + 1
            }
        }

        access(account) fun remove(_ slot: Int) {
            self.set(slot, validUntil: 0.0)
            self.count = self.count - 1
        }

        access(self) view fun getLatest(depth: Int, under node: Int): UFix64 {
            let length = self.levels[depth].length
            var latest = 0.0
            for time in self.levels[depth].slice(from: node * 8, upTo: node * 8 + 8 < length ? node * 8 + 8 : length) {
                latest = time > latest ? time : latest
            }
            return latest
        }
    }

    access(self) let trees: {Address: Tree}

    access(all) view fun borrowTree(_ account: Address): &Tree? {
        return &self.trees[account]
    }

    access(account) fun plant(_ account: Address): &Tree {
        self.trees[account] = Tree()
        return self.borrowTree(account) ?? panic("NAME_NOT_REGISTERED: the names of \(account) were not stored")
    }

    init() {
        self.trees = {}
    }
}
