import "FindCatalog"

/// The catalog's entry for each stored collection.
access(all) fun main(collectionTypes: [String], paths: [String]): [FindCatalog.Entry?] {
    let entries: [FindCatalog.Entry?] = []
    for index, type in collectionTypes {
        entries.append(FindCatalog.getEntryAt(collectionType: type, path: paths[index]))
    }
    return entries
}
