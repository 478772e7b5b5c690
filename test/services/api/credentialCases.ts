import { refused } from "../../support/refused";
import { account, collect, type World } from "./world";

const [alice, bob, carol] = [account(1), account(2), account(3)];
const [guild, school, fraud] = [account(10), account(11), account(12)];

export function credentialCases(world: World): void {
  beforeEach(async () => {
    for (const each of [alice, bob, carol])
      world.profile(each, { isPrivate: each === carol, texts: { name: "Someone" } });
    world.emit("FindCredentials.IssuerApproved", { issuer: guild, name: "The Guild" });
    world.emit("FindCredentials.IssuerApproved", { issuer: school, name: "School" });
    world.attest(alice, guild, "rank", 0, "Standing", "100% Apprentice");
    world.attest(bob, guild, "rank", 3, "Standing", "Master");
    world.attest(carol, guild, "rank", 2, "Standing");
    world.attest(alice, guild, "score", 10);
    world.attest(bob, guild, "score", 20);
    world.attest(alice, school, "score", 1234);
    world.attest(alice, fraud, "rank", 9, "Standing", "Master");
    await world.seal();
  });
  const found = async (options: Parameters<World["search"]["profiles"]>[0]): Promise<string[]> =>
    (await world.search.profiles(options)).items.map(({ address }) => address);

  test("profiles are found by a readable value, and by an issuer's name", async () => {
    expect(await found({ credentials: [{ slug: "rank", readableValue: "MAST" }] })).toEqual([bob]);
    expect(await found({ credentials: [{ slug: "rank", readableValue: "%" }] })).toEqual([alice]);
    expect(await found({ credentials: [{ slug: "rank", readableValue: "%", max: 5 }] })).toEqual([]);
    expect(await found({ credentials: [{ slug: "score", readableValue: "23" }] })).toEqual([alice]);
    expect(await found({ credentials: [{ slug: "score", issuer: "school" }] })).toEqual([alice]);
    expect(await found({ sort: "score" })).toEqual([alice, bob]);
    expect(await found({ sort: "score", score: { issuer: "the guild" } })).toEqual([bob, alice]);
    expect(await found({ score: { issuer: guild, max: 15 } })).toEqual([alice]);
    await refused(found({ credentials: [{ slug: "rank", issuer: "Nobody" }] }), "NOT_FOUND");
  });

  test("each approved issuer's slugs are listed", async () => {
    expect(await collect(world.search.credentialKinds.all({ limit: 1 }))).toEqual([
      { issuer: guild, issuerName: "The Guild", slug: "rank", category: "Standing", holders: 3 },
      { issuer: guild, issuerName: "The Guild", slug: "score", category: "", holders: 2 },
      { issuer: school, issuerName: "School", slug: "score", category: "", holders: 1 },
    ]);
    expect((await world.search.credentialKinds({ issuer: "School" })).items).toHaveLength(1);
  });

  test("credentials are looked up by issuer, slug and user", async () => {
    expect(await collect(world.search.credentials.all({ issuer: guild, slug: "rank", limit: 2 }))).toMatchObject([
      { holder: { address: alice, displayName: "Someone" }, value: 0, readableValue: "100% Apprentice" },
      { holder: { address: bob }, value: 3, readableValue: "Master", issuerName: "The Guild" },
      { holder: { address: carol, displayName: null }, value: 2, readableValue: "2" },
    ]);
    expect((await world.search.credentials({ user: alice, min: 1 })).items.map(({ value }) => value)).toEqual([
      10, 1234,
    ]);
  });
}
