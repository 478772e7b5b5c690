/** For `command.addHelpText("after", …)`. Each line is what follows "findkit". */
export function examples(...lines: string[]): string {
  return `\nExamples:\n${lines.map((line) => `  findkit ${line}`).join("\n")}`;
}
