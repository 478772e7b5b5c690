/// The height at which findkit was installed in an account. It imports nothing, so that any release can answer.
access(all) fun main(address: Address): UInt64? {
    return getAuthAccount<auth(CopyValue) &Account>(address).storage.copy<UInt64>(from: /storage/findDeployHeight)
}
