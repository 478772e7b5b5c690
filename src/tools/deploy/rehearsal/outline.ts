import { bareCode, importsIn } from "./sourceText";

/** What Flow compares of a type when its contract is upgraded. */
export interface Outline {
  /** Such as "resource" or "struct interface". */
  kind: string;
  /** The types after its colon. */
  conformances: string[];
  /** What an attachment is for. */
  base: string;
  /** Their types, by name. */
  fields: Map<string, string>;
  cases: string[];
  nested: Map<string, Outline>;
  /** The names in its `#removedType` pragmas. */
  removed: string[];
}

const KINDS = ["contract", "struct", "resource", "enum", "attachment"];
const WORD = /^\w/;

/**
 * Reads the declarations of code that compiles. The contract is the result's one nested type. Cadence's own parser is
 * not a dependency of the package, and declarations are all that is needed.
 */
export function outlineOf(code: string, contract: string): Outline {
  const tokens = bareCode(code).match(/\w+|\S/g) ?? [];
  const origins = new Map(importsIn(code).map(({ name, clause, from }) => [name, `${clause} of ${from}`]));
  let at = 0;
  const peek = (): string => tokens[at] ?? "}";
  const take = (): string => tokens[at++] ?? "}";
  const skip = (token: string): boolean => peek() === token && take() === token;

  function skipTo(close: string, open: string): void {
    for (let depth = 1; depth > 0 && at < tokens.length; at++)
      depth += Number(peek() === open) - Number(peek() === close);
  }

  /** In a form that is the same for all the ways of writing it that Flow takes for the same. */
  function readType(): string {
    const parts: string[] = [];
    for (let depth = 0, last = ":"; at < tokens.length; last = take()) {
      const token = peek();
      const isWhole = /^[\w?>\]})]/.test(last) && last !== "view";
      if (depth === 0 && isWhole && /^[\w#;,{}]/.test(token)) break;
      if (depth === 0 && isWhole && token === ":" && last !== ")") break;
      depth += Number("([{<".includes(token)) - Number(")]}>".includes(token));
      const isOwnPrefix = token === contract && last !== "." && tokens[at + 1] === ".";
      if (isOwnPrefix) at++;
      else if (token !== "@") parts.push(last === "." ? token : (origins.get(token) ?? token));
    }
    return parts.join(" ");
  }

  function readMembers(outline: Outline): Outline {
    for (let token = take(); token !== "}"; token = take()) {
      if (token === "(") skipTo(")", "(");
      else if (token === "{") skipTo("}", "{");
      else if (token === "fun" && WORD.test(peek())) take();
      else if (token === "case") outline.cases.push(take());
      else if (token === "event") outline.nested.set(take(), emptyOutline("event"));
      else if (KINDS.includes(token)) readDeclaration(token, outline);
      else if (token === "#" && skip("removedType") && skip("(")) outline.removed.push(take());
      else if (token === "let" || token === "var") {
        const name = take();
        if (skip(":")) outline.fields.set(name, readType());
      }
    }
    return outline;
  }

  function readDeclaration(kind: string, parent: Outline): void {
    const outline = emptyOutline(skip("interface") ? `${kind} interface` : kind);
    parent.nested.set(take(), outline);
    if (skip("for")) outline.base = readType();
    while (skip(":") || skip(",")) outline.conformances.push(readType());
    if (skip("{")) readMembers(outline);
  }

  return readMembers(emptyOutline("file"));
}

function emptyOutline(kind: string): Outline {
  return { kind, conformances: [], base: "", fields: new Map(), cases: [], nested: new Map(), removed: [] };
}
