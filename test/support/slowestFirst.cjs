const { default: Sequencer } = require("@jest/test-sequencer");

// With no timings from an earlier run, as in CI, Jest goes by size, and a small slow file would run alone at the end.
const SLOW = /[\\/]test[\\/](package|release|dapp|domains[\\/](events|limits))[\\/]/;

module.exports = class SlowestFirst extends Sequencer {
  async sort(tests) {
    const usual = await super.sort(tests);
    return [...usual.filter(({ path }) => SLOW.test(path)), ...usual.filter(({ path }) => !SLOW.test(path))];
  }
};
