import type { Client } from "../../client/client";

/** A shorter part of a node's path is a word such as "rest". */
const SHORTEST_TOKEN = 8;
/** Hiding a shorter text wherever it occurs would spell it out, and ruin every line. */
const SHORTEST_SECRET = 4;

/** Makes the function that hides these in a text, as they are and as a URL writes them. */
export function redactor(secrets: readonly string[]): (text: string) => string {
  const forms = secrets.flatMap((secret) => [secret, decoded(secret), encodeURIComponent(decoded(secret))]);
  const longestFirst = [...new Set(forms)]
    .filter((form) => form.length >= SHORTEST_SECRET)
    .sort((a, b) => b.length - a.length);
  return (text) => longestFirst.reduce((rest, secret) => rest.replaceAll(secret, "[secret]"), text);
}

/** A provider puts its token in the URL's path, and may repeat that in an error. */
export function nodeSecrets({ accessNode, historicNodes = [] }: Client): string[] {
  return [accessNode, ...historicNodes.map((node) => node.accessNode)]
    .flatMap((url) => url.split("/").slice(3))
    .filter((part) => part.length >= SHORTEST_TOKEN);
}

/** By pattern, since a URL that cannot be parsed has a password too. */
export function databaseSecrets(url: string): string[] {
  const inQuery = [...url.matchAll(/[?&]\w*password=([^&]*)/g)].map(([, password = ""]) => password);
  return [url, /^\w+:\/\/[^:]*:(.*)@/.exec(url)?.[1] ?? "", ...inQuery];
}

function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}
