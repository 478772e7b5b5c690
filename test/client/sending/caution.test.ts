import { createFindKit, eventsOf, resolveImports } from "../../../src";
import { withCaution } from "../../../src/client/cadence/cautious";
import { needsDapper } from "../../../src/client/cadence/dapper";
import { runs } from "../../../src/client/fees/gauge";
import { runScript } from "../../../src/client/reading/script";
import { readCadence } from "../../../src/services/disk/cadenceFiles";
import { startServer } from "../../../src/services/server";
import { isForUsers, userTransactionTest } from "../../../src/services/sponsor/allowed";
import { deployFixtures, rawScript, rawTransaction, refused, withDevnet } from "../../support";
import { preAuthzWallet } from "../support";

let net, seller, spoiler, payer, orderId;
withDevnet(async (started) => {
  net = started;
  [seller, spoiler, payer] = await net.createAccounts(3);
  const contracts = await deployFixtures(net, spoiler, "Footing", "BrittleReceiver");
  const asset = await net.mintNft({ to: seller.address });
  ({ orderId } = await seller.kit.market.auction({ asset, startPrice: "10" }));
  await spoiler.kit.market.bid({ orderId, amount: "10" });
  await rawTransaction(
    spoiler,
    `signer.storage.save(<-BrittleReceiver.createReceiver(), to: /storage/brittle)
    signer.capabilities.unpublish(/public/devUsdReceiver)
    signer.capabilities.publish(signer.capabilities.storage.issue<&{FungibleToken.Receiver}>(/storage/brittle), at: /public/devUsdReceiver)
    signer.contracts.update(name: "Footing", code: "access(all) contract Footing {}".utf8)`,
    { contracts, auth: "UpdateContract" },
  );
});

const isCautious = () => rawScript(net.kit, `return FindInbox.isCautious(${payer.address})`);

test("an outbid gets past a receiver that no longer compiles, with one more signature and no caution left on", async () => {
  const statuses = [];
  const wallet = net.kit.as(preAuthzWallet(payer, seller));
  const receipt = await wallet.market.bid({ orderId, amount: "20", onStatus: ({ status }) => statuses.push(status) });
  expect(eventsOf(receipt, "FindInbox.Held")).toMatchObject([{ recipient: spoiler.address, amount: "10" }]);
  expect(statuses.filter((status) => status === "signing")).toHaveLength(2);
  expect(await isCautious()).toBe(false);
});

test("a failure that caution does not mend is not sent again", async () => {
  const built = await payer.kit.names.pay.build({ to: spoiler.address, amount: "1" });
  const failing = { ...built, cadence: built.cadence.replace(/\}\s*\}\s*$/, `assert(false, message: "late")\n}\n}\n`) };
  const onStatus = jest.fn();
  await refused(payer.kit.send(failing, { onStatus }), "EXECUTION_FAILED");
  expect(onStatus.mock.calls.filter(([{ status }]) => status === "signing")).toHaveLength(1);
});

test("the dry run that sizes a long list gets past it too", async () => {
  const built = await payer.kit.market.bid.build({ orderId, amount: "20" });
  expect(await runs(payer.kit.client, built, [payer.address], {})).toBe(true);
  await refused(runs(payer.kit.client, { ...built, name: "own" }, [payer.address], {}), "EXECUTION_FAILED");
});

test("the sponsor pays for it", async () => {
  const server = await startServer(net.kit.client, { sponsor: { signer: seller.signer } });
  try {
    const { accessNode, contracts } = net;
    const kit = createFindKit({
      network: "emulator",
      accessNode,
      contracts,
      sponsor: server.url,
      signer: payer.signer,
    });
    expect((await kit.names.pay({ to: spoiler.address, amount: "1" })).inboxId).not.toBeNull();
  } finally {
    await server.stop();
  }
});

test("each user transaction that pays rent has a cautious form, which the sponsor takes only unchanged", async () => {
  const { contracts } = net.kit.client;
  const paysFor = userTransactionTest(contracts);
  const forms = readCadence("transactions")
    .filter(({ code }) => /\brent\b/.test(code) && !needsDapper({ cadence: code }))
    .map(({ folder, name, code }) => ({
      path: `${folder}/${name}`,
      text: resolveImports(withCaution(code), contracts),
    }));
  expect(forms.filter(({ text }) => paysFor(text))).toEqual(forms.filter(({ path }) => isForUsers(path)));
  const { text } = forms.find(({ path }) => path === "names/register");
  // The node checks the whole of a script before it runs `main`.
  await runScript(net.kit.client, { cadence: `${text}\naccess(all) fun main() {}`, args: [] });
  for (const changed of [
    text.replace("cautious: wasCautious", "cautious: true"),
    text.replace("cautiousSigner: auth(", "cautiousSigner: auth(Keys, "),
    text.replace(/FindInbox from 0x\w+/, "FindInbox from 0x01"),
    `access(all) let extra = 1\n${text}`,
  ]) {
    expect(paysFor(changed)).toBe(false);
  }
});
