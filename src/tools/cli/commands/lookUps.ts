import type { Command } from "commander";
import { normalUser } from "../../../client/seam/spelling";
import type { Order } from "../../../domains/market";
import { NORMAL_ADDRESS } from "../../../values/address";
import { invalid, quote } from "../../../values/error";
import { isSubname } from "../../../values/name";
import { parseInteger } from "../arguments/fields";
import type { Context } from "../context";
import { examples } from "../terminal/help";
import { found } from "../writing/table";

interface ListingFlags {
  tenant?: string;
  limit?: string;
  cursor?: string;
}

export function register(program: Command, context: Context): void {
  const { output } = context;
  const { signal } = context.io;

  program
    .command("resolve <names...>")
    .description("print the address of each name")
    .addHelpText("after", examples("resolve alice", "resolve alice bob.find --network mainnet --json"))
    .action(async (names: string[]) => {
      const addresses = await context.kit().names.resolveMany(names, { signal });
      if (names.length === 1) found(addresses[0], `${quote(names[0])} does not resolve.`);
      const rows = names.map((name, at) => ({ name, address: addresses[at] }));
      output.result(
        rows,
        rows.map(({ name, address }) => (rows.length === 1 ? `${address}` : `${name} ${address ?? "-"}`)),
      );
    });

  program
    .command("whois <user>")
    .description("show a name's lease, and all that is known of its holder or of an address")
    .addHelpText("after", examples("whois alice", "whois 0xf8d6e0586b0a20c7"))
    .action(async (given: string) => {
      const kit = context.kit();
      const user = normalUser(kit.client, given);
      const hasLease = !NORMAL_ADDRESS.test(user) && !isSubname(user);
      const [name, account] = await Promise.all([
        hasLease ? kit.names.status(user, { signal }) : null,
        kit.profiles.status(user, { signal }),
      ]);
      found(name ?? account, `${quote(given)} does not resolve.`);
      output.result({ name, account });
    });

  program
    .command("profile <user>")
    .description("show a user's profile")
    .option("--app <app>", "with this app's overrides")
    .addHelpText("after", examples("profile alice --json"))
    .action(async (user: string, { app }: { app?: string }) => {
      output.result(found(await context.kit().profiles.get(user, { app, signal }), `${quote(user)} has no profile.`));
    });

  program
    .command("listings [user]")
    .description("list the open orders of a marketplace or a user, newest first")
    .option("--tenant <tenant>", "the marketplace (default: find)")
    .option("--limit <count>", "1 to 100 (default: 50)")
    .option("--cursor <cursor>", "go on from an earlier page")
    .addHelpText("after", examples("listings --tenant shop", "listings alice"))
    .action(async (user: string | undefined, { tenant, cursor, limit = "50" }: ListingFlags) => {
      if (user !== undefined && tenant !== undefined) throw invalid("Give a user or --tenant, not both.");
      const { market } = context.kit();
      const paging = { cursor, limit: parseInteger(limit, "--limit"), signal };
      const page = await (user === undefined ? market.book({ tenant, ...paging }) : market.orders({ user, ...paging }));
      output.result(page, page.items.map(lineOf));
      if (page.cursor !== null) output.note(`For more, add --cursor ${page.cursor}`);
      else if (page.items.length === 0) output.note("No open orders.");
    });
}

function lineOf({ orderId, way, asset, price, token, maker, deadReason }: Order): string {
  const what = "name" in asset ? asset.name : `${asset.type} #${asset.id ?? "any"}`;
  return `${orderId}  ${way}  ${what}  ${price} ${token}  by ${maker}${deadReason === null ? "" : `  (${deadReason})`}`;
}
