import ts from "typescript";

/** Which way a value goes: from a program into findkit, out to the program, or either, for a type on its own. */
export type Flow = "in" | "out" | "named";

/** The first thing that would break a program, as a path and a reason. Null if there is none. */
type Compare = (old: ts.Type, now: ts.Type, flow: Flow) => string | null;

/** A program gets these from findkit and only hands them back, so they may gain fields. */
const HANDED_OUT = /^(Client|Database|Devnet|Plan|Receipt|Snapshot|Sql|TestAccount)(\$\d+)?$/;
const REVERSED = { in: "out", out: "in", named: "named" } as const;
const NULLISH = ts.TypeFlags.Null | ts.TypeFlags.Undefined | ts.TypeFlags.Void;
const GENERIC = ts.TypeFlags.InstantiableNonPrimitive | ts.TypeFlags.Index;

/**
 * Plain assignability is the wrong test. It lets an option vanish, which breaks whoever passes it, and it refuses a
 * new error code, event or field of the client, which breaks nobody.
 */
export function createComparer(program: ts.Program): Compare {
  const checker = program.getTypeChecker();
  const known = new Map<ts.Type, Map<ts.Type, Partial<Record<Flow, string | null>>>>();
  const show = (type: ts.Type): string => checker.typeToString(type);
  const membersOf = (type: ts.Type): ts.Type[] => (type.isUnion() ? type.types : [type]);
  const isOptional = (symbol: ts.Symbol): boolean => (symbol.flags & ts.SymbolFlags.Optional) !== 0;
  const isObject = (type: ts.Type): boolean =>
    type.isIntersection() ? type.types.some(isObject) : (type.flags & ts.TypeFlags.Object) !== 0;

  const compare: Compare = (old, now, given) => {
    if (old === now) return null;
    // An argument that took one of those may come to take other things too.
    const isWidened = now.isUnion() && !old.isUnion();
    const isHandedOut = !isWidened && HANDED_OUT.test((old.aliasSymbol ?? old.symbol)?.name ?? "");
    const flow = given === "in" && isHandedOut ? "out" : given;
    const pairs = known.get(old) ?? new Map<ts.Type, Partial<Record<Flow, string | null>>>();
    const results = pairs.get(now) ?? {};
    known.set(old, pairs.set(now, results));
    if (results[flow] !== undefined) return results[flow];
    // A type that contains itself is taken to fit while it is being compared.
    results[flow] = null;
    return (results[flow] = (old.isUnion() || now.isUnion() ? compareUnions : compareSingle)(old, now, flow));
  };

  const compareUnions: Compare = (old, now, flow) => {
    const [before, after] = [membersOf(old), membersOf(now)];
    const solid = (members: ts.Type[]): ts.Type[] => members.filter(({ flags }) => !(flags & NULLISH));
    const fits = (was: ts.Type, is: ts.Type): boolean => compare(was, is, flow) === null;
    for (const was of flow === "out" ? solid(before) : before) {
      if (after.some((is) => fits(was, is))) continue;
      const [only, ...others] = after.filter(isObject);
      return only && others.length === 0 && isObject(was) ? compare(was, only, flow) : ` has lost ${show(was)}`;
    }
    if (flow !== "out") return null;
    const isOneMore = (is: ts.Type): boolean =>
      is.isStringLiteral()
        ? before.some((was) => was.isStringLiteral())
        : isObject(is) && before.filter(isObject).length > 1;
    const added = after.find((is) => !isOneMore(is) && !before.some((was) => fits(was, is)));
    return added ? ` can now be ${show(added)}` : null;
  };

  const compareSingle: Compare = (old, now, flow) => {
    const changed = ` was ${show(old)} and is ${show(now)}`;
    if (old.flags & GENERIC && now.flags & GENERIC) {
      const [was, is] = [checker.getBaseConstraintOfType(old), checker.getBaseConstraintOfType(now)];
      return was && is ? compare(was, is, flow) : null;
    }
    if (now.flags & ts.TypeFlags.Any) return changed;
    if (flow === "out" && old.flags & ts.TypeFlags.Void) return null;
    if (!isObject(old) || !isObject(now)) {
      const [from, to] = flow === "out" ? [now, old] : [old, now];
      return checker.isTypeAssignableTo(from, to) ? null : changed;
    }
    if (checker.isArrayType(old) && checker.isArrayType(now)) {
      const [from, to] = flow === "out" ? [now, old] : [old, now];
      if (from.symbol.name === "ReadonlyArray" && to.symbol.name === "Array") return changed;
      return compareArguments(old, now, flow);
    }
    if (checker.isTupleType(old) && checker.isTupleType(now)) return compareArguments(old, now, flow);
    const declaredIn = old.symbol?.declarations?.[0]?.getSourceFile();
    if (declaredIn && program.isSourceFileDefaultLibrary(declaredIn) && !old.symbol.name.startsWith("__")) {
      return old.symbol === now.symbol ? compareArguments(old, now, flow) : changed;
    }
    return compareProperties(old, now, flow) ?? compareIndexes(old, now, flow) ?? compareCalls(old, now, flow);
  };

  const compareArguments: Compare = (old, now, flow) => {
    const after = checker.getTypeArguments(now as ts.TypeReference);
    return firstOf(checker.getTypeArguments(old as ts.TypeReference), (was, at) =>
      after[at] ? compare(was, after[at], flow) : ` has lost item ${at + 1}`,
    );
  };

  const compareProperties: Compare = (old, now, flow) => {
    const [before, after] = [checker.getPropertiesOfType(old), checker.getPropertiesOfType(now)];
    const demanded = after.find(
      (is) => flow === "in" && !isOptional(is) && !before.some((was) => was.name === is.name && !isOptional(was)),
    );
    if (demanded) return `.${demanded.name} is now required`;
    return firstOf(before, (was) => {
      const is = after.find(({ name }) => name === was.name);
      if (is === undefined) return `.${was.name} is gone`;
      return within(`.${was.name}`, compare(checker.getTypeOfSymbol(was), checker.getTypeOfSymbol(is), flow));
    });
  };

  const compareIndexes: Compare = (old, now, flow) =>
    firstOf(checker.getIndexInfosOfType(old), (was) => {
      const is = checker.getIndexInfosOfType(now).find(({ keyType }) => keyType === was.keyType);
      return is ? within("[]", compare(was.type, is.type, flow)) : ` takes no ${show(was.keyType)} as a key`;
    });

  const compareCalls: Compare = (old, now, flow) =>
    firstOf([ts.SignatureKind.Call, ts.SignatureKind.Construct], (kind) =>
      firstOf(checker.getSignaturesOfType(old, kind), (was) => {
        const problems = checker.getSignaturesOfType(now, kind).map((is) => compareSignatures(was, is, flow));
        return problems.includes(null) ? null : (problems[0] ?? " cannot be called");
      }),
    );

  function compareSignatures(was: ts.Signature, is: ts.Signature, flow: Flow): string | null {
    const [before, after] = [parametersOf(was), parametersOf(is)];
    const demanded = after.findIndex(({ required }, at) => flow === "out" && required && !before[at]?.required);
    if (demanded >= 0) return `(argument ${demanded + 1}) is now required`;
    const inArguments = firstOf(before, ({ type }, at) =>
      within(`(argument ${at + 1})`, after[at] ? compare(type, after[at].type, REVERSED[flow]) : " is gone"),
    );
    return inArguments ?? within("()", compare(was.getReturnType(), is.getReturnType(), flow));
  }

  /** A rest parameter that is a tuple, as in the kit's bound functions, counts as its items. */
  function parametersOf(signature: ts.Signature): { type: ts.Type; required: boolean }[] {
    return signature.parameters.flatMap((symbol) => {
      const type = checker.getTypeOfSymbol(symbol);
      const node = symbol.valueDeclaration as ts.ParameterDeclaration | undefined;
      if (!node?.dotDotDotToken) return [{ type, required: !node?.questionToken }];
      if (!checker.isTupleType(type)) return [{ type, required: false }];
      const tuple = type as ts.TupleTypeReference;
      return checker.getTypeArguments(tuple).map((item, at) => ({ type: item, required: at < tuple.target.minLength }));
    });
  }

  return compare;
}

function within(path: string, problem: string | null): string | null {
  return problem === null ? null : `${path}${problem}`;
}

function firstOf<Item>(items: readonly Item[], problemOf: (item: Item, at: number) => string | null): string | null {
  for (const [at, item] of items.entries()) {
    const problem = problemOf(item, at);
    if (problem !== null) return problem;
  }
  return null;
}
