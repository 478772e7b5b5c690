/// Names the sender of `FIND.depositWithTagAndMessage`: the account that stores the token.
access(all) contract Sender {

    access(all) let storagePath: StoragePath

    access(all) resource Token {}

    access(all) fun createToken(): @Token {
        return <-create Token()
    }

    init() {
        self.storagePath = /storage/findSender
    }
}
