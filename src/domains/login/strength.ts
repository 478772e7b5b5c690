import { FindKitError } from "../../values/error";

/** About five words drawn at random. */
const MIN_GUESSES_LOG10 = 18;
/** The estimate gets slow on long text, and more than this changes nothing. */
const JUDGED_LENGTH = 100;

/** The word lists are large, so they load only when a passphrase is judged. */
export async function assertStrong(passphrase: string, name: string): Promise<void> {
  const [{ zxcvbn, zxcvbnOptions }, common, english] = await Promise.all([
    import("@zxcvbn-ts/core"),
    import("@zxcvbn-ts/language-common"),
    import("@zxcvbn-ts/language-en"),
  ]);
  zxcvbnOptions.setOptions({
    dictionary: { ...common.dictionary, ...english.dictionary },
    graphs: common.adjacencyGraphs,
  });
  const judged = passphrase.slice(0, JUDGED_LENGTH);
  // The estimate counts each space as a secret, so words are judged without them too.
  const estimates = [judged, judged.replace(/[\s_.-]/g, "")].map(
    (text) => zxcvbn(text, [name, "find", "flow"]).guessesLog10,
  );
  if (Math.min(...estimates) < MIN_GUESSES_LOG10) {
    throw new FindKitError(
      "PASSPHRASE_WEAK",
      "Anyone can test guesses against the chain, and this one would fall. Use six or more words drawn at random.",
    );
  }
}
