import { MAX_BODY_BYTES } from "../../http/app";

export const LIMITS = {
  bodyBytes: MAX_BODY_BYTES,
  defaultPageSize: 50,
  pageSize: 250,
  /** The most that `page` times `limit` can be. */
  numberedItems: 10_000,
  textLength: 256,
  /** Of a Cadence type, which its author can make longer than any other text. */
  typeLength: 100_000,
  listLength: 32,
  credentials: 8,
  filterDepth: 5,
  filterConditions: 32,
  groups: 50,
  ancestors: 20,
  expiryNoticeDays: 30,
  querySeconds: 5,
  keepAliveMinutes: 60,
  /** The longest that a point in time can be kept alive. */
  pointHours: 12,
  /** These two are for all clients together. */
  pointsInTime: 1000,
  profilesInPoints: 5_000_000,
  readyLagBlocks: 100,
  readySilenceSeconds: 60,
} as const;
