import { LIMITS } from "../protocol/limits";
import { q } from "./statement";

/** Just before the database's own deadline, which the embedded one can keep only by restarting. */
const MILLISECONDS = LIMITS.querySeconds * 1000 - 400;

/**
 * A condition that is true until the search's time is up, and then cancels it. It goes wherever many rows can be read.
 * The time runs from the start of the transaction, and so is for all of a search's statements together.
 * The planner takes "is not null" to hold for nearly every row, which leaves its plans as they were.
 */
export const IN_TIME = q`(case when clock_timestamp() < now() + ${MILLISECONDS}::int * interval '1 millisecond'
  then true else search_timed_out() end) is not null`;
