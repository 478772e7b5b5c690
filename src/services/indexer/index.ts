export { type IndexStatus, readStatus } from "./checkpoint";
export { type Database, type DatabaseOptions, openDatabase } from "./database";
export { type Indexer, type IndexerOptions, startIndexer } from "./indexer";
