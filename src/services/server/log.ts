import { pino } from "pino";
import { FindKitError, messageOf } from "../../values/error";
import { visible } from "../../values/text";

export const LOG_LEVELS = ["debug", "info", "warn", "error"] as const;

export type LogLevel = (typeof LOG_LEVELS)[number];

/** A pino logger is one. */
export type Logger = Record<LogLevel, (fields: object, message: string) => void>;

export interface LogStream {
  write(line: string): unknown;
  writableLength?: number;
}

const LONGEST_TEXT = 2000;
const MOST_UNWRITTEN_BYTES = 8 * 2 ** 20;

/** One line of JSON for each entry. While nobody reads the stream, lines are dropped so as not to fill memory. */
export function jsonLogger(stream: LogStream, level: LogLevel | "silent"): Logger {
  // JSON leaves some characters as they are that can steer a terminal, end a line or reorder one.
  const write = (line: string): void => {
    if ((stream.writableLength ?? 0) < MOST_UNWRITTEN_BYTES) stream.write(`${visible(line.trimEnd())}\n`);
  };
  const formatters = { level: (label: string) => ({ level: label }) };
  return pino({ level, formatters, timestamp: pino.stdTimeFunctions.isoTime }, { write });
}

/** The logger, with each text redacted and cut short. Fields are flat, so none escapes. */
export function redacting(logger: Logger, redact: (text: string) => string): Logger {
  const clean = (text: string): string => redact(text).slice(0, LONGEST_TEXT);
  const at = (level: LogLevel) => (fields: object, message: string) => {
    const entries = Object.entries(fields).map(([key, value]) => [
      key,
      typeof value === "string" ? clean(value) : value,
    ]);
    logger[level](Object.fromEntries(entries) as object, clean(message));
  };
  return { debug: at("debug"), info: at("info"), warn: at("warn"), error: at("error") };
}

/** Never the error itself, whose other fields can hold a URL, a query's values or a connection's settings. */
export function errorFields(error: unknown): { code: string; error: string; stack?: string } {
  if (error instanceof FindKitError) return { code: error.code, error: messageOf(error) };
  return { code: "UNEXPECTED", error: messageOf(error), stack: (error as Error | undefined)?.stack };
}
