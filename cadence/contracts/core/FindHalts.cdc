import "Clock"

/// For how long things have stood still, so that a deadline can count only the time in which one could act.
access(all) contract FindHalts {

    access(all) struct Mark {
        access(all) let time: UFix64
        /// The seconds of all halts before it.
        access(all) let total: UFix64
        access(all) let halted: Bool

        view init(time: UFix64, total: UFix64, halted: Bool) {
            self.time = time
            self.total = total
            self.halted = halted
        }
    }

    /// Under "pause", "option <tenant> <name>" or "block <subject>", oldest first.
    access(self) let marks: {String: [Mark]}
    access(all) let installedAt: UFix64

    /// The seconds between two times, neither in the future, for which `key` was halted.
    access(all) view fun getHalted(_ key: String, from: UFix64, to: UFix64): UFix64 {
        if let marks = &self.marks[key] as &[Mark]? {
            return self.getTotal(marks, at: to).saturatingSubtract(self.getTotal(marks, at: from))
        }
        return 0.0
    }

    /// The start and the end, in turn, of the first 16 halts of `key` that end after `from`. One that goes on ends now.
    /// The cap keeps whoever can halt from making an order too costly to close.
    /// `isHalted` tells of one that began before this contract came, and so is not on record until it ends.
    access(all) view fun getSpans(_ key: String, after from: UFix64, isHalted: Bool): [UFix64] {
        if let marks = &self.marks[key] as &[Mark]? {
            var spans: [UFix64] = []
            // Starts and ends alternate.
            var start = self.countUpTo(marks, from) / 2 * 2
            while start < marks.length && spans.length < 32 {
                let end = start + 1 < marks.length ? marks[start + 1].time : Clock.time()
                spans = spans.concat([marks[start].time, end])
                start = start + 2
            }
            return spans
        }
        return isHalted ? [self.installedAt, Clock.time()] : []
    }

    /// The deadline that leaves as much time outside the spans as there is from `from` to `deadline`.
    /// Spans can overlap, and come in any order.
    access(all) view fun extend(_ deadline: UFix64, from: UFix64, by spans: [UFix64]): UFix64 {
        let sorted = self.sort(spans)
        var extended = deadline
        var countedTo = from
        var index = 0
        while index < sorted.length && sorted[index] < extended {
            let start = sorted[index] > countedTo ? sorted[index] : countedTo
            let end = sorted[index + 1]
            if end > start {
                extended = extended.saturatingAdd(end - start)
                countedTo = end
            }
            index = index + 2
        }
        return extended
    }

    /// By their starts. A merge sort, since comparing every pair would cost more than a transaction has.
    access(self) view fun sort(_ spans: [UFix64]): [UFix64] {
        let length = spans.length
        if length <= 2 {
            return spans
        }
        let middle = length / 4 * 2
        let first = self.sort(spans.slice(from: 0, upTo: middle))
        let second = self.sort(spans.slice(from: middle, upTo: length))
        let merged = first.concat(second)
        if first[middle - 2] <= second[0] {
            return merged
        }
        var left = 0
        var right = 0
        while left < middle {
            let at = left + right
            if middle + right == length || first[left] <= second[right] {
                merged[at] = first[left]
                merged[at + 1] = first[left + 1]
                left = left + 2
            } else {
                merged[at] = second[right]
                merged[at + 1] = second[right + 1]
                right = right + 2
            }
        }
        return merged
    }

    access(all) view fun isOnRecord(_ key: String): Bool {
        return self.marks.containsKey(key)
    }

    /// Only for a real change. A halt whose start is not on record counts from when this contract came.
    access(account) fun record(_ key: String, halted: Bool) {
        if !self.marks.containsKey(key) {
            self.marks[key] = halted ? [] : [Mark(time: self.installedAt, total: 0.0, halted: true)]
        }
        if let marks = &self.marks[key] as auth(Mutate) &[Mark]? {
            let now = Clock.time()
            if marks.length > 0 && marks[marks.length - 1].time == now {
                // It undoes the last change, which so took no time.
                marks.removeLast()
            } else {
                marks.append(Mark(time: now, total: self.getTotal(marks, at: now), halted: halted))
            }
        }
    }

    access(self) view fun countUpTo(_ marks: &[Mark], _ time: UFix64): Int {
        var low = 0
        var high = marks.length
        while low < high {
            let middle = (low + high) / 2
            if marks[middle].time <= time { low = middle + 1 } else { high = middle }
        }
        return low
    }

    access(self) view fun getTotal(_ marks: &[Mark], at time: UFix64): UFix64 {
        let count = self.countUpTo(marks, time)
        if count == 0 {
            return 0.0
        }
        let mark = marks[count - 1]
        return mark.halted ? mark.total + (time - mark.time) : mark.total
    }

    init() {
        self.marks = {}
        self.installedAt = Clock.time()
    }
}
