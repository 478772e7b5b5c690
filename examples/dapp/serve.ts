import type { AddressInfo } from "node:net";
import { join } from "node:path";
import type { ClientOptions } from "findkit";
import type { Plugin } from "vite";
import { VITE_ALIASES } from "../../tools/exports";

const HOST = "127.0.0.1";

/** Serves the page, with the kit's options at /config.json, and returns its URL. */
export async function servePage(config: ClientOptions): Promise<string> {
  const { createServer } = await import("vite");
  const configRoute: Plugin = {
    name: "config.json",
    configureServer: ({ middlewares }) =>
      void middlewares.use("/config.json", (_request, response) => {
        response.writeHead(200, { "content-type": "application/json", "cache-control": "no-store" });
        response.end(JSON.stringify(config));
      }),
  };
  const server = await createServer({
    root: join(__dirname, "page"),
    configFile: false,
    logLevel: "warn",
    plugins: [configRoute],
    resolve: { alias: VITE_ALIASES },
    server: { host: HOST },
  });
  await server.listen();
  return `http://${HOST}:${(server.httpServer?.address() as AddressInfo).port}`;
}
