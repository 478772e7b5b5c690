import "Profile"

#include("publicLimits")
#include("publicProfile")

/// Changes what is given in the signer's profile, which it creates if need be.
/// A link is named by its key, or else by its title.
transaction(
    createdAt: String,
    name: String?,
    description: String?,
    avatar: String?,
    gender: String?,
    tags: [String]?,
    linkTypes: {String: String},
    linkUrls: {String: String},
    removeLinks: [String],
    isPrivate: Bool?,
    allowStoringFollowers: Bool?
) {
    prepare(signer: auth(
        BorrowValue,
        SaveValue,
        IssueStorageCapabilityController,
        PublishCapability,
        UnpublishCapability
    ) &Account) {
        capText(createdAt, "createdAt", at: 32)
        capText(name, "name", at: 64)
        capText(description, "description", at: 1024)
        capText(avatar, "avatar", at: 1024)
        capText(gender, "gender", at: 64)
        capTags(tags ?? [], at: 32)
        let profile = setUpProfileAs(signer, name: name ?? "", createdAt: createdAt)
        profile.setName(name ?? profile.getName())
        profile.setDescription(description ?? profile.getDescription())
        profile.setAvatar(avatar ?? profile.getAvatar())
        profile.setGender(gender ?? profile.getGender())
        profile.setTags(tags ?? profile.getTags())
        profile.setPrivateMode(isPrivate ?? profile.isPrivateModeEnabled())
        if let isAllowed = allowStoringFollowers {
            profile.setAllowStoringFollowers(isAllowed)
        }

        let earlier = profile.getLinksMap()
        for link in removeLinks {
            profile.removeLink(keyOf(link, among: earlier))
        }
        for link in linkUrls {
            capText(link, "a link's title", at: 64)
            capText(linkTypes[link], "a link's type", at: 32)
            capText(linkUrls[link], "a link's URL", at: 512)
            let key = keyOf(link, among: earlier)
            let title = earlier[key]?.title ?? link
            let changed = Profile.Link(title: title, type: linkTypes[link] ?? "link", url: linkUrls[link] ?? "")
            profile.addLinkWithName(name: key, link: changed)
        }
        // Another app may have added more, which must not stop other changes.
        let count = profile.getLinks().length
        if count > earlier.length {
            capCount(count, "links", at: 32)
        }
        profile.emitUpdatedEvent()
    }
}

access(all) fun keyOf(_ link: String, among: {String: Profile.Link}): String {
    if !among.containsKey(link) {
        for key in among {
            if among[key]?.title == link {
                return key
            }
        }
    }
    return link
}
