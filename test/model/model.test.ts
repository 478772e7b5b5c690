import { withDevnet } from "../support";
import { readChain } from "./chain";
import { count, Episode, type Tally } from "./episode";
import { KINDS, nextStep } from "./steps";
import { type Overcome, windDown } from "./windDown";
import { createWorld, type World } from "./world";

const QUICK = { seed: 2, steps: 110 };
/** A longer episode would mostly carry dead orders around. */
const LONGEST_EPISODE = 250;

function setting(name: string): number | undefined {
  const text = process.env[`FINDKIT_MODEL_${name}`];
  if (text !== undefined && !/^[1-9]\d*$/.test(text)) {
    throw new Error(`FINDKIT_MODEL_${name} must be a whole number above 0, not "${text}"`);
  }
  return text === undefined ? undefined : Number(text);
}

const SEED = setting("SEED") ?? QUICK.seed;
const STEPS = setting("STEPS") ?? QUICK.steps * (setting("RUNS") ?? 1);
const RUNS = setting("RUNS") ?? Math.ceil(STEPS / LONGEST_EPISODE);
// A single episode from another seed, or a shorter one, can miss a kind of step by chance.
const MUST_COVER = (SEED === QUICK.seed && STEPS / RUNS >= QUICK.steps) || STEPS >= 1000;

let world: World;
withDevnet(async (net) => (world = await createWorld(net)));

/** Jest holds `console.log` back until the test is over. */
function report(line: string): void {
  if (RUNS > 1) process.stderr.write(`${line}\n`);
}

async function play(episode: Episode, seed: number, steps: number, succeeded: Tally): Promise<Overcome> {
  let taken = 0;
  try {
    while (taken < steps) {
      taken += 1;
      await episode.take(nextStep(episode.scene, episode.succeeded, taken));
    }
    for (const [kind, times] of episode.succeeded) count(succeeded, kind, times);
    return await windDown(episode);
  } catch (cause) {
    const repeat = `FINDKIT_MODEL_SEED=${seed} FINDKIT_MODEL_RUNS=1 FINDKIT_MODEL_STEPS=${taken}`;
    const failure = cause instanceof Error ? (cause.stack ?? cause.message) : String(cause);
    throw new Error(`${episode.log.join("\n")}\n\nThe last step failed. Repeat it with ${repeat}\n\n${failure}`);
  }
}

test(
  "random steps among hostile parties conserve money and assets, and every honest party gets everything out",
  async () => {
    const { net } = world;
    const snapshot = await net.snapshot();
    const start = await readChain(world, []);
    const succeeded: Tally = new Map();
    const refused: Tally = new Map();
    const overcome: Tally = new Map();
    for (let run = 0, done = 0; run < RUNS; run++) {
      const steps = Math.ceil((STEPS - done) / (RUNS - run));
      const episode = new Episode(world, start, SEED + run);
      await net.restore(snapshot);
      const ending = await play(episode, SEED + run, steps, succeeded);
      for (const [what, times] of Object.entries(ending)) count(overcome, what, Number(times));
      for (const [why, times] of episode.refused) count(refused, why, times);
      done += steps;
      report(`Seed ${SEED + run} passed: ${done} of ${STEPS} steps`);
    }
    for (const [title, tally] of Object.entries({ succeeded, refused, overcome })) {
      report(`${title}: ${[...tally].map(([what, times]) => `${what} ${times}`).join(", ")}`);
    }

    if (!MUST_COVER) return;
    expect(Object.keys(KINDS).filter((kind) => !succeeded.has(kind))).toEqual([]);
    expect([...succeeded.values()].reduce((total, times) => total + times)).toBeGreaterThan(0.6 * STEPS);
    expect(refused.size).toBeGreaterThan(3);
    expect([...overcome].filter(([, times]) => times === 0)).toEqual([]);
  },
  10_000 * (STEPS + 50 * RUNS),
);
