import { join } from "node:path";
import { type Devnet, startDevnet } from "findkit/testing";
import { COLD_START } from "./packages";
import { type Release, RELEASES } from "./releases";
import { withScratch } from "./scratch";
import { fixtureOf } from "./stored/fixture";

/**
 * Lets the first release's own code prepare a devnet, and opens that with today's, which upgrades it.
 * Each of the file's tests starts from there. Call it at the top of the file.
 */
export function withUpgraded(prepare: (released: Devnet) => Promise<void>): () => Devnet {
  const scratch = withScratch();
  let net: Devnet | undefined;
  let start: Awaited<ReturnType<Devnet["snapshot"]>>;
  beforeAll(async () => {
    const { code } = await fixtureOf(RELEASES[0] as Release, scratch());
    const saveTo = join(scratch(), "saved");
    const released = await code.testing.startDevnet();
    await prepare(released).finally(() => released.stop({ saveTo }));
    net = await startDevnet({ from: saveTo });
    start = await net.snapshot();
  }, COLD_START);
  beforeEach(() => net?.restore(start));
  afterAll(() => net?.stop());
  return () => net as Devnet;
}
