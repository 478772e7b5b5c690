import type { Client, ReadOptions } from "../../../client/client";
import { MAX_COMPUTE } from "../../../values/compute";
import { FindKitError } from "../../../values/error";
import { splitWave, unitsOf } from "../funds";
import type { ContractChange } from "../steps";
import { illegalUpgrade, tryChange } from "../upgrades";
import { compileError, missingImport } from "./compile";
import { type Changes, keepCompiling, type Schedule } from "./interim";
import { layoutProblems } from "./layout";

/** Refuses changes that would not all go through, and puts the others in the order that leaves the least half done. */
export async function rehearse(client: Client, changes: Changes, options: ReadOptions): Promise<Schedule> {
  const { present, names, waves } = changes;
  const all = waves.flat();
  // A first install has nothing to break.
  if (all.length === 0 || !names.some((name) => present.code.has(name))) return { waves, warnings: [] };
  await checkOutcome(client, changes, options);
  const upgrades = all.filter((change) => present.isReplacedBy(change));
  if (upgrades.length === 0) return { waves, warnings: [] };

  const final = present.after(all);
  let goTogether = splitWave(all).length === 1;
  for (const change of all) {
    const waitsForImports = final.needs(change.name, all);
    // A new contract's `init` must run with the code that it was written for.
    if (waitsForImports && change.action === "add") goTogether = false;
    if (waitsForImports && !goTogether) continue;
    const objection = await tryChange(client, present.address, change, options);
    if (objection !== null && !waitsForImports) throw refusal(`${change.name} cannot be deployed: ${objection}`);
    goTogether &&= objection === null;
  }
  const warnings = await warnOfOthers(client, changes, options);
  if (goTogether) return { waves: [all], warnings };

  // What fails before the first replacement leaves the deployment as it was.
  const isEarly = (change: ContractChange): boolean =>
    !upgrades.includes(change) && !final.needs(change.name, upgrades);
  const ordered = [
    ...waves.map((wave) => wave.filter(isEarly)),
    ...waves.map((wave) => wave.filter((change) => !isEarly(change))),
  ].filter((wave) => wave.length > 0);
  const schedule = await keepCompiling(client, { ...changes, waves: ordered }, options);
  return { waves: schedule.waves, warnings: [...schedule.warnings, ...warnings] };
}

/** Refuses unless the contracts compile together at the end, and each may replace what is there. */
export async function checkOutcome(
  client: Client,
  { present, names, waves }: Changes,
  options: ReadOptions,
): Promise<void> {
  const all = waves.flat();
  const final = present.after(all);
  const error = await compileError(client, final, names, options);
  if (error !== null) throw refusal(error.message);
  for (const change of all) {
    const { name, code } = change;
    const missing = missingImport(final, name);
    if (missing !== null) throw refusal(`${name} uses ${missing}, and does not import it`);
    if (unitsOf([change]) > MAX_COMPUTE) throw refusal(`${name} is too large for the compute limit of one transaction`);
    const old = present.code.get(name);
    const problems = old === undefined ? [] : layoutProblems(name, old, code);
    if (problems.length > 0) throw illegalUpgrade(name, problems);
  }
}

/** For the account's contracts that the release does not have. */
async function warnOfOthers(
  client: Client,
  { present, names, waves }: Changes,
  options: ReadOptions,
): Promise<string[]> {
  const final = present.after(waves.flat());
  const warnings: string[] = [];
  for (const name of present.code.keys()) {
    if (names.includes(name) || !final.needs(name, waves.flat())) continue;
    const error = await compileError(client, final, [name], options);
    if (error !== null) warnings.push(`${name} is not of this release, and cannot run after it. ${error.message}.`);
  }
  return warnings;
}

function refusal(reason: string): FindKitError {
  return new FindKitError("DEPLOY_REFUSED", `${reason}. Nothing was sent.`);
}
