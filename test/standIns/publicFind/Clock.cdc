/// Stands in for the public .find's clock, which a test moves forward.
access(all) contract Clock {

    access(self) var offset: UFix64

    access(all) fun tick(_ duration: UFix64) {
        self.offset = self.offset + duration
    }

    access(all) fun time(): UFix64 {
        return getCurrentBlock().timestamp + self.offset
    }

    init() {
        self.offset = 0.0
    }
}
