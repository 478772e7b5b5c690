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

/** An asset's title and picture. One that cannot be read still gets a title. */
export async function lookOf(kit: FindKit, asset: Order["asset"], holder: string | null): Promise<Look> {
  if ("name" in asset) {
    const display = await kit.names.display(asset.name).catch(() => null);
    return { title: fullName(asset.name), image: display?.thumbnail ?? null };
  }
  const { type, id } = asset;
  const collection = type.split(".")[2] ?? type;
  if (id === null || holder === null) return { title: `Any ${collection}`, image: null };
  const nft = await kit.assets.details({ user: holder, asset: { type, id } }).catch(() => null);
  return { title: nft?.display?.name || `${collection} #${id}`, image: nft?.display?.thumbnail ?? null };
}

export function tile({ title, image }: Look, ...details: Child[]): HTMLElement {
  return h("article", "tile", picture(image, title, "art"), h("div", "body", h("h3", {}, title), ...details));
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
