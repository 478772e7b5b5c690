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
            marks.append(Mark(time: now, total: self.getTotal(marks, at: now), halted: halted))
        }
    }

    access(self) view fun getTotal(_ marks: &[Mark], at time: UFix64): UFix64 {
        var low = 0
        var high = marks.length
        while low < high {
            let middle = (low + high) / 2
            if marks[middle].time <= time { low = middle + 1 } else { high = middle }
        }
        if low == 0 {
            return 0.0
        }
        let mark = marks[low - 1]
        return mark.halted ? mark.total + (time - mark.time) : mark.total
    }

    init() {
        self.marks = {}
        self.installedAt = Clock.time()
    }
}
