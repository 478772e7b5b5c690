import { type Amount, toUnits } from "../../../values/amount";
import { DEFAULT_TENANT } from "../../../values/market";
import { PUBLIC_MARKETS, type PublicMarket, publicOrderId, tokenMark } from "../../../values/publicOrder";
import type { EventData } from "../../generated/events";
import { type Fields, part, type Part, type Theirs, type Translator } from "./fields";
import { paymentsOf } from "./payments";

const REASONS = new Map([
  ["rejected", "rejected"],
  ["cancel_rejected", "rejected"],
  ["cancel_reserved_not_met", "expired"],
  ["cancel_ghostlisting", "assetGone"],
  ["cancel_royalties_changed", "royaltiesChanged"],
]);

type Asset = Pick<EventData["FindMarket.Sold"], "assetType" | "subject" | "nftId" | "name">;

/** Each market has one event, whose `status` says what happened. */
class Trade {
  private readonly fields: Fields;
  private readonly isForName: boolean;
  private readonly isEscrowed: boolean;
  private readonly isOffer: boolean;
  private readonly isAuction: boolean;

  constructor(
    private readonly market: PublicMarket,
    private readonly event: Theirs,
  ) {
    this.fields = event.fields;
    this.isForName = market.includes("Lease");
    this.isEscrowed = market.endsWith("Escrow");
    this.isOffer = market.includes("Offer");
    this.isAuction = market.includes("Auction");
  }

  parts(): Part[] {
    const { fields } = this;
    if (fields.text("tenant") !== DEFAULT_TENANT) return [];
    const status = fields.text("status");
    switch (status) {
      case "active_listed":
      case "inactive_listed":
        return [this.opened()];
      // Also an auction that is listed to start at once.
      case "active_ongoing":
        return [fields.has("buyer") ? this.bid() : this.opened()];
      // A raised offer looks the same as a new one.
      case "active_offered":
        return fields.has("previousBuyer") ? [this.outbid(), this.opened()] : [this.opened()];
      case "active_accepted":
        return [this.accepted()];
      case "sold":
        return this.isOffer && this.isEscrowed ? [this.accepted(), this.sold()] : [this.sold()];
    }
    if (!REASONS.has(status) && !status.startsWith("cancel")) throw new TypeError("the status is unknown");
    return [this.closed(REASONS.get(status) ?? "cancelled")];
  }

  private opened(): Part {
    const { fields } = this;
    return part("FindMarket.OrderOpened", () => ({
      data: {
        ...this.terms(),
        option: "",
        maker: fields.address(this.isOffer ? "buyer" : "seller"),
        reservedFor: null,
        validUntil: fields.optional("time", "endsAt"),
        details: this.details(),
      },
      lacks: ["option", ...this.untoldAtOpening()],
    }));
  }

  private untoldAtOpening(): string[] {
    const { fields } = this;
    if (this.isAuction) return fields.has("endsAt") ? ["details"] : ["details", "validUntil"];
    // For an NFT, it has the token of the offer that was outbid.
    return fields.has("previousBuyer") && !this.isForName ? ["token", "orderId"] : [];
  }

  private bid(): Part {
    const { fields } = this;
    return part("FindMarket.BidPlaced", () => {
      const [price, endsAt] = [fields.amount("amount"), fields.time("endsAt")];
      // A winner there has no time limit.
      const wins = toUnits(price) >= toUnits(fields.amount("auctionReservePrice"));
      return {
        data: {
          orderId: this.orderId(),
          buyer: fields.address("buyer"),
          outbid: fields.optional("address", "previousBuyer"),
          price,
          validUntil: wins ? null : endsAt,
          boundAt: wins ? endsAt : null,
          details: this.details(),
        },
        lacks: ["details"],
      };
    });
  }

  private accepted(): Part {
    const { fields } = this;
    return part("FindMarket.OfferAccepted", () => {
      const { orderId, seller, subject, nftId } = this.terms();
      // A soft offer can be paid at any time once it is accepted.
      const validUntil = this.isEscrowed ? fields.optional("time", "endsAt") : null;
      return { data: { orderId, seller, subject, nftId, validUntil } };
    });
  }

  private sold(): Part {
    return part("FindMarket.Sold", () => ({
      data: { ...this.terms(), buyer: this.fields.address("buyer"), payments: paymentsOf(this.event) },
    }));
  }

  private closed(reason: string): Part {
    const { fields } = this;
    return part("FindMarket.OrderClosed", () => {
      const refunded = this.isEscrowed && fields.has("buyer") ? fields.amount("amount") : "0";
      return { data: { orderId: this.orderId(), reason, refunded } };
    });
  }

  /** An asset has one offer in each market, which a higher one ends. */
  private outbid(): Part {
    return part("FindMarket.OrderClosed", () => ({
      data: { orderId: this.orderId("previousBuyer"), reason: "outbid", refunded: "0" },
      lacks: this.isEscrowed ? ["refunded"] : [],
    }));
  }

  private terms(): Omit<EventData["FindMarket.Sold"], "buyer" | "payments"> {
    const { fields } = this;
    const funding = this.isEscrowed ? "Escrow" : "Soft";
    return {
      orderId: this.orderId(),
      tenant: DEFAULT_TENANT,
      way: this.isOffer ? `offer${funding}` : this.isAuction ? `auction${funding}` : "sale",
      seller: fields.address("seller"),
      ...this.asset(),
      token: fields.text("vaultType"),
      price: fields.amount("amount"),
    };
  }

  private asset(): Asset {
    const subject = this.subject();
    if (typeof subject === "string") return { assetType: "name", subject: `@${subject}`, nftId: null, name: subject };
    const nft = this.fields.struct("nft");
    return { assetType: nft.text("type"), subject: `${subject}`, nftId: nft.id("id"), name: null };
  }

  /** It throws for the end of a listing whose name has left its holder, since that event omits the name. */
  private subject(): bigint | string {
    return this.isForName ? this.fields.struct("leaseInfo").text("name") : this.fields.id("id");
  }

  private orderId(offerer = "buyer"): bigint {
    const { fields } = this;
    return publicOrderId({
      market: this.market,
      holder: fields.address("seller"),
      subject: this.subject(),
      offerer: this.isOffer ? fields.address(offerer) : null,
      token: tokenMark(fields.text("vaultType")),
      serial: fields.id("saleID"),
    });
  }

  private details(): Record<string, Amount> {
    if (!this.isAuction) return {};
    const { fields } = this;
    const times = ["startsAt", "endsAt"].filter((name) => fields.has(name));
    return {
      reservePrice: fields.amount("auctionReservePrice"),
      ...Object.fromEntries(times.map((name) => [name, fields.amount(name)])),
    };
  }
}

export const marketTranslators: Record<string, Translator> = Object.fromEntries(
  PUBLIC_MARKETS.map((market) => {
    const name = market.includes("Offer") ? "DirectOffer" : market.includes("Auction") ? "EnglishAuction" : "Sale";
    return [`${market}.${name}`, (event: Theirs) => new Trade(market, event).parts()];
  }),
);
