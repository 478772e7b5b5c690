import { createFindKit, type FindKit, fromUnits, type Receipt, toUnits } from "findkit";
import { apply, plan } from "findkit/deploy";
import type { Devnet, TestAccount } from "findkit/testing";
import { chapter, say } from "./narrator";

/** What goes to testnet or mainnet: no movable clock and no free dollars. */
export async function live(net: Devnet): Promise<void> {
  const kit = await deploy(net);

  chapter("A user with little FLOW");
  const { amount, dollars } = await kit.names.quote({ name: "carol", token: "FLOW" });
  const carol = await accountHolding(net, fromUnits(toUnits(amount) + toUnits("0.05")));
  const balance = (): Promise<string> => kit.tokens.balance({ user: carol.address, token: "FLOW" });
  say(`carol.find costs ${dollars} dollars, which is ${amount} FLOW. Carol holds ${await balance()} FLOW.`);
  const lease = await kit.as(carol.signer).names.register({ name: "carol", token: "FLOW", maxAmount: amount });
  say(`She registers it ${costOf(lease)}, and has ${await balance()} FLOW left.`);
  say(`"carol.find" resolves to ${await kit.names.resolve("carol.find")}, and her account is ${carol.address}.`);

  const dave = await accountHolding(net, "1.05");
  const payment = await kit.as(dave.signer).names.pay({ to: "carol.find", amount: "1", token: "FLOW" });
  say(`Dave pays 1 FLOW to the name ${costOf(payment)}. She now has ${await balance()} FLOW.`);
}

async function deploy(net: Devnet): Promise<FindKit> {
  chapter("A live deploy");
  const operator = await net.createAccount({ flow: "0", usd: null });
  const { client } = operator.kit;
  // A private chain has no oracle. On testnet and mainnet, leave flowRate out to use Band's.
  const options = { target: "live", flowRate: "0.5" } as const;
  const { waves, funds } = await plan(client, options);
  say(`An operator's new account, ${operator.address}, holds ${funds.balance} FLOW.`);
  say(`The plan adds ${waves.flat().length} contracts, fixes FLOW at 0.5 dollars, and needs ${funds.needed} FLOW.`);

  await topUp(net, operator, funds.needed);
  const { contracts, receipts } = await apply(client, await plan(client, options));
  say(`With exactly that, it sends ${receipts.length} transactions:`);
  for (const [index, receipt] of receipts.entries()) {
    const wave = waves[index];
    say(`  ${wave ? `${wave.length} contracts` : "a token or a collection"} ${costOf(receipt)}`);
  }
  say(`The fees come to ${fromUnits(receipts.reduce((sum, { fee }) => sum + toUnits(fee), 0n))} FLOW.`);
  return createFindKit({ network: "emulator", accessNode: net.accessNode, contracts });
}

async function accountHolding(net: Devnet, flow: string): Promise<TestAccount> {
  const account = await net.createAccount({ flow: "0", usd: null });
  await topUp(net, account, flow);
  return account;
}

/** A new account already holds Flow's minimum balance. */
async function topUp(net: Devnet, { address }: TestAccount, total: string): Promise<void> {
  const held = await net.kit.tokens.balance({ user: address, token: "FLOW" });
  await net.admin.kit.names.pay({ to: address, amount: fromUnits(toUnits(total) - toUnits(held)), token: "FLOW" });
}

function costOf({ fee, computation }: Receipt): string {
  return `for a fee of ${fee} FLOW (${computation} compute units)`;
}
