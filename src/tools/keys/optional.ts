import { FindKitError, messageOf } from "../../values/error";

/** Awaits the `import()` of an optional peer dependency. `user` is what needs it, such as "A bip44 key". */
export async function optionalPackage<Module>(
  name: string,
  user: string,
  load: () => Promise<Module>,
): Promise<Module> {
  try {
    return await load();
  } catch (cause) {
    const [reason] = messageOf(cause).split("\n");
    const message = `${user} needs the package ${name}. Run \`npm install ${name}\` beside findkit. (${reason})`;
    throw new FindKitError("DEPENDENCY_MISSING", message, { cause });
  }
}
