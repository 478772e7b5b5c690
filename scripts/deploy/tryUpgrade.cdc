/// Has Flow judge an upgrade, given as hex. A script keeps nothing.
access(all) fun main(address: Address, name: String, code: String): Bool {
    return getAuthAccount<auth(UpdateContract) &Account>(address).contracts
        .update(name: name, code: code.decodeHex()).name == name
}
