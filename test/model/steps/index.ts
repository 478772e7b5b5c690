import type { Kind, Scene, Step } from "../scene";
import { assetKinds } from "./assets";
import { closingKinds } from "./closing";
import { collectKinds } from "./collects";
import { haltKinds, setHalt } from "./halts";
import { hostileKinds } from "./hostile";
import { inboxKinds } from "./inbox";
import { nameKinds } from "./names";
import { openingKinds } from "./opening";
import { packKinds } from "./packs";
import { tradingKinds } from "./trading";

export const KINDS: Record<string, Kind> = {
  ...openingKinds,
  ...tradingKinds,
  ...closingKinds,
  ...assetKinds,
  ...inboxKinds,
  ...nameKinds,
  ...packKinds,
  ...collectKinds,
  ...haltKinds,
  ...hostileKinds,
};

const GUIDED_STEPS = 120;

const BY_WEIGHT = Object.values(KINDS).flatMap((kind) => Array<Kind>(kind.weight).fill(kind));

/** What a goal needs, unless that looks to be refused: hostile code can block the same step for good. */
function towards(scene: Scene, { plan, leadUp }: Kind): Step | undefined {
  const step = plan(scene);
  return step?.refusals?.length && scene.dice.oneIn(2) ? leadUp?.(scene) : (step ?? leadUp?.(scene));
}

/** Until every kind has succeeded, most of an episode's first steps head for one that has not. */
export function nextStep(scene: Scene, succeeded: ReadonlyMap<string, number>, taken: number): Step {
  const { model, dice } = scene;
  const missing = taken > GUIDED_STEPS ? [] : Object.keys(KINDS).filter((kind) => !succeeded.has(kind));
  for (;;) {
    const goal = dice.oneIn(6) ? undefined : dice.pick(missing);
    const [halt] = model.halts;
    if (goal !== undefined && halt && dice.oneIn(2)) return setHalt(scene, halt, false) as Step;
    const step = goal ? towards(scene, KINDS[goal]) : dice.choose(BY_WEIGHT).plan(scene);
    if (step) return step;
  }
}
