import { asStored } from "../../indexer/stored";
import type { Sql } from "../../indexer/database/database";

/** SQL text, with its values kept apart. */
export class Fragment {
  constructor(
    readonly texts: readonly string[],
    readonly values: readonly unknown[],
  ) {}
}

/** Whatever is put in becomes a parameter, unless it is itself a fragment. No input can become SQL text. */
export function q(texts: TemplateStringsArray, ...values: unknown[]): Fragment {
  return new Fragment(texts, values);
}

type Optional = Fragment | false | undefined;

export function allOf(conditions: Optional[]): Fragment {
  return conditions.reduce<Fragment>((all, each) => (each ? q`${all} and (${each})` : all), q`true`);
}

export function anyOf(conditions: Fragment[]): Fragment {
  return q`(${conditions.reduce((any, each) => q`${any} or (${each})`, q`false`)})`;
}

export function listOf([first = q``, ...rest]: Fragment[]): Fragment {
  return rest.reduce((list, each) => q`${list}, ${each}`, first);
}

/** The condition for an option, if that was given. */
export function given<Value>(value: Value | undefined | null, condition: (value: Value) => Fragment): Optional {
  return value !== undefined && value !== null && condition(value);
}

/** With one value the planner can read an index in order, which it does not do for `any`. */
export function oneOf(column: Fragment, values: string[]): Fragment {
  return values.length === 1 ? q`${column} = ${values[0]}` : q`${column} = any (${values}::text[])`;
}

export function escapeLike(text: string): string {
  return text.replace(/[\\%_]/g, "\\$&");
}

/** In any case. */
export function contains(column: Fragment, part: string): Fragment {
  return q`${column} ilike ${`%${escapeLike(part)}%`}`;
}

export function run<Row>(sql: Sql, statement: Fragment): Promise<Row[]> {
  const parameters: unknown[] = [];
  const render = ({ texts, values }: Fragment): string =>
    texts.reduce((text, next, index) => {
      const value = values[index - 1];
      return text + (value instanceof Fragment ? render(value) : `$${parameters.push(storable(value))}`) + next;
    });
  return sql.query<Row>(render(statement), parameters);
}

/** The indexer keeps a NUL as U+FFFD, so that is what one finds. */
function storable(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(storable);
  return typeof value === "string" ? asStored(value) : value;
}
