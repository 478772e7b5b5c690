import { Hono } from "hono";
import { z } from "zod";
import { OPEN_PATHS } from "../http/access";
import { LIMITS } from "./protocol/limits";
import { isText } from "./protocol/request";
import { address } from "./protocol/shapes";
import { readiness } from "./ready";
import { SEARCHES } from "./routes";

type Json = Record<string, unknown>;

interface Operation {
  method: "get" | "post";
  path: string;
  summary: string;
  request?: z.ZodObject;
  response: z.ZodType;
}

const ALWAYS: Operation[] = [
  {
    method: "get",
    path: "/health",
    summary: "Whether the process answers",
    response: z.object({ ok: z.literal(true) }),
  },
  { method: "get", path: "/ready", summary: "Whether its answers can be relied on. 503 if not", response: readiness },
  { method: "get", path: "/openapi.json", summary: "This document", response: z.looseObject({}) },
];

// The sponsor checks its own requests, field by field, as it copies what it will sign.
const SPONSOR: Operation[] = [
  {
    method: "get",
    path: "/sponsor",
    summary: "The account that pays fees, and the compute limit that it offers",
    request: z.object({ account: address.optional() }),
    response: z.object({ address, keyIndex: z.int(), computeLimit: z.int(), limitedByBudget: z.boolean() }),
  },
  {
    method: "post",
    path: "/sponsor/sign",
    summary: "Signs FCL's voucher for a transaction, as its payer",
    request: z.object({
      cadence: z.string(),
      arguments: z.array(z.looseObject({})),
      refBlock: z.string(),
      computeLimit: z.int(),
      proposalKey: z.object({ address: z.string(), keyId: z.int(), sequenceNum: z.int() }),
      payer: z.string(),
      authorizers: z.array(z.string()),
      payloadSigs: z.array(z.object({ address: z.string(), keyId: z.int(), sig: z.string() })),
    }),
    response: z.object({ signature: z.string() }),
  },
  {
    method: "post",
    path: "/sponsor/accounts",
    summary: "Creates an account for a key",
    request: z.object({
      publicKey: z.string().describe("128 hex digits"),
      signatureAlgorithm: z.enum(["ECDSA_P256", "ECDSA_secp256k1"]).default("ECDSA_P256"),
      hashAlgorithm: z.enum(["SHA3_256", "SHA2_256"]).default("SHA3_256"),
    }),
    response: z.object({ address, blockId: z.string() }),
  },
];

const KEY_SCHEMES = {
  bearer: { type: "http", scheme: "bearer" },
  header: { type: "apiKey", in: "header", name: "X-API-Key" },
};

const failure = z.object({ error: z.object({ code: z.string(), message: z.string() }) });

export function openApiRoutes(parts: { search: boolean; sponsor: boolean; keys?: boolean }): Hono {
  const searches = SEARCHES.flatMap((route): Operation[] => [
    { ...route, method: "get" },
    { ...route, method: "post" },
  ]);
  let document: Json | undefined;
  const operations = [...ALWAYS, ...(parts.search ? searches : []), ...(parts.sponsor ? SPONSOR : [])];
  return new Hono().get("/openapi.json", (context) => context.json((document ??= describe(operations, parts.keys))));
}

function describe(operations: Operation[], needsKey = false): Json {
  const schemas: Json = {};
  /** Moves named schemas to where OpenAPI keeps them. */
  function schemaOf(shape: z.ZodType, io: "input" | "output"): Json {
    const text = JSON.stringify(z.toJSONSchema(shape, { io })).replaceAll('"#/$defs/', '"#/components/schemas/');
    const { $defs, ...schema } = JSON.parse(text) as Json;
    Object.assign(schemas, $defs);
    return { ...schema, $schema: undefined };
  }
  const content = (schema: unknown): Json => ({ content: { "application/json": { schema } } });
  function parametersOf(request: z.ZodObject): Json[] {
    const { properties, required = [] } = schemaOf(request, "input") as { properties: Json; required?: string[] };
    return Object.entries(properties).map(([name, schema]) => ({
      name,
      in: "query",
      required: required.includes(name),
      ...(isText(request.shape[name] as z.ZodType) ? { schema } : content(schema)),
    }));
  }

  schemas.Failure = schemaOf(failure, "output");
  const paths: Record<string, Json> = {};
  for (const { method, path, summary, request, response } of operations) {
    (paths[path] ??= {})[method] = {
      operationId: method + path.replace(/\W(\w)/g, (_, letter: string) => letter.toUpperCase()),
      summary,
      ...(needsKey && !OPEN_PATHS.includes(path) && { security: [{ bearer: [] }, { header: [] }] }),
      ...(request &&
        (method === "get"
          ? { parameters: parametersOf(request) }
          : { requestBody: { required: true, ...content(schemaOf(request, "input")) } })),
      responses: {
        200: { description: "The answer", ...content(schemaOf(response, "output")) },
        default: { description: "A refusal or a failure", ...content({ $ref: "#/components/schemas/Failure" }) },
      },
    };
  }
  return {
    openapi: "3.1.0",
    info: { title: "findkit", version: "1", "x-limits": LIMITS },
    paths,
    components: { schemas, ...(needsKey && { securitySchemes: KEY_SCHEMES }) },
  };
}
