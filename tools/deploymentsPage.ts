import { functionsOn } from "../src/client/seam/supports";

const INTRODUCTION = `# Each function on each deployment

Written by \`npm run reference\` from the list that \`kit.supports\` reads. A function with a "no" fails with
\`NOT_ON_THIS_DEPLOYMENT\` before any request or signature. For \`search\` it is the index that refuses, since it knows
its deployment. [The public .find](public-find.md) has the limits of the others.

| Function | A findkit deployment | The public .find |
| --- | --- | --- |`;

/** The text of docs/deployments.md. */
export function deploymentsPage(): string {
  const served = functionsOn("both");
  const rows = [...served, ...functionsOn("ours")]
    .sort()
    .map((name) => `| \`${name}\` | yes | ${served.includes(name) ? "yes" : "no"} |`);
  return [INTRODUCTION, ...rows].join("\n");
}
