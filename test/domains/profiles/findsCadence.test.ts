import { rawScript, rawTransaction, refused, withDevnet } from "../../support";

let net, alice, bob, nft, id;
withDevnet(async (started) => {
  net = started;
  [alice, bob] = await net.createAccounts(2);
  nft = await net.mintNft({ to: alice.address, name: "One" });
  ({ thoughtId: id } = await alice.kit.thoughts.publish({ tags: ["art"], nft }));
});

test("Cadence written for .find gets wallets, a related account's key and the contracts' account", async () => {
  await alice.kit.profiles.edit({});
  await alice.kit.profiles.setWallet({ token: "USD", name: "Savings", receiver: bob.address, tags: ["cold"] });
  await alice.kit.accounts.add({ name: "cold", address: bob.address });
  const script = `
    let wallets: {String: [AnyStruct]} = {}
    for wallet in Profile.find(${alice.address}).getWallets() {
      wallets[wallet.name] = [wallet.accept.contractName, wallet.receiver.address, wallet.balance.check(), wallet.tags]
    }
    let key = FindRelatedAccounts.getIdentifier(name: "cold", network: "Flow", address: "${bob.address}")
    let related = FindRelatedAccounts.getCapability(${alice.address})!.borrow()!.getAllRelatedAccountInfo()
    return [wallets, key, related[key]?.address, FIND.getFindNetworkAddress()] as [AnyStruct]`;
  expect(await rawScript(net.kit, script)).toEqual([
    { Savings: ["DevUSD", bob.address, true, ["cold"]], FLOW: ["FlowToken", alice.address, true, []] },
    `Flow_cold_${bob.address}`,
    bob.address,
    net.contracts.FIND,
  ]);
});

test("it follows a thought's pointer to its NFT, while the holder has that", async () => {
  await bob.kit.thoughts.react({ id, reaction: "fire" });
  const read = (result) =>
    rawScript(
      net.kit,
      `let thought = FindThoughts.getFindThoughtsCapability(${alice.address}).borrow()!.borrowThoughtPublic(${id})
      let pointer: FindViews.ViewReadPointer = thought.getNFTS()[0]
      return [${result}] as [AnyStruct]`,
    );
  const info = "FindMarket.NFTInfo(pointer.getViewResolver(), id: pointer.id, detail: true)";
  expect(
    await read(`thought.getTags(), thought.getReactions(), pointer.owner(), pointer.valid(), ${info}`),
  ).toMatchObject([
    ...[["art"], { fire: "1" }, alice.address, true],
    { id: `${nft.id}`, type: nft.type, name: "One", collectionName: expect.any(String) },
  ]);
  await rawTransaction(alice, "destroy signer.storage.load<@AnyResource>(from: /storage/devNft)");
  expect(await read("pointer.valid()")).toEqual([false]);
  await refused(read(info), "NFT_NOT_FOUND");
});

test("a thought's author, which the public .find needs, is checked here", async () => {
  const { thoughts } = bob.kit;
  await refused(thoughts.react({ id, author: bob.address, reaction: "fire" }), "THOUGHT_NOT_FOUND");
  await refused(thoughts.reactions({ id, author: bob.address }), "THOUGHT_NOT_FOUND");
  await refused(thoughts.publish({ quoteOf: id, quoteAuthor: "nobody" }), "THOUGHT_NOT_FOUND");
  await thoughts.react({ id, author: alice.address, reaction: "fire" });
  const { thoughtId } = await thoughts.publish({ quoteOf: id, quoteAuthor: alice.address });
  expect((await thoughts.get({ id: thoughtId })).quoteOf).toBe(id);
  expect((await thoughts.reactions({ id, author: alice.address })).items).toHaveLength(1);
});
