import { z } from "zod";
import type { Wire } from "../../../domains/search/call";
import type { Condition, Filter, Operator, ProfileField } from "../../../domains/search/people";
import { invalid, quote } from "../../../values/error";
import { LIMITS } from "../protocol/limits";
import { text, time } from "../protocol/shapes";
import { allOf, anyOf, contains, escapeLike, type Fragment, q } from "../sql/statement";

export const MAIN_ROLES = [
  "community",
  "creator",
  "data_research",
  "design",
  "engineering",
  "founder_ceo",
  "growth_sales",
  "investor",
  "operations",
  "other",
  "product",
  "unknown",
] as const;
export const OPEN_TO = [
  "full_time_roles",
  "freelance_contract_work",
  "co_founders_collaborators",
  "investment_funding",
  "not_open_to",
] as const;

type FieldType = ProfileField["type"];

const TYPES: Record<FieldType, { operators: Operator[]; value: z.ZodType; cast: Fragment }> = {
  text: { operators: ["eq", "in", "contains", "startsWith", "exists"], value: text, cast: q`text` },
  keyword: { operators: ["eq", "in", "exists"], value: text, cast: q`text` },
  list: { operators: ["eq", "in", "exists"], value: text, cast: q`text` },
  number: { operators: ["eq", "in", "gt", "gte", "lt", "lte", "exists"], value: z.int(), cast: q`bigint` },
  boolean: { operators: ["eq"], value: z.boolean(), cast: q`boolean` },
  time: {
    operators: ["gt", "gte", "lt", "lte"],
    value: time.transform((each) => new Date(each)),
    cast: q`timestamptz`,
  },
};

interface Field {
  name: string;
  label: string;
  type: FieldType;
  column: Fragment;
  values?: readonly string[];
  /** Whether an index serves `ilike`. */
  trigrams?: boolean;
}

const FIELDS: Field[] = [
  { name: "address", label: "Address", type: "keyword", column: q`p.address` },
  { name: "displayName", label: "Display name", type: "text", column: q`p.name` },
  { name: "description", label: "Description", type: "text", column: q`p.description` },
  { name: "location", label: "Location", type: "text", column: q`p.location`, trigrams: true },
  { name: "avatar", label: "Avatar", type: "text", column: q`p.avatar` },
  { name: "mainRole", label: "Main role", type: "keyword", column: q`p.main_role`, values: MAIN_ROLES },
  { name: "openTo", label: "Open to", type: "keyword", column: q`p.open_to`, values: OPEN_TO },
  { name: "tags", label: "Tags", type: "list", column: q`p.tags` },
  {
    name: "linkTypes",
    label: "Link types",
    type: "list",
    column: q`array(select link ->> 'type' from jsonb_array_elements(p.links) link)`,
  },
  { name: "human", label: "Human check", type: "boolean", column: q`p.human` },
  { name: "score", label: "Score", type: "number", column: q`p.score` },
  { name: "createdAt", label: "Created at", type: "time", column: q`p.created_at` },
];

export const PROFILE_FIELDS: ProfileField[] = FIELDS.map(({ name, label, type, values }) => ({
  name,
  label,
  type,
  operators: TYPES[type].operators,
  values: values ? [...values] : null,
}));

/** Up to this many values are looked up one by one. */
const INDEXED_VALUES = 4;
const COMPARISONS = { eq: q`=`, gt: q`>`, gte: q`>=`, lt: q`<`, lte: q`<=` };

export const operator = z.enum(["eq", "in", "contains", "startsWith", "gt", "gte", "lt", "lte", "exists"]);

export const filter: z.ZodType<Wire<Filter>> = z
  .lazy(() =>
    z.union(
      [
        z.strictObject({
          field: text,
          op: operator,
          value: z.union([text, z.number(), z.boolean(), z.array(z.union([text, z.number()])).max(LIMITS.listLength)]),
        }),
        z.strictObject({ and: z.array(filter).max(LIMITS.filterConditions) }),
        z.strictObject({ or: z.array(filter).max(LIMITS.filterConditions) }),
        z.strictObject({ not: filter }),
      ],
      `Give { field, op, value }, { and: [] }, { or: [] } or { not }. op is one of ${operator.options.join(", ")}`,
    ),
  )
  .meta({ id: "Filter" });

/** A condition on the profile `p`. */
export function compileFilter(root: Wire<Filter>): Fragment {
  let conditions = 0;
  function compile(node: Wire<Filter>, depth: number): Fragment {
    if (depth > LIMITS.filterDepth) throw invalid(`A filter nests at most ${LIMITS.filterDepth} deep.`);
    // Plain `not` would leave out a profile that lacks the field.
    if ("not" in node) return q`(${compile(node.not, depth + 1)}) is not true`;
    const parts = "and" in node ? node.and : "or" in node ? node.or : [];
    if (parts.length === 0 && ++conditions > LIMITS.filterConditions) {
      throw invalid(`A filter holds at most ${LIMITS.filterConditions} conditions.`);
    }
    if ("field" in node) return compileCondition(node);
    return ("and" in node ? allOf : anyOf)(parts.map((part) => compile(part, depth + 1)));
  }
  return compile(root, 1);
}

function compileCondition({ field: name, op, value: input }: Wire<Condition>): Fragment {
  const field = FIELDS.find((each) => each.name === name);
  if (!field)
    throw invalid(`A filter has no field ${quote(name)}. Give one of ${FIELDS.map((each) => each.name).join(", ")}.`);
  const { column, type } = field;
  const { operators, cast } = TYPES[type];
  if (!operators.includes(op)) throw invalid(`${name} takes ${operators.join(", ")}, and not ${op}.`);
  const one = field.values ? z.enum(field.values) : TYPES[type].value;
  const { data: value, error } = (op === "exists" ? z.boolean() : op === "in" ? z.array(one) : one).safeParse(input);
  if (error) throw invalid(`The value for ${name} ${op}: ${error.issues[0]?.message}.`);

  if (op === "exists") {
    const filled = type === "list" ? q`cardinality(${column}) > 0` : q`coalesce(${column}::text, '') <> ''`;
    return q`(${filled}) = ${value}::boolean`;
  }
  if (type === "list") return q`${column} && ${[value].flat()}::text[]`;
  if (type === "text") return compileText(field, op, [value].flat().map(String));
  if (op === "in") return q`${column} = any (${value}::${cast}[])`;
  return q`${column} ${COMPARISONS[op as keyof typeof COMPARISONS]} ${value}::${cast}`;
}

/** `ilike` folds the whole text for each pattern. So a list of values folds it once, and only as far as they reach. */
function compileText({ column, trigrams }: Field, op: Operator, values: string[]): Fragment {
  const [first = ""] = values;
  if (op === "contains") return contains(column, first);
  const reach = 2 * Math.max(0, ...values.map((each) => each.length)) + 2;
  const start = trigrams ? column : q`left(${column}, ${reach}::int)`;
  if (op === "startsWith") return q`${start} ilike ${`${escapeLike(first)}%`}`;
  if (trigrams && values.length <= INDEXED_VALUES)
    return anyOf(values.map((each) => q`${column} ilike ${escapeLike(each)}`));
  return q`lower(${start}) = any (array(select lower(each) from unnest(${values}::text[]) each))`;
}
