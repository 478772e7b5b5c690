import { Agent, request, type RequestOptions } from "node:http";

export const KEY = "a-key-for-these-tests";

export interface Answer {
  status?: number;
  headers: Record<string, unknown>;
  text: string;
  code?: string;
  isReused: boolean;
}

/** Requests over one connection, for as long as the server keeps it. */
export function connectionTo(url: string) {
  const agent = new Agent({ keepAlive: true, maxSockets: 1 });
  return (path: string, { body, ...options }: RequestOptions & { body?: string } = {}) =>
    new Promise<Answer>((resolve, reject) => {
      const sent = request(url + path, { agent, method: body === undefined ? "GET" : "POST", ...options }, (reply) => {
        reply.toArray().then((chunks) => {
          const text = chunks.join("");
          const code = /"code":"(\w+)"/.exec(text)?.[1];
          resolve({ status: reply.statusCode, headers: reply.headers, text, code, isReused: sent.reusedSocket });
        }, reject);
      });
      sent.on("error", reject).end(body);
    });
}

/** What each test leaves running is stopped after it. */
export function withServers() {
  const servers: { stop(): Promise<void> }[] = [];
  afterEach(() => Promise.all(servers.splice(0).map((server) => server.stop())));
  return <Server extends { stop(): Promise<void> }>(server: Server): Server => (servers.push(server), server);
}
