export { type Address, parseAddress } from "./address";
export { type Amount, fromUnits, parseAmount, toUnits } from "./amount";
export type { Changes } from "./changes";
export { type ErrorCode, FindKitError } from "./error";
export { type IdInput, parseId } from "./id";
export { isName, normalizeName, type User } from "./name";
export type { Duration } from "./time";
export type { TokenName } from "./token";
export type { TradeRule, Way } from "./market";
