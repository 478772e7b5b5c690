// Written by `npm run reference` from the types of the functions. Do not edit.

import * as source from "../../services/indexer";
import { checked, checkingMethods, type OptionNames } from "../../values/options";

export * from "../../services/indexer";

const openDatabaseOptions: OptionNames = { names: "directory queryTimeout url" };

const transactionOptions: OptionNames = { names: "timeout yields" };

const startIndexerOptions: OptionNames = { names: "database from interval onError onProgress onStream stream" };

/** Opens a database, and brings its tables up to this release. */
export const openDatabase: typeof source.openDatabase = /* @__PURE__ */ checked(
  /* @__PURE__ */ checkingMethods(source.openDatabase, { transaction: { 1: transactionOptions } }),
  { 0: openDatabaseOptions },
);

/** Follows sealed events into a database, from wherever it stopped. Only one at a time can. */
export const startIndexer: typeof source.startIndexer = /* @__PURE__ */ checked(source.startIndexer, {
  1: startIndexerOptions,
});
