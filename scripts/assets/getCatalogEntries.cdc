import "FindCatalog"

/// The catalog's entry for each stored collection: by the NFT types that it takes, or if it names none, by its place.
access(all) fun main(collectionTypes: [String], paths: [String], nftTypes: [[String]]): [FindCatalog.Entry?] {
    let entries: [FindCatalog.Entry?] = []
    for index, type in collectionTypes {
        var entry = nftTypes[index].length == 0 ? FindCatalog.getEntryAt(collectionType: type, path: paths[index]) : nil
        for nftType in nftTypes[index] {
            entry = entry ?? FindCatalog.getEntry(nftType)
        }
        entries.append(entry)
    }
    return entries
}
