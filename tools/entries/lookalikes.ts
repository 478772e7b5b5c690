import type { OptionNames } from "../../src/values/options";
import { isVariant, likelyName } from "../../src/values/spelling";
import type { Fields, Shape } from "./types";

/** The keys of findkit's own objects that are near one of `names`, so that spreading those objects is not refused. */
export function lookalikes({ names, required }: Shape, objects: Fields[]): Pick<OptionNames, "unrelated" | "spread"> {
  const keys = [...new Set(objects.flatMap(({ all }) => all))].filter((key) => !names.includes(key)).sort();
  const near = keys.filter((key) => likelyName(key, names) !== undefined);
  const variants = near.filter((key) => names.some((name) => isVariant(key, name)));
  const unrelated = near.filter((key) => !variants.includes(key));
  const isSign = (key: string): boolean => !names.includes(key) && !variants.includes(key);
  const spread = variants.map((key) => {
    const holders = objects.filter(({ all }) => all.includes(key));
    // Beside the option itself it is not there in its place, and a call that works has each required one.
    const meant = names.filter((name) => isVariant(key, name));
    const signs = meant.some((name) => required.includes(name)) ? [] : signsOf(holders, isSign);
    return [key, [...meant, ...signs].join(" ")];
  });
  return {
    unrelated: unrelated.join(" ") || undefined,
    spread: spread.length > 0 ? Object.fromEntries(spread) : undefined,
  };
}

/** A few keys, of which each of the objects has one: a required key if it has any, or else all its optional ones. */
function signsOf(objects: Fields[], isSign: (key: string) => boolean): string[] {
  const signs = objects.flatMap(({ all, required }) => (required.some(isSign) ? [] : all.filter(isSign)));
  let left = objects.map(({ required }) => required.filter(isSign));
  for (;;) {
    left = left.filter((keys) => keys.length > 0 && !keys.some((key) => signs.includes(key)));
    const all = left.flat().sort();
    const count = (key: string): number => all.lastIndexOf(key) - all.indexOf(key);
    const [commonest] = [...all].sort((a, b) => count(b) - count(a));
    if (commonest === undefined) return [...new Set(signs)].sort();
    signs.push(commonest);
  }
}
