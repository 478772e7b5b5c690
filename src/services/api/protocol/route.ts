import type { z } from "zod";
import type { Sql } from "../../indexer/database/database";

/** One snapshot of the index. */
export interface Reading {
  sql: Sql;
  /** The time that the contracts see. */
  now: Date;
  /** By the deployment's rules, where those differ from ours. */
  normalName?(name: string): string;
}

/** Its schemas check requests, type the answer, and make the OpenAPI document. */
export interface Route<Request extends z.ZodObject = z.ZodObject, Response extends z.ZodType = z.ZodType> {
  path: string;
  summary: string;
  request: Request;
  response: Response;
  /** Whether the request stores something. Each of its statements then has a snapshot of its own. */
  writes?(request: z.output<Request>): boolean;
  answer(reading: Reading, request: z.output<Request>): Promise<z.output<Response>>;
}

export function route<Request extends z.ZodObject, Response extends z.ZodType>(
  definition: Route<Request, Response>,
): Route {
  return definition;
}
