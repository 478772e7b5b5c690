import type { Devnet, TestAccount } from "findkit/testing";
import { onDevnet, RENT, repeat } from "./measure";
import type { Row } from "./report";

const POST = "FindThoughts.Post";
const TEXT = { header: "Hello", body: "x".repeat(195) };

export function thoughts(): Promise<Row[]> {
  return onDevnet({}, async (net) => {
    const [author, reader] = (await net.createAccounts(2)) as [TestAccount, TestAccount];
    const first = await author.kit.thoughts.publish(TEXT);
    const further = await author.kit.thoughts.publish(TEXT);
    await reader.kit.thoughts.react({ id: first.thoughtId, reaction: "fire" });
    const reaction = await reader.kit.thoughts.react({ id: further.thoughtId, reaction: "fire" });
    const [reactFew, deleteFew] = [await reactAmong(net, reader, 20), await deleteAmong(net, 20)];
    const [reactMany, deleteMany] = [await reactAmong(net, reader, 2000), await deleteAmong(net, 2000)];
    const growth = (what: string, few: number, many: number): Row[] => [
      { what: `${what} 20`, measured: few, unit: "units" },
      { what: "  and 2,000", measured: many, unit: "units" },
      { what: "  against 20", measured: many / few, atMost: 1.2, unit: "times" },
    ];
    return [
      { what: "A first thought, set-up included", measured: first.computation, unit: "units" },
      { what: "A further thought of 200 characters", measured: further.computation, atMost: 21, unit: "units" },
      { what: "A reaction", measured: reaction.computation, atMost: 30, unit: "units" },
      ...growth("A reaction to a thought that has", reactFew, reactMany),
      ...growth("Deleting the middle thought of", deleteFew, deleteMany),
    ];
  });
}

/** Each earlier reaction is from a new account, which its creator acts for through an account capability. */
async function reactAmong(net: Devnet, reader: TestAccount, count: number): Promise<number> {
  const author = await net.createAccount();
  const { thoughtId: id } = await author.kit.thoughts.publish(TEXT);
  const react = `let fan = Account(payer: signer).capabilities.account.issue<auth(${POST}) &Account>().borrow()!
    FindThoughts.react(fan, account: fan.address, id: ${id}, reaction: "fire", rent: ${RENT})`;
  await repeat(author, { to: count, step: 50, auth: POST }, react);
  const counted = (await net.kit.thoughts.get({ id }))?.reactions.fire;
  if (counted !== count) throw new Error(`Counted ${counted} of ${count} reactions`);
  return (await reader.kit.thoughts.react({ id, reaction: "fire" })).computation;
}

async function deleteAmong(net: Devnet, count: number): Promise<number> {
  const author = await net.createAccount();
  const publish = `let id = FindThoughts.publish(signer, author: signer.address, header: "${TEXT.header}", body: "${TEXT.body}",
    tags: [], kind: "post", attachments: nil, rent: ${RENT})`;
  await repeat(author, { to: count / 2, step: 200, auth: POST }, publish);
  const { thoughtId: id } = await author.kit.thoughts.publish(TEXT);
  await repeat(author, { to: count / 2 - 1, step: 200, auth: POST }, publish);
  return (await author.kit.thoughts.remove({ id })).computation;
}
