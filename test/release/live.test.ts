import * as today from "findkit";
import { apply, plan } from "findkit/deploy";
import type { Devnet, Snapshot } from "findkit/testing";
import { COLD_START } from "./packages";
import { RELEASES } from "./releases";
import { withScratch } from "./scratch";
import { type Cast, castOf } from "./stored/cast";
import { ENDINGS } from "./stored/endings";
import { accountsOf, fixtureOf } from "./stored/fixture";
import { populate, type World } from "./stored/populate";
import { failuresIn, readChain, type Readings } from "./stored/readings";

const scratch = withScratch();

describe.each(RELEASES)("a live deployment of $version, once upgraded", (release) => {
  let net: Devnet;
  let upgraded: Snapshot;
  let released: Cast, cast: Cast;
  let world: World;
  let before: Readings;

  // The live clock runs on, so what this deployment holds is made anew each time.
  beforeAll(async () => {
    const { code, savedDevnet, live } = await fixtureOf(release, scratch());
    net = await code.testing.startDevnet({ from: savedDevnet });
    const { accessNode } = net;
    const accounts = accountsOf(net, "live");
    released = castOf(code.root, { accessNode, contracts: live.contracts }, accounts);
    world = await populate(net, released, "live");
    before = await readChain(released, world);

    // With the addresses that the release gave, as a program written against it has them.
    cast = castOf(today, { accessNode, contracts: live.contracts }, accounts);
    const { client } = cast.admin;
    await apply(client, await plan(client, { dollarToken: live.dollarToken }));
    upgraded = await net.snapshot();
  }, COLD_START);
  beforeEach(() => net.restore(upgraded));
  afterAll(() => net?.stop());

  test("has today's live contracts, which the client finds from the release's addresses", async () => {
    const { target, waves, contracts } = await plan(cast.admin.client);
    expect([target, waves]).toEqual(["live", []]);
    // A new contract goes in `LATER_CONTRACTS`.
    expect(cast.admin.client.contracts).toMatchObject(contracts);
  });

  test("reads as it did, with either client", async () => {
    expect(failuresIn(before)).toEqual([]);
    // The first release's script wrongly calls FLOW at par while it has no rate.
    const tokens = before.tokens as Record<string, object>;
    const corrected = { ...before, tokens: { ...tokens, FLOW: { ...tokens.FLOW, atPar: false } } };
    expect(await readChain(cast, world)).toMatchObject(corrected);
    expect(await readChain(released, world)).toMatchObject(before);
  });

  test.each(Object.entries(ENDINGS))("%s", (_, end) => end(cast, world, net));
});
