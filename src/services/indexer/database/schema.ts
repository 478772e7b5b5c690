import { INITIAL } from "./migrations/1-initial";
import { START_HEIGHTS } from "./migrations/2-startHeights";
import { SPONSOR_TABLES } from "./migrations/3-sponsorTables";
import { LONG_TYPES } from "./migrations/4-longTypes";
import { CHECKS } from "./migrations/5-checks";
import { LAUNCHPAD } from "./migrations/6-launchpad";
import { SEARCHES } from "./migrations/7-searches";
import { PUBLIC_FIND } from "./migrations/8-publicFind";

/** A released migration never changes: add another. */
export const MIGRATIONS: readonly string[] = [
  INITIAL,
  START_HEIGHTS,
  SPONSOR_TABLES,
  LONG_TYPES,
  CHECKS,
  LAUNCHPAD,
  SEARCHES,
  PUBLIC_FIND,
];
