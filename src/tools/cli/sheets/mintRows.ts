import type { ForgeItem } from "../../../domains/forge";
import { invalid, quote } from "../../../values/error";
import { type Layout, phrase, plainHeading } from "./layout";
import {
  type Checked,
  checkRows,
  type Checks,
  filled,
  onceOnly,
  roundingOf,
  type Row,
  type Table,
  unrounded,
} from "./problems";
import { suspectOf } from "./suspects";
import { QUANTITY_WORDS } from "./words";

type Column = "title" | "thumbnail" | "description" | "editions" | "media" | "mediaType";

const THING = "nft token item asset artwork art work piece series the required optional";
const LINK = "url uri link ipfs";
const URL_START = /^(ipfs|https?):\/\/(?!:\/\/)./;
const REMARKS = /^((internal|my)?(notes?|comments?|remarks?)\d*|#|no|nr|row|rownumber|index|unnamed0)$/;
const TRAIT_WORD = "(?:traits?|attributes?|property|properties)";
/** "trait: Hull", "attributes[Hull]", "Hull (trait)" and "Trait - Hull", but not "Trait 1" or "trait_type". */
const TRAIT_FORMS = [
  `${TRAIT_WORD}\\s*:\\s*(.+)`,
  `${TRAIT_WORD}\\s*[[(](?!\\d+\\W$)\\s*(.*\\S)\\s*[\\])]`,
  `(.*\\S)\\s*\\(${TRAIT_WORD}\\)`,
  `${TRAIT_WORD}[\\s._–-]+(?!(?:types?|names?|values?|count)[\\s\\d_]*$)(\\p{L}.*)`,
].map((form) => new RegExp(`^${form}$`, "isu"));

export const MINT_LAYOUT: Layout<Column> = {
  columns: {
    title: { names: ["title", "name"], sure: phrase("title name titel titre titulo titolo", `${THING} display`) },
    thumbnail: {
      names: ["thumbnail", "image"],
      sure: phrase(
        "thumbnail thumb image img picture photo preview cover bild imagen imagem immagine",
        `${THING} ${LINK}`,
      ),
    },
    description: {
      names: ["description"],
      sure: phrase("description desc beschreibung descripcion descrizione", THING),
    },
    editions: {
      names: ["editions"],
      sure: phrase(
        `${QUANTITY_WORDS} editionsize editioncount supply`,
        `${THING} number num no # of max total mint to`,
      ),
      isCount: true,
    },
    media: { names: ["media"], sure: phrase("media animation video", `${THING} ${LINK} file`) },
    mediaType: { names: ["mediatype"], sure: phrase("mediatype mime(?:type)? contenttype", `${THING} media`) },
  },
  required: ["title", "thumbnail"],
  // An NFT cannot be corrected, so a mistyped heading must not lose its column.
  useOf: (heading) => (traitIn(heading) ? "read" : REMARKS.test(plainHeading(heading)) ? "ignored" : "refused"),
  otherHeadings: 'notes, "trait: <name>"',
  isData: ({ thumbnail }) => URL_START.test(thumbnail),
};

/** FindForge's, which would otherwise stop a job halfway. */
export const CAPS = { title: 128, description: 1024, url: 512, mediaType: 64, traits: 32, trait: 64, value: 256 };
const MAX_EDITIONS = 1_000_000;
const graphemes = new Intl.Segmenter();

export function seriesOf(table: Pick<Table<Column>, "rows" | "problems">): Checked<Required<ForgeItem>> {
  const once = onceOnly();
  return checkRows(table, ({ row, cells, others }, checks) => {
    const { check, doubt } = checks;
    const { title, description, thumbnail, media, mediaType } = cells;
    check("title", () => capped(filled(title), CAPS.title));
    doubt("title", roundingOf(title));
    check("description", () => capped(description, CAPS.description));
    doubt("description", roundingOf(description));
    check("thumbnail", () => checkUrl(thumbnail));
    const medias = media === "" && mediaType === "" ? [] : [{ url: media, mediaType }];
    if (medias.length > 0) {
      check("media", () => checkUrl(media));
      check("mediaType", () => capped(filled(mediaType), CAPS.mediaType));
    }
    const series = { title, description, thumbnail, medias, traits: traitsOf(others, checks) };
    check("all columns", () => once(JSON.stringify(series), row));
    return { ...series, editions: check("editions", () => editionsOf(cells.editions)) ?? 0 };
  });
}

function traitIn(heading: string): string | undefined {
  return TRAIT_FORMS.find((form) => form.test(heading))?.exec(heading)?.[1];
}

function traitsOf(others: Row<Column>["others"], { check, doubt }: Checks): Record<string, string> {
  const traits = new Map<string, string>();
  for (const { heading, text } of others) {
    const name = traitIn(heading);
    if (name === undefined) continue;
    doubt(heading, suspectOf(name)?.cause);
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
  if (URL_START.test(capped(filled(url), CAPS.url))) return;
  throw invalid(`${quote(url)} is not a URL that starts with ipfs://, https:// or http://.`);
}

/**
 * Whether the contract's verdict on an item could differ from ours. It can only where several code points make one
 * character, since Node and Cadence may follow different versions of Unicode.
 */
export function isBorderline({ title, description, thumbnail, medias, traits }: Required<ForgeItem>): boolean {
  const isOver = (text: string, max: number): boolean => text.length > max && [...text].length > max;
  const isOdd = (url: string): boolean => isOver(url, CAPS.url) || /^.{0,11}[^ -~]/.test(url);
  return (
    isOver(title, CAPS.title) ||
    isOver(description, CAPS.description) ||
    isOdd(thumbnail) ||
    medias.some(({ url, mediaType }) => isOdd(url) || isOver(mediaType, CAPS.mediaType)) ||
    Object.entries(traits).some(([name, text]) => isOver(name, CAPS.trait) || isOver(text, CAPS.value))
  );
}

/** Counts as Cadence does. */
function capped(text: string, max: number): string {
  const bytes = Buffer.byteLength(text.normalize());
  if (bytes <= max || (bytes <= max * 4 && [...graphemes.segment(text)].length <= max)) return text;
  throw invalid(`it holds at most ${max} characters and ${max * 4} bytes.`);
}
