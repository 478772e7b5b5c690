import type { EventType } from "findkit";
import { address, array, bool, composite, fixed, id, int, nil, string, texts, type Wire } from "./wire";

export const EVENTS_A_PROFILE = 10;
export const PROFILES_A_BLOCK = 10;
export const CONTRACT_ACCOUNT = "00000000000000f1";
export const TOKEN = `A.${CONTRACT_ACCOUNT}.Dollar.Vault`;

const SYLLABLES = "ka lo mi ne ru sa ti vo ba de fi go hu ja pe zu ar el in os".split(" ");
const ROLES = ["community", "creator", "design", "engineering", "investor", "product"];
const YEAR = 31_536_000;

export type MadeEvent = [EventType, Record<string, Wire>];

/** A number below `limit` that depends only on its inputs, so that any block can be made on demand. */
export function pick(limit: number, account: number, salt: number): number {
  const mixed = Math.imul(account + 1, 0x9e3779b1) ^ Math.imul(salt + 1, 0x85ebca6b);
  return (Math.imul(mixed ^ (mixed >>> 15), 0xc2b2ae35) >>> 8) % limit;
}

export function wordOf(account: number, salt = 0): string {
  return [0, 1, 2, 3].map((place) => SYLLABLES[pick(SYLLABLES.length, account, salt * 4 + place)]).join("");
}

export const nameOf = (account: number): string => `${wordOf(account)}${account}`;
export const tagOf = (account: number, salt: number): string => `tag${pick(200, account, salt)}`;
export const collectionOf = (account: number): string => `A.${CONTRACT_ACCOUNT}.Art${account % 20}.NFT`;

/** What has to exist before the first account. */
export function setUpEvents(): MadeEvent[] {
  return [
    ["FTRegistry.TokenSet", { alias: string("USD"), type: string(TOKEN), forNames: bool(true), atPar: bool(true) }],
    ["FindCredentials.IssuerApproved", { issuer: address(0), name: string("Issuer") }],
  ];
}

/** One account's ten events. They refer only to accounts up to itself. */
export function eventsOf(n: number, now: number): MadeEvent[] {
  const account = address(n);
  const earlier = (salt: number): number => pick(Math.max(n, 1), n, salt);
  const validUntil = now + pick(YEAR, n, 20);
  const profile = { account, userName: string(wordOf(n, 1)), findName: string(nameOf(n)) };
  const link = composite("Struct", "Profile.Link", {
    title: string("X"),
    type: string("twitter"),
    url: string(`https://x.example/${wordOf(n, 2)}`),
  });
  const follow = (salt: number): MadeEvent => [
    "Profile.Follow",
    { follower: account, following: address(earlier(salt)), tags: array([]), validUntil: nil, listed: bool(true) },
  ];
  return [
    [
      "FIND.Register",
      {
        name: string(nameOf(n)),
        owner: account,
        validUntil: fixed(validUntil),
        lockedUntil: fixed(validUntil + 7_776_000),
        generation: id(n + 1),
      },
    ],
    ["Profile.Created", { ...profile, createdAt: string("bench") }],
    [
      "Profile.Updated",
      {
        ...profile,
        thumbnail: string(""),
        texts: texts({
          name: `${wordOf(n, 1)} ${wordOf(n, 3)}`,
          description: sentenceOf(n, 10),
          mainRole: ROLES[pick(ROLES.length, n, 21)] ?? "",
        }),
        tags: array([string(tagOf(n, 22)), string(tagOf(n, 23))]),
        links: array([link]),
        isPrivate: bool(n % 20 === 7),
        allowStoringFollowers: bool(true),
        editor: account,
      },
    ],
    [
      "FindCredentials.Attested",
      {
        account,
        issuer: address(0),
        slug: string("score"),
        category: string("Score"),
        value: int(pick(1000, n, 24)),
        issuedAt: fixed(now),
      },
    ],
    follow(25),
    follow(26),
    thought(n, 2 * n + 1, nil, now),
    thought(n, 2 * n + 2, id(2 * earlier(27) + 1), now),
    [
      "FindThoughts.Reacted",
      { id: id(2 * earlier(28) + 1), creator: address(earlier(28)), by: account, reaction: string("+") },
    ],
    // Every third account buys what the one before it listed.
    n % 3 === 2
      ? ["FindMarket.Sold", { ...trade(n - 1), buyer: account, payments: array([]) }]
      : [
          "FindMarket.OrderOpened",
          {
            ...trade(n),
            option: string("default"),
            maker: account,
            reservedFor: nil,
            validUntil: fixed(validUntil),
            details: texts({}),
          },
        ],
  ];
}

function sentenceOf(n: number, salt: number): string {
  return Array.from({ length: 12 }, (_, place) => wordOf(n, salt + place)).join(" ");
}

function thought(n: number, thoughtId: number, replyTo: Wire, now: number): MadeEvent {
  const text = {
    header: string(""),
    body: string(sentenceOf(thoughtId, 30)),
    tags: array([string(tagOf(thoughtId, 29))]),
    kind: string(n % 5 ? "post" : "photo"),
  };
  const absent = { category: nil, medias: array([]), mediaTypes: array([]), nft: nil, quoteOf: nil, mirrorOf: nil };
  return [
    "FindThoughts.Published",
    { id: id(thoughtId), creator: address(n), ...text, ...absent, replyTo, created: fixed(now) },
  ];
}

function trade(n: number): Record<string, Wire> {
  const asset = { assetType: string(collectionOf(n)), subject: string(String(n)), nftId: id(n), name: nil };
  return {
    orderId: id(n + 1),
    tenant: string("find"),
    way: string("sale"),
    seller: address(n),
    ...asset,
    token: string(TOKEN),
    price: fixed(1 + pick(50_000, n, 31) / 100),
  };
}
