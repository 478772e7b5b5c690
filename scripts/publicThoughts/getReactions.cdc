import "FindThoughts"

#include("publicResolve")

/// Each account's reaction to a thought.
access(all) fun main(author: String, id: UInt64): {Address: String} {
    let address = resolveUser(author)
    let thought = FindThoughts.getFindThoughtsCapability(address).check()
        ? FindThoughts.ThoughtPointer(creator: address, id: id).borrowThoughtPublic()
        : nil
    return *(thought ?? panic("THOUGHT_NOT_FOUND: \(address) has no thought \(id)")).reacted
}
