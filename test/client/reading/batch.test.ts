import { chunksOf, inLanes } from "../../../src/client/reading/batch";

const tick = () => new Promise((resolve) => setImmediate(resolve));

test("chunks hold at most their size or weight, and an item that is heavier stands alone", () => {
  expect(chunksOf([1, 2, 3, 4, 5], 2)).toEqual([[1, 2], [3, 4], [5]]);
  expect(chunksOf([1, 2, 9, 3, 1, 1], 4, (item) => item)).toEqual([[1, 2], [9], [3, 1], [1]]);
  expect(chunksOf([], 2)).toEqual([]);
});

test("four chunks load at a time, and answer in their order", async () => {
  let [running, most] = [0, 0];
  const progress = [];
  async function load([first]: number[]) {
    most = Math.max(most, ++running);
    for (let wait = first; wait < 12; wait++) await tick();
    running--;
    return first;
  }
  const chunks = chunksOf([...Array(11).keys()], 2);
  expect(await inLanes(chunks, load, (each) => progress.push(each))).toEqual([0, 2, 4, 6, 8, 10]);
  expect(most).toBe(4);
  expect([progress.length, progress[0], progress.at(-1)]).toEqual([7, { done: 0, total: 11 }, { done: 11, total: 11 }]);
});

test("after a failure no chunk starts, and the earliest one's is thrown", async () => {
  const started = [];
  async function load([first]: number[]) {
    started.push(first);
    if (first < 3) await tick();
    if (first % 2 === 1) throw new Error(`chunk ${first}`);
  }
  await expect(inLanes(chunksOf([...Array(9).keys()], 1), load)).rejects.toThrow("chunk 1");
  expect(started).toEqual([0, 1, 2, 3]);
});
