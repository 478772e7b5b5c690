import { join } from "node:path";

/** Node's arguments for running a TypeScript file of this project. */
export const RUN_TYPESCRIPT = ["-r", join(__dirname, "register.cjs")];
