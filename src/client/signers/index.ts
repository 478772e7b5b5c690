export type { FclAuthorization, KeySigner, Signer } from "../signer";
export * from "./local";
