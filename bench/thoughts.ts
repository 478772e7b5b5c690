import type { Devnet, TestAccount } from "findkit/testing";
import { type Cost, MANY, onDevnet, RENT, repeat } from "./measure";
import { costRows, growthRows, type Row } from "./report";

const POST = "FindThoughts.Post";
const TEXT = { header: "Hello", body: "x".repeat(195) };

export function thoughts(): Promise<Row[]> {
  return onDevnet({}, async (net) => {
    const reader = await net.createAccount();
    const { first, further, reaction } = await thoughtCosts(await net.createAccount(), reader);
    const [reactFew, deleteFew] = [await reactAmong(net, reader, 20), await deleteAmong(net, 20)];
    const [reactMany, deleteMany] = [await reactAmong(net, reader, MANY), await deleteAmong(net, MANY)];
    return [
      ...costRows("A first thought, set-up included", first),
      ...costRows("A further thought of 200 characters", further),
      ...costRows("A reaction", reaction),
      ...growthRows(`A reaction to a thought that has ${MANY}`, reactMany, 20, reactFew),
      ...growthRows(`Deleting the middle thought of ${MANY}`, deleteMany, 20, deleteFew),
    ];
  });
}

export async function thoughtCosts(
  author: TestAccount,
  reader: TestAccount,
): Promise<{ first: Cost; further: Cost; reaction: Cost }> {
  const first = await author.kit.thoughts.publish(TEXT);
  const further = await author.kit.thoughts.publish(TEXT);
  await reader.kit.thoughts.react({ id: first.thoughtId, reaction: "fire" });
  return { first, further, reaction: await reader.kit.thoughts.react({ id: further.thoughtId, reaction: "fire" }) };
}

/** Each earlier reaction is from a new account, which its creator acts for through an account capability. */
async function reactAmong(net: Devnet, reader: TestAccount, count: number): Promise<number> {
  const author = await net.createAccount();
  const { thoughtId: id } = await author.kit.thoughts.publish(TEXT);
  const react = `let fan = Account(payer: signer).capabilities.account.issue<auth(${POST}) &Account>().borrow()!
    FindThoughts.react(fan, account: fan.address, id: ${id}, reaction: "fire", rent: ${RENT})`;
  await repeat(author, { to: count, most: 50, auth: POST }, react);
  const counted = (await net.kit.thoughts.get({ id }))?.reactions.fire;
  if (counted !== count) throw new Error(`Counted ${counted} of ${count} reactions`);
  return (await reader.kit.thoughts.react({ id, reaction: "fire" })).computation;
}

async function deleteAmong(net: Devnet, count: number): Promise<number> {
  const author = await net.createAccount();
  const publish = `let id = FindThoughts.publish(signer, author: signer.address, header: "${TEXT.header}", body: "${TEXT.body}",
    tags: [], kind: "post", attachments: nil, rent: ${RENT})`;
  await repeat(author, { to: count / 2, most: 200, auth: POST }, publish);
  const { thoughtId: id } = await author.kit.thoughts.publish(TEXT);
  await repeat(author, { to: count / 2 - 1, most: 200, auth: POST }, publish);
  return (await author.kit.thoughts.remove({ id })).computation;
}
