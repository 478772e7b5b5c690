export type Child = Node | string | null | undefined | false;

type Tags = HTMLElementTagNameMap;

// Properties that parse markup or load a URL. Links and pictures come from `media.ts` and `routes.ts` alone.
type Unsafe = "innerHTML" | "outerHTML" | "srcdoc" | "href" | "src" | "srcset" | "action" | "formAction";

/** Makes an element. A string child becomes a text node, so it is never read as markup. */
export function h<Tag extends keyof Tags>(
  tag: Tag,
  properties: string | Partial<Omit<Tags[Tag], Unsafe>> = {},
  ...children: Child[]
): Tags[Tag] {
  const element = document.createElement(tag);
  Object.assign(element, typeof properties === "string" ? { className: properties } : properties);
  fill(element, ...children);
  return element;
}

export function fill(element: Element, ...children: Child[]): void {
  element.replaceChildren(...children.filter((child): child is Node | string => Boolean(child)));
}

export function byId(id: string): HTMLElement {
  const element = document.getElementById(id);
  if (element === null) throw new Error(`The page has no #${id}.`);
  return element;
}
