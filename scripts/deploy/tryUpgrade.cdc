/// Has Flow judge an upgrade or a new contract, given as hex. Once it has passed every check, Flow fails it with
/// error 1057, since a script cannot store code.
access(all) fun main(address: Address, name: String, code: String): Bool {
    let contracts = getAuthAccount<auth(AddContract, UpdateContract) &Account>(address).contracts
    if contracts.names.contains(name) {
        return contracts.update(name: name, code: code.decodeHex()).name == name
    }
    return contracts.add(name: name, code: code.decodeHex()).name == name
}
