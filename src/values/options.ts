import { invalid, quote } from "./error";
import { likelyName } from "./spelling";

/** The keys of one object of options, as tools/entries reads them from its type. Spaces part each list. */
export interface OptionNames {
  names: string;
  /** For options that hold further ones, or a list of them. "*" stands for each key of a user's own record. */
  within?(): Readonly<Record<string, OptionNames>>;
  /** Keys of findkit's other objects that are near a name here, and that mean something else. */
  unrelated?: string;
  /** Those that could also be a slip, as `token` for `tokens`, each with keys that show that it came in a spread. */
  spread?: Readonly<Record<string, string>>;
}

/** By the place of each argument that holds options. */
export type OptionPlaces = Readonly<Record<number, OptionNames>>;

type Call = (...args: unknown[]) => unknown;
type Callable = (...args: never[]) => unknown;

/** An async function that first refuses a near miss of an option's name, as do its `build` and its `all`. */
/* @__NO_SIDE_EFFECTS__ */
export function checked<Original extends Callable>(original: Original, parameters: OptionPlaces): Original {
  const check = checkedAtOnce(original, parameters) as Callable as Call;
  const members = Object.entries(original).map(([name, member]: [string, Callable]) => [
    name,
    (name === "all" ? checkedWhenRead : checked)(member, parameters),
  ]);
  return Object.assign(async (...args: unknown[]) => check(...args), Object.fromEntries(members)) as Original;
}

/** The same for a function that gives no promise, and so throws. */
/* @__NO_SIDE_EFFECTS__ */
export function checkedAtOnce<Original extends Callable>(original: Original, parameters: OptionPlaces): Original {
  return ((...args: never[]) => {
    args.forEach((value, at) => checkNames(value, parameters[at], "", new Map()));
    return original(...args);
  }) as Original;
}

function checkedWhenRead(original: Callable, parameters: OptionPlaces): Callable {
  return async function* (...args) {
    yield* checkedAtOnce(original, parameters)(...args) as AsyncGenerator;
  };
}

/** For a function that makes an object, such as a devnet, whose own async functions take options. */
/* @__NO_SIDE_EFFECTS__ */
export function checkingMethods<Original extends Callable>(
  original: Original,
  methods: Readonly<Record<string, OptionPlaces>>,
): Original {
  function guard(made: Record<string, Callable>): object {
    for (const [name, parameters] of Object.entries(methods)) {
      made[name] &&= checked(made[name].bind(made), parameters);
    }
    return made;
  }
  return ((...args: never[]) => {
    const made = original(...args) as Record<string, Callable>;
    return "then" in made ? Promise.resolve(made).then(guard) : guard(made);
  }) as Original;
}

/** `passed` has the last keys that were found sound for each type, so that a long list is judged once. */
function checkNames(
  value: unknown,
  options: OptionNames | undefined,
  path: string,
  passed: Map<OptionNames, string>,
): void {
  if (options === undefined || typeof value !== "object" || value === null) return;
  // Far deeper than any function allows, and the way out of an object that holds itself.
  if (path.length > 1000) return;
  if (Array.isArray(value)) return value.forEach((item, at) => checkNames(item, options, `${path}[${at}]`, passed));
  const given = value as Record<string, unknown>;
  const keys = Object.keys(given);
  if (passed.get(options) !== keys.join()) {
    const slips = keys.flatMap((key) => slipIn(given, key, options));
    // Nothing is lost with an undefined value, nor with one beside the option that it resembles. A null there may
    // have come from a result that was spread.
    const isUnset = (key: string, meant: string): boolean =>
      given[meant] === undefined || (given[meant] === null && given[key] !== null);
    const slip = slips.find(({ key, meant }) => given[key] !== undefined && isUnset(key, meant));
    if (slip)
      throw invalid(`There is no option ${quote(slip.key)}${path && ` in ${path}`}. Did you mean ${slip.meant}?`);
    if (slips.length === 0) passed.set(options, keys.join());
  }
  for (const [name, inner] of Object.entries(options.within?.() ?? {})) {
    for (const key of name === "*" ? keys : [name])
      checkNames(given[key], inner, path ? `${path}.${key}` : key, passed);
  }
}

function slipIn(given: object, key: string, options: OptionNames): { key: string; meant: string }[] {
  const { unrelated = "", spread = {} } = options;
  const names = options.names.split(" ");
  if (options.names === "" || names.includes(key) || unrelated.split(" ").includes(key)) return [];
  const meant = likelyName(key, names);
  const wasSpread = Object.hasOwn(spread, key) && spread[key]?.split(" ").some((sign) => sign in given);
  return meant === undefined || wasSpread ? [] : [{ key, meant }];
}
