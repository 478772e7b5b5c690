import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { CadenceFile } from "../src/services/disk/cadenceFiles";
import { PUBLIC_MARKETS } from "../src/values/publicOrder";

const FOLDER = "test/standIns/publicFind/markets";

const NFT_WORDS = {
  Base: "FindMarket",
  Key: "UInt64",
  key: "id",
  ownKey: "pointer.uuid",
  Info: "NFTInfo",
  info: "nft",
  Pointer: "FindViews.Pointer",
  AuthPointer: "FindViews.AuthNFTPointer",
  listed: "getIds",
  isListed: "containsId",
  bidden: "getIds",
  isBidden: "containsId",
  destination: "nftCap: Capability<&{NonFungibleToken.Receiver}>",
};
const LEASE_WORDS: typeof NFT_WORDS = {
  Base: "FindLeaseMarket",
  Key: "String",
  key: "name",
  ownKey: "pointer.name",
  Info: "LeaseInfo",
  info: "leaseInfo",
  Pointer: "FindLeaseMarket.LeasePointer",
  AuthPointer: "FindLeaseMarket.AuthLeasePointer",
  listed: "getNameSales",
  isListed: "containsNameSale",
  bidden: "getNameBids",
  isBidden: "containsNameBid",
  destination: "to: Address",
};
const EVENTS = { sale: "Sale", auction: "EnglishAuction", offer: "DirectOffer" };
const UNKNOWN_NAME = { sale: "Invalid name=", auction: "Invalid lease name=", offer: "Invalid name sale=" };

/**
 * The stand-ins for .find's eight markets and the two contracts under them, from one set of templates. In those:
 * `$word` is filled in; `#part name` stands for another template; `#if traits` keeps the lines up to the next `#if` or
 * `#end`, and `//? traits` its own line, for a contract with all those traits (`!a` is not a, `a|b` is either).
 */
export function marketStandIns(root: string): CadenceFile[] {
  return ["FindMarket", "FindLeaseMarket", ...PUBLIC_MARKETS].map((name) => {
    const { traits, words } = describe(name);
    const code = linesOf(root, name === words.Base ? "base" : "market", traits)
      .join("\n")
      .replace(/\$(\w+)/g, (whole, word: string) => words[word] ?? whole);
    return { name, folder: "publicFind", path: `${FOLDER}/${name}`, code };
  });
}

function describe(name: string): { traits: string[]; words: Record<string, string> } {
  const isLease = name.includes("Lease");
  const way = name.includes("Auction") ? "auction" : name.includes("Offer") ? "offer" : "sale";
  const funding = name.includes("Escrow") ? "escrow" : "soft";
  const words = isLease ? LEASE_WORDS : NFT_WORDS;
  const isConcrete = !isLease && way !== "sale" && name !== "FindMarketAuctionEscrow";
  const lent = (type: string): string => (isConcrete ? type : `{${type}Public, ${words.Base}.${type}Public}`);
  return {
    traits: [isLease ? "lease" : "nft", way, funding],
    words: {
      ...words,
      Market: name,
      Event: EVENTS[way],
      Sales: lent("SaleItemCollection"),
      Bids: lent("MarketBidCollection"),
      invalid: isLease ? UNKNOWN_NAME[way] : "Invalid id=",
      maybe: name === "FindMarketSale" ? "?" : "",
    },
  };
}

function linesOf(root: string, template: string, traits: string[]): string[] {
  const has = (trait: string): boolean => traits.includes(trait.replace("!", "")) !== trait.startsWith("!");
  const holds = (condition?: string): boolean =>
    condition?.split(" ").every((either) => either.split("|").some(has)) ?? true;
  let block: string | undefined;
  return readFileSync(join(root, FOLDER, `${template}.template`), "utf8")
    .trimEnd()
    .split(/\r?\n/)
    .flatMap((line) => {
      const [code = "", condition] = line.split(" //? ");
      if (/^#(if|end)/.test(code)) block = /^#if (.*)/.exec(code)?.[1];
      else if (holds(block) && holds(condition)) {
        return code.startsWith("#part ") ? linesOf(root, code.slice("#part ".length), traits) : [code];
      }
      return [];
    });
}
