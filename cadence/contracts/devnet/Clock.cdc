/// Stands in for the real `Clock` so that tests can travel in time. Anyone may move it, so it never goes live.
access(all) contract Clock {

    access(self) var offset: Fix64
    access(self) var frozenAt: UFix64?

    access(all) view fun time(): UFix64 {
        return self.frozenAt ?? UFix64(Fix64(getCurrentBlock().timestamp) + self.offset)
    }

    access(all) fun advance(seconds: UFix64) {
        if let frozenAt = self.frozenAt {
            self.frozenAt = frozenAt + seconds
        } else {
            self.offset = self.offset + Fix64(seconds)
        }
    }

    /// Stops the clock, so that a test can stand on one exact second.
    access(all) fun freeze(at: UFix64) {
        self.frozenAt = at
    }

    /// Lets the clock run on from where it stands.
    access(all) fun resume() {
        self.offset = Fix64(self.time()) - Fix64(getCurrentBlock().timestamp)
        self.frozenAt = nil
    }

    init() {
        self.offset = 0.0
        self.frozenAt = nil
    }
}
