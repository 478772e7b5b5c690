import {
  deployFixtures,
  expectStoragePaid,
  FLOW_VAULT,
  rawScript,
  rawTransaction,
  refused,
  withDevnet,
} from "../../support";
import { post } from "./support";

let net, author, reader, contracts, id;
withDevnet(async (started) => {
  net = started;
  [author, reader] = await net.createAccounts(2);
  contracts = await deployFixtures(net, author, "OddNFT", "Stowaway");
  id = await post(author);
});

test("a collect on its way fails if any term changes, and is stored even if its path is taken", async () => {
  await author.kit.thoughts.setCollectTerms({ id, price: "5", limit: 1 });
  const signed = await reader.kit.thoughts.collect.build({ id, maxAmount: "5" });
  await author.kit.thoughts.setCollectTerms({ id, price: "5" });
  await refused(reader.kit.send(signed), "THOUGHT_EDITED");

  await rawTransaction(reader, `signer.storage.save("taken", to: /storage/findThoughtNfts)`);
  const { nft } = await reader.kit.thoughts.collect({ id, maxAmount: "5" });
  const held = `return FindViews.borrowPublicCollection(${reader.address}, type: Type<@FindThoughtNFT.NFT>())?.getIDs()`;
  expect(await rawScript(net.kit, held)).toEqual([String(nft.id)]);
});

test("an attachment on a recipient's share is not stored", async () => {
  const body = `let share = FindPayout.Share(kind: "recipient", receiver: signer.address, rate: 1.0)
    let terms = FindThoughtCollect.Terms(price: 1.0, token: "USD", limit: nil, endsAt: nil, followersOnly: false,
      soulBound: false, recipients: [attach Stowaway.Cargo("${"x".repeat(5000)}") to share], referralRate: 0.0)
    FindThoughtCollect.setTerms(signer, thoughtId: ${id}, terms: terms, rent: ${FLOW_VAULT})`;
  await expectStoragePaid(net, [author], () =>
    rawTransaction(author, body, { contracts, auth: "FindThoughtCollect.Offer" }),
  );
});

test("a collection at its spare path passes a gate, and a thought shows only an NFT of the type that it names", async () => {
  await rawTransaction(
    reader,
    `signer.storage.save(<-OddNFT.createCollection(faults: ["borrow 9"], nfts: {1: [], 2: ["ticket"]}), to: /storage/kept)
    let spare = PublicPath(identifier: FindViews.getSpareName(Type<@OddNFT.NFT>().identifier))!
    signer.capabilities.publish(signer.capabilities.storage.issue<&{NonFungibleToken.Receiver}>(/storage/kept), at: spare)`,
    { contracts },
  );
  const type = `A.${author.address.slice(2)}.OddNFT.NFT`;
  const replyTo = await post(author, { audience: { reply: { collection: type, min: 2 } } });
  await post(reader, { replyTo, nft: { type, id: 1 } });
  await refused(post(reader, { nft: { type, id: 2 } }), "NFT_NOT_FOUND");
  await refused(post(reader, { nft: { type, id: 9 } }), "NFT_NOT_FOUND");
});
