import { initParameters } from "../../../src/tools/testing/contracts/source";

test("a contract interface takes no arguments, though it declares an init", () => {
  expect(initParameters('import "B"\naccess(all) contract interface A: B { init(size: Int) }')).toEqual([]);
  const contract = "// contract interface\naccess(all) contract interfaces: A { init(size: Int) {} }";
  expect(initParameters(contract)).toEqual([{ name: "size", type: "Int" }]);
});
