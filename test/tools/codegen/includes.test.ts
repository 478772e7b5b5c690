import { readSources } from "../../../src/services/disk/includes";
import { rootWith } from "./support";

const INCLUDES = {
  "cadence/includes/outer.cdc": 'import "A"\nimport "B"\n#include("inner")\n\nfun outer() {}\n',
  "cadence/includes/inner.cdc": 'import "C"\n#include("outer")\n\nfun inner() {}\n',
};
const read = (path: string, code: string) => readSources("scripts", rootWith({ ...INCLUDES, [path]: code }));
const refusal = (words: RegExp) =>
  expect.objectContaining({ code: "INVALID_ARGUMENT", message: expect.stringMatching(words) });

test("each include and each import comes once, with the imports first", () => {
  const [file] = read("scripts/publicNames/get.cdc", 'import "A"\n#include("outer")\n\nfun main() {}\n');
  expect(file.code).toBe('import "A"\nimport "B"\nimport "C"\n\nfun main() {}\n\nfun outer() {}\n\nfun inner() {}\n');
});

test("an unknown include is refused, and so is one in a file that users run as it is", () => {
  expect(() => read("scripts/publicNames/get.cdc", '#include("other")\n')).toThrow(refusal(/has no other\.cdc/));
  expect(() => read("scripts/portable/get.cdc", '#include("inner")\n')).toThrow(refusal(/cannot have an #include/));
});
