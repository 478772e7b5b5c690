// Words that several checks look for, as `plainHeading` spells them. Spaces separate them.

/** What labels a row of totals. */
export const TOTAL_WORDS =
  "totals? totale totaal totalt sum summe summa suma somme gesamt(?:summe)? insgesamt count anzahl итого 合計 合计";

/** What heads a column that says how many NFTs a row stands for. */
export const QUANTITY_WORDS = "editions quantity qty copies anzahl quantite cantidad";
