import { type Fields, part, type Part, type Theirs, type Translator } from "./fields";

/** The public .find does not count a name's owners. */
const NO_GENERATION = { generation: 0n };

function leaseOf(fields: Fields): { name: string; validUntil: Date; lockedUntil: Date } {
  return { name: fields.text("name"), validUntil: fields.time("validUntil"), lockedUntil: fields.time("lockedUntil") };
}

/** Each year is a call and an event there. Ours is one for all of a transaction's years. */
function registered(event: Theirs): Part[] {
  const { fields, beside } = event;
  const [name, owner] = [fields.text("name"), fields.text("owner")];
  const ofName = beside.filter((other) => other.fields.is("name", name));
  const years = ofName.filter((other) => other.type === event.type && other.fields.is("owner", owner));
  if (years[0] !== event) return [];
  return [
    part("FIND.Register", () => ({
      data: { ...leaseOf((years.at(-1) ?? event).fields), owner: fields.address("owner"), ...NO_GENERATION },
      lacks: ["generation"],
      renewal: ofName.slice(ofName.indexOf(event)).every(({ type }) => type !== "FIND.Name"),
    })),
  ];
}

export const nameTranslators: Record<string, Translator> = {
  "FIND.Register": registered,
  "FIND.Moved": ({ fields }) => [
    part("FIND.Moved", () => ({
      data: {
        ...leaseOf(fields),
        previousOwner: fields.address("previousOwner"),
        newOwner: fields.address("newOwner"),
        ...NO_GENERATION,
      },
      lacks: ["generation"],
    })),
  ],
  "FIND.AddonActivated": ({ fields }) => [
    part("FIND.AddonActivated", () => ({ data: { name: fields.text("name"), addon: fields.text("addon") } })),
  ],
  "FIND.FungibleTokenSent": ({ fields }) => [
    part("FIND.FungibleTokenSent", () => {
      const toAddress = fields.address("toAddress");
      // It repeats what the payer typed, which can be the address.
      const typed = fields.text("name");
      const isAddress = /^(0x)?[\da-f]+$/i.test(typed) && BigInt(typed.replace(/^(0x)?/i, "0x")) === BigInt(toAddress);
      return {
        data: {
          from: fields.address("from"),
          fromName: fields.optional("text", "fromName"),
          name: isAddress ? "" : typed.replace(/\.find$/, ""),
          toAddress,
          message: fields.text("message"),
          tag: fields.text("tag"),
          amount: fields.amount("amount"),
          ftType: fields.text("ftType"),
          signed: null,
        },
        lacks: isAddress ? ["name", "signed"] : ["signed"],
      };
    }),
  ],
};
