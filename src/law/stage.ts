/** One way of awarding residual seats. A later stage is used only when the one before has no party left. */
export interface Stage {
  readonly article: string;
  /** The article under which a lot in this stage is recorded. */
  readonly lot: string;
  readonly by: "remainder" | "average";
  /** Where a party gets one seat at most, the bit that marks its turn. Otherwise 0. */
  readonly turn: 0 | 1 | 2;
  /** What a party must have to take part. */
  readonly needs: "share-of-quota" | "votes" | "nothing";
}
