import type { Address } from "../../../src";
import type { Filter, ProfileOptions } from "../../../src/domains/search";
import { refused } from "../../support/refused";
import { account, collect, inDays, type World } from "./world";

const [alice, bob, carol, hermit, issuer, stranger] = [
  account(0xa11ce),
  account(0xb0b),
  account(0xca401),
  account(4),
  account(5),
  account(6),
];
const ETHEREUM = `0x${"ab".repeat(20)}`;

export function peopleCases(world: World): void {
  const found = async (options: ProfileOptions): Promise<Address[]> =>
    (await collect(world.search.profiles.all({ order: "asc", ...options, limit: 2 }))).map((each) => each.address);

  beforeEach(async () => {
    world.emit("FindCredentials.IssuerApproved", { issuer, name: "Issuer" });
    world.profile(alice, {
      texts: { name: "Alice Émile", location: "London", mainRole: "design", avatar: "a.png" },
      tags: ["art", "music", "art"],
      links: [{ title: "X", type: "Twitter", url: "https://x.com/Wonder?s=1" }],
    });
    world.profile(bob, {
      texts: { name: "bob 100%", location: "Oslo", mainRole: "engineering", openTo: "full_time_roles" },
      tags: ["art"],
      links: [{ title: "Mine", type: "wallet", url: ETHEREUM }],
    });
    world.profile(carol, { texts: { name: "Carol\0" } });
    world.profile(hermit, { texts: { name: "Alice Hermit", mainRole: "design" }, tags: ["art"], isPrivate: true });
    world.register("queen", alice);
    world.register("quentin", bob, 10);
    world.register("quest", hermit, 20);
    for (const [who, score] of [
      [alice, 90],
      [bob, 40],
      [hermit, 99],
    ] as const)
      world.attest(who, issuer, "score", score);
    world.attest(alice, issuer, "human", 1);
    world.attest(bob, issuer, "human", 0);
    world.attest(bob, issuer, "commits", 12, "code");
    world.attest(carol, stranger, "human", 1);
    world.attest(carol, stranger, "score", 70);
    await world.seal();
  });

  test("a profile comes whole", async () => {
    expect(await world.search.profiles({ identity: "queen" })).toEqual({
      items: [
        {
          ...{ address: alice, name: "queen", displayName: "Alice Émile", avatar: "a.png", description: "" },
          ...{ location: "London", mainRole: "design", openTo: null, tags: ["art", "music", "art"] },
          links: [{ title: "X", type: "Twitter", url: "https://x.com/Wonder?s=1" }],
          ...{ human: true, score: 90, createdAt: expect.any(Date) },
        },
      ],
      cursor: null,
      total: null,
    });
  });

  test("criteria", async () => {
    const cases: [ProfileOptions, Address[]][] = [
      [{}, [alice, bob, carol]],
      [{ identity: "ALI" }, [alice]],
      [{ identity: "éMILE" }, [alice]],
      [{ identity: "que" }, [alice, bob]],
      [{ identity: "que", exact: true }, []],
      [{ identity: "name: Queen.find", exact: true }, [alice]],
      [{ identity: "name:alice" }, []],
      [{ identity: "displayName:alice" }, [alice]],
      [{ identity: "x:@wonder", exact: true }, [alice]],
      [{ identity: "https://x.com/wonder" }, [alice]],
      [{ identity: "github:wonder" }, []],
      [{ identity: "wallet:b0b" }, [bob]],
      [{ identity: `wallet:${ETHEREUM}` }, []],
      [{ identity: "%" }, [bob]],
      [{ identity: "_" }, []],
      [{ identity: "\\" }, []],
      [{ identity: "l\0" }, [carol]],
      [{ identity: "'; drop table profiles; --" }, []],
      [{ wallets: ["A11CE", "b0b"] }, [alice, bob]],
      [{ wallets: ["a11ce", bob, hermit], exact: true }, [bob]],
      [{ tags: ["art"] }, [alice, bob]],
      [{ tags: ["art", "music"] }, [alice]],
      [{ tags: ['"},\0'] }, []],
      [{ mainRole: ["design", "investor"] }, [alice]],
      [{ openTo: ["full_time_roles"] }, [bob]],
      [{ human: true }, [alice]],
      [{ human: false }, [bob, carol]],
      [{ score: { min: 40, max: 89 } }, [bob]],
      [{ score: { max: 100 } }, [alice, bob]],
      [{ score: { slug: "commits", max: 12 } }, [bob]],
      [{ credentials: [{ slug: "human" }] }, [alice]],
      [
        {
          credentials: [
            { category: "code", issuer },
            { slug: "score", max: 50 },
          ],
        },
        [bob],
      ],
      [{ credentials: [{ slug: "commits", min: 13 }] }, []],
      [{ sort: "score", order: "desc" }, [alice, bob, carol]],
      [{ sort: "score" }, [carol, bob, alice]],
      [{ sort: "score", score: { slug: "commits" }, order: "desc" }, [bob, carol, alice]],
      [{ sort: "displayName", order: "desc" }, [carol, bob, alice]],
    ];
    for (const [options, expected] of cases) expect([options, await found(options)]).toEqual([options, expected]);
  });

  test("a related account counts only while it is trusted", async () => {
    const back = { account: stranger, network: "Flow", name: "main", address: alice };
    world.emit("FindRelatedAccounts.Added", { ...back, account: alice, address: stranger, proven: false });
    world.emit("FindRelatedAccounts.Added", {
      account: bob,
      network: "Ethereum",
      name: "a",
      address: ETHEREUM,
      proven: false,
    });
    world.emit("FindRelatedAccounts.Added", {
      account: carol,
      network: "Ethereum",
      name: "a",
      address: ETHEREUM,
      proven: true,
    });
    world.emit("FindRelatedAccounts.Added", {
      account: bob,
      network: "Solana",
      name: "a",
      address: "So1",
      proven: false,
    });
    await world.seal();
    expect(await found({ wallets: [stranger, ETHEREUM, "so1"] })).toEqual([carol]);
    expect(await found({ identity: "ethereum:abab" })).toEqual([carol]);
    expect(await found({ identity: "solana:so1" })).toEqual([bob]);
    world.emit("FindRelatedAccounts.Added", { ...back, proven: false });
    await world.seal();
    expect(await found({ wallets: [stranger] })).toEqual([alice]);
    world.emit("FindRelatedAccounts.Removed", back);
    await world.seal();
    expect(await found({ wallets: [stranger] })).toEqual([]);
  });

  test("results follow edits, issuers and time", async () => {
    world.emit("FindCredentials.IssuerRemoved", { issuer });
    world.emit("FindCredentials.IssuerApproved", { issuer: stranger, name: "New" });
    world.edit(alice, { texts: { name: "Renamed" } });
    world.edit(hermit, { texts: { name: "Alice Hermit" } });
    await world.seal();
    expect(await found({ human: true })).toEqual([carol]);
    expect(await found({ score: { min: 0 } })).toEqual([carol]);
    expect(await found({ credentials: [{ slug: "commits" }] })).toEqual([]);
    expect(await found({ identity: "alice" })).toEqual([hermit]);
    await world.setDaysAhead(11);
    expect(await found({ identity: "name:que" })).toEqual([alice, hermit]);
    expect(await found({ identity: "que" })).toEqual([alice, hermit]);
    const lease = { name: "queen", generation: 1000n, validUntil: inDays(99), lockedUntil: inDays(199) };
    world.emit("FIND.Moved", { ...lease, previousOwner: alice, newOwner: carol });
    await world.seal();
    expect(await found({ identity: "queen.find", exact: true })).toEqual([carol]);
  });

  test("filters", async () => {
    const london: Filter = { field: "location", op: "contains", value: "LOND" };
    const cases: [Filter, Address[]][] = [
      [{ or: [london, { field: "score", op: "lt", value: 50 }] }, [alice, bob]],
      [{ and: [{ field: "tags", op: "eq", value: "art" }, { not: london }] }, [bob]],
      [{ not: { field: "mainRole", op: "in", value: ["design"] } }, [bob, carol]],
      [{ field: "score", op: "exists", value: false }, [carol]],
      [{ field: "score", op: "in", value: [40, 99] }, [bob]],
      [{ field: "linkTypes", op: "in", value: ["wallet"] }, [bob]],
      [{ field: "displayName", op: "startsWith", value: "%" }, []],
      [{ field: "createdAt", op: "gt", value: inDays(1) }, []],
      [{ or: [] }, []],
    ];
    for (const [filter, expected] of cases) expect([filter, await found({ filter })]).toEqual([filter, expected]);
  });

  test("each listed field takes each of its operators, and no filter reaches a private profile", async () => {
    const samples = { text: "a", keyword: "a", list: "a", number: 1, boolean: true, time: new Date() };
    for (const { name, type, operators, values } of await world.search.profileFields()) {
      const one = values?.[0] ?? samples[type];
      for (const op of operators) {
        const condition = { field: name, op, value: op === "exists" ? true : op === "in" ? [one] : one } as Filter;
        expect((await world.search.profileStats({ filter: { or: [condition, { not: condition }] } })).total).toBe(3);
      }
    }
  });

  test("a bad filter is refused with its cause", async () => {
    const human: Filter = { field: "human", op: "eq", value: true };
    const nested = (depth: number): Filter => (depth === 1 ? human : { and: [nested(depth - 1)] });
    expect(await found({ filter: nested(5) })).toEqual([alice]);
    const cases: [Filter, string][] = [
      [nested(6), "at most 5 deep"],
      [nested(500), "at most 5 deep"],
      [{ and: [{ or: Array<Filter>(32).fill(human) }, human] }, "at most 32 conditions"],
      [{ field: "is_private", op: "eq", value: true }, "no field"],
      [{ field: "score", op: "contains", value: 1 }, "not contains"],
      [{ field: "score", op: "gt", value: "1" }, "expected number"],
    ];
    for (const [filter, cause] of cases) {
      expect((await refused(found({ filter }), "INVALID_ARGUMENT")).message).toContain(cause);
    }
  });

  test("a cursor keeps its place while profiles come and go", async () => {
    const first = await world.search.profiles({ limit: 1 });
    world.profile(account(100));
    world.profile(account(101));
    world.emit("Profile.Removed", { account: carol });
    await world.seal();
    const rest = await world.search.profiles({ cursor: first.cursor });
    expect([...first.items, ...rest.items].map((each) => each.address)).toEqual([carol, bob, alice]);
    await refused(world.search.profiles({ cursor: first.cursor, sort: "score" }), "INVALID_ARGUMENT");
  });

  test("numbered pages", async () => {
    expect(await world.search.profiles({ page: 2, limit: 2, count: true })).toMatchObject({
      items: [{ address: alice }],
      total: 3,
      cursor: null,
    });
    expect(await collect(world.search.profiles.all({ page: 2, limit: 1 }))).toMatchObject([
      { address: bob },
      { address: alice },
    ]);
    await refused(world.search.profiles({ page: 101, limit: 100 }), "INVALID_ARGUMENT");
  });

  test("aggregations leave private profiles out", async () => {
    expect(
      await world.search.profileStats({ groupBy: ["tags", "mainRole", "human"], summarize: ["score", "none"] }),
    ).toEqual({
      total: 3,
      groups: {
        tags: [
          { value: "art", count: 2 },
          { value: "music", count: 1 },
        ],
        mainRole: [
          { value: "design", count: 1 },
          { value: "engineering", count: 1 },
        ],
        human: [
          { value: false, count: 2 },
          { value: true, count: 1 },
        ],
      },
      summaries: [
        { slug: "score", count: 2, min: 40, max: 90, average: 65 },
        { slug: "none", count: 0, min: null, max: null, average: null },
      ],
    });
  });

  test("names by prefix, owner and expiry", async () => {
    const names = async (options: object): Promise<string[]> =>
      (await collect(world.search.names.all({ ...options, limit: 1 }))).map((each) => each.name);
    world.register("quell", carol, 25);
    await world.seal();
    expect(await names({ prefix: "QUE" })).toEqual(["queen", "quell", "quentin", "quest"]);
    expect(await names({ prefix: "q_" })).toEqual([]);
    expect(await names({ owner: "Queen.find" })).toEqual(["queen"]);
    expect(await names({ expiringInDays: 30 })).toEqual(["quentin", "quest", "quell"]);
    expect((await world.search.names({ prefix: "quest" })).items).toEqual([
      {
        name: "quest",
        owner: { address: hermit, name: null, displayName: null, avatar: null },
        validUntil: expect.any(Date),
        lockedUntil: expect.any(Date),
      },
    ]);
    await world.setDaysAhead(11);
    expect(await names({ prefix: "quen" })).toEqual([]);
    await refused(names({ owner: "quentin" }), "NOT_FOUND");
  });
}
