import "FTRegistry"
#include("publicAlias")

access(all) struct RegisteredToken {
    access(all) let alias: String
    access(all) let type: String

    init(_ type: String) {
        self.alias = aliasOf(type)
        self.type = type
    }
}

/// Every token that the public .find has registered.
access(all) fun main(): [RegisteredToken] {
    return FTRegistry.getFTInfoAll().keys.map(fun (type: String): RegisteredToken {
        return RegisteredToken(type)
    })
}
