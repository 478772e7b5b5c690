import type { Client, ReadOptions } from "../../client/client";
import { query } from "../../client/reading/query";
import * as cadence from "../../generated/deploy";
import type { Address } from "../../values/address";
import type { Amount } from "../../values/amount";
import type { ContractChange, SetUpStep } from "./steps";

export interface Funds {
  balance: Amount;
  needed: Amount;
}

/** Allowances for what a contract's `init` and a step of the set-up store. */
const BYTES_AN_INIT = 2000;
const BYTES_A_STEP = 2000;

/** Allowances in compute units on mainnet's weights, each above what was measured. */
const UNITS = { aWave: 100, aContract: 100, aKilobyte: 27, aStep: 250 };
/** Well within the 9,999 of a transaction. */
const MOST_UNITS_A_WAVE = 7000;

/** Cuts a wave that would be too heavy for one transaction. */
export function splitWave(wave: ContractChange[]): ContractChange[][] {
  if (wave.length <= 1 || unitsOf(wave) <= MOST_UNITS_A_WAVE) return wave.length === 0 ? [] : [wave];
  const half = Math.ceil(wave.length / 2);
  return [...splitWave(wave.slice(0, half)), ...splitWave(wave.slice(half))];
}

export function fundsFor(
  client: Client,
  { address, waves, setUp }: { address: Address; waves: ContractChange[][]; setUp: SetUpStep[] },
  present: Map<string, string>,
  options: ReadOptions,
): Promise<Funds> {
  const bytes = waves.flat().reduce((sum, change) => sum + growthOf(change, present), setUp.length * BYTES_A_STEP);
  const units = waves.reduce((sum, wave) => sum + unitsOf(wave), setUp.length * UNITS.aStep);
  // The script prices transactions of 1,000 units, so heavy ones count as several.
  const transactions = Math.max(waves.length + setUp.length, Math.ceil(units / 1000));
  return query(client, cadence.getFunds, { address, bytes, transactions }, options);
}

export function unitsOf(wave: ContractChange[]): number {
  const kilobytes = wave.reduce((sum, { code }) => sum + Buffer.byteLength(code), 0) / 1000;
  return UNITS.aWave + wave.length * UNITS.aContract + kilobytes * UNITS.aKilobyte;
}

function growthOf({ name, code }: ContractChange, present: Map<string, string>): number {
  const old = present.get(name);
  return Math.max(0, Buffer.byteLength(code) + (old === undefined ? BYTES_AN_INIT : -Buffer.byteLength(old)));
}
