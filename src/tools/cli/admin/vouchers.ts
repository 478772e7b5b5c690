import * as vouchers from "../../../domains/vouchers";
import { dictionary, integer, optional, text } from "../arguments/fields";
import { action, type Table, writes } from "../writing/table";
import { name, user, users } from "./fields";

const minLength = integer("the shortest name that it buys", "5");

export const vouchersTable: Table<typeof vouchers> = {
  mint: writes(vouchers.mint, "mint a voucher (governance)", { to: user, minLength }),
  airdrop: action<{ users: string[]; minLength: number; jobId?: string }>(
    "mint one for each user; run it again to resume (governance)",
    { users, minLength, jobId: optional(text("a new one does the same airdrop again", "spring")) },
    async (context, options) => {
      const kit = await context.signingKit();
      await context.confirm("Voucher airdrop", { arguments: options });
      const { receipts, ...job } = await kit.vouchers.airdrop({
        ...options,
        signal: context.io.signal,
        onProgress: ({ done, total }) => context.output.note(`${done} of ${total}`),
      });
      context.output.result({ ...job, transactions: receipts.map(({ id }) => id) });
    },
  ),
  redeem: writes<vouchers.RedeemOptions>(vouchers.redeem, "spend one of the signer's vouchers on a name", {
    voucherId: text("its id", "42"),
    name,
    proof: optional(dictionary("key=value for the policies of .find", "permit=PERMIT")),
  }),
};
