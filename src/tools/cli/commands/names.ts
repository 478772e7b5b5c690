import { type Command, Option } from "commander";
import type { LeaseOptions, RegisterProgress } from "../../../domains/names";
import type { FindKit } from "../../../kit";
import { parseInteger } from "../arguments/fields";
import type { Context } from "../context";
import { examples } from "../terminal/help";
import { perform, withWriteFlags, type WriteFlags } from "../writing/write";

interface LeaseFlags extends WriteFlags {
  years: string;
  token?: string;
  maxAmount?: string;
}

interface RegisterFlags extends LeaseFlags {
  owner?: string;
  permit?: string;
  secret?: string;
}

interface SendFlags extends WriteFlags {
  token?: string;
  tag?: string;
  message?: string;
}

export function register(program: Command, context: Context): void {
  withLeaseFlags(program.command("register <name>"))
    .description("register a free name")
    .option("--owner <user>", "who gets it (default: the signer)")
    .option("--permit <permit>", "for an invite-only namespace")
    .option("--secret <secret>", "resume a commitment in a commit-reveal namespace")
    .addHelpText(
      "after",
      examples("register alice --network mainnet --signer me", "register alice --years 2 --token FLOW --max-amount 25"),
    )
    .action(async (name: string, flags: RegisterFlags) => {
      const { owner, permit, secret } = flags;
      const options = { ...(await leaseOf(context.kit(), name, flags)), owner, permit, secret };
      const onProgress = (progress: RegisterProgress): void => {
        if (progress.step === "committing")
          context.output.note(`committing; to resume, add --secret ${progress.secret}`);
        if (progress.step === "waiting" && progress.seconds % 10 === 0)
          context.output.note(`${progress.seconds} s to wait`);
      };
      await perform(context, flags, {
        build: (kit) => kit.names.register.build(options),
        send: (kit, waiting) => kit.names.register({ ...options, ...waiting, onProgress }),
      });
    });

  withLeaseFlags(program.command("renew <name>"))
    .description("extend a name for its holder")
    .addHelpText("after", examples("renew alice --years 3 --signer me"))
    .action((name: string, flags: LeaseFlags) =>
      perform(context, flags, { build: async (kit) => kit.names.renew.build(await leaseOf(kit, name, flags)) }),
    );

  withTokenFlag(withWriteFlags(program.command("send <to> <amount>")), "an alias or a vault's type")
    .description("send tokens to a name or an address")
    .option("--tag <tag>", "a public label")
    .option("--message <message>", "a public note")
    .addHelpText("after", examples("send bob 1.5 --token FLOW --message thanks --signer me"))
    .action((to: string, amount: string, flags: SendFlags) => {
      const { token, tag, message } = flags;
      return perform(context, flags, { build: (kit) => kit.names.pay.build({ to, amount, token, tag, message }) });
    });
}

function withLeaseFlags(command: Command): Command {
  return withTokenFlag(withWriteFlags(command), "what to pay in")
    .option("--years <years>", "1 to 10", "1")
    .option("--max-amount <amount>", "the most to pay (default: the price now)");
}

/** Without the flag, the kit takes its deployment's token. */
function withTokenFlag(command: Command, description: string): Command {
  return command
    .addOption(new Option("--token <token>", description).default("USD", "USD, and on the public .find FLOW"))
    .hook("preAction", () => {
      if (command.getOptionValueSource("token") === "default") command.setOptionValue("token", undefined);
    });
}

async function leaseOf(kit: FindKit, name: string, flags: LeaseFlags): Promise<LeaseOptions> {
  const terms = { name, years: parseInteger(flags.years, "--years"), token: flags.token };
  return { ...terms, maxAmount: flags.maxAmount ?? (await kit.names.quote(terms)).amount };
}
