/** The most that a node gives in one reply. */
export const HEIGHTS_A_REQUEST = 250;

const REPLIES_BEFORE_GROWING = 3;

/** How many heights to ask for at once. No status tells a range that is too large from an outage, so both narrow it. */
export class Span {
  heights = HEIGHTS_A_REQUEST;
  private replies = 0;

  /** To a quarter, so that four steps lead from the widest to one block. */
  narrow(refused: number): void {
    this.heights = Math.ceil(refused / 4);
    this.replies = 0;
  }

  noteReply(): void {
    if (++this.replies % REPLIES_BEFORE_GROWING === 0) this.heights = Math.min(this.heights * 2, HEIGHTS_A_REQUEST);
  }
}
