export { type GoogleKmsKey, type GoogleKmsSigner, googleKmsSigner } from "./google";
