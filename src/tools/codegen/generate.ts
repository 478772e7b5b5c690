import { join } from "node:path";
import { format, resolveConfig } from "prettier";
import { readCadence } from "../../services/disk/cadenceFiles";
import { readSources } from "../../services/disk/includes";
import { flowJson } from "./flowJson";
import { contractScopes, domainModule, errorCodesModule, eventsModule, sourcesModule } from "./modules";
import { createParser } from "./parse";
import { placeOf } from "./places";

const HEADER = "// Written by `npm run codegen` from the .cdc files. Do not edit.\n\n";

/** The text of every generated file, by its path under `root`. */
export async function generate(root: string): Promise<Map<string, string>> {
  const parse = await createParser();
  const contracts = readCadence("cadence/contracts", root).map(parse);
  const sources = [...readSources("scripts", root), ...readSources("transactions", root)].map(parse);
  const scopes = contractScopes(contracts);

  const modules = new Map([
    ["events", eventsModule(contracts, scopes)],
    ["errorCodes", errorCodesModule([...contracts, ...sources])],
    ["sources", sourcesModule(sources)],
  ]);
  for (const domain of new Set(sources.map((file) => file.folder))) {
    modules.set(
      domain,
      domainModule(
        domain,
        sources.filter((file) => file.folder === domain),
        scopes,
      ),
    );
  }

  const files = new Map([["flow.json", JSON.stringify(flowJson(contracts), null, 2)]]);
  for (const [name, code] of modules) files.set(`src/${placeOf(name)}.ts`, HEADER + code);
  const style = await resolveConfig(join(root, "flow.json"));
  for (const [filepath, text] of files) files.set(filepath, await format(text, { ...style, filepath }));
  return files;
}
