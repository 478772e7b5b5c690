import { type CadenceFile, importsOf } from "../src/services/disk/cadenceFiles";

/**
 * A contract imports from its own folder and from those before it.
 * The last two are left out of some deployments, so nothing else may need them.
 */
const FOLDERS = ["core", "registry", "identity", "names", "market", "social", "launchpad", "oracles", "devnet"];

/** One line for each contract outside the table's folders, and for each import that runs the wrong way. */
export function folderFindings(contracts: CadenceFile[]): string[] {
  const rankOf = ({ folder }: CadenceFile): number => FOLDERS.indexOf(folder);
  // A devnet contract that replaces another is imported as that one.
  const lowestFirst = contracts.toSorted((a, b) => rankOf(a) - rankOf(b));
  return contracts.flatMap((file) => {
    if (rankOf(file) < 0) return [`${file.path}: give ${file.folder}/ its place in tools/contractFolders.ts.`];
    return importsOf(file.code)
      .flatMap((name) => lowestFirst.find((each) => each.name === name) ?? [])
      .filter((imported) => rankOf(imported) > rankOf(file))
      .map(
        ({ name, folder }) => `${file.path}: ${file.folder}/ cannot import ${name}, since ${folder}/ comes after it.`,
      );
  });
}
