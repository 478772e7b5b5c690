const IPFS_GATEWAY = "https://ipfs.io/ipfs/";

/** The URL to link to, or null if it is not http(s) or ipfs. Anyone can write anything to the chain. */
export function linkUrl(text: string): string | null {
  if (!URL.canParse(text)) return null;
  const url = new URL(text);
  if (url.protocol === "ipfs:") return IPFS_GATEWAY + url.href.replace(/^ipfs:\/*(ipfs\/)?/, "");
  return url.protocol === "https:" || url.protocol === "http:" ? url.href : null;
}

/** Also takes data:image, since an SVG runs no script inside an <img>. */
export function imageUrl(text: string): string | null {
  return /^data:image\//i.test(text) ? text : linkUrl(text);
}
