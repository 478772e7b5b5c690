import { graphCosts } from "../../../bench/graph";
import { withDevnet } from "../../support";

let net;
withDevnet((started) => (net = started), { flags: ["--computation-reporting"] });

test("the counts, a follow and the last page cost at 200 followers what they do at 50", async () => {
  const few = await graphCosts(net, 50);
  const many = await graphCosts(net, 200);
  // Flow charges for the bytes of each register read, and one fuller register is much of so small a figure.
  expect(many.count).toBeLessThanOrEqual(few.count + 10);
  expect(many.lastPage).toBeLessThanOrEqual(few.lastPage * 1.2);
  expect(many.follow).toBeLessThanOrEqual(few.follow * 1.2);
  expect(Number(many.followFee)).toBeLessThanOrEqual(0.05);
});
