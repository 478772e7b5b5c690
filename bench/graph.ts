import type { Devnet, TestAccount } from "findkit/testing";
import { MANY, onDevnet, RENT, repeat, REPORTING, scriptUnits } from "./measure";
import { costRows, growthRows, type Row } from "./report";

const PAGE = 50;

/** Compute units, for an account with some number of followers. */
export interface GraphCosts {
  count: number;
  lastPage: number;
  follow: number;
  /** In FLOW. */
  followFee: string;
}

export function graph(): Promise<Row[]> {
  return onDevnet(REPORTING, async (net) => {
    const few = await graphCosts(net, 50);
    const [newcomer, unknown] = [await net.createAccount(), await net.createAccount()];
    const first = await newcomer.kit.profiles.follow({ users: [unknown.address] });
    const many = await graphCosts(net, MANY);
    const growth = (what: string, cost: "follow" | "count" | "lastPage"): Row[] =>
      growthRows(`${what}, at ${MANY} followers`, many[cost], 50, few[cost]);
    return [
      ...costRows("A follow as an account's first write, starting both lists", first),
      ...costRows("A further follow, at 50 followers", { computation: few.follow, fee: few.followFee }),
      ...growth("A follow", "follow"),
      ...growth("The counts", "count"),
      ...growth("The last page of 50", "lastPage"),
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

  const count = await scriptUnits(net, async () => {
    const counts = await profiles.counts(user);
    if (counts.followers !== followers) throw new Error(`Counted ${counts.followers} of ${followers} followers`);
  });
  const lastPage = await scriptUnits(net, async () => {
    const page = await profiles.followers({ user, cursor, limit: PAGE });
    if (page.items.length !== PAGE || page.cursor !== null) throw new Error("That was not a full last page");
  });
  await fan.kit.profiles.follow({ users: [other.address] });
  const { computation, fee } = await fan.kit.profiles.follow({ users: [user] });
  return { count, lastPage, follow: computation, followFee: fee };
}

/** Each follower is a new account, which its creator acts for through an account capability. */
async function addFollowers(star: TestAccount, count: number): Promise<void> {
  const follow = `let fan = Account(payer: signer).capabilities.account.issue<auth(FindFollows.Follow) &Account>().borrow()!
    FindFollows.follow(fan, follower: fan.address, following: signer.address, tags: [], renew: false, from: nil, maxAmount: 0.0, rent: ${RENT})`;
  await repeat(star, { to: count, most: 50, auth: "FindFollows.Follow" }, follow);
}
