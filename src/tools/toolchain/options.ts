export type Environment = Readonly<Record<string, string | undefined>>;

export interface ToolchainOptions {
  /** Receives one line at a time about long steps. By default they go to stderr. */
  onProgress?: (message: string) => void;
  /** Where settings and PATH are read from. By default `process.env`. */
  env?: Environment;
  /** Cancels the call, which then rejects with the signal's reason. */
  signal?: AbortSignal;
}

export interface ToolchainContext {
  onProgress: (message: string) => void;
  env: Environment;
  signal: AbortSignal | undefined;
}

export function withDefaults(options: ToolchainOptions): ToolchainContext {
  return {
    onProgress: options.onProgress ?? ((message) => process.stderr.write(`findkit: ${message}\n`)),
    env: options.env ?? process.env,
    signal: options.signal,
  };
}
