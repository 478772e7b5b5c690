/// Whether a type's contract is there and compiles. If not, this is false or aborts.
access(all) fun main(type: String): Bool {
    return CompositeType(type) != nil
}
