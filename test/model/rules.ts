import { DAY } from "../support";
import { all, type Halt, holderOf, isName, type Lease, type Model, NEVER, type Order } from "./model";

const HOUR = 3600;

export const isOffer = ({ way }: Order): boolean => way.startsWith("offer");
export const isAuction = ({ way }: Order): boolean => way.startsWith("auction");
export const isEscrowed = ({ way }: Order): boolean => way.endsWith("Escrow");
export const isBound = (model: Model, order: Order): boolean => model.now >= order.boundAt;
export const isPaused = (model: Model): boolean => model.halts.has("paused");

/** The seconds between two times for which one halt lasted. */
function halted(model: Model, halt: Halt, from: number, to = model.now): number {
  return model.jumps
    .filter((jump) => jump.halts.includes(halt))
    .reduce((total, jump) => total + Math.max(0, Math.min(jump.to, to) - Math.max(jump.from, from)), 0);
}

/** A bound order's clock stands still for each jump in a halt, until its time has run out. */
function withHalts(model: Model, { boundAt }: Order, deadline: number): number {
  return model.jumps
    .filter(({ halts, to }) => halts.length > 0 && to > boundAt)
    .reduce((due, { from, to }) => (from < due ? due + to - Math.max(from, boundAt) : due), deadline);
}

export function expiresAt(model: Model, order: Order): number {
  return withHalts(model, order, order.validUntil);
}

/** Two days after the end. A halt adds to that, though not while a pause would then hold the money. */
export function refundableAt(model: Model, order: Order): number {
  if (order.way !== "auctionEscrow") return NEVER;
  const deadline = order.boundAt + 2 * DAY;
  return isPaused(model) ? deadline : withHalts(model, order, deadline);
}

export function lockedUntil(model: Model, lease: Lease): number {
  return lease.validUntil + 90 * DAY + halted(model, "paused", lease.validUntil);
}

function wasCutShort(model: Model, { startsAt, boundAt }: Order): boolean {
  const from = Math.max(startsAt, boundAt - HOUR);
  return halted(model, "paused", from, boundAt) + halted(model, "stopped", from, boundAt) > 0;
}

/** Why an order cannot complete, as far as that shows without its asset. */
export function deadReason(model: Model, order: Order): string | null {
  const { maker, buyer, boundAt } = order;
  const other = buyer === maker ? order.seller : isBound(model, order) ? buyer : null;
  if (model.now >= expiresAt(model, order)) return "expired";
  if (order.sweptAt !== NEVER && (buyer === maker || order.sweptAt < boundAt)) return "cancelled";
  if (order.isSoldElsewhere) return "soldElsewhere";
  if (model.halts.has("stopped")) return "stopped";
  if (model.banned.has(maker) || (other !== null && model.banned.has(other))) return "banned";
  const isWon = isAuction(order) && isBound(model, order);
  return isWon && wasCutShort(model, order) ? "halted" : null;
}

export function isAlive(model: Model, order: Order): boolean {
  const { asset } = order;
  if (deadReason(model, order) !== null) return false;
  if (asset === null) return true;
  if (isName(asset)) return asset.generation === order.generation && model.now < asset.validUntil;
  return holderOf(model, asset) === order.seller;
}

/** Whether a pack of the drop is sealed, or waits for its draw. */
export function hasClaims(model: Model, dropId: bigint): boolean {
  return (
    all(model.nfts).some((nft) => nft.dropId === dropId) ||
    all(model.openings).some((opening) => opening.dropId === dropId && !opening.isDrawn)
  );
}
