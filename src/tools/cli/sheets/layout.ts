/** Patterns are matched against a heading in lower case, with no spaces, accents or punctuation but "#". */
export interface ColumnKind {
  /** The usual headings, which outrank any other. */
  names: readonly string[];
  /** Other headings that surely mean this column. */
  sure: RegExp;
  /** Headings that mean it where nothing else does. */
  likely?: RegExp;
  /** Those of `likely` that need values which `isUnmistakable`. */
  vague?: RegExp;
  /** Headings that never make a column this one, but that always rival the one that is. */
  mention?: RegExp;
  /** Headings that state the column's role, so that the values under a lesser one must be surer to rival them. */
  explicit?: RegExp;
  /** Those of `sure` that promise unmistakable values, so that no other column may stand in where they are bad. */
  exact?: RegExp;
  /** Headings that say that values of this kind are there for another reason. */
  unrelated?: RegExp;
  /** Whether a value could belong in the column. By default any could. */
  fits?(text: string): boolean;
  /** Whether a value is of this kind under any heading. */
  isUnmistakable?(text: string): boolean;
  /** It holds whole numbers, whatever their format shows. */
  isCount?: boolean;
}

export interface Layout<Column extends string> {
  columns: Record<Column, ColumnKind>;
  required: readonly NoInfer<Column>[];
  /** What becomes of a filled column that is none of `columns`. */
  useOf(heading: string): "read" | "ignored" | "refused";
  /** Says what else a refused heading could be. */
  otherHeadings?: string;
  /** Whether this is surely a row of data, and neither a title nor a line of prose. */
  isData(cells: Record<NoInfer<Column>, string>): boolean;
}

export function plainHeading(heading: string): string {
  return heading
    .slice(0, 80)
    .normalize("NFKD")
    .toLowerCase()
    .replace(/[^\p{L}\d#]/gu, "");
}

/** A pattern for any one of these words, which spaces separate. */
export function either(words: string): string {
  return `(?:${words.trim().split(/\s+/).join("|")})`;
}

/** Matches one of the `core` words, among any number of those and of `extra`. Spaces separate the words. */
export function phrase(core: string, extra: string): RegExp {
  return new RegExp(`^${either(extra)}*${either(core)}${either(`${core} ${extra}`)}*$`);
}
