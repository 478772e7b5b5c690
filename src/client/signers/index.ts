export type { FclAuthorization, KeySigner, Signer } from "../client/signer";
export * from "./local";
