import { Hono } from "hono";
import { jsonBody } from "../app";
import type { Sponsor } from "./sponsor";
import { parseVoucher } from "./voucher";

export function sponsorRoutes(sponsor: Sponsor): Hono {
  return new Hono()
    .get("/sponsor", (context) => context.json(sponsor.info))
    .post("/sponsor/sign", async (context) =>
      context.json({ signature: await sponsor.sign(parseVoucher(await jsonBody(context.req))) }),
    )
    .post("/sponsor/accounts", async (context) =>
      context.json({ address: await sponsor.createAccount(await jsonBody(context.req)) }),
    );
}
