import { FindKitError, messageOf } from "../../values/error";
import { isRecord, parseJson } from "../../values/json";
import type { Client } from "../client";
import { printable } from "../reports/flowErrors";
import { notFlow } from "./http";
import { hostOf } from "./lag";

/** What a browser's WebSocket and that of `ws` have in common. */
interface Socket {
  onopen: (() => void) | null;
  onmessage: ((event: { data: unknown }) => void) | null;
  onerror: ((event: { message?: string }) => void) | null;
  onclose: (() => void) | null;
  send(text: string): void;
  close(): void;
  /** Only `ws` has it. Unlike `close`, it does not wait for a node that has gone silent. */
  terminate?(): void;
}

export interface TopicListener {
  onPayload(payload: Record<string, unknown>): void;
  /** Called at most once, and nothing follows it. */
  onFailure(error: FindKitError): void;
}

/** One subscription on a WebSocket of its own, with no payload left out or repeated. Returns the way to end it. */
export function subscribeTo(
  client: Client,
  topic: string,
  settings: Record<string, unknown>,
  listener: TopicListener,
): () => void {
  let socket: Socket | undefined;
  let isOver = false;
  let nextIndex = 0;

  function end(): void {
    isOver = true;
    if (socket?.terminate) socket.terminate();
    else socket?.close();
  }

  function fail(error: FindKitError): void {
    if (isOver) return;
    end();
    listener.onFailure(error);
  }

  const lose = (why: string): void => fail(streamError(client, "NODE_UNAVAILABLE", why));

  function receive({ data }: { data: unknown }): void {
    if (isOver) return;
    const message = typeof data === "string" ? parseJson(data) : undefined;
    if (!isRecord(message)) return fail(notFlow(client, data));
    const { error, action, payload } = message;
    if (error) return fail(streamError(client, "NODE_REFUSED", `was refused (${printable(messageOf(error))})`));
    if (action === "subscribe") return;
    if (!isRecord(payload)) return fail(notFlow(client, data));
    if (payload.message_index !== nextIndex++) {
      return fail(streamError(client, "UNEXPECTED_RESPONSE", "left out or repeated a message"));
    }
    listener.onPayload(payload);
  }

  connect(`${client.accessNode.replace(/^http/, "ws")}/v1/ws`).then(
    (opening) => {
      socket = opening;
      opening.onopen = () =>
        opening.send(JSON.stringify({ subscription_id: topic, action: "subscribe", topic, arguments: settings }));
      opening.onmessage = receive;
      opening.onerror = ({ message }) => lose(message ? `failed (${printable(message)})` : "failed");
      opening.onclose = () => lose("was closed");
      if (isOver) end();
    },
    // The cause is left out, since it can quote the URL and so an API key.
    () => lose("could not be opened"),
  );
  return end;
}

export function streamError(client: Client, code: FindKitError["code"], what: string): FindKitError {
  return new FindKitError(code, `The event stream of ${hostOf(client)} ${what}.`);
}

async function connect(url: string): Promise<Socket> {
  if (typeof WebSocket === "function") return new WebSocket(url) as Socket;
  // Node 20 has none. A bundler for browsers gets a stub of a few lines in place of this package.
  const { WebSocket: NodeSocket } = await import("ws");
  const socket = new NodeSocket(url);
  // A reader that waits holds a timer. One that has walked away must not keep the process alive.
  socket.once("upgrade", (response) => response.socket.unref());
  return socket as unknown as Socket;
}
