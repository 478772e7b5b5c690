import "FindCatalog"

access(all) struct CatalogPage {
    access(all) let items: [FindCatalog.Entry]
    access(all) let cursor: UInt64?

    init(items: [FindCatalog.Entry], cursor: UInt64?) {
        self.items = items
        self.cursor = cursor
    }
}

/// A page of the catalog, the last changed first.
access(all) fun main(cursor: UInt64?, limit: Int): CatalogPage {
    let page = FindCatalog.getPage(cursor: cursor, limit: limit)
    let items = page.values.map(fun (type: AnyStruct): FindCatalog.Entry {
        return FindCatalog.getEntry(type as! String) ?? panic("COLLECTION_UNKNOWN: a listed entry is gone")
    })
    return CatalogPage(items: items, cursor: page.cursor)
}
