import { Hono } from "hono";
import { parseAddress } from "../../values/address";
import { jsonBody } from "../http/app";
import type { Sponsor } from "./sponsor";
import { parseVoucher } from "./voucher";

export function sponsorRoutes(sponsor: Sponsor): Hono {
  return new Hono()
    .get("/sponsor", async (context) => {
      const account = context.req.query("account");
      return context.json(await sponsor.offer(account === undefined ? null : parseAddress(account)));
    })
    .post("/sponsor/sign", async (context) =>
      context.json({ signature: await sponsor.sign(parseVoucher(await jsonBody(context.req))) }),
    )
    .post("/sponsor/accounts", async (context) =>
      context.json(await sponsor.createAccount(await jsonBody(context.req))),
    );
}
