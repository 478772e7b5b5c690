import { sourceExports } from "./support";

// After a deliberate change: npm test -- test/package/exports -u
test("the public exports change only on purpose", () => {
  expect(sourceExports()).toMatchSnapshot();
});
