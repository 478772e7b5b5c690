import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { packageRoot } from "../src/services/disk/packageRoot";
import { compile } from "./compiler";

/** What an example may use without making it. */
const GIVEN = `
import type * as findkit from "findkit";
import type { Wallet } from "ethers";
import type { AccountProof } from "findkit/server";
import type { Devnet, startDevnet as start, TestAccount } from "findkit/testing";

declare global {
  const createFindKit: typeof findkit.createFindKit;
  const generateKey: typeof findkit.generateKey;
  const localSigner: typeof findkit.localSigner;
  const FindKitError: typeof findkit.FindKitError;
  const startDevnet: typeof start;
  const kit: findkit.FindKit;
  const net: Devnet;
  const alice: TestAccount, bob: TestAccount, carol: TestAccount;
  const admin: TestAccount, governor: TestAccount, issuer: TestAccount, agent: TestAccount;
  const contracts: findkit.Contracts;
  const signer: findkit.KeySigner, sponsor: findkit.KeySigner;
  const wallet: Wallet;
  const built: findkit.Built;
  const signal: AbortSignal;
  const endsAt: Date;
  const address: findkit.Address;
  const accessNode: string, privateKey: string, passphrase: string, dollarToken: string;
  const nft: { type: string; id: bigint }, asset: typeof nft;
  const orderId: bigint, thoughtId: bigint, dropId: bigint, id: bigint, ids: bigint[], orderIds: bigint[];
  const proof: AccountProof;
}
`;

/** Compiles each TypeScript example in the README and the docs. */
function main(): void {
  const root = packageRoot();
  const pages = [
    "README.md",
    ...readdirSync(join(root, "docs"))
      .filter((name) => name.endsWith(".md"))
      .map((name) => `docs/${name}`),
  ];
  const files = new Map([[join(root, "docs", "given.ts"), GIVEN]]);
  for (const page of pages) {
    const text = readFileSync(join(root, page), "utf8");
    for (const { 1: code, index } of text.matchAll(/^```(?:ts|typescript)\n([^]*?)^```/gm)) {
      // Blank lines in front keep the page's line numbers.
      const above = text.slice(0, index).split("\n").length;
      files.set(join(root, `${page}.${above}.ts`), `${"\n".repeat(above)}${code}\nexport {};`);
    }
  }
  const program = compile([], files);
  const problems = [...files.keys()].flatMap((path) => {
    const file = program.getSourceFile(path);
    return [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)];
  });
  const where = { getCanonicalFileName: String, getCurrentDirectory: () => root, getNewLine: () => "\n" };
  console.log(
    problems.length > 0 ? ts.formatDiagnostics(problems, where) : `${files.size - 1} examples in the docs compile.`,
  );
  if (problems.length > 0) process.exitCode = 1;
}

main();
