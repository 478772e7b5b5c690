import type { TestAccount } from "../../../src/tools/testing";
import { all, type InboxItem } from "../model";
import { accountOf, type Kind, must, onLoading, rightful, type Scene, type Step } from "../scene";

export function inboxOf({ model }: Scene, address: string): InboxItem[] {
  return all(model.inbox).filter(({ recipient }) => recipient === address);
}

/** All that waits for one account. A broken item may stay, and keeps no other there. */
export function claim(scene: Scene, recipient: string, by: TestAccount): Step {
  const items = inboxOf(scene, recipient);
  const isOwn = by.address === recipient;
  const broken = items.filter(({ nft }) => onLoading(scene, nft).length > 0);
  return {
    kind: "claim",
    by,
    about: `${items.length} items`,
    refusals: [
      ...must(!isOwn, "the inbox is another's", "ITEM_NOT_FOUND"),
      ...broken.flatMap(({ nft }) => onLoading(scene, nft)),
    ],
    run: (sending) => by.kit.inbox.claim({ ids: items.map(({ id }) => id), ...sending }),
    checkParts: isOwn ? () => expect(broken).toEqual(expect.arrayContaining(inboxOf(scene, recipient))) : undefined,
  };
}

export const inboxKinds: Record<string, Kind> = {
  claim: {
    weight: 3,
    plan(scene) {
      const waitedFor = scene.world.users.filter(({ address }) => inboxOf(scene, address).length > 0);
      const user = scene.dice.pick(waitedFor.filter(({ address }) => accountOf(scene, address)));
      return user && claim(scene, user.address, rightful(scene, user.address));
    },
  },
};
