import { createFindKit } from "../../../src";
import { build } from "../../../src/client/cadence/source";
import { publicWrite, servedWrite, write } from "../../../src/client/writes/write";
import { refused, withDevnet } from "../../support";

const transaction = (name: string) => ({
  name,
  cadence: `transaction { prepare(signer: &Account) { log("${name}") } }`,
  parameters: [],
});
const ours = write(
  (client) => build(client, transaction("names/ours"), {}),
  () => ({ by: "findkit" }),
);
const theirs = publicWrite(
  (client) => build(client, transaction("portable/theirs"), {}),
  () => ({ by: "the public .find" }),
);
const both = servedWrite(ours, async () => theirs);

let own, onPublic;
withDevnet(({ accessNode, admin }) => {
  own = admin.kit.client;
  onPublic = {
    ...createFindKit({ network: "emulator", accessNode, signer: admin.signer }).client,
    deployment: "public",
  };
});

test("a served write builds, sends and describes the side of the client's deployment", async () => {
  expect([(await both.build(own, {})).name, (await both(own, {})).by]).toEqual(["names/ours", "findkit"]);
  expect([(await both.build(onPublic, {})).name, (await both(onPublic, {})).by]).toEqual([
    "portable/theirs",
    "the public .find",
  ]);
  await refused(both(onPublic, undefined), "INVALID_ARGUMENT");
});

test("any other write is refused there", async () => {
  await refused(ours(onPublic, {}), "NOT_ON_THIS_DEPLOYMENT");
  await refused(ours.build(onPublic, {}), "NOT_ON_THIS_DEPLOYMENT");
});
