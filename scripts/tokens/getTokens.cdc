import "FTRegistry"

access(all) struct Token {
    access(all) let alias: String
    /// The identifier of its vault's type.
    access(all) let type: Type
    /// Whether names can be paid for in it.
    access(all) let forNames: Bool
    /// Whether one token counts as a dollar.
    access(all) let atPar: Bool

    init(_ token: &FTRegistry.Token) {
        self.alias = token.alias
        self.type = token.type
        self.forNames = token.forNames
        self.atPar = token.forNames && token.rateSource == nil
    }
}

/// Every registered token.
access(all) fun main(): [Token] {
    return FTRegistry.getAliases().map(fun (alias: String): Token {
        return Token(FTRegistry.borrowToken(alias))
    })
}
