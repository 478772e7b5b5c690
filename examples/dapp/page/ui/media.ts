import { h } from "./dom";
import { imageUrl, linkUrl } from "./urls";

/** A link to another site, or plain text if the URL is unsafe. */
export function externalLink(url: string, text: string): HTMLElement {
  const href = linkUrl(url);
  if (href === null) return h("span", "muted", text === url ? url : `${text}: ${url}`);
  return Object.assign(h("a", { target: "_blank", rel: "noopener noreferrer nofollow ugc" }, text), { href });
}

/** Shows the label's initial on a colour of its own where the image is missing, unsafe or broken. */
export function picture(url: string | null | undefined, label: string, className: string): HTMLElement {
  const letters = [...label];
  const standIn = h("span", { className: `${className} stand-in`, ariaHidden: "true" }, letters[0]?.toUpperCase());
  const hue = letters.reduce((sum, letter) => (sum * 31 + (letter.codePointAt(0) ?? 0)) % 360, 0);
  standIn.style.setProperty("--hue", String(hue));
  const src = imageUrl(url ?? "");
  if (src === null) return standIn;
  const image = h("img", { className, alt: "", loading: "lazy", onerror: () => image.replaceWith(standIn) });
  return Object.assign(image, { src });
}

/** A user's text, with its web addresses as links. */
export function prose(text: string): HTMLElement {
  const parts = text.split(/(\b(?:https?|ipfs):\/\/[^\s<>"]*[^\s<>".,;:!?)])/);
  return h("p", "prose", ...parts.map((part, at) => (at % 2 === 1 ? externalLink(part, part) : part)));
}
