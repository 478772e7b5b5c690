import { collect } from "../../../support";

const byKey = (key) => (a, b) => String(a[key]).localeCompare(String(b[key]));

/** Holds an index's searches to what the kit reads from the public .find. Returns why the chain's listings are dead. */
export async function expectSameAsChain(kit, search, users, names: string[]): Promise<(string | null)[]> {
  const addresses = users.map(({ address }) => address);
  const profiles = await Promise.all(addresses.map((address) => kit.profiles.get(address)));
  const primaries = await Promise.all(addresses.map((address) => kit.names.reverseLookup(address)));
  const person = (address): object => {
    const at = addresses.indexOf(address);
    const { isPrivate, name, avatar } = profiles[at];
    const shown = { name: primaries[at], displayName: name || null, avatar: avatar || null };
    return { address, ...(isPrivate ? { name: null, displayName: null, avatar: null } : shown) };
  };
  const ours = (items, addressOf) => items.filter((item) => addresses.includes(addressOf(item)));

  const taken = (await kit.names.statusMany([...names].sort())).filter(
    ({ state, owner }) => state === "taken" && owner,
  );
  expect(ours(await collect(search.names.all({})), ({ owner }) => owner.address)).toEqual(
    taken.map(({ name, owner, validUntil, lockedUntil }) => ({ name, owner: person(owner), validUntil, lockedUntil })),
  );
  expect(ours(await collect(search.profiles.all({})), ({ address }) => address).sort(byKey("address"))).toMatchObject(
    profiles
      .filter((profile) => profile?.isPrivate === false)
      .sort(byKey("address"))
      .map(({ address, description, tags, links }) => ({
        ...{ ...person(address), description, tags },
        links: links.map(({ title, type, url }) => ({ title, type, url })),
      })),
  );

  const posted = await Promise.all(addresses.map((author) => collect(kit.thoughts.list.all({ author }))));
  const thoughts = posted
    .flat()
    .filter(({ hidden }) => !hidden)
    .sort(byKey("id"));
  expect((await collect(search.feed.all({ limit: 2 }))).sort(byKey("id"))).toEqual(
    thoughts.map(({ id, creator, header, body, tags, quoteOf, reactions, medias, created, lastUpdated }) =>
      expect.objectContaining({
        ...{
          id,
          author: person(creator),
          header,
          body,
          tags,
          quoteOf,
          reactions,
          createdAt: created,
          editedAt: lastUpdated,
        },
        medias: Object.entries(medias).map(([url, mediaType]) => ({ url, mediaType })),
      }),
    ),
  );
  for (const user of addresses) {
    const followed = (await collect(kit.profiles.following.all({ user }))).map(({ following }) => following);
    expect((await collect(search.feed.all({ followedBy: user }))).map(({ id }) => id).sort()).toEqual(
      thoughts
        .filter(({ creator }) => followed.includes(creator))
        .map(({ id }) => id)
        .sort(),
    );
  }

  const orders = await Promise.all(addresses.map((user) => collect(kit.market.orders.all({ user }))));
  const listings = orders.flat().filter(({ way }) => !way.startsWith("offer"));
  const live = listings.filter(({ deadReason, bound }) => deadReason === null && !bound).sort(byKey("orderId"));
  for (const sort of ["price", "createdAt"]) {
    expect((await collect(search.listings.all({ sort, limit: 2 }))).sort(byKey("orderId"))).toMatchObject(
      live.map(({ orderId, way, asset, seller, buyer, token, price, validUntil, auction }) => ({
        ...{ orderId, way, asset, price, validUntil, tokenAlias: token, endsAt: auction?.endsAt ?? null },
        ...{ seller: person(seller), bidder: buyer && person(buyer) },
      })),
    );
  }
  return listings.map(({ deadReason }) => deadReason);
}
