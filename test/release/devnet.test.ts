import { readFileSync } from "node:fs";
import { join } from "node:path";
import * as today from "findkit";
import { plan } from "findkit/deploy";
import { type Devnet, type Snapshot, startDevnet } from "findkit/testing";
import { COLD_START, filesOf } from "./packages";
import { RELEASES } from "./releases";
import { withScratch } from "./scratch";
import { type Cast, castOf } from "./stored/cast";
import { ENDINGS, TIMED_ENDINGS } from "./stored/endings";
import { accountsOf, type Fixture, fixtureOf } from "./stored/fixture";
import { createPeople, populate } from "./stored/populate";
import { failuresIn, readChain } from "./stored/readings";

const scratch = withScratch();

describe.each(RELEASES)("a devnet that $version saved", (release) => {
  let fixture: Fixture;
  let net: Devnet;
  let opened: Snapshot;

  beforeAll(async () => {
    fixture = await fixtureOf(release, scratch());
    net = await startDevnet({ from: fixture.savedDevnet });
    opened = await net.snapshot();
  }, COLD_START);
  beforeEach(() => net.restore(opened));
  afterAll(() => net?.stop());

  test("holds names in each state, a live order of each kind, and things that wait", () => {
    const { statuses, orders, premium, openings, "david's inbox": inbox } = fixture.chain;
    expect(new Set((statuses as { state: string }[]).map(({ state }) => state)).size).toBe(3);
    expect(orders).toMatchObject(Array(14).fill({ deadReason: null }));
    expect(premium).not.toMatchObject({ premium: "0" });
    expect(openings).toEqual({ items: [fixture.world.packs.openingId] });
    expect(inbox).toMatchObject({ items: [{ nftId: fixture.world.vouchers.inInbox }, { amount: "3" }] });
  });

  test("opens with today's contracts", async () => {
    expect((await plan(net.admin.kit.client)).waves).toEqual([]);
  });

  test("still compiles each of the release's transactions and scripts", async () => {
    const failures: string[] = [];
    for (const path of filesOf(fixture.installed, ["transactions", "scripts"], ".cdc")) {
      // The node checks the whole of a script before it runs `main`.
      const code = readFileSync(join(fixture.installed.root, path), "utf8").replace("fun main(", "fun released(");
      const script = today.resolveImports(`${code}\naccess(all) fun main() {}`, net.kit.client.contracts);
      const body = JSON.stringify({ script: Buffer.from(script).toString("base64"), arguments: [] });
      const response = await fetch(`${net.accessNode}/v1/scripts`, { method: "POST", body });
      const said = await response.text();
      if (!response.ok) failures.push(`${path}: ${said}`);
    }
    expect(failures).toEqual([]);
  });

  test("its packs never lapse, and its forged NFTs show their generation once the name has moved on", async () => {
    const { alice, bobby } = castOf(today, net, accountsOf(net, "devnet"));
    const { packs, forged } = fixture.world;
    await alice.packs.takeBack({ dropId: packs.dropId });
    await expect(alice.packs.announceLapse({ dropId: packs.dropId })).rejects.toMatchObject({ code: "LAPSE_REFUSED" });
    const user = (await alice.names.resolve("alice")) ?? "";
    await alice.names.move({ name: "alice", to: "bobby" });
    const shown = await bobby.assets.details({ user, asset: forged[0] });
    expect(shown?.traits?.map(({ name }) => name)).toContain("forgedGeneration");
  });

  describe.each(["today's client", "the release's client"])("with %s", (client) => {
    const cast = (): Cast =>
      castOf(client === "today's client" ? today : fixture.code.root, net, accountsOf(net, "devnet"));

    test("reads as the release read it", async () => {
      expect(await readChain(cast(), fixture.world)).toMatchObject(fixture.chain);
    });

    test.each(Object.entries({ ...ENDINGS, ...TIMED_ENDINGS }))("%s", (_, end) => end(cast(), fixture.world, net));
  });

  test("the release's client makes one of everything on today's contracts", async () => {
    const fresh = await startDevnet();
    try {
      const accounts = [fresh.admin, ...(await createPeople(fresh))];
      const released = castOf(fixture.code.root, fresh, accounts);
      const world = await populate(fresh, released, "devnet");
      const read = await readChain(released, world);
      expect(failuresIn(read)).toEqual([]);
      expect(await readChain(castOf(today, fresh, accounts), world)).toMatchObject(read);
    } finally {
      await fresh.stop();
    }
  });
});
