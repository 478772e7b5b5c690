import { once } from "node:events";
import { type AddressInfo, createServer } from "node:net";

export const LOOPBACK = "127.0.0.1";

export interface EmulatorPorts {
  grpc: number;
  rest: number;
  admin: number;
}

/** Distinct ports that were free a moment ago. Another process may still get to one first. */
export async function pickPorts(): Promise<EmulatorPorts> {
  const servers = { grpc: createServer(), rest: createServer(), admin: createServer() };
  const all = Object.values(servers);
  const portOf = (name: keyof EmulatorPorts): number => (servers[name].address() as AddressInfo).port;
  try {
    await Promise.all(all.map((server) => once(server.listen(0, LOOPBACK), "listening")));
    return { grpc: portOf("grpc"), rest: portOf("rest"), admin: portOf("admin") };
  } finally {
    for (const server of all) server.close();
  }
}
