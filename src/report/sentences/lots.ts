import type { Id } from "../../election/types.ts";
import type { LotStep } from "../../trace/seat-steps.ts";
import { type Note, note } from "../document.ts";
import type { Narrator } from "../narrator.ts";
import { agreeing } from "../voice.ts";

function drawText(n: Narrator, source: LotStep["source"], drawn: string[]): string {
  const who = n.join(drawn);
  switch (source) {
    case "recorded":
      return n.say(`The lot fell on ${who}.`, `Het lot heeft ${who} aangewezen.`);
    case "simulated":
      return n.say(
        `A simulated lot fell on ${who}; the real one may fall otherwise.`,
        `Een gesimuleerde loting heeft ${who} aangewezen; de echte loting kan anders uitvallen.`,
      );
    case "indifferent":
      return n.say(
        `Every way for the lot to fall gives the same result, so none was drawn; the count goes on with ${who}.`,
        `Elke uitkomst van de loting geeft dezelfde uitslag. Daarom is niet geloot en is verder gerekend met ${who}.`,
      );
  }
}

/** The draws that settle one tie, as one note. `name` is for a tie among candidates. */
export function lotNotes(n: Narrator, lots: LotStep[], name?: (id: Id) => string): Note[] {
  const [first] = lots;
  if (!first) return [];
  const named = name ?? ((id: Id): string => n.party(id, first.within));
  const tied = n.join(first.among.map(named));
  const draws = [...new Set(lots.map(({ source }) => source))].map((source) =>
    drawText(
      n,
      source,
      lots.filter((lot) => lot.source === source).map(({ drawn }) => named(drawn)),
    ),
  );
  const count = lots.length;
  const tie = n.say(
    `There is a tie between ${tied}, of which ${n.whole(count)} must be drawn.`,
    `Gelijk staan ${tied}; daaruit ${agreeing(count, "moet er één", `moeten er ${n.whole(count)}`)} worden aangewezen.`,
  );
  return [note(`${n.say("Lot", "Loting")} (${n.article(first.article)})`, [tie, ...draws].join(" "))];
}
