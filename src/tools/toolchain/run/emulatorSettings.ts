import { existsSync } from "node:fs";
import { join } from "node:path";
import { MAX_COMPUTE } from "../../../values/compute";
import { invalid } from "../../../values/error";
import type { Environment, ToolchainOptions } from "../options";
import { DATABASE_FILE } from "./database";
import { type EmulatorPorts, LOOPBACK } from "./ports";

export interface EmulatorOptions extends ToolchainOptions {
  /** The service account's P-256 key as 64 hex digits. It signs with SHA3-256. */
  servicePrivateKey: string;
  /** A folder written by `stop({ saveTo })` under the same key. The emulator runs on a copy. */
  copyFrom?: string;
  /** Milliseconds between blocks. By default each transaction gets its own block at once. */
  blockTime?: number;
  /** Further emulator flags, such as `--contracts`. They override the mainnet-like limits. */
  flags?: string[];
}

const LIKE_MAINNET = [
  "--skip-tx-validation=false",
  "--storage-limit=true",
  "--transaction-fees=true",
  "--transaction-expiry=600",
  `--transaction-max-compute-limit=${MAX_COMPUTE}`,
  "--script-compute-limit=100000",
];

/** Isolation and clean-up depend on these. */
const RESERVED_FLAG = /^(-p|--(host|port|rest-port|admin-port|debugger-port|persist|dbpath|service-[a-z-]+)(?=$|=))/;

export function validate({ servicePrivateKey, copyFrom, blockTime, flags = [] }: EmulatorOptions): void {
  if (!/^(0x)?[0-9a-f]{64}$/i.test(servicePrivateKey)) {
    throw invalid("servicePrivateKey must be a P-256 private key as 64 hex digits.");
  }
  if (blockTime !== undefined && !(Number.isSafeInteger(blockTime) && blockTime >= 0)) {
    throw invalid(`blockTime is ${blockTime}. Give a whole number of milliseconds, or leave it out.`);
  }
  if (copyFrom !== undefined && !existsSync(join(copyFrom, DATABASE_FILE))) {
    throw invalid(`copyFrom is "${copyFrom}", which holds no chain. Give a folder written by stop({ saveTo }).`);
  }
  for (const flag of flags) {
    const reserved = RESERVED_FLAG.exec(flag)?.[0];
    if (reserved !== undefined) throw invalid(`findkit sets ${reserved} itself. Remove it from flags.`);
  }
}

export function emulatorFlags(
  { blockTime, flags = [] }: EmulatorOptions,
  ports: EmulatorPorts,
  database: string,
): string[] {
  return [
    `--host=${LOOPBACK}`,
    `--port=${ports.grpc}`,
    `--rest-port=${ports.rest}`,
    `--admin-port=${ports.admin}`,
    // The system picks this one. The emulator does not log binding it, so a lost race would show too late.
    "--debugger-port=0",
    "--persist",
    `--dbpath=${database}`,
    "--service-sig-algo=ECDSA_P256",
    "--service-hash-algo=SHA3_256",
    "--setup-vm-bridge=false",
    ...LIKE_MAINNET,
    ...(blockTime ? [`--block-time=${blockTime}ms`] : []),
    ...flags,
  ];
}

/** Flow's programs read any of their settings from FLOW_*, a network to fork among them. */
export function withoutFlowSettings(env: Environment): Environment {
  return Object.fromEntries(Object.entries(env).filter(([name]) => !/^FLOW_/i.test(name)));
}

export function emulatorEnvironment({ env = process.env, servicePrivateKey }: EmulatorOptions): Environment {
  return {
    // Checking contracts makes much garbage. Collecting it less often saves a fifth of the time, for about 50 MB.
    GOGC: "400",
    ...withoutFlowSettings(env),
    // As a flag, the key would show in the process list.
    FLOW_SERVICEPRIVATEKEY: servicePrivateKey.replace(/^0x/i, ""),
  };
}
