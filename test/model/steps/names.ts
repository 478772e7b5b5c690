import { DAY } from "../../support";
import { all, found, type Lease, transfer } from "../model";
import { lockedUntil } from "../rules";
import { anyone, isWild, type Kind, must, type Refusal, rightful, type Scene, type Step, whilePaused } from "../scene";
import { NAMES } from "../world";

const YEAR = 365 * DAY;
const YEARLY_PRICE = "5";

export function unlessLive({ model }: Scene, lease: Lease): Refusal[] {
  return must(model.now >= lease.validUntil, "the name has expired", "NAME_LOCKED", "NAME_NOT_REGISTERED");
}

function isFree({ model }: Scene, name: string): boolean {
  const lease = model.leases.get(name);
  return lease === undefined || model.now >= lockedUntil(model, lease);
}

export function register(scene: Scene): Step | undefined {
  const { model, dice } = scene;
  const name = dice.pick(isWild(scene) ? NAMES : NAMES.filter((each) => isFree(scene, each)));
  if (name === undefined) return undefined;
  const by = anyone(scene);
  let price = YEARLY_PRICE;
  return {
    kind: "register",
    by,
    about: name,
    refusals: [...whilePaused(scene), ...must(!isFree(scene, name), "it is not free", "NAME_TAKEN", "NAME_LOCKED")],
    async run(sending) {
      // One that has lapsed has a premium.
      if (model.leases.has(name)) ({ amount: price } = await by.kit.names.quote({ name }));
      return by.kit.names.register({ name, maxAmount: price, ...sending });
    },
    after() {
      transfer(model, by.address, null, price);
      Object.assign(found(model.leases, name), { holder: by.address, validUntil: model.now + YEAR });
    },
  };
}

function renew(scene: Scene, lease: Lease): Step | undefined {
  const { model } = scene;
  // So that names also expire.
  if (lease.validUntil > model.now + YEAR) return undefined;
  const by = anyone(scene);
  return {
    kind: "renew",
    by,
    about: lease.name,
    refusals: [...whilePaused(scene), ...must(isFree(scene, lease.name), "it has lapsed", "NAME_NOT_REGISTERED")],
    run: (sending) => by.kit.names.renew({ name: lease.name, maxAmount: YEARLY_PRICE, ...sending }),
    after() {
      transfer(model, by.address, null, YEARLY_PRICE);
      lease.validUntil = Math.max(lease.validUntil, model.now) + YEAR;
    },
  };
}

function move(scene: Scene, lease: Lease): Step {
  const by = rightful(scene, lease.holder);
  const { address: to } = scene.dice.choose(scene.world.users.filter(({ address }) => address !== lease.holder));
  return {
    kind: "moveName",
    by,
    about: lease.name,
    refusals: [
      ...whilePaused(scene),
      ...unlessLive(scene, lease),
      ...must(by.address !== lease.holder, "it is another's", "NOT_NAME_OWNER"),
    ],
    run: (sending) => by.kit.names.move({ name: lease.name, to, ...sending }),
    after: () => void (lease.holder = to),
  };
}

function pay(scene: Scene, lease: Lease): Step {
  const by = anyone(scene, lease.holder);
  const amount = `${scene.dice.roll(20)}.00000001`;
  return {
    kind: "payName",
    by,
    about: lease.name,
    refusals: [...whilePaused(scene), ...unlessLive(scene, lease)],
    run: (sending) => by.kit.names.pay({ to: lease.name, amount, ...sending }),
    after: () => transfer(scene.model, by.address, lease.holder, amount),
  };
}

function onName(weight: number, act: (scene: Scene, lease: Lease) => Step | undefined): Kind {
  return {
    weight,
    plan(scene) {
      const lease = scene.dice.pick(all(scene.model.leases));
      return lease && act(scene, lease);
    },
    leadUp: register,
  };
}

export const nameKinds: Record<string, Kind> = {
  register: { weight: 3, plan: register },
  renew: onName(1, renew),
  moveName: onName(2, move),
  payName: onName(3, pay),
};
