import { join } from "node:path";
import { startDevnet } from "findkit/testing";
import { COLD_START } from "./packages";
import { type Release, RELEASES } from "./releases";
import { withScratch } from "./scratch";
import { fixtureOf } from "./stored/fixture";

const scratch = withScratch();

test(
  "a pause that began under the first release stops the guardian's clock from the upgrade on",
  async () => {
    const { code } = await fixtureOf(RELEASES[0] as Release, scratch());
    const saveTo = join(scratch(), "paused");
    const released = await code.testing.startDevnet();
    try {
      const { kit } = await released.createAccount();
      await released.freezeTime();
      await kit.names.register({ name: "guarded", maxAmount: "5" });
      await kit.names.lock({ name: "guarded" });
      await kit.names.requestUnlock({ name: "guarded" });
      await released.admin.kit.admin.pause({});
    } finally {
      await released.stop({ saveTo });
    }

    const net = await startDevnet({ from: saveTo });
    try {
      const daysLeft = async () => {
        const { unlocksAt } = await net.kit.names.safety("guarded");
        return (Number(unlocksAt) - Number(await net.now())) / 86_400_000;
      };
      await net.advanceTime({ days: 10 });
      expect(await daysLeft()).toBe(7);
      await net.admin.kit.admin.setState({ state: "running" });
      await net.advanceTime({ days: 1 });
      expect(await daysLeft()).toBe(6);
    } finally {
      await net.stop();
    }
  },
  COLD_START,
);
