import type { Client, ReadOptions } from "../../../client/client";
import type { ContractChange } from "../steps";
import type { Codebase } from "./codebase";
import { type CompileError, compileError } from "./compile";

type Wave = ContractChange[];

export interface Changes {
  present: Codebase;
  /** The contracts of the release. */
  names: string[];
  /** Each contract comes after those that it imports. */
  waves: Wave[];
}

export interface Schedule {
  waves: Wave[];
  warnings: string[];
}

/**
 * Compiles the account as it will be after each transaction. Where one would break a contract that is replaced later,
 * that contract goes first if it can. If it cannot, what breaks it goes as late as it can, and the operator is told.
 */
export async function keepCompiling(client: Client, changes: Changes, options: ReadOptions): Promise<Schedule> {
  const { present, names, waves } = changes;
  const final = present.after(waves.flat());
  const done: Wave[] = [];
  const breaks: (CompileError & { from: number })[] = [];
  const postponed = new Set<ContractChange>();
  let [state, rest] = [present, waves];

  /** A contract that is known to be broken would hide the others. */
  async function errorAfter(wave: Wave): Promise<CompileError | null> {
    const next = state.after(wave);
    const broken = breaks.flatMap(({ contract }) => (contract === null ? [] : { name: contract }));
    const stillBroken = broken.filter(({ name }) => next.code.get(name) === present.code.get(name));
    const isHidden = (name: string): boolean =>
      stillBroken.some((each) => each.name === name) || next.needs(name, stillBroken);
    const affected = names.filter((name) => next.needs(name, wave) && !isHidden(name));
    return affected.length === 0 ? null : compileError(client, next, affected, options);
  }

  async function reordered(wave: Wave, later: Wave[], victim: string): Promise<Wave[] | null> {
    const mended = later.flat().find(({ name }) => name === victim);
    if (mended && (await compileError(client, state.after([mended]), names, options)) === null) {
      return [[mended], ...without([wave, ...later], mended)];
    }
    for (const change of wave) {
      const neededAt = later.findIndex((each) => each.some(({ name }) => final.needs(name, [change])));
      if (neededAt < 1 || postponed.has(change) || !state.needs(victim, [change])) continue;
      if ((await compileError(client, state.after([change]), [victim], options)) === null) continue;
      postponed.add(change);
      return [...without([wave], change), ...later.slice(0, neededAt), [change], ...later.slice(neededAt)];
    }
    return null;
  }

  for (let [wave, ...later] = rest; wave !== undefined; [wave, ...later] = rest) {
    const error = later.length === 0 ? null : await errorAfter(wave);
    const better = error?.contract ? await reordered(wave, later, error.contract) : null;
    if (better !== null) {
      rest = better;
      continue;
    }
    const isNews = error !== null && !breaks.some(({ contract }) => contract === error.contract);
    if (isNews) {
      breaks.push({ ...error, from: done.length + 1 });
      continue;
    }
    done.push(wave);
    [state, rest] = [state.after(wave), later];
  }
  const warnings = breaks.map(({ contract, message, from }) => {
    const to = done.findIndex((wave) => wave.some(({ name }) => name === contract)) + 1 || done.length;
    return `Between transactions ${from} and ${to}, ${message}. Meanwhile nothing that imports it can run.`;
  });
  return { waves: done, warnings };
}

function without(waves: Wave[], change: ContractChange): Wave[] {
  return waves.map((wave) => wave.filter((each) => each !== change)).filter((wave) => wave.length > 0);
}
