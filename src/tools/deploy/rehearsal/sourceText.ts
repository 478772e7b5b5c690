export interface Import {
  /** As the code calls it. */
  name: string;
  /** What it is, as in `Name` or `Name as Alias`. */
  clause: string;
  /** Null for one that is built in. */
  from: string | null;
}

const IMPORT = /^[ \t]*import[ \t]+([\w ,\t]+?)(?:[ \t]+from[ \t]+(0x\w+))?[ \t;]*(?:\/\/.*)?$/gm;

/** The imports of code whose addresses are resolved. */
export function importsIn(code: string): Import[] {
  return [...bareCode(code).matchAll(IMPORT)].flatMap(([, clauses = "", from = null]) =>
    clauses.split(",").map((clause) => ({ name: clause.trim().replace(/^.*\s/, ""), clause: clause.trim(), from })),
  );
}

/** Without imports, indentation and comment lines, and with each line keeping its number. */
export function bodyOf(code: string): string {
  return code.replace(IMPORT, "").replace(/^[ \t]*(\/\/(?!.*(\*\/|\/\*)).*)?/gm, "");
}

/** With spaces for its comments, and for all in a string but its expressions. Everything else keeps its place. */
export function bareCode(code: string): string {
  const marks = /\/\/.*|\/\*|\*\/|\\.|["()]/g;
  const within: ("comment" | "string" | "brackets")[] = [];
  let bare = "";
  let from = 0;
  for (let found = marks.exec(code); found !== null; found = marks.exec(code)) {
    const [mark] = found;
    const place = within.at(-1) ?? "brackets";
    const passed = code.slice(from, found.index);
    bare += place === "brackets" ? passed : passed.replace(/[^\n]/g, " ");
    let shown = "";
    if (place === "brackets") {
      if (mark.length === 1) shown = mark;
      if (mark === ")") within.pop();
      else if (mark === "(") within.push("brackets");
      else if (mark === '"') within.push("string");
      else if (mark === "/*") within.push("comment");
    } else if (mark.startsWith("//")) {
      // Here it starts no comment, and what follows it counts.
      marks.lastIndex = found.index + 1;
    } else if (mark === (place === "string" ? '"' : "*/")) {
      if (place === "string") shown = mark;
      within.pop();
    } else if (place === "comment" && mark === "/*") {
      within.push("comment");
    } else if (place === "string" && mark === "\\(") {
      shown = " (";
      within.push("brackets");
    }
    from = marks.lastIndex;
    bare += shown.padEnd(from - found.index);
  }
  return bare + code.slice(from);
}
