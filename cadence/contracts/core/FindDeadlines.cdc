/// Times in order, so that those which have passed can be counted without visiting them.
access(all) contract FindDeadlines {

    access(all) struct Deadlines {
        access(self) let times: [UFix64]

        view init() {
            self.times = []
        }

        access(all) view fun countUpTo(_ time: UFix64): Int {
            let times = &self.times as &[UFix64]
            var low = 0
            var high = times.length
            while low < high {
                let middle = (low + high) / 2
                if times[middle] <= time { low = middle + 1 } else { high = middle }
            }
            return low
        }

        access(account) fun add(_ time: UFix64) {
            self.times.insert(at: self.countUpTo(time), time)
        }

        /// The time must be there.
        access(account) fun remove(_ time: UFix64) {
            self.times.remove(at: self.countUpTo(time) - 1)
        }
    }
}
