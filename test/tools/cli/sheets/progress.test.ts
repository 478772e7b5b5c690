import { showingChecks } from "../../../../src/tools/cli/sheets/progress";

async function shownFor(total: number, isTTY: boolean): Promise<string> {
  let shown = "";
  const stdout = { write: () => expect("stdout").toBe("untouched") };
  const io = { stdout, stderr: { isTTY, write: (text: string) => (shown += text) }, cwd: "", env: {} };
  await showingChecks(io, async (onProgress) => {
    for (let done = 0; done <= total; done += 500) onProgress({ done, total });
  });
  return shown;
}

test("a log gets a line each tenth, a terminal one line, and a short check none", async () => {
  const tenths = Array.from({ length: 11 }, (_, at) => `Checked ${at * 2000} of 20000 rows\n`);
  expect(await shownFor(20_000, false)).toBe(tenths.join(""));
  expect(await shownFor(1000, true)).toBe(
    `${[0, 500, 1000].map((done) => `\rChecked ${done} of 1000 rows`).join("")}\n`,
  );
  expect(await shownFor(500, true)).toBe("");
});
