import type { Client } from "../../../client/client";
import type { JobOptions } from "../../../client/writes/jobs";
import { type AirdropMode, obstacles } from "../../../domains/airdrops";
import type { Address } from "../../../values/address";
import { quote } from "../../../values/error";
import { parseId } from "../../../values/id";
import { isName, normalizeUser } from "../../../values/name";
import { either, type Layout, phrase, plainHeading } from "./layout";
import { AS_TEXT, type Checked, checkRows, filled, onceOnly, type Problem, type Table, unrounded } from "./problems";
import { QUANTITY_WORDS, TOTAL_WORDS } from "./words";

type Column = "id" | "to";

export interface Gift {
  id: bigint;
  to: string;
}

const THING = "nft token moment item asset collectible";
const ROLE = "to recipients? receivers? destination beneficiary newowner empfanger destinataire destinatario ontvanger";
const PERSON = "user owner holder collector member buyer customer";
const FILLER =
  "send sent airdrop deliver gift transfer target flow dapper blocto what is enter your the or s 0x required";
const ADDRESS = /^(0x[\da-f]{1,16}|[\da-f]{16})$/i;

export const AIRDROP_LAYOUT: Layout<Column> = {
  columns: {
    id: {
      names: ["id", "nft", "nftid", "tokenid"],
      sure: new RegExp(`^(flow|onchain)?(${either(THING)}+s?(ids?|no|nr|number|#)|ids?|nfts?)(tosend|required)?$`),
      likely: phrase(THING, "s"),
      mention: new RegExp(
        `${either(THING)}s?(flow|on|chain|unique)*(id|#|number)|id(of|for|the)*${either(THING)}|(on|block)chainid|idonchain`,
      ),
      explicit: /nft|token/,
      fits: (text) => /^\d/.test(bare(text)),
      isCount: true,
    },
    to: {
      names: ["to", "recipient", "receiver", "address", "user", "wallet"],
      sure: phrase(
        `${ROLE} address(?:es)? addr adresse direccion wallets? winners? (?:dot)?find(?:name)? flowaccount`,
        `${FILLER} ${PERSON} account public nameor orname`,
      ),
      likely: phrase(`${PERSON} account name`, `${FILLER} ${ROLE} winner wallet address`),
      vague: /^(name|owner|holder)$/,
      explicit: phrase(ROLE, `${FILLER} address wallet account`),
      exact: /wallet|addr|adresse|direccion|account|find/,
      unrelated: new RegExp(
        either(`from sender sentby source contract creator artist minter (?<!p)refer seller previous
          current(?:nft|token)?(?:owner|holder) note comment mail
          (?<!wallet.*)(?:collection|message|memo)(?!.*wallet)`),
      ),
      fits: (text) => ADDRESS.test(bare(text)) || (/^[\w.-]+$/.test(text) && isName(text)),
      isUnmistakable: (text) => /^(0x[\da-f]{13,16}|(?=.*[a-f])[\da-f]{16}|[\w.-]+\.find)$/i.test(text),
    },
  },
  required: ["id", "to"],
  useOf: () => "ignored",
  isData: ({ id, to }) => /^\d+(\.0)?$/.test(id) && /^[\w.-]*$/.test(to),
};

/** Anyone can register these, and would then get what was meant for no one. */
const PLACEHOLDER = new RegExp(
  "^(ditt?o|idem|same|(same-?as-?|see-?|as-?)?above|tbd|tba|tbc|todo|pending|unknown|missing|none|nil|null|nan|undefined|n-a|true|false|yes" +
    `|(sub-?|grand-?)?${either(TOTAL_WORDS)}|x{3,}|-+)$`,
  "i",
);
const MONTH = "(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)";
const DATE = new RegExp(`^(\\d\\d?-${MONTH}(-\\d+)?|${MONTH}-\\d+|\\d{4}-\\d\\d-\\d\\d)$`, "i");
const QUANTITY = phrase(
  `${QUANTITY_WORDS} count amount howmany (?:number|num|no|#)of(?:nfts|tokens)`,
  `${THING} s number of to send`,
);
const COLLECTION = /^(nft)?(collection|contract)(name|address)?$/;

export function giftsOf(table: Table<Column>): Checked<Gift> {
  const once = onceOnly();
  // One long id in ten ends in 0 by chance. If all do, they have been through a spreadsheet.
  const long = table.rows.map(({ cells }) => bare(cells.id)).filter((id) => /^[1-9]\d{15,}$/.test(id));
  const cut = new Set(long.every((id) => /^\d{15}0+$/.test(id)) ? long : []);
  const collections = new Map<string, string>();

  return checkRows(table, ({ row, cells, others }, { check, doubt }) => {
    // "7.0" has been a float, which holds 15 digits exactly.
    const id = check("id", () => parseId(unrounded(filled(bare(cells.id))).replace(/^(\d{1,15})[.,]00?$/, "$1")));
    if (id !== undefined) check("id", () => once(String(id), row));
    if (cut.has(bare(cells.id))) {
      doubt("id", `"${id}" has only zeros after 15 digits, as a spreadsheet rounds it. ${AS_TEXT}`);
    }
    const to = check("to", () => normalizeUser(unrounded(filled(bare(cells.to)))));
    doubt("to", doubtAbout(bare(cells.to)));

    for (const { heading, text } of others) {
      if (asksForMore(plainHeading(heading), text)) {
        doubt(heading, `it is ${quote(text)}, but a row sends one NFT. Give each a row, or use --ignore-column.`);
      }
      if (!COLLECTION.test(plainHeading(heading))) continue;
      const first = collections.get(heading) ?? text;
      collections.set(heading, first);
      if (text.toLowerCase() !== first.toLowerCase()) {
        doubt(
          heading,
          `${quote(text)} is not ${quote(first)}, but all rows are sent from --collection. Split the file.`,
        );
      }
    }
    return { id: id ?? 0n, to: to ?? "" };
  });
}

/** Whether a cell gives a quantity other than 1. */
function asksForMore(heading: string, text: string): boolean {
  const isPrice = heading.includes("amount") && /[$€£]|[.,]\d?[1-9]0?$|\d ?(flow|usd)/i.test(text);
  return QUANTITY.test(heading) && !isPrice && !/^1([.,]00?)?$/.test(text);
}

/** Without the apostrophe that keeps a value from becoming a number. */
function bare(text: string): string {
  return text.replace(/^'(?=[^']+$)/, "");
}

/** Why a valid name is probably not meant as one. */
function doubtAbout(to: string): string | undefined {
  const asName = `If it is a name, write ${quote(`${to.toLowerCase()}.find`)}.`;
  if (PLACEHOLDER.test(to)) return `${quote(to)} reads as a remark, and not as a recipient. ${asName}`;
  if (DATE.test(to)) return `${quote(to)} reads as a date that a spreadsheet has made. ${asName}`;
  if (!/^(?=.*\d)[\da-f]{12,15}$/i.test(to)) return undefined;
  return `${quote(to)} reads as an address that has lost digits. Write it with 0x and all 16. ${asName}`;
}

/** Asks the chain what the airdrop would pass over. */
export async function findObstacles(
  client: Client,
  gifts: Checked<Gift>["items"],
  options: { sender: Address; collection: string; mode: AirdropMode } & Pick<JobOptions, "signal" | "onProgress">,
): Promise<Problem[]> {
  const found = gifts.length > 0 ? await obstacles(client, { ...options, items: gifts }) : [];
  return gifts.flatMap((gift, at) => {
    const obstacle = found[at];
    return obstacle ? [{ row: gift.row, cause: explain(obstacle, gift) }] : [];
  });
}

export function explain(obstacle: string, { id, to }: Gift): string {
  const causes: Record<string, string> = {
    nftMissing: `id: the signer does not hold NFT ${id}.`,
    soulBound: `id: NFT ${id} is soulbound.`,
    nftLocked: `id: NFT ${id} is locked by its own contract. Unlock it there, or remove the row.`,
    nftBroken: `id: NFT ${id} aborts in its own contract's code.`,
    brokenReceiver: `to: a delivery to ${quote(to)} aborts. --mode forced leaves it in their inbox.`,
    unknownRecipient: `to: ${quote(to)} does not resolve to an account.`,
    noCollection: `to: ${quote(to)} has no collection for it. --mode forced leaves it in their inbox.`,
    noVault: `to: ${quote(to)} takes no FLOW for the room that it needs. --mode forced leaves it in their inbox.`,
    noRoom: `to: ${quote(to)} has no room for it. --mode subsidised delivers it anyway.`,
  };
  return causes[obstacle] ?? obstacle;
}
