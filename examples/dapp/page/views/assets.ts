import type { FindKit } from "findkit";
import type { Order } from "findkit/market";
import { type Child, fill, h } from "../ui/dom";
import { fullName, handleOf } from "../ui/format";
import { picture } from "../ui/media";
import { link } from "../ui/routes";

export interface Look {
  title: string;
  image: string | null;
}

// Looks seldom change and cost several scripts, so each is read once a visit.
const looks = new Map<string, Promise<Look>>();

/** An asset's title and picture. One that cannot be read still gets a title. */
export async function lookOf(kit: FindKit, asset: Order["asset"], holder: string | null): Promise<Look> {
  const key = "name" in asset ? asset.name : `${asset.type} ${asset.id}`;
  const look = looks.get(key) ?? readLook(kit, asset, holder);
  looks.set(key, look);
  return look.catch(() => {
    looks.delete(key);
    return { title: plainTitle(asset), image: null };
  });
}

async function readLook(kit: FindKit, asset: Order["asset"], user: string | null): Promise<Look> {
  const title = plainTitle(asset);
  if ("name" in asset) return { title, image: (await kit.names.display(asset.name)).thumbnail };
  const { type, id } = asset;
  if (id === null || user === null) return { title, image: null };
  // A page of the holder's NFTs takes fewer scripts than the details of one.
  const { items } = await kit.assets.nfts({ user, collection: type, limit: 20 });
  const display =
    items.find((nft) => nft.id === id) ?? (await kit.assets.details({ user, asset: { type, id } }))?.display;
  return { title: display?.name || title, image: display?.thumbnail ?? null };
}

function plainTitle(asset: Order["asset"]): string {
  if ("name" in asset) return fullName(asset.name);
  const contract = asset.type.split(".")[2] ?? asset.type;
  return asset.id === null ? `Any ${contract}` : `${contract} #${asset.id}`;
}

export function tile({ title, image }: Look, ...details: Child[]): HTMLElement {
  return h("div", "tile", picture(image, title, "art"), h("div", "body", h("h3", {}, title), ...details));
}

/** The picture on one side, and what can be done with the asset on the other. */
export function showcase({ title, image }: Look, ...details: Child[]): HTMLElement {
  return h("div", "showcase", picture(image, title, "art"), h("div", "stack", h("h1", {}, title), ...details));
}

/** Shows the address until its name arrives. Lookups made together share one script. */
export function userLink(kit: FindKit, address: string): HTMLElement {
  const anchor = link("profile", { user: address }, "", handleOf(null, address));
  kit.names.reverseLookup(address).then((name) => fill(anchor, handleOf(name, address)), console.warn);
  return anchor;
}
