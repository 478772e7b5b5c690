import { BlockList, isIP } from "node:net";
import { checkCount } from "../../client/client";
import { invalid, quote } from "../../values/error";

/** How many proxies stand in front, or their addresses and ranges, such as "10.0.0.0/8". */
export type TrustedProxies = number | readonly string[];

const LOCAL = ["127.0.0.0/8", "10.0.0.0/8", "172.16.0.0/12", "192.168.0.0/16", "169.254.0.0/16", "100.64.0.0/10"];
const LOCAL_6 = ["::1", "fc00::/7", "fe80::/10"];

/**
 * Makes the function that gives a request's client, from its connection's address and its X-Forwarded-For.
 * Each proxy adds to the right of that header, and a client can write anything on the left. So it is read from the
 * right, and only as far as trusted proxies wrote it.
 */
export function callerFinder(trusted: TrustedProxies = 0): (peer: string, forwardedFor?: string) => string {
  const isProxy = proxyTest(trusted);
  return (peer, forwardedFor = "") => {
    const claims = forwardedFor.split(",");
    let caller = parseIp(peer) ?? "unknown";
    for (let hop = 0; isProxy(caller, hop); hop++) {
      const claimed = parseIp(claims.pop() ?? "");
      if (claimed === null) break;
      caller = claimed;
    }
    return caller;
  };
}

/** Whether an address is of this machine or of a private network. */
export function localTest(): (address: string) => boolean {
  return rangeTest([...LOCAL, ...LOCAL_6]);
}

/** An IPv6 client can choose any address of its /64, so they count as one. */
export function networkOf(address: string): string {
  return address.includes(":") ? `${groupsOf(address).slice(0, 4).join(":")}::/64` : address;
}

function proxyTest(trusted: TrustedProxies): (address: string, hop: number) => boolean {
  if (Array.isArray(trusted)) return rangeTest(trusted);
  const hops = checkCount("trustProxy", trusted as number);
  return (_, hop) => hop < hops;
}

function rangeTest(ranges: readonly string[]): (address: string) => boolean {
  const list = new BlockList();
  const familyOf = (address: string): "ipv4" | "ipv6" => (address.includes(":") ? "ipv6" : "ipv4");
  for (const range of ranges) {
    const [, address = "", bits] = /^([^/]+)(?:\/(\d+))?$/.exec(range) ?? [];
    const width = familyOf(address) === "ipv6" ? 128 : 32;
    const prefix = Number(bits ?? width);
    if (isIP(address) === 0 || prefix > width)
      throw invalid(`The proxy ${quote(range)} is not an IP address, or a range such as 10.0.0.0/8.`);
    if (prefix === 0) throw invalid(`Trusting ${quote(range)} would let each client choose its own address.`);
    list.addSubnet(address, prefix, familyOf(address));
  }
  return (address) => list.check(address, familyOf(address));
}

/** One spelling for each address: with no port or zone, and an IPv4 one never in IPv6's form. */
function parseIp(text: string): string | null {
  const bare = text
    .trim()
    .replace(/^\[(.*)\](?::\d+)?$|^([\d.]+):\d+$/, "$1$2")
    .replace(/%.*/, "");
  if (isIP(bare) !== 6) return isIP(bare) === 4 ? bare : null;
  const address = URL.canParse(`http://[${bare}]`) ? new URL(`http://[${bare}]`).hostname.slice(1, -1) : null;
  if (address === null || !/^::ffff:\w+:\w+$/.test(address)) return address;
  const halves = groupsOf(address)
    .slice(6)
    .map((group) => parseInt(group, 16));
  return halves.flatMap((half) => [half >> 8, half & 0xff]).join(".");
}

function groupsOf(address: string): string[] {
  const [left = [], right = []] = address.split("::").map((side) => side.split(":").filter(Boolean));
  return [...left, ...Array<string>(8 - left.length - right.length).fill("0"), ...right];
}
