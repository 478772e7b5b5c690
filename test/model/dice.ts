import { createHash } from "node:crypto";

/** The same seed gives the same throws. */
export class Dice {
  private thrown = 0;

  constructor(private readonly seed: number) {}

  /** From 0 to one less than `sides`. */
  roll(sides: number): number {
    return createHash("sha256").update(`${this.seed} ${this.thrown++}`).digest().readUInt32BE() % sides;
  }

  oneIn(sides: number): boolean {
    return this.roll(sides) === 0;
  }

  pick<Item>(items: readonly Item[]): Item | undefined {
    return items[this.roll(items.length || 1)];
  }

  /** For a list that cannot be empty. */
  choose<Item>(items: readonly Item[]): Item {
    const item = this.pick(items);
    if (item === undefined) throw new Error("There is nothing to choose from");
    return item;
  }
}
