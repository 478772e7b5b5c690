import type { Devnet } from "findkit/testing";
import { MANY, onDevnet, REPORTING, scriptUnits } from "./measure";
import { growthRows, type Row } from "./report";

const PAGE = 25;

/** Compute units, for an account that holds some number of NFTs. */
type ReadCosts = Record<"collections" | "details" | "firstPage" | "lastPage", number>;

export function assets(): Promise<Row[]> {
  return onDevnet(REPORTING, async (net) => {
    const [few, many] = [await readCosts(net, 50), await readCosts(net, MANY)];
    const growth = (what: string, cost: keyof ReadCosts): Row[] =>
      growthRows(`${what}, at ${MANY} NFTs`, many[cost], 50, few[cost]);
    return [
      ...growth("The collections", "collections"),
      ...growth("One NFT's details", "details"),
      ...growth(`The first page of ${PAGE}`, "firstPage"),
      ...growth(`The last page of ${PAGE}`, "lastPage"),
    ];
  });
}

async function readCosts(net: Devnet, count: number): Promise<ReadCosts> {
  const { address: user } = await net.createAccount();
  const minted = await net.mintNfts(count, { to: user });
  const [asset] = minted.sort((a, b) => Number(a.id - b.id)).slice(-PAGE);
  if (asset === undefined) throw new Error("Nothing was minted");
  const { assets } = net.kit;
  const page = async (cursor: string | null): Promise<void> => {
    const { items } = await assets.nfts({ user, collection: "DevNFT", limit: PAGE, cursor });
    if (items.length !== PAGE) throw new Error("That was not a full page");
  };
  return {
    collections: await scriptUnits(net, () => assets.collections({ user })),
    details: await scriptUnits(net, () => assets.details({ user, asset })),
    firstPage: await scriptUnits(net, () => page(null)),
    lastPage: await scriptUnits(net, () => page(String(asset.id))),
  };
}
