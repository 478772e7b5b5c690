import type { Devnet, TestAccount } from "findkit/testing";
import { onDevnet, RENT, repeat, scriptUnits } from "./measure";
import type { Row } from "./report";

const PAGE = 50;

/** Mainnet's weights for the work that a count does, in 65,536ths of a unit. */
const WEIGHTS: Record<string, number> = {
  AtreeMapGet: 8837,
  AtreeMapSet: 3656,
  FunctionInvocation: 1399,
  GetValue: 23,
  GraphemesIteration: 278,
  Statement: 1770,
  TransferCompositeValue: 2358,
};

interface ScriptRun {
  source: string;
  computation: number;
  intensities: Record<string, number>;
}

/** Compute units, for an account with some number of followers. */
export interface GraphCosts {
  count: number;
  lastPage: number;
  follow: number;
}

export function graph(): Promise<Row[]> {
  return onDevnet({ flags: ["--computation-reporting"] }, async (net) => {
    const few = await graphCosts(net, 50);
    const [newcomer, unknown] = [await net.createAccount(), await net.createAccount()];
    const first = await newcomer.kit.profiles.follow({ users: [unknown.address] });
    const many = await graphCosts(net, 2000);
    const growth = (what: string, cost: keyof GraphCosts): Row[] => [
      {
        what: `${what}, at 2,000 followers`,
        measured: many[cost],
        unit: "units",
        atMost: cost === "follow" ? 40 : undefined,
      },
      { what: "  against 50", measured: many[cost] / few[cost], atMost: 1.2, unit: "times" },
    ];
    return [
      ...growth("A follow", "follow"),
      ...growth("The counts", "count"),
      ...growth("The last page of 50", "lastPage"),
      { what: "A follow as an account's first write, starting both lists", measured: first.computation, unit: "units" },
    ];
  });
}

/** `followers` is a multiple of 50, so that the last page is full. The devnet needs `--computation-reporting`. */
export async function graphCosts(net: Devnet, followers: number): Promise<GraphCosts> {
  const [star, fan, other] = (await net.createAccounts(3)) as [TestAccount, TestAccount, TestAccount];
  await addFollowers(star, followers);
  const { profiles } = net.kit;
  const user = star.address;
  let cursor: string | null = null;
  for (let seen = PAGE; seen < followers; seen += PAGE)
    ({ cursor } = await profiles.followers({ user, cursor, limit: PAGE }));

  const counts = await profiles.counts(user);
  if (counts.followers !== followers) throw new Error(`Counted ${counts.followers} of ${followers} followers`);
  const count = await countUnits(net);
  const lastPage = await scriptUnits(net, async () => {
    const page = await profiles.followers({ user, cursor, limit: PAGE });
    if (page.items.length !== PAGE || page.cursor !== null) throw new Error("That was not a full last page");
  });
  await fan.kit.profiles.follow({ users: [other.address] });
  const { computation } = await fan.kit.profiles.follow({ users: [user] });
  return { count, lastPage, follow: computation };
}

/** Each follower is a new account, which its creator acts for through an account capability. */
async function addFollowers(star: TestAccount, count: number): Promise<void> {
  const follow = `let fan = Account(payer: signer).capabilities.account.issue<auth(FindFollows.Follow) &Account>().borrow()!
    FindFollows.follow(fan, follower: fan.address, following: signer.address, tags: [], renew: false, from: nil, maxAmount: 0.0, rent: ${RENT})`;
  await repeat(star, { to: count, step: 50, auth: "FindFollows.Follow" }, follow);
}

/** The latest count, unrounded. The emulator rounds down, and one unit is a quarter of so small a figure. */
async function countUnits(net: Devnet): Promise<number> {
  const response = await fetch(`${net.adminUrl}/emulator/computationReport`);
  const { scripts } = (await response.json()) as { scripts: Record<string, ScriptRun> };
  const run = Object.values(scripts).find(({ source }) => source.includes("FollowCounts"));
  const work = Object.entries(run?.intensities ?? {});
  const units = work.reduce((sum, [kind, times]) => sum + times * (WEIGHTS[kind] ?? 0), 0) / 65_536;
  if (Math.floor(units) !== run?.computation)
    throw new Error(`The weights give ${units}, and the emulator ${run?.computation}`);
  return units;
}
