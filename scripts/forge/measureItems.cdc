import "FindForge"

/// The bytes that these series would take. Aborts as minting would if one breaks a cap.
access(all) fun main(
    titles: [String],
    descriptions: [String],
    thumbnails: [String],
    medias: [{String: String}],
    traits: [{String: String}]
): Int {
    var bytes = 0
    for index, title in titles {
        bytes = bytes + FindForge.measure(FindForge.Item(
            title: title,
            description: descriptions[index],
            thumbnail: thumbnails[index],
            medias: medias[index],
            traits: traits[index],
            editions: 1,
            royalties: {}
        ))
    }
    return bytes
}
