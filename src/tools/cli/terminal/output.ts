import { jsonOf } from "../../../values/json";
import { visible } from "../../../values/text";
import type { Io, Stream } from "./io";

const COLOURS = { bold: 1, red: 31, yellow: 33 };

/** Ids become strings, and times ISO 8601. */
export function toJson(value: unknown): string {
  return visible(jsonOf(value ?? null));
}

/** Any value as indented lines for people. */
export function outline(value: unknown): string[] {
  return outlineOf(JSON.parse(toJson(value)));
}

function outlineOf(value: unknown): string[] {
  if (!isNested(value)) return [value === "" ? '""' : typeof value === "object" ? "(none)" : String(value)];
  if (Array.isArray(value)) {
    return value.flatMap((item) => outlineOf(item).map((line, at) => (at === 0 ? "- " : "  ") + line));
  }
  return Object.entries(value).flatMap(([key, item]) =>
    isNested(item) ? [`${key}:`, ...outlineOf(item).map((line) => `  ${line}`)] : [`${key}: ${outlineOf(item)[0]}`],
  );
}

function isNested(value: unknown): value is object {
  return typeof value === "object" && value !== null && Object.keys(value).length > 0;
}

/** Results go to stdout and all else to stderr. Every line is made safe to print. */
export class Output {
  constructor(
    private readonly io: Io,
    private readonly wantsJson: () => boolean,
  ) {}

  /** With `--json` the value on one line, and otherwise `lines`, by default its outline. */
  result(value: unknown, lines?: readonly string[]): void {
    this.print(this.io.stdout, this.wantsJson() ? [toJson(value)] : (lines ?? outline(value)));
  }

  /** Progress and explanation. */
  note(...lines: string[]): void {
    this.print(this.io.stderr, lines);
  }

  heading(line: string): void {
    this.print(this.io.stderr, [line], "bold");
  }

  warn(line: string): void {
    this.print(this.io.stderr, [line], "yellow");
  }

  failure(error: { code: string; message: string; transactionId: string | null }): void {
    this.print(this.io.stderr, error.message.split("\n"), "red");
    if (error.transactionId !== null) this.note(`transaction: ${error.transactionId}`);
    if (this.wantsJson()) this.result({ error });
  }

  private print(stream: Stream, lines: readonly string[], colour?: keyof typeof COLOURS): void {
    const painted = colour && stream.isTTY && !this.io.env.NO_COLOR && this.io.env.TERM !== "dumb";
    for (const line of lines.map(visible)) {
      stream.write(painted ? `\x1b[${COLOURS[colour]}m${line}\x1b[0m\n` : `${line}\n`);
    }
  }
}
