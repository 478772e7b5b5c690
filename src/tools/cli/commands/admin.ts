import type { Command } from "commander";
import { credentialsTable } from "../admin/credentials";
import { namespacesTable } from "../admin/namespaces";
import { platformTable } from "../admin/platform";
import { tenantsTable } from "../admin/tenants";
import { vouchersTable } from "../admin/vouchers";
import type { Context } from "../context";
import { examples } from "../terminal/help";
import { addTable } from "../writing/table";

const GROUPS = [
  [
    "namespaces",
    "run a namespace, as its operator",
    namespacesTable,
    "set-policies --namespace dao --policies reserved",
  ],
  [
    "tenants",
    "run a marketplace, as its operator",
    tenantsTable,
    "set-option --tenant shop --option art --cuts alice=0.02",
  ],
  ["vouchers", "mint and redeem name vouchers", vouchersTable, "mint --to alice --min-length 5"],
  ["credentials", "attest and read credentials", credentialsTable, "list --user alice"],
] as const;

export function register(program: Command, context: Context): void {
  const admin = program
    .command("admin")
    .description("run the platform, a namespace or a marketplace")
    .addHelpText("after", examples("admin set-prices --prices 3=500,4=100,5=5 --dry-run", "admin tenants --help"));
  addTable(admin, context, platformTable);
  for (const [name, description, table, example] of GROUPS) {
    const group = admin.command(name).description(description);
    addTable(group.addHelpText("after", examples(`admin ${name} ${example}`)), context, table);
  }
}
