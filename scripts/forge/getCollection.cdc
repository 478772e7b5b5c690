import "FindForge"
import "FindRegistry"

access(all) struct ForgeCollection {
    access(all) let title: String
    access(all) let description: String
    access(all) let externalUrl: String
    access(all) let squareImage: String
    access(all) let bannerImage: String
    access(all) let socials: {String: String}

    view init(
        title: String,
        description: String,
        externalUrl: String,
        squareImage: String,
        bannerImage: String,
        socials: {String: String}
    ) {
        self.title = title
        self.description = description
        self.externalUrl = externalUrl
        self.squareImage = squareImage
        self.bannerImage = bannerImage
        self.socials = socials
    }
}

/// The collection that a name's present holder has described.
access(all) fun main(name: String): ForgeCollection? {
    if let display = FindForge.getDisplay(generation: FindRegistry.borrowLiveLease(name)?.generation ?? 0) {
        let socials: {String: String} = {}
        for site in display.socials {
            socials[site] = display.socials[site]?.url
        }
        return ForgeCollection(
            title: display.name,
            description: display.description,
            externalUrl: display.externalURL.url,
            squareImage: display.squareImage.file.uri(),
            bannerImage: display.bannerImage.file.uri(),
            socials: socials
        )
    }
    return nil
}
