import type { Terms } from "../lines";

interface Schema {
  $ref?: string;
  type?: string;
  const?: unknown;
  enum?: unknown[];
  anyOf?: Schema[];
  oneOf?: Schema[];
  items?: Schema;
  properties?: Record<string, Schema>;
  required?: string[];
}

interface Body {
  content?: Record<string, { schema: Schema }>;
}

export interface OpenApi {
  paths: Record<string, Record<string, Operation>>;
  components: { schemas: Record<string, Schema> };
}

interface Operation {
  parameters?: (Body & { name: string; required: boolean; schema?: Schema })[];
  requestBody?: Body;
  responses: Record<string, Body>;
}

/** Each route, with each field and value that it takes and gives. */
export function routesOf({ paths, components }: OpenApi): Terms {
  const { offers, demands }: Terms = { offers: [], demands: [] };
  const schemaOf = (body: Body | undefined): Schema | undefined => body?.content?.["application/json"]?.schema;

  function describe(schema: Schema | undefined, at: string, isInput: boolean, within: string[] = []): void {
    if (schema === undefined) return;
    const { $ref, type, anyOf = [], oneOf = [], properties = {}, required = [] } = schema;
    if ($ref !== undefined) {
      if (!within.includes($ref))
        describe(components.schemas[$ref.replace(/.*\//, "")], at, isInput, [...within, $ref]);
      return;
    }
    offers.push(at);
    if (type !== undefined) offers.push(`${at}: ${type}`);
    for (const value of schema.enum ?? ("const" in schema ? [schema.const] : [])) offers.push(`${at} = ${value}`);
    for (const each of [...anyOf, ...oneOf]) describe(each, at, isInput, within);
    describe(schema.items, `${at}[]`, isInput, within);
    for (const [name, each] of Object.entries(properties)) describe(each, `${at}.${name}`, isInput, within);
    for (const name of required) {
      if (isInput) demands.push([at, name]);
      else offers.push(`${at}.${name} is always there`);
    }
  }

  for (const [path, operations] of Object.entries(paths)) {
    for (const [method, { parameters = [], requestBody, responses }] of Object.entries(operations)) {
      const route = `${method.toUpperCase()} ${path}`;
      offers.push(route);
      for (const parameter of parameters) {
        describe(parameter.schema ?? schemaOf(parameter), `${route} ?${parameter.name}`, true);
        if (parameter.required) demands.push([route, parameter.name]);
      }
      describe(schemaOf(requestBody), `${route} body`, true);
      for (const [status, body] of Object.entries(responses)) describe(schemaOf(body), `${route} ${status}`, false);
    }
  }
  return { offers, demands };
}
