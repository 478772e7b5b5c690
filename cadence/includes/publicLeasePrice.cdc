/// What some years of a name cost. The contract sells one year a call, and only for its exact price.
access(all) fun priceOfYears(_ years: UInt8, yearly: UFix64): UFix64 {
    assert(years >= 1 && years <= 10, message: "YEARS_INVALID: a lease is bought for 1 to 10 years at a time")
    return yearly * UFix64(years)
}
