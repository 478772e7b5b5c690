import { eventsOf, toUnits } from "../../../src";
import { DAY } from "../../support";
import { sum } from "../model";
import { anyone, isWild, type Kind, must, type Scene, type Step, whilePaused } from "../scene";

const PRICE = "3.33333333";
const LIMIT = 3;

/** The price is shared with both accounts that can fail to take it. */
function publish(scene: Scene): Step {
  const { world, model } = scene;
  const by = anyone(scene);
  const recipients = [by, world.spoiler, world.pauper].map(({ address }, at) => ({
    user: address,
    share: at === 0 ? "0.5" : "0.25",
  }));
  const endsAt = model.now + 10 * DAY;
  const terms = { price: PRICE, limit: LIMIT, endsAt: new Date(endsAt * 1000), recipients };
  let id: bigint;
  return {
    kind: "publish",
    by,
    refusals: whilePaused(scene),
    async run(sending) {
      ({ thoughtId: id } = await by.kit.thoughts.publish({ body: "Collect me.", ...sending }));
      return by.kit.thoughts.setCollectTerms({ id, ...terms, ...sending });
    },
    after: () => void model.thoughts.push({ id, left: LIMIT, endsAt }),
  };
}

function collect(scene: Scene): Step | undefined {
  const { model, dice } = scene;
  const isAny = isWild(scene);
  const open = model.thoughts.filter(({ left, endsAt }) => left > 0 && model.now < endsAt);
  const thought = dice.pick(isAny ? model.thoughts : open);
  if (!thought) return undefined;
  const by = anyone(scene);
  return {
    kind: "collect",
    by,
    about: `thought ${thought.id}`,
    refusals: [...whilePaused(scene), ...must(!open.includes(thought), "it is over", "NOT_COLLECTABLE")],
    run: (sending) => by.kit.thoughts.collect({ id: thought.id, maxAmount: PRICE, editedAt: null, ...sending }),
    after(receipts) {
      const [{ payments }] = receipts.flatMap((receipt) => eventsOf(receipt, "FindThoughtCollect.Collected"));
      expect(sum(payments.map(({ amount }) => amount))).toBe(toUnits(PRICE));
      thought.left -= 1;
    },
  };
}

export const collectKinds: Record<string, Kind> = {
  publish: { weight: 1, plan: publish },
  collect: { weight: 3, plan: collect, leadUp: publish },
};
