import { bind, type Bound } from "./client/bind";
import type { Client, ClientOptions } from "./client/client";
import type { EventType } from "./client/events/decoding";
import type { Fcl, Signer } from "./client/signer";
import { fclOf } from "./client/signing/wallet";
import * as accounts from "./entries/accounts";
import * as admin from "./entries/admin";
import * as airdrops from "./entries/airdrops";
import * as assets from "./entries/assets";
import { createClient, dryRun, send, supports, wait } from "./entries/client";
import * as credentials from "./entries/credentials";
import * as events from "./entries/events";
import * as forge from "./entries/forge";
import * as inbox from "./entries/inbox";
import * as market from "./entries/market";
import * as names from "./entries/names";
import * as namespaces from "./entries/namespaces";
import * as packs from "./entries/packs";
import * as profiles from "./entries/profiles";
import * as rent from "./entries/rent";
import * as search from "./entries/search";
import * as sponsor from "./entries/sponsor";
import * as tenants from "./entries/tenants";
import * as thoughts from "./entries/thoughts";
import * as tokens from "./entries/tokens";
import * as vouchers from "./entries/vouchers";

/** Written out only because binding loses a function's type parameters. */
interface BoundEvents extends Pick<Bound<typeof events>, "head"> {
  range<Type extends EventType>(options: events.RangeOptions<Type>): Promise<events.EventPage<Type>>;
  subscribe<Type extends EventType>(
    options: events.SubscribeOptions<Type>,
  ): AsyncGenerator<events.BlockEvent<Type>, void>;
}

export interface FindKit extends Bound<{
  send: typeof send;
  wait: typeof wait;
  dryRun: typeof dryRun;
  supports: typeof supports;
}> {
  /** For the free functions. */
  readonly client: Client;
  readonly accounts: Bound<typeof accounts>;
  readonly admin: Bound<typeof admin>;
  readonly airdrops: Bound<typeof airdrops>;
  readonly assets: Bound<typeof assets>;
  readonly credentials: Bound<typeof credentials>;
  readonly events: BoundEvents;
  readonly forge: Bound<typeof forge>;
  readonly inbox: Bound<typeof inbox>;
  readonly market: Bound<typeof market>;
  readonly names: Bound<typeof names>;
  readonly namespaces: Bound<typeof namespaces>;
  readonly packs: Bound<typeof packs>;
  readonly profiles: Bound<typeof profiles>;
  readonly rent: Bound<typeof rent>;
  readonly search: Bound<typeof search>;
  readonly sponsor: Bound<typeof sponsor>;
  readonly tenants: Bound<typeof tenants>;
  readonly thoughts: Bound<typeof thoughts>;
  readonly tokens: Bound<typeof tokens>;
  readonly vouchers: Bound<typeof vouchers>;
  /** The same kit with another signer. */
  as(signer: Signer): FindKit;
  /** The FCL whose current user signs by default, for signing in and out. */
  fcl(): Promise<Fcl>;
}

/** Makes no request. */
export function createFindKit(options: ClientOptions): FindKit {
  return kitOf(createClient(options));
}

function kitOf(client: Client): FindKit {
  return {
    ...bind(client, { send, wait, dryRun, supports }),
    client,
    accounts: bind(client, accounts),
    admin: bind(client, admin),
    airdrops: bind(client, airdrops),
    assets: bind(client, assets),
    credentials: bind(client, credentials),
    events: bind(client, events) as BoundEvents,
    forge: bind(client, forge),
    inbox: bind(client, inbox),
    market: bind(client, market),
    names: bind(client, names),
    namespaces: bind(client, namespaces),
    packs: bind(client, packs),
    profiles: bind(client, profiles),
    rent: bind(client, rent),
    search: bind(client, search),
    sponsor: bind(client, sponsor),
    tenants: bind(client, tenants),
    thoughts: bind(client, thoughts),
    tokens: bind(client, tokens),
    vouchers: bind(client, vouchers),
    as: (signer) => kitOf({ ...client, signer }),
    fcl: () => fclOf(client),
  };
}
