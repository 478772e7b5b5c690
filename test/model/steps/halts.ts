import type { SendOptions } from "../../../src";
import { DAY } from "../../support";
import { all, type Halt, NEVER } from "../model";
import { expiresAt, lockedUntil, refundableAt } from "../rules";
import { anyone, type Kind, type Scene, type Step } from "../scene";

const tenant = "find";

export function setHalt({ world, model }: Scene, halt: Halt, isOn: boolean): Step | undefined {
  if (model.halts.has(halt) === isOn) return undefined;
  const by = world.net.admin;
  const status = isOn ? "stopped" : "active";
  const pause = (sending: SendOptions) =>
    isOn ? by.kit.admin.pause(sending) : by.kit.admin.setState({ state: "running", ...sending });
  const stop = (sending: SendOptions) =>
    by.kit.tenants.setOptionStatus({ tenant, option: "default", status, ...sending });
  return {
    kind: { paused: isOn ? "pause" : "unpause", stopped: isOn ? "stop" : "restart" }[halt],
    by,
    run: halt === "paused" ? pause : stop,
    after: () => void model.halts[isOn ? "add" : "delete"](halt),
  };
}

export function setBanned({ world, model }: Scene, users: string[], isOn: boolean): Step | undefined {
  if (users.length === 0) return undefined;
  const by = world.net.admin;
  const kind = isOn ? "ban" : "unban";
  return {
    kind,
    by,
    run: (sending) => by.kit.tenants[kind]({ tenant, users, ...sending }),
    after: () => users.forEach((user) => model.banned[isOn ? "add" : "delete"](user)),
  };
}

export function jumpTo({ world, model }: Scene, to: number): Step | undefined {
  const from = model.now;
  if (to <= from) return undefined;
  return {
    kind: "jump",
    by: world.net.service,
    about: `${to - from} s`,
    run: () => world.net.advanceTime({ seconds: to - from }),
    after() {
      model.jumps.push({ from, to, halts: [...model.halts] });
      model.now = to;
    },
  };
}

/** Mostly to the very second of a deadline, or to the one before it. */
function jump(scene: Scene): Step | undefined {
  const { model, dice } = scene;
  const ofOrders = all(model.orders).flatMap((order) => [
    order.endsAt,
    refundableAt(model, order),
    expiresAt(model, order),
  ]);
  const ofNames = all(model.leases).flatMap((lease) => [lease.validUntil, lockedUntil(model, lease)]);
  const ahead = (dice.oneIn(6) ? ofNames : ofOrders).filter((time) => time > model.now && time !== NEVER);
  const deadline = dice.oneIn(4) ? undefined : dice.pick(ahead.sort((a, b) => a - b).slice(0, 3));
  return jumpTo(scene, deadline ? deadline - dice.roll(2) : model.now + dice.choose([600, DAY / 2, DAY, 8 * DAY]));
}

const pause = (scene: Scene) => setHalt(scene, "paused", true);
const stop = (scene: Scene) => setHalt(scene, "stopped", true);
const ban = (scene: Scene) => setBanned(scene, scene.model.banned.size > 0 ? [] : [anyone(scene).address], true);

export const haltKinds: Record<string, Kind> = {
  pause: { weight: 1, plan: pause },
  unpause: { weight: 30, plan: (scene) => setHalt(scene, "paused", false), leadUp: pause },
  stop: { weight: 1, plan: stop },
  restart: { weight: 30, plan: (scene) => setHalt(scene, "stopped", false), leadUp: stop },
  ban: { weight: 1, plan: ban },
  unban: { weight: 10, plan: (scene) => setBanned(scene, [...scene.model.banned], false), leadUp: ban },
  jump: { weight: 6, plan: jump },
  // A halt changes no deadline unless time passes in it.
  jumpInHalt: {
    weight: 15,
    plan(scene) {
      const step = scene.model.halts.size > 0 ? jump(scene) : undefined;
      return step && { ...step, kind: "jumpInHalt" };
    },
    leadUp: (scene) => (scene.dice.oneIn(2) ? pause(scene) : stop(scene)),
  },
};
