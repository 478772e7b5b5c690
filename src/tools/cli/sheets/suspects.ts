import { quote } from "../../../values/error";
import type { Flaw } from "./grid";

const setOf = (words: string): Set<string> => new Set(words.trim().split(/\s+/));

/** The error values that their shape may not give away: they can lack the closing mark, or the capitals. */
const ERROR_WORDS = setOf(`
  NV NA YOK HIÁNYZIK NEDOSTUPNÉ NEDOSTUPNÝ NENÍ_K_DISPOZICI GETTING_DATA DATEN_ABRUFEN ERROR FMT
  VALUE REF NAME NUM NULL WERT BEZUG ZAHL
`);
const HASH_WORD = /^#[¡¿]?([\p{L}\p{M}][\p{L}\p{M}\d_/. ]{0,30}?) ?([!?！？؟;]?)$/u;
/** LibreOffice's numbered errors, such as "Err:502". */
const NUMBERED_ERROR =
  /^(err(or|ore|o|eur)?|fehler|fout|fel|fejl|feil|virhe|błąd|chyba|hiba|hata|ошибка|エラー|错误|錯誤) ?: ?5\d\d$/i;
/** Google Sheets saves this for a formula that has no result yet. */
const LOADING =
  /^(loading|wird geladen|chargement( en cours)?|cargando|carregando|caricamento( in corso)?) ?(\.\.\.|…)$/i;

const MARK = `["“”„‟″〃«»]|['’‘′,]{2}`;
const DITTO = new RegExp(
  `^(?:(?:[-–—]* ?(?:${MARK}) ?[-–—]* ?){1,4}|[-–—] ?(?://|\\|\\||ii|II) ?[-–—]|同上|ditt?o|idem)$`,
);
/** In any case, while "Ditto" alone can be a title. */
const SEE_ABOVE = /^((same as|see) (above|previous)|(wie|siehe) oben)\.?$/i;
const FORMULA = /^=("[^"]*"&|[A-Z][A-Z\d.]*\(|\$?[A-Z]{1,3}\$?\d+($|[&+*/-]))/;
/** Control characters but the tab and the line feed, and the marks that reverse text. */
const INVISIBLE = /(?![\t\n])\p{Cc}|[\u202d\u202e]/u;
/** UTF-8 that was opened as windows-1252 and saved again. */
const GARBLED = /[ÃÂ][\u00a1-\u00ba\u00bc-\u00bf]|â€|ðŸ/;

/** Why a cell's text is probably not what its author meant, in any column. */
export function suspectOf(text: string): Flaw | undefined {
  const cause = causeOf(text);
  return cause === undefined ? undefined : { cause: `${quote(text)} ${cause}`, isDoubt: true };
}

export const IS_ERROR = "is a spreadsheet's error value. Mend the formula, or enter the value.";

function causeOf(text: string): string | undefined {
  if (/^#{3,}$/.test(text)) return "stands for a value that did not fit. Widen the column, and save it again.";
  if (isErrorValue(text.normalize())) return IS_ERROR;
  if (text.length < 20 && (DITTO.test(text) || SEE_ABOVE.test(text)))
    return "reads as a ditto mark. Write the value out.";
  if (FORMULA.test(text)) return "is a formula, and not its result. Open the file in a spreadsheet, and save it.";
  if (INVISIBLE.test(text)) return "holds a control character that a spreadsheet does not show. Enter it again.";
  if (GARBLED.test(text))
    return "has letters that were garbled by opening the file in the wrong encoding. Enter it again.";
  return undefined;
}

function isErrorValue(text: string): boolean {
  const [, word, mark] = HASH_WORD.exec(text) ?? [];
  if (word === undefined) return NUMBERED_ERROR.test(text) || LOADING.test(text);
  const upper = word.toUpperCase();
  // As in "#N/A", "#Н/Д" and "#DIV/0".
  if (/^(\p{L}\/\p{L}|\p{L}+\/0)$/u.test(word)) return true;
  if (mark === "") return word === upper && ERROR_WORDS.has(word);
  // Capitals and a closing mark are an error in some language far more often than they are a hashtag.
  return word === upper || ERROR_WORDS.has(upper);
}
