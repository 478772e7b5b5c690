import "MetadataViews"
import "FindLabels"
import "FindNamespaces"

/// How a name looks in a wallet.
access(all) contract FindNameViews {

    access(all) view fun getViews(): [Type] {
        return [Type<MetadataViews.Display>()]
    }

    access(all) fun resolveView(name: String, view: Type): AnyStruct? {
        return view == Type<MetadataViews.Display>() ? self.getDisplay(name) : nil
    }

    /// Takes a valid name in its short form, whether or not anyone holds it.
    access(all) fun getDisplay(_ name: String): MetadataViews.Display {
        let svg = self.getSvg(name)
        let escaped = svg.replaceAll(of: "%", with: "%25")
            .replaceAll(of: "#", with: "%23")
            .replaceAll(of: " ", with: "%20")
            .replaceAll(of: "<", with: "%3C").replaceAll(of: ">", with: "%3E").replaceAll(of: "\"", with: "%22")
        let fullName = FindLabels.getFullName(name)
        return MetadataViews.Display(
            name: fullName,
            description: "The lease of the name \(fullName) on Flow.",
            thumbnail: MetadataViews.HTTPFile(url: "data:image/svg+xml,\(escaped)")
        )
    }

    access(all) fun getSvg(_ name: String): String {
        // A valid name holds no character that means anything in XML.
        let namespace = FindNamespaces.borrowNamespaceOf(name).name
        let label = name.split(separator: ".")[0]
        let hue = Int(HashAlgorithm.SHA3_256.hash(name.utf8)[0]) * 360 / 256
        // A monospaced letter is 0.6 of the font size wide, and 420 of the 500 points are for text.
        let size = label.length <= 8 ? 84 : 700 / label.length
        return String.join([
            "<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"0 0 500 500\">",
            "<linearGradient id=\"g\" x2=\"1\" y2=\"1\"><stop stop-color=\"hsl(\(hue),70%,38%)\"/>",
            "<stop offset=\"1\" stop-color=\"hsl(\((hue + 60) % 360),75%,18%)\"/></linearGradient>",
            "<rect width=\"500\" height=\"500\" rx=\"32\" fill=\"url(#g)\"/>",
            "<g fill=\"#fff\" font-family=\"monospace\" text-anchor=\"middle\">",
            "<text x=\"250\" y=\"260\" font-size=\"\(size)\" font-weight=\"bold\">\(label)</text>",
            "<text x=\"250\" y=\"330\" font-size=\"36\" opacity=\".8\">.\(namespace)</text></g></svg>"
        ], separator: "")
    }
}
