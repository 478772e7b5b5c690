import { invalid, quote } from "../../values/error";
import { likelyName } from "../../values/spelling";
import type { Client } from "../client";
import { served } from "./served";

/** Every function of a kit: those that work on `both` kinds of deployment, and those that work only on `ours`. */
const FUNCTIONS = {
  accounts: { both: "add emeraldAccounts list remove update", ours: "ethereumMessage" },
  admin: {
    both: "",
    ours: `acceptRole approveIssuer block createNamespace createTenant dapper enableDapper fees grantRole pause
      reclaimName removeCollection removeIssuer revokeRole roles setAddonPrice setCollection setFlowRate
      setNamespaceOperator setPlatformCut setPrices setState setTenantOperator setToken state unblock withdrawFees`,
  },
  airdrops: { both: "", ours: "assertUnlocked burn locked obstacles send" },
  assets: { both: "balances catalog collections details nfts otherListings", ours: "" },
  credentials: { both: "", ours: "attest issuers list revoke" },
  events: { both: "head range subscribe", ours: "" },
  forge: { both: "", ours: "collection describe findHeld mint" },
  inbox: { both: "", ours: "claim discard list setCautious" },
  market: {
    both: `accept allowedActions auction bid bids buy buyBasket cancel cancelAll get getMany list offer orders ordersFor
      quote relist settle voidOrders`,
    ours: "book",
  },
  names: {
    both: `buyAddon leases move pay prices quote register renew resolve resolveMany reverseLookup reverseLookupMany
      status statusMany`,
    ours: `addresses burn cancelRecovery cancelUnlock clearDeadLeases clearRecords commit completeRecovery display lock
      records requestRecovery requestUnlock safety setAddresses setPrimary setRecords setRecovery setSubnames subnames`,
  },
  namespaces: {
    both: "",
    ours: "all get release reservation reserve setFeeReceiver setPolicies setPremium setPrices setRegistrars signPermit",
  },
  packs: {
    both: "",
    ours: `allow announceLapse buy commit complete contents create disallow drops fill get launch open openings quote
      takeBack`,
  },
  profiles: {
    both: `ban banned counts edit follow followTerms followers following get relation removeFollowers removeWallet
      setWallet status unban unfollow`,
    ours: "delegates remove revokeAllDelegates revokeDelegate setDelegate setFollowTerms setOverrides",
  },
  rent: { both: "", ours: "addCredit credit withdrawCredit" },
  search: {
    both: "feed listings marketStats names notifications profileFields profileStats profiles sales thread",
    ours: "credentialKinds credentials drops forgeCollections mints packActivity series",
  },
  sponsor: { both: "createAccount", ours: "" },
  tenants: {
    both: "isBanned",
    ours: "accept ban get platform removeDenyRule removeOption setDenyRule setOption setOptionStatus unban",
  },
  thoughts: {
    both: "edit get getMany hide list publish react reactions remove",
    ours: `closeCollecting collect favourite favourites mirror mirrors replies setAudience setCollectTerms unfavourite`,
  },
  tokens: { both: "accepted balance", ours: "" },
  vouchers: { both: "", ours: "airdrop mint redeem" },
} as const;

/** These take a transaction or its id, so they work wherever that does. */
const OF_THE_KIT = ["dryRun", "send", "wait"] as const;

type Words<Text> = Text extends `${infer First} ${infer Rest}`
  ? Words<First> | Words<Rest>
  : Text extends `${infer Word}\n`
    ? Word
    : Exclude<Text, "">;

type Domains = typeof FUNCTIONS;

/** A function of a kit, such as "names.register". */
export type FunctionName =
  | (typeof OF_THE_KIT)[number]
  | { [Domain in keyof Domains]: `${Domain}.${Words<Domains[Domain]["both" | "ours"]> & string}` }[keyof Domains];

export function functionsOn(side: "both" | "ours"): FunctionName[] {
  const inDomains = Object.entries(FUNCTIONS).flatMap(([domain, sides]) =>
    (sides[side].match(/\w+/g) ?? []).map((name) => `${domain}.${name}` as FunctionName),
  );
  return side === "both" ? [...OF_THE_KIT, ...inDomains] : inDomains;
}

const isServed = served<(client: Client, name: FunctionName) => boolean>(
  () => true,
  (_, name) => functionsOn("both").includes(name),
);

/** Whether a function works on the client's deployment, though it may still refuse an option there. Makes no request. */
export function supports(client: Client, name: FunctionName): boolean {
  const known = [...functionsOn("both"), ...functionsOn("ours")];
  if (known.includes(name)) return isServed(client, name);
  const meant = typeof name === "string" ? likelyName(name, known) : undefined;
  throw invalid(
    `A kit has no function ${quote(name)}. ${meant ? `Did you mean ${meant}?` : 'Name one as "names.pay".'}`,
  );
}
