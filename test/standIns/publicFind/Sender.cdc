/// Stands in for the public .find's proof of who sends: the account that stores the token.
access(all) contract Sender {

    access(all) resource Token {}

    access(all) let storagePath: StoragePath

    init() {
        self.storagePath = /storage/findSender
    }

    access(all) fun createToken(): @Token {
        return <-create Token()
    }
}
