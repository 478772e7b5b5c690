import { graphCosts } from "../../bench/graph";
import { withDevnet } from "../support";

let net;
withDevnet((started) => (net = started), { flags: ["--computation-reporting"] });

test("the counts, a follow and the last page cost at 200 followers what they do at 50", async () => {
  const few = await graphCosts(net, 50);
  const many = await graphCosts(net, 200);
  expect(many.count).toBeLessThanOrEqual(few.count * 1.2);
  expect(many.lastPage).toBeLessThanOrEqual(few.lastPage * 1.2);
  expect(many.follow).toBeLessThanOrEqual(Math.min(40, few.follow * 1.2));
});
