import type { Id } from "../../model/election/types.ts";
import { capitalised } from "../../model/text/language.ts";
import type { LotStep } from "../../model/trace/seat-steps.ts";
import { type Note, note } from "../document.ts";
import type { Narrator } from "../narrator.ts";

function drawText(n: Narrator, source: LotStep["source"], drawn: string[]): string {
  const who = n.join(drawn);
  switch (source) {
    case "recorded":
      return n.say({ en: `The lot fell on ${who}.`, nl: `Het lot heeft ${who} aangewezen.` });
    case "simulated":
      return n.say({
        en: `A simulated lot fell on ${who}; the real one may fall otherwise.`,
        nl: `Een gesimuleerde loting heeft ${who} aangewezen; de echte loting kan anders uitvallen.`,
      });
    case "indifferent":
      return n.say({
        en: `Every way for the lot to fall gives the same result, so none was drawn; the count goes on with ${who}.`,
        nl: `Elke uitkomst van de loting geeft dezelfde uitslag. Daarom is niet geloot en is verder gerekend met ${who}.`,
      });
  }
}

/** Under P 9 and P 16 the one who is drawn loses a seat. */
function tieText(n: Narrator, { article }: LotStep, tied: string, draws: number): string {
  if (article === "P9" || article === "P16") {
    return n.say({
      en: `${tied} are tied, and one must give up a seat.`,
      nl: `${tied} staan gelijk, en één daarvan moet een zetel afstaan.`,
    });
  }
  const seats = n.count(draws, "seat");
  return n.say({
    en: `${tied} have an equal claim to ${seats}.`,
    nl: `${tied} hebben een gelijke aanspraak op ${seats}.`,
  });
}

/** The draws that settle one tie, as one note. `name` is for a tie among candidates. */
export function lotNotes(n: Narrator, lots: LotStep[], name?: (id: Id) => string): Note[] {
  const [first] = lots;
  if (!first) return [];
  const named = name ?? ((id: Id): string => n.party(id, first.within));
  const tied = capitalised(n.join(first.among.map(named)));
  const draws = [...new Set(lots.map(({ source }) => source))].map((source) =>
    drawText(
      n,
      source,
      lots.filter((lot) => lot.source === source).map(({ drawn }) => named(drawn)),
    ),
  );
  return [
    note(
      `${n.say({ en: "Lot", nl: "Loting" })} (${n.article(first.article)})`,
      [tieText(n, first, tied, lots.length), ...draws].join(" "),
    ),
  ];
}
