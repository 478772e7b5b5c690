const { default: Sequencer } = require("@jest/test-sequencer");

// With no timings from an earlier run, as in CI, Jest goes by size, and a small slow file would run alone at the end.
// The first two also fill the caches on which the other tests of the release would wait.
const FIRST = [
  "package/installed",
  "release/devnet",
  "dapp/",
  "domains/events/",
  "release/",
  "domains/limits/",
  "model/",
];

function rankOf({ path }) {
  const rank = FIRST.findIndex((start) => path.replaceAll("\\", "/").includes(`/test/${start}`));
  return rank < 0 ? FIRST.length : rank;
}

module.exports = class SlowestFirst extends Sequencer {
  async sort(tests) {
    return (await super.sort(tests)).sort((a, b) => rankOf(a) - rankOf(b));
  }
};
