import { MAX_BODY_BYTES } from "../../http/app";

export const LIMITS = {
  bodyBytes: MAX_BODY_BYTES,
  defaultPageSize: 50,
  pageSize: 100,
  /** The most that `page` times `limit` can be. */
  numberedItems: 10_000,
  textLength: 256,
  listLength: 32,
  credentials: 8,
  filterDepth: 5,
  filterConditions: 32,
  groups: 50,
  ancestors: 20,
  expiryNoticeDays: 30,
  querySeconds: 5,
  readyLagBlocks: 100,
  readySilenceSeconds: 60,
} as const;
