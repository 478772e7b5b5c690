import type { TestAccount } from "../../../src/tools/testing";
import { all, type Order } from "../model";
import { isAlive, isBound, isPaused, refundableAt } from "../rules";
import { anyone, isWild, type Kind, must, rightful, type Scene, type Step } from "../scene";
import { list } from "./opening";
import { about, onChecking, onOrder, towardsWin } from "./trading";

function isRefundable({ model }: Scene, order: Order, { address }: TestAccount): boolean {
  return address === order.buyer && model.now >= refundableAt(model, order);
}

export function cancel(scene: Scene, order: Order, by: TestAccount): Step {
  const { model } = scene;
  const isWinner = isRefundable(scene, order, by);
  const isHeldTo = by.address === order.seller && isBound(model, order) && !isPaused(model);
  const isParty = isWinner || by.address === order.seller || by.address === order.maker;
  return {
    kind: isWinner ? "reclaimBid" : "cancel",
    by,
    about: about(order),
    refusals: [
      ...must(!isParty, "it is not theirs", "NOT_ORDER_OWNER"),
      ...must(isHeldTo && isAlive(model, order), "it has a buyer", "ORDER_BOUND"),
      ...(isHeldTo ? onChecking(scene, order) : []),
    ],
    run: (sending) => by.kit.market.cancel({ orderId: order.id, ...sending }),
  };
}

export function voidOrder(scene: Scene, order: Order, by: TestAccount): Step {
  const checks = [...must(isAlive(scene.model, order), "it can complete", "ORDER_ALIVE"), ...onChecking(scene, order)];
  return {
    kind: "void",
    by,
    about: about(order),
    refusals: isRefundable(scene, order, by) ? [] : checks,
    run: (sending) => by.kit.market.voidOrders({ orderId: order.id, ...sending }),
  };
}

function cancelAll(scene: Scene): Step {
  const by = anyone(scene);
  return { kind: "cancelAll", by, run: (sending) => by.kit.market.cancelAll(sending) };
}

export const closingKinds: Record<string, Kind> = {
  cancel: {
    weight: 2,
    plan(scene) {
      const order = scene.dice.pick(all(scene.model.orders));
      return (
        order && cancel(scene, order, rightful(scene, scene.dice.choose([order.maker, order.seller, order.buyer])))
      );
    },
    leadUp: list,
  },
  reclaimBid: {
    weight: 4,
    plan: onOrder(
      (order, { model }) => model.now >= refundableAt(model, order),
      (scene, order) => cancel(scene, order, rightful(scene, order.buyer)),
    ),
    leadUp: (scene) => towardsWin(scene, true, (order) => refundableAt(scene.model, order)),
  },
  void: {
    weight: 5,
    plan(scene) {
      const { model, dice } = scene;
      const isAny = isWild(scene);
      const order = dice.pick(all(model.orders).filter((each) => isAny || !isAlive(model, each)));
      return order && voidOrder(scene, order, anyone(scene));
    },
  },
  cancelAll: { weight: 1, plan: cancelAll },
};
