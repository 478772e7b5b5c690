import { invalid } from "../../values/error";
import type { Built } from "../cadence/source";

export function checkBuilt(taker: string, built: Built): void {
  if (typeof built?.cadence !== "string" || !Array.isArray(built.args)) {
    throw invalid(`${taker} takes what a write's build() resolves to. Is an await missing?`);
  }
}
