import { type Devnet, startDevnet } from "../../src/tools/testing";

/** One devnet for a test file, on mainnet's weights and fees. Each test starts from the state that `setUp` left. */
export function withDevnet(setUp: (net: Devnet) => unknown, options?: Parameters<typeof startDevnet>[0]): void {
  let net: Devnet | undefined;
  let start: Awaited<ReturnType<Devnet["snapshot"]>>;
  // The first start on a machine may build the emulator.
  beforeAll(async () => {
    net = await startDevnet({ metering: "mainnet", ...options });
    await setUp(net);
    start = await net.snapshot();
  }, 900_000);
  beforeEach(() => net?.restore(start));
  afterAll(() => net?.stop());
}
