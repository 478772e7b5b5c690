import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { CadenceParser } from "@onflow/cadence-parser";
import type { CadenceFile } from "../../services/disk/cadenceFiles";
import type { Declaration } from "./ast";

export interface ParsedFile extends CadenceFile {
  declarations: Declaration[];
}

interface ParseResult {
  program?: { Declarations: Declaration[] | null };
  error?: { Errors: { Message: string; Pos?: { Line: number } }[] };
}

export async function createParser(): Promise<(file: CadenceFile) => ParsedFile> {
  const wasm = readFileSync(join(dirname(require.resolve("@onflow/cadence-parser")), "..", "cadence-parser.wasm"));
  const parser = await CadenceParser.create(wasm);
  return (file) => {
    const { program, error } = parser.parse(maskTemplates(file.code)) as ParseResult;
    const [problem] = error?.Errors ?? [];
    if (problem !== undefined) throw new Error(`${file.path}:${problem.Pos?.Line ?? 1}: ${problem.Message}`);
    return { ...file, declarations: program?.Declarations ?? [] };
  };
}

/** The parser predates `"\(x)"`. Codegen reads only declarations, so the templates can become plain text. */
function maskTemplates(code: string): string {
  return code.replace(/\\./g, (escape) => (escape === "\\(" ? "__" : escape));
}
