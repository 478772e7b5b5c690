/// A list that is paged at flat cost, with cursors that survive changes.
access(all) contract FindIndex {

    access(all) struct Page {
        access(all) let values: [AnyStruct]
        /// Asks for the next page; nil on the last.
        access(all) let cursor: UInt64?

        view init(values: [AnyStruct], cursor: UInt64?) {
            self.values = values
            self.cursor = cursor
        }
    }

    /// Values under rising ids. A cursor is an id, which a binary search finds even after it is removed.
    access(all) struct Index {
        access(self) let ids: [UInt64]
        access(self) let values: [AnyStruct]

        view init() {
            self.ids = []
            self.values = []
        }

        access(all) view fun getCount(): Int {
            return self.ids.length
        }

        access(all) view fun contains(id: UInt64): Bool {
            let position = self.countBelow(id)
            return position < self.ids.length && self.ids[position] == id
        }

        access(all) view fun getValue(at position: Int): AnyStruct {
            return self.values[position]
        }

        /// The value under the lowest id that is not below this one.
        access(all) view fun getFirstValue(from id: UInt64): AnyStruct? {
            let position = self.countBelow(id)
            return position < self.ids.length ? self.values[position] : nil
        }

        /// Oldest first. Only for the getters of .find that return a whole list.
        access(all) view fun getAll(): [AnyStruct] {
            return self.values
        }

        /// Newest first, starting below the cursor.
        access(all) view fun getPage(cursor: UInt64?, limit: Int): Page {
            pre {
                limit >= 1 && limit <= 100: "PAGE_SIZE_INVALID: a page holds 1 to 100 items, not \(limit)"
            }
            let end = self.countBelow(cursor ?? UInt64.max)
            let start = end > limit ? end - limit : 0
            return Page(
                values: self.values.slice(from: start, upTo: end).reverse(),
                cursor: start > 0 ? self.ids[start] : nil
            )
        }

        /// The id must be higher than all before it.
        access(account) fun append(id: UInt64, value: AnyStruct) {
            self.ids.append(id)
            self.values.append(value)
        }

        /// Does nothing if the id is not there.
        access(account) fun remove(id: UInt64) {
            let position = self.countBelow(id)
            if position < self.ids.length && self.ids[position] == id {
                self.ids.remove(at: position)
                self.values.remove(at: position)
            }
        }

        access(self) view fun countBelow(_ id: UInt64): Int {
            let ids = &self.ids as &[UInt64]
            var low = 0
            var high = ids.length
            if high == 0 || ids[high - 1] < id {
                return high
            }
            while low < high {
                let middle = (low + high) / 2
                if ids[middle] < id { low = middle + 1 } else { high = middle }
            }
            return low
        }
    }

    access(all) view fun getEmptyPage(): Page {
        return Page(values: [], cursor: nil)
    }
}
