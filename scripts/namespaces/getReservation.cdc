import "FindReservedNames"

/// A name's reservation, if it has one.
access(all) fun main(name: String): FindReservedNames.Reservation? {
    return FindReservedNames.getReservation(name)
}
