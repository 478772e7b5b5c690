import { collect, expectStoragePaid, fillStorage, refused, withDevnet } from "../../support";

let net, issuer, rival, alice;
withDevnet(async (started) => {
  net = started;
  [issuer, rival, alice] = await net.createAccounts(3);
  await net.freezeTime();
  await approve(issuer);
});

const approve = ({ address }) => net.admin.kit.admin.approveIssuer({ issuer: address, name: "Checks" });
const attest = (options = {}, by = issuer) =>
  by.kit.credentials.attest({ user: alice.address, slug: "score", category: "trust", value: 7, ...options });
const revoke = (by = issuer) => by.kit.credentials.revoke({ user: alice.address, slug: "score" });
const held = () => collect(net.kit.credentials.list.all({ user: alice.address, limit: 1 }));

test("an issuer attests, replaces and revokes, and pays for the room", async () => {
  await fillStorage(alice, rival);
  await expectStoragePaid(net, [issuer], () => attest());
  expect(await held()).toMatchObject([
    { issuer: issuer.address, slug: "score", category: "trust", value: 7, issuedAt: await net.now() },
  ]);
  const slug = "x".repeat(64);
  await expectStoragePaid(net, [issuer], () => attest({ slug, category: "😀".repeat(64) }));
  await attest({ value: -Number.MAX_SAFE_INTEGER });
  expect(await held()).toMatchObject([{ slug: "score", value: -Number.MAX_SAFE_INTEGER }, { slug }]);
  await revoke();
  expect(await held()).toMatchObject([{ slug }]);
  await refused(revoke(), "CREDENTIAL_NOT_FOUND");
});

test("a readable value is paid for, announced and replaced", async () => {
  const readableValue = "😀".repeat(128);
  await attest();
  await expectStoragePaid(net, [issuer], () => attest({ readableValue }));
  expect(await held()).toMatchObject([{ value: 7, readableValue }]);
  await refused(attest({ readableValue: "x".repeat(129) }), "TEXT_TOO_LONG");
  expect((await attest({ readableValue: "Seven" })).events).toContainEqual(
    expect.objectContaining({ data: expect.objectContaining({ readableValue: "Seven" }) }),
  );
  await attest();
  expect(await held()).toMatchObject([{ readableValue: null }]);
});

test("only governance approves issuers, and each speaks for itself", async () => {
  await refused(attest({}, rival), "NOT_ISSUER");
  await refused(rival.kit.admin.approveIssuer({ issuer: rival.address, name: "Me" }), "ROLE_REQUIRED");
  await refused(rival.kit.admin.removeIssuer({ issuer: issuer.address }), "ROLE_REQUIRED");
  await approve(rival);
  await attest();
  await refused(revoke(rival), "CREDENTIAL_NOT_FOUND");
  await attest({ value: 1 }, rival);
  expect(await held()).toMatchObject([
    { issuer: rival.address, value: 1 },
    { issuer: issuer.address, value: 7 },
  ]);
});

test("a removed issuer's credentials stop counting until it is approved again", async () => {
  await attest();
  expect(await net.kit.credentials.issuers()).toEqual({ [issuer.address]: "Checks" });
  await net.admin.kit.admin.removeIssuer({ issuer: issuer.address });
  expect([await held(), await net.kit.credentials.issuers()]).toEqual([[], {}]);
  await refused(attest(), "NOT_ISSUER");
  await approve(issuer);
  expect(await held()).toHaveLength(1);
});

test("bad input is refused", async () => {
  for (const slug of ["", "Score", "x".repeat(65)]) await refused(attest({ slug }), "CREDENTIAL_INVALID");
  await refused(attest({ category: "x".repeat(65) }), "TEXT_TOO_LONG");
  await refused(attest({ value: 1.5 }), "INVALID_ARGUMENT");
  await refused(attest({ user: "0x0000000000000abc" }), "ACCOUNT_NOT_FOUND");
});

test("a pause stops attesting, but not revoking", async () => {
  await attest();
  await net.admin.kit.admin.pause({});
  await refused(attest(), "PAUSED");
  await revoke();
  expect(await held()).toEqual([]);
});
