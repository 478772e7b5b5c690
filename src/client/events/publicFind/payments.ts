import { fromUnits, toUnits } from "../../../values/amount";
import type { FindPayoutPayment } from "../../generated/events";
import type { Theirs } from "./fields";

/** One event serves royalties and cuts, so only its label tells them apart. */
const CUTS = new Map([
  ["find", "platform"],
  ["infrastructure", "platform"],
  ["tenant", "tenant"],
]);

/** The royalties and cuts of a sale, and last the rest, which is the seller's. */
export function paymentsOf({ fields: sale, beside }: Theirs): FindPayoutPayment[] {
  const shares = beside
    .filter(({ type, fields }) => type.includes(".Royalty") && fields.is("saleID", sale.text("saleID")))
    .map(({ type, fields }) => ({
      kind: CUTS.get(fields.text("royaltyName")) ?? (type.startsWith("FindLease") ? "platform" : "royalty"),
      // A royalty whose receiver cannot take the token goes to an account of .find's.
      receiver: fields.optional("address", "residualAddress") ?? fields.address("address"),
      amount: fields.amount("amount"),
    }));
  const rest = shares.reduce((left, { amount }) => left - toUnits(amount), toUnits(sale.amount("amount")));
  // A soft winner can pay more than their bid.
  return [...shares, { kind: "seller", receiver: sale.address("seller"), amount: fromUnits(rest > 0n ? rest : 0n) }];
}
