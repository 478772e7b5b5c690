import type { Client, ReadOptions } from "../../client/client";
import { isolating, unlessBroken } from "../../client/reading/isolate";
import { query } from "../../client/reading/query";
import * as cadence from "../../generated/namespaces";

/** One namespace, or all. A policy whose code aborts has the kind "unavailable", and hides nothing else. */
export async function load(client: Client, only: string | null, options?: ReadOptions): Promise<cadence.Namespace[]> {
  const whole = await unlessBroken(query(client, cadence.getNamespaces, { only }, options));
  if (whole !== null) return whole;
  const rules = await query(client, cadence.getNamespaceRules, { only }, options);
  const places = rules.flatMap(({ name, policyCount }) =>
    Array.from({ length: policyCount }, (_, position) => ({ name, position })),
  );
  const kinds = await isolating(
    places,
    (some) => {
      const args = { namespaces: some.map(({ name }) => name), positions: some.map(({ position }) => position) };
      return query(client, cadence.getKindsAt, args, options);
    },
    () => "unavailable",
  );
  return rules.map(({ policyCount, ...rest }) => ({ ...rest, policies: kinds.splice(0, policyCount) }));
}
