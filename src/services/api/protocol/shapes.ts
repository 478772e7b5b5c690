import { z } from "zod";
import { type Address, NORMAL_ADDRESS } from "../../../values/address";
import { LIMITS } from "./limits";

export const text = z.string().max(LIMITS.textLength);
export const texts = z.array(text).max(LIMITS.listLength);
export const typeName = z.string().max(LIMITS.typeLength);
export const user = text.describe("A name or an address");
export const id = z.string().regex(/^\d{1,20}$/, "Give an id as a string of digits");
export const orderId = z
  .string()
  .regex(/^\d{1,151}$/)
  .describe("Up to 151 digits on the public .find");
export const amount = z.string().max(64).describe('A decimal with at most eight places, such as "1.5"');
export const time = z.iso.datetime({ offset: true }).refine((each) => {
  const year = new Date(each).getUTCFullYear();
  return year >= 1 && year <= 9999;
}, "Give a year from 1 to 9999");
export const order = z.enum(["asc", "desc"]);

export const paging = {
  cursor: z.string().max(4096).nullish().describe("From the last page of the same search"),
  limit: z.int().min(1).max(LIMITS.pageSize).default(LIMITS.defaultPageSize),
};

export const address = z.string().regex(NORMAL_ADDRESS) as unknown as z.ZodType<Address>;
export const person = z.object({
  address,
  name: z.string().nullable(),
  displayName: z.string().nullable(),
  avatar: z.string().nullable(),
});
export const nft = z.strictObject({ type: typeName, id });
export const asset = z.union([nft, z.strictObject({ name: text })]);

export function pageOf<Item extends z.ZodType>(
  item: Item,
): z.ZodObject<{ items: z.ZodArray<Item>; cursor: z.ZodNullable<z.ZodString> }> {
  return z.object({ items: z.array(item), cursor: z.string().nullable() });
}
