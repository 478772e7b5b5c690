import { createFindKit } from "../../../src";
import { readCadence } from "../../../src/services/disk/cadenceFiles";
import { collect, rawTransaction, refused, withDevnet } from "../../support";

/** Two getters of the published `Profile.Public`, which only the reads of thoughts use. */
const PROFILE_GETTERS = `
  access(all) fun getName(): String { return self.asReport().name }
  access(all) fun getAvatar(): String { return self.asReport().avatar }`;

// Alice holds the name and has a profile. Bob has only thoughts. Carol has set nothing up.
let kit, alice, bob, carol;
withDevnet(async (net) => {
  [alice, bob, carol] = await net.createAccounts(3);
  const files = readCadence("test/standIns/publicFind").map(({ name, code }) => [
    name,
    name === "Profile" ? code.replace("resource interface Public {", `$&${PROFILE_GETTERS}`) : code,
  ]);
  const contracts = await net.deploy({ to: alice, contracts: Object.fromEntries(files) });
  kit = createFindKit({ network: "emulator", accessNode: net.accessNode, contracts, signer: alice.signer });
  const add = (id, created, quoted = null, hidden = false) => {
    const quote = quoted ? `FindThoughts.ThoughtPointer(creator: ${alice.address}, id: ${quoted})` : "nil";
    return `thoughts.add(id: ${id}, created: ${created}.0, quote: ${quote}, hidden: ${hidden})`;
  };
  const setUp = (account, ...steps) =>
    rawTransaction(
      account,
      `signer.storage.save(<-FindThoughts.createCollection(), to: FindThoughts.CollectionStoragePath)
      let capability = signer.capabilities.storage.issue<&{FindThoughts.CollectionPublic}>(FindThoughts.CollectionStoragePath)
      signer.capabilities.publish(capability, at: FindThoughts.CollectionPublicPath)
      let thoughts = signer.storage.borrow<&FindThoughts.Collection>(from: FindThoughts.CollectionStoragePath)!
      ${steps.join("\n")}`,
      { contracts },
    );
  const profile = `let report = Profile.UserReport(address: signer.address, findName: "alice", following: [], followers: [])
    signer.storage.save(<-Profile.createUser(report: report, banned: []), to: Profile.storagePath)
    signer.capabilities.publish(signer.capabilities.storage.issue<&Profile.User>(Profile.storagePath), at: Profile.publicPath)`;
  await setUp(alice, profile, add(9, 100), add(3, 200, 9), add(5, 300, 3), add(4, 400, null, true));
  await setUp(bob, add(20, 500, 5), add(21, 600, 4), add(22, 700, 99));
});

test("a thought is read by its author and id", async () => {
  expect(await kit.thoughts.get({ author: "Alice.find", id: 9 })).toMatchObject({
    id: 9n,
    creator: alice.address,
    creatorName: "alice",
    creatorProfileName: "Someone",
    creatorAvatar: "https://example.com/me.png",
    header: "Thought 9",
    created: new Date(100_000),
    medias: { "ipfs://bafy": "image/png" },
    tags: ["early"],
    reactions: { fire: 1 },
    reactedUsers: { fire: [alice.address] },
  });
  for (const author of [bob.address, carol.address, "lapsed"])
    expect(await kit.thoughts.get({ author, id: 9 })).toBeNull();
});

test("quotes that are gone, hidden or deep break no read, and a name is checked forward", async () => {
  expect((await kit.thoughts.list({ author: bob.address })).items).toMatchObject([
    { id: 22n, creatorName: null, creatorProfileName: null, quoteOf: 99n, quotedThought: null },
    { id: 21n, quotedThought: { id: 4n, hidden: true, body: null } },
    { id: 20n, quotedThought: { id: 5n, quotedThought: { id: 3n, quoteOf: 9n, quotedThought: null } } },
  ]);
});

test("an author's thoughts are paged by time, not by id", async () => {
  const thoughts = await collect(kit.thoughts.list.all({ author: "alice", limit: 3 }));
  expect(thoughts.map(({ id }) => id)).toEqual([4n, 5n, 3n, 9n]);
  expect(await kit.thoughts.list({ author: carol.address })).toEqual({ items: [], cursor: null });
});

test("what that deployment lacks is refused", async () => {
  for (const call of [
    () => kit.thoughts.get({ id: 9 }),
    () => kit.thoughts.list({ author: "alice", kind: "blog" }),
    () => kit.thoughts.replies({ id: 9 }),
    () => kit.thoughts.publish({ body: "Hello" }),
  ])
    await refused(call, "NOT_ON_THIS_DEPLOYMENT");
});
