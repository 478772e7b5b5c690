import type { ErrorCode, FindKitError } from "../../../src";
import { reportOf, translateFlowError } from "../../../src/client/reports/flowErrors";
import type { Devnet, TestAccount } from "../../../src/tools/testing";
import { rawScript, refused, withDevnet } from "../../support";
import { cutReport, refusal } from "../../support/nodes";
import { type FaultProxy, GET_RESULT, POST_SCRIPT, withProxy } from "../../support/proxy";

let net: Devnet;
let proxy: FaultProxy;
let alice: TestAccount, bob: TestAccount;
withDevnet(async (started) => {
  net = started;
  [alice, bob] = (await net.createAccounts(2)) as [TestAccount, TestAccount];
  await alice.kit.names.register({ name: "alice", maxAmount: "5" });
  await net.setFlowRate({ dollars: "0.5", age: { hours: 2 } });
});
withProxy(
  () => net,
  (started) => {
    proxy = started;
    proxy.on(POST_SCRIPT, async ({ forward }) => {
      const reply = await forward();
      const { message } = reply.body as { message?: string };
      return message === undefined ? reply : refusal(400, `Invalid Flow argument: ${cutReport(message)}`);
    });
  },
);

/** Asserts that the node's cut really took the code out of the message. */
async function refusedBlind(call: Promise<unknown>, code: ErrorCode): Promise<FindKitError> {
  const error = await refused(call, code);
  expect(reportOf(error)).not.toMatch(/^error: /m);
  return error;
}

test("a read and a dry run keep their code, and the words of their message", async () => {
  const kit = proxy.kit({ signer: bob.signer });
  await refused(kit.names.quote({ name: "bobby", token: "FLOW" }), "RATE_STALE");
  const move = await kit.names.move.build({ name: "alice", to: bob.address });
  const { message } = await refusedBlind(kit.dryRun(move), "NOT_NAME_OWNER");
  const whole = await refused(bob.kit.dryRun(move), "NOT_NAME_OWNER");
  for (const words of message.split("…")) expect(whole.message).toContain(words);
  expect(proxy.count(/accounts/)).toBe(0);
});

test("the code survives wherever the cut falls, and however the report is wrapped", async () => {
  const move = await bob.kit.names.move.build({ name: "alice", to: bob.address });
  const report = reportOf(await refused(bob.kit.dryRun(move), "NOT_NAME_OWNER"));
  const cuts = Array.from({ length: report.length - 499 }, (_, more) => [
    cutReport(report, 499 + more),
    `${report.slice(0, 300)} ... ${report.slice(-499 - more)}`,
    `${report.slice(0, more)} ... ${report.slice(-499)}`,
  ]).flat();
  const wrapped = [
    JSON.stringify(cutReport(report)),
    `1 error occurred:\n\t* rpc error: desc = ${cutReport(report)}\n\n`,
  ];
  expect(cuts.length).toBeGreaterThan(1000);
  expect([...cuts, ...wrapped].filter((cut) => translateFlowError(cut, {})?.code !== "NOT_NAME_OWNER")).toEqual([]);
});

test("a transaction's report that is cut keeps its code and its id", async () => {
  proxy.on(GET_RESULT, async ({ forward }) => {
    const result = (await forward()).body as { error_message: string };
    return { body: { ...result, error_message: cutReport(result.error_message) } };
  });
  const move = proxy.kit({ signer: bob.signer }).names.move({ name: "alice", to: bob.address });
  expect((await refusedBlind(move, "NOT_NAME_OWNER")).transactionId).not.toBeNull();
});

/** A call that makes the stack long, of a function whose message is long too. */
function deep(body: string): string {
  return `var long = "x"; while long.length < 600 { long = long.concat(long) }
    fun fail(_ n: UInt8, _ text: String) {\n${body}\n}
    fun descend(_ depth: Int) { if depth == 0 { fail(255, long) } else { descend(depth - 1) } }
    descend(6)
    return nil`;
}

test.each([
  ['panic("NAME_TAKEN: \\(text)")', "NAME_TAKEN"],
  ['assert(\n  n == 0,\n  message: "NAME_TAKEN: \\(text)"\n)', "NAME_TAKEN"],
  ['pre { n == 0: "NAME_TAKEN: \\(text)" }', "NAME_TAKEN"],
  ['pre {\n  n == 0:\n    "NAME_TAKEN: \\(text)"\n}', "NAME_TAKEN"],
  ['let reason = "NAME_TAKEN: \\(text)"\npanic(reason)', "NAME_TAKEN"],
  [
    'let a = (n as UInt8?) ?? panic("NOT_FOUND: no"); let b = UInt8.fromString(text) ?? panic("NAME_TAKEN: \\(text)")',
    "NAME_TAKEN",
  ],
  ['panic("NAME_TAKEN: \\(text) error: panic: RATE_STALE: a user wrote this")', "NAME_TAKEN"],
  ['panic("no code of ours: \\(text)")', "EXECUTION_FAILED"],
] as const)("%j is %s", (body, code) => refusedBlind(rawScript(proxy.kit(), deep(body)), code));

test("another failure on a line with a message does not take its code", async () => {
  const body = `assert(n + 1 > 0, message: "NAME_TAKEN: ${"long ".repeat(50)}")`;
  await refusedBlind(rawScript(proxy.kit(), deep(body)), "EXECUTION_FAILED");
});

test.each([
  ["one line", "_ text: String"],
  ["several lines", "\n      _ text: String\n    "],
])("the condition that failed is found in a deployed function whose signature has %s", async (_, parameters) => {
  const Picky = `access(all) contract Picky { access(all) fun check(${parameters}) {
    pre {
      text != "": "NAME_TAKEN: it is empty"
      text == "":
        "NAME_INVALID: \\(text) will not do"
    } } }`;
  const contracts = await net.deploy({ to: net.admin, contracts: { Picky } });
  const error = await refusedBlind(rawScript(proxy.kit(), deep("Picky.check(text)"), contracts), "NAME_INVALID");
  expect(error.message).toBe("NAME_INVALID: … will not do");
});
