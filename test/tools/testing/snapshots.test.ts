import { once } from "node:events";
import { createServer } from "node:http";
import { restoreSnapshot } from "../../../src/tools/testing/snapshots";
import { refused, withDevnet } from "../../support";

let net;
withDevnet((started) => (net = started));

test("a rollback that the emulator refuses is tried again, but not for ever", async () => {
  let refusals = Infinity;
  const admin = createServer((request, response) => {
    const headers = { location: net.adminUrl + request.url };
    response.writeHead(refusals-- > 0 ? 500 : 307, headers).end();
  });
  await once(admin.listen(0, "127.0.0.1"), "listening");
  try {
    const snapshot = await net.snapshot();
    await net.createAccount();
    const restore = () => restoreSnapshot(net.kit.client, `http://127.0.0.1:${admin.address().port}`, snapshot);
    await refused(restore(), "EMULATOR_FAILED");
    refusals = 2;
    await restore();
    expect(await net.kit.events.head()).toBe(snapshot.height);
  } finally {
    admin.close().closeAllConnections();
  }
});
