import { notOnPublicFind } from "../seam/refusal";

/** Its events bear the names of ours but have other fields, so a receipt lists them as another contract's. */
export function decoderOf(): null {
  return null;
}

export function checkTypes(): never {
  throw notOnPublicFind("Reading events");
}
