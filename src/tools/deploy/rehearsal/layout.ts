import { type Outline, outlineOf } from "./outline";

/**
 * Why Flow would not let `next` replace `old`. Flow's own check of this comes after its type check, so it cannot be
 * asked about a contract whose imports are not upgraded yet.
 */
export function layoutProblems(contract: string, old: string, next: string): string[] {
  return nestedProblems(outlineOf(old, contract), outlineOf(next, contract));
}

function nestedProblems(old: Outline, next: Outline): string[] {
  const problems = [
    ...old.removed.filter((name) => !next.removed.includes(name)).map((name) => `#removedType(${name}) is gone`),
    ...next.removed.filter((name) => next.nested.has(name)).map((name) => `the removed type \`${name}\` is declared`),
  ];
  for (const [name, before] of old.nested) {
    const after = next.nested.get(name);
    const mayGo = next.removed.includes(name) && !isInterface(before);
    if (after !== undefined) problems.push(...problemsOf(name, before, after));
    else if (!mayGo) problems.push(`the ${before.kind} \`${name}\` is gone`);
  }
  return problems;
}

function problemsOf(name: string, old: Outline, next: Outline): string[] {
  if (old.kind !== next.kind) return [`the ${old.kind} \`${name}\` is now declared as ${next.kind}`];
  const problems: string[] = [];
  for (const [field, type] of next.fields) {
    if (!old.fields.has(field)) problems.push(`\`${name}\` has a new field \`${field}\``);
    else if (old.fields.get(field) !== type) problems.push(`the field \`${field}\` of \`${name}\` has another type`);
  }
  if (old.cases.some((each, index) => next.cases[index] !== each)) {
    problems.push(`the cases of \`${name}\` no longer start with ${old.cases.join(", ")}`);
  }
  if (old.base !== next.base) problems.push(`\`${name}\` is for another type`);
  const mayDrop = isInterface(old) || old.kind === "attachment";
  if (!mayDrop && old.conformances.some((each) => !next.conformances.includes(each))) {
    problems.push(`\`${name}\` has lost a type after its colon`);
  }
  return [...problems, ...nestedProblems(old, next)];
}

function isInterface({ kind }: Outline): boolean {
  return kind.endsWith("interface");
}
