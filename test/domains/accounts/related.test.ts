import { getBytes, Signature, Wallet } from "ethers";
import { expectStoragePaid, FLOW_VAULT, rawScript, rawTransaction, refused, withDevnet } from "../../support";

let net, alice, bob, carol;
withDevnet(async (started) => {
  net = started;
  [alice, bob, carol] = await net.createAccounts(3);
  await bob.kit.names.register({ name: "bobby", maxAmount: "5" });
});

const wallet = new Wallet(`0x${"11".repeat(32)}`);
const stranger = new Wallet(`0x${"22".repeat(32)}`);
const ethereum = { name: "hot", network: "Ethereum", address: wallet.address };
const listOf = (account) => net.kit.accounts.list(account.address);
const sign = async (account, by = wallet) => by.signMessage(await net.kit.accounts.ethereumMessage(account.address));
const auth = "FindRelatedAccounts.Edit";

function rawAdd(name, network, address, publicKey = "0x", signature = "0x") {
  return `FindRelatedAccounts.add(signer, name: "${name}", network: "${network}", address: "${address}",
    publicKey: [${getBytes(publicKey)}], signature: [${getBytes(signature)}], rent: ${FLOW_VAULT})`;
}

describe("on Flow", () => {
  test("a link is trusted only while both list each other", async () => {
    const { events } = await alice.kit.accounts.add({ name: "cold", address: "Bobby.find" });
    const entry = { name: "cold", network: "Flow", address: bob.address };
    expect(events.find(({ type }) => type === "FindRelatedAccounts.Added").data).toEqual({
      ...entry,
      account: alice.address,
      proven: false,
    });
    await bob.kit.accounts.add({ name: "main", network: "Other", address: alice.address });
    expect(await listOf(alice)).toEqual([{ ...entry, trusted: false }]);

    await bob.kit.accounts.add({ name: "main", network: "flow", address: alice.address.slice(2).toUpperCase() });
    expect(await listOf(alice)).toEqual([{ ...entry, trusted: true }]);
    expect(await net.kit.accounts.list("bobby")).toMatchObject([
      { network: "Flow", trusted: true },
      { network: "Other", trusted: false },
    ]);

    await alice.kit.accounts.update({ name: "cold", oldAddress: "bobby", address: carol.address });
    expect(await listOf(alice)).toEqual([{ ...entry, address: carol.address, trusted: false }]);
    expect(await listOf(bob)).toMatchObject([{ trusted: false }, { trusted: false }]);

    await net.admin.kit.admin.pause({});
    await refused(alice.kit.accounts.add(entry), "PAUSED");
    await alice.kit.accounts.remove({ name: "cold", address: carol.address });
    expect(await listOf(alice)).toEqual([]);
  });

  test("a failed update keeps the old address", async () => {
    const entry = { name: "cold", address: bob.address };
    await alice.kit.accounts.add(entry);
    await refused(alice.kit.accounts.add(entry), "RELATED_ACCOUNT_EXISTS");
    await refused(alice.kit.accounts.update({ ...entry, oldAddress: carol.address }), "RELATED_ACCOUNT_NOT_FOUND");
    await refused(
      alice.kit.accounts.update({ ...entry, oldAddress: bob.address, address: alice.address }),
      "RELATED_ACCOUNT_INVALID",
    );
    await refused(carol.kit.accounts.remove(entry), "RELATED_ACCOUNT_NOT_FOUND");
    expect(await listOf(alice)).toMatchObject([entry]);
  });
});

test("other networks keep their addresses as given, and underscores do not confuse entries", async () => {
  const network = "Solana";
  await alice.kit.accounts.add({ name: "a_b", network, address: "Cc" });
  await refused(alice.kit.accounts.remove({ name: "a", network, address: "b_Cc" }), "RELATED_ACCOUNT_NOT_FOUND");
  await refused(alice.kit.accounts.remove({ name: "a_b", network, address: "cc" }), "RELATED_ACCOUNT_NOT_FOUND");
  await alice.kit.accounts.update({ name: "a_b", network, oldAddress: "Cc", address: " Dd " });
  expect(await listOf(alice)).toEqual([{ name: "a_b", network, address: "Dd", trusted: false }]);
});

test.each([
  ["no name", { name: "" }, "RELATED_ACCOUNT_INVALID"],
  ["a long name", { name: "n".repeat(65) }, "TEXT_TOO_LONG"],
  ["a long address", { address: "a".repeat(129) }, "TEXT_TOO_LONG"],
  ["a look-alike of Flow", { network: "Flоw" }, "RELATED_ACCOUNT_INVALID"],
  ["a short Ethereum address", { network: "ethereum", address: "0x1234" }, "RELATED_ACCOUNT_INVALID"],
  ["an Ethereum address on Flow", { network: "Flow", address: wallet.address }, "ADDRESS_INVALID"],
  ["a Flow account that does not exist", { network: "Flow", address: "0x0000000000000009" }, "ACCOUNT_NOT_FOUND"],
  ["a name that nobody holds", { network: "Flow", address: "nobody" }, "NAME_NOT_REGISTERED"],
])("%s is refused", async (_, change, code) => {
  await refused(alice.kit.accounts.add({ name: "cold", network: "Solana", address: "abc", ...change }), code);
});

describe("on Ethereum", () => {
  test("a signature proves an address, in whatever case", async () => {
    const address = wallet.address.toLowerCase();
    expect(wallet.address).not.toBe(address);
    expect(await net.kit.accounts.ethereumMessage(alice.address)).toBe(
      `Link this Ethereum account to the Flow account ${alice.address}.\nChain: flow-emulator\nContract: ${net.admin.address}\nNonce: 0`,
    );
    await alice.kit.accounts.add(ethereum);
    await refused(alice.kit.accounts.add({ ...ethereum, address }), "RELATED_ACCOUNT_EXISTS");
    expect(await listOf(alice)).toEqual([{ ...ethereum, address, trusted: false }]);

    await alice.kit.accounts.add({ ...ethereum, signature: await sign(alice) });
    expect(await listOf(alice)).toEqual([{ ...ethereum, address, trusted: true }]);

    const update = { ...ethereum, oldAddress: wallet.address.toUpperCase(), address: stranger.address };
    await alice.kit.accounts.update(update);
    expect(await listOf(alice)).toMatchObject([{ address: stranger.address.toLowerCase(), trusted: false }]);

    // Some wallets end a signature with 0 or 1.
    const { r, s, yParity } = Signature.from(await sign(alice));
    await alice.kit.accounts.update({
      ...ethereum,
      oldAddress: stranger.address,
      signature: `${r}${s.slice(2)}0${yParity}`,
    });
    expect(await listOf(alice)).toMatchObject([{ address, trusted: true }]);
  });

  test("a signature is good once, for one Flow account, from that address", async () => {
    const signature = await sign(alice);
    const add = (account, given) => account.kit.accounts.add({ ...ethereum, signature: given });
    const damaged = signature.slice(0, 100) + (signature[100] === "0" ? "1" : "0") + signature.slice(101);
    await refused(add(bob, signature), "PROOF_INVALID");
    for (const wrong of [
      await sign(alice, stranger),
      damaged,
      signature.slice(0, -2),
      `${signature.slice(0, -2)}36`,
      "",
    ]) {
      await refused(add(alice, wrong), "PROOF_INVALID");
    }
    await refused(alice.kit.accounts.add({ ...ethereum, network: "Base", signature }), "PROOF_INVALID");
    await add(alice, signature);
    await alice.kit.accounts.remove(ethereum);
    await refused(add(alice, signature), "PROOF_INVALID");
    expect(await listOf(alice)).toEqual([]);
  });

  test("the contract checks the key and the signature of a caller's own transaction", async () => {
    const prove = (account, keyOf, signature) =>
      rawTransaction(
        account,
        rawAdd("hot", "Ethereum", wallet.address, `0x${keyOf.signingKey.publicKey.slice(4)}`, signature.slice(0, 130)),
        { auth },
      );
    const [real, forged] = [await sign(alice), await sign(alice, stranger)];
    await refused(prove(alice, stranger, forged), "PROOF_INVALID");
    await refused(prove(alice, wallet, forged), "PROOF_INVALID");
    await refused(prove(alice, wallet, `0x${"00".repeat(64)}`), "PROOF_INVALID");
    await refused(prove(bob, wallet, real), "PROOF_INVALID");
    await prove(alice, wallet, real);
    await refused(prove(alice, wallet, real), "PROOF_INVALID");
    expect(await listOf(alice)).toMatchObject([{ trusted: true }]);
  });
});

test("an account pays for its entries, up to 32 of them", async () => {
  const signature = await sign(alice);
  await expectStoragePaid(net, [alice], () => alice.kit.accounts.add({ ...ethereum, signature }));
  await expectStoragePaid(net, [bob], () => bob.kit.accounts.add({ name: "a", network: "b", address: "c" }));
  const largest = { name: "😀".repeat(64), network: "n".repeat(32), address: "😀".repeat(128) };
  await expectStoragePaid(net, [alice], () => alice.kit.accounts.add(largest));
  const rest = Array.from({ length: 30 }, (_, n) => rawAdd(`n${n}`, "Flow", bob.address));
  await expectStoragePaid(net, [alice], () => rawTransaction(alice, rest.join("\n"), { auth }));
  await refused(alice.kit.accounts.add({ name: "more", address: bob.address }), "TOO_MANY");
  expect(await listOf(alice)).toHaveLength(32);

  const credit = Number(await net.kit.rent.credit(alice.address));
  await alice.kit.accounts.remove(largest);
  expect(Number(await net.kit.rent.credit(alice.address))).toBeGreaterThan(credit);
});

describe("the .find interface", () => {
  test("answers Cadence that was written for the public deployment", async () => {
    const [a, b, c, hot] = [alice.address, bob.address, carol.address, wallet.address.toLowerCase()];
    await alice.kit.accounts.add({ name: "main", address: b });
    await alice.kit.accounts.add({ name: "pal", address: c });
    await alice.kit.accounts.add(ethereum);
    await bob.kit.accounts.add({ name: "main", address: a });
    await bob.kit.accounts.add({ name: "other", address: a });
    const answers = await rawScript(
      net.kit,
      `let capability: Capability<&{FindRelatedAccounts.Public}>? = FindRelatedAccounts.getCapability(${a})
      let list = capability!.borrow()!
      let flow: {String: [Address]} = list.getFlowAccounts()
      let all: {String: {String: [String]}} = list.getAllRelatedAccounts()
      let info: {String: FindRelatedAccounts.AccountInformation} = list.getAllRelatedAccountInfo()
      let answers: {String: AnyStruct} = {
        "paths": [FindRelatedAccounts.storagePath, FindRelatedAccounts.publicPath],
        "flow": [flow, FindRelatedAccounts.findRelatedFlowAccounts(address: ${a})],
        "all": [all, FindRelatedAccounts.findRelatedAccounts(address: ${a})],
        "networks": [list.getRelatedAccounts("Ethereum"), list.getRelatedAccounts("Solana")],
        "info": info,
        "verify": [list.verify(network: "Ethereum", address: "${wallet.address}"), list.verify(network: "Flow", address: "${a}")],
        "linked": [
          list.linked(name: "main", network: "Flow", address: ${b}),
          list.linked(name: "other", network: "Flow", address: ${b}),
          list.linked(name: "pal", network: "Flow", address: ${c})
        ],
        "account": [list.getAccount(name: "pal", network: "Flow", address: "${c}"), list.getAccount(name: "pal", network: "Flow", address: "${b}")],
        "none": [FindRelatedAccounts.getCapability(${c}) == nil, FindRelatedAccounts.findRelatedAccounts(address: ${c}).length == 0]
      }
      return answers`,
    );
    const flow = { Flow_main: [b], Flow_pal: [c] };
    const all = { Flow: flow, Ethereum: { Ethereum_hot: [hot] } };
    const pal = expect.objectContaining({ name: "pal", network: "Flow", stringAddress: c, address: c });
    expect(answers).toEqual({
      paths: ["/storage/findRelatedAccounts", "/public/findRelatedAccounts"],
      flow: [flow, flow],
      all: [all, all],
      networks: [all.Ethereum, {}],
      info: {
        [`Flow_main_${b}`]: expect.objectContaining({ address: b }),
        [`Flow_pal_${c}`]: pal,
        [`Ethereum_hot_${hot}`]: expect.objectContaining({ stringAddress: hot, address: null }),
      },
      verify: [true, false],
      linked: [true, false, false],
      account: [pal, null],
      none: [true, true],
    });
  });

  test("an account cannot publish another's list as its own", async () => {
    await rawTransaction(
      carol,
      `signer.storage.save(<-FindRelatedAccounts.createAccounts(${alice.address}), to: FindRelatedAccounts.storagePath)
      signer.capabilities.publish(signer.capabilities.storage.issue<&FindRelatedAccounts.Accounts>(FindRelatedAccounts.storagePath), at: FindRelatedAccounts.publicPath)`,
    );
    expect(await rawScript(net.kit, `return FindRelatedAccounts.getCapability(${carol.address})`)).toBeNull();
    await alice.kit.accounts.add({ name: "only hers", address: bob.address });
    const shown = `return getAccount(${carol.address}).capabilities
      .borrow<&{FindRelatedAccounts.Public}>(FindRelatedAccounts.publicPath)!.getFlowAccounts()`;
    expect(await rawScript(net.kit, shown)).toEqual({});
  });
});
