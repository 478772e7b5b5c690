import type { ForgeItem } from "../../../domains/forge";
import { invalid, quote } from "../../../values/error";
import { type Check, type Checked, checkRows, filled, onceOnly, unrounded } from "./problems";
import type { Layout, Row } from "./sheet";

type Column = "title" | "thumbnail" | "description" | "editions" | "media" | "mediaType" | "notes";

export const MINT_LAYOUT: Layout<Column> = {
  columns: {
    title: ["title", "name"],
    thumbnail: ["thumbnail", "image"],
    description: ["description"],
    editions: ["editions"],
    media: ["media"],
    mediaType: ["mediatype"],
    notes: ["notes", "note"],
  },
  required: ["title", "thumbnail"],
};

/** FindForge's, which would otherwise stop a job halfway. */
export const CAPS = { title: 128, description: 1024, url: 512, mediaType: 64, traits: 32, trait: 64, value: 256 };
const MAX_EDITIONS = 1_000_000;
const TRAIT = /^trait\s*:\s*(.+)$/is;
const graphemes = new Intl.Segmenter();

export function seriesOf(rows: Row<Column>[]): Checked<Required<ForgeItem>> {
  const stray = rows.flatMap(({ others }) => others).find(({ heading }) => heading !== "" && !TRAIT.test(heading));
  // An NFT cannot be corrected, so a mistyped heading must not lose its column.
  if (stray !== undefined) {
    const known = Object.keys(MINT_LAYOUT.columns).join(", ");
    throw invalid(`The column ${quote(stray.heading)} is unknown. Use ${known}, or "trait: <name>".`);
  }
  const once = onceOnly();
  return checkRows(rows, ({ row, cells, others }, check) => {
    const { title, description, thumbnail, media, mediaType } = cells;
    check("title", () => capped(filled(title), CAPS.title));
    check("description", () => capped(description, CAPS.description));
    check("thumbnail", () => checkUrl(thumbnail));
    const medias = media === "" && mediaType === "" ? [] : [{ url: media, mediaType }];
    if (medias.length > 0) {
      check("media", () => checkUrl(media));
      check("mediaType", () => capped(filled(mediaType), CAPS.mediaType));
    }
    const series = { title, description, thumbnail, medias, traits: traitsOf(others, check) };
    check("all columns", () => once(JSON.stringify(series), row));
    return { ...series, editions: check("editions", () => editionsOf(cells.editions)) ?? 0 };
  });
}

function traitsOf(others: Row<Column>["others"], check: Check): Record<string, string> {
  const traits = new Map<string, string>();
  for (const { heading, text } of others) {
    const name = TRAIT.exec(heading)?.[1];
    if (name === undefined) continue;
    check(heading, () => {
      if (traits.has(name)) throw invalid("another column is the same trait.");
      traits.set(capped(name, CAPS.trait), capped(unrounded(text), CAPS.value));
      if (traits.size === CAPS.traits + 1) throw invalid(`an NFT has at most ${CAPS.traits} traits.`);
    });
  }
  // Sorted, so that moving a column does not make it another job.
  return Object.fromEntries([...traits].sort(([a], [b]) => (a < b ? -1 : 1)));
}

/** "1.000" is refused: it is a thousand in some countries, and one in others. */
function editionsOf(text: string): number {
  if (text === "") return 1;
  const count = Number(/^(\d+)([.,]00?)?$/.exec(unrounded(text))?.[1]);
  if (count >= 1 && count <= MAX_EDITIONS) return count;
  throw invalid(`${quote(text)} is not a whole number from 1 to ${MAX_EDITIONS}, with no separator for thousands.`);
}

function checkUrl(url: string): void {
  if (/^(ipfs|https?):\/\/(?!:\/\/)./.test(capped(filled(url), CAPS.url))) return;
  throw invalid(`${quote(url)} is not a URL that starts with ipfs://, https:// or http://.`);
}

/** Counts as Cadence does. */
function capped(text: string, max: number): string {
  const bytes = Buffer.byteLength(text.normalize());
  if (bytes <= max || (bytes <= max * 4 && [...graphemes.segment(text)].length <= max)) return text;
  throw invalid(`it holds at most ${max} characters and ${max * 4} bytes.`);
}
