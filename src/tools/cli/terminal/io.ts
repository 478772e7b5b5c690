export interface Stream {
  write(text: string): unknown;
  isTTY?: boolean;
}

/** All that a command knows of its process, so that it can run inside another. */
export interface Io {
  stdout: Stream;
  stderr: Stream;
  cwd: string;
  env: Readonly<Record<string, string | undefined>>;
  /** Reads one line from the user. Absent where there is no terminal. */
  ask?: (question: string) => Promise<string>;
  /** Fires on Ctrl-C. */
  signal?: AbortSignal;
}
