import "MetadataViews"
import "FindNameViews"

access(all) struct NameDisplay {
    access(all) let name: String
    access(all) let description: String
    /// An SVG image, as a data URL.
    access(all) let thumbnail: String

    init(_ display: MetadataViews.Display) {
        self.name = display.name
        self.description = display.description
        self.thumbnail = display.thumbnail.uri()
    }
}

/// A name's `MetadataViews.Display`.
access(all) fun main(name: String): NameDisplay {
    return NameDisplay(FindNameViews.getDisplay(name))
}
