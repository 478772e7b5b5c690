import { type Devnet, startDevnet } from "../../src/testing";

/** One devnet for a test file. Each test starts from the state that `setUp` left. */
export function withDevnet(setUp: (net: Devnet) => unknown, options?: Parameters<typeof startDevnet>[0]): void {
  let net: Devnet | undefined;
  let start: Awaited<ReturnType<Devnet["snapshot"]>>;
  // The first start on a machine may build the emulator.
  beforeAll(async () => {
    net = await startDevnet(options);
    await setUp(net);
    start = await net.snapshot();
  }, 900_000);
  beforeEach(() => net?.restore(start));
  afterAll(() => net?.stop());
}
