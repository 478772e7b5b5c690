import { createClient } from "../../../../src";
import { openDatabase, startIndexer } from "../../../../src/services/indexer";

// Stalls inside its first transaction, with the events written and the checkpoint not, for the test to kill.
async function main(): Promise<void> {
  const { client, database: where } = JSON.parse(process.argv[2] ?? "");
  const database = await openDatabase(where);
  const writer = await database.lockWriter();
  const stalling = (sql) => ({
    ...sql,
    query: (text, params) => {
      if (!text.startsWith("update checkpoint set next_height")) return sql.query(text, params);
      console.log("half way");
      return new Promise(() => setInterval(() => undefined, 1000));
    },
  });
  const transaction = (work) => writer.transaction((sql) => work(stalling(sql)));
  await startIndexer(createClient(client), {
    database: { ...database, lockWriter: async () => ({ ...writer, transaction }) as never },
  });
}

void main();
