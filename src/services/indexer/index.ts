export { type IndexStatus, readStatus } from "./checkpoint";
export type { Database } from "./database/database";
export { type DatabaseOptions, openDatabase } from "./database/open";
export { type Indexer, type IndexerOptions, startIndexer } from "./indexer";
