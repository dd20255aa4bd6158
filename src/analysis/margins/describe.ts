import { listName } from "../../election/names.ts";
import type { Election, Id } from "../../election/types.ts";
import { inBoth, joinNames, type Language, type Phrase } from "../../text/language.ts";
import { formatWhole } from "../../text/numbers.ts";
import type { Transfer } from "./types.ts";

/** One sentence on the closest transfer. */
export function describeClosest(closest: Transfer | null, election: Election): Phrase {
  if (!closest) {
    return {
      en: "No transfer of votes between two lists would have changed the seats.",
      nl: "Geen verschuiving van stemmen tussen twee lijsten had de zetelverdeling veranderd.",
    };
  }
  return inBoth((language) => sentence(closest, election, language));
}

function sentence({ from, to, votes, losers, winners }: Transfer, election: Election, language: Language): string {
  const names = (...ids: Id[]): string =>
    joinNames(
      ids.map((id) => listName(election, id, language)),
      language,
    );
  const number = formatWhole(votes, language);
  const weighted = election.body === "eerste-kamer";
  const direct = losers.length === 1 && losers[0] === from && winners.length === 1 && winners[0] === to;
  if (language === "nl") {
    const unit = `${weighted ? "gewogen " : ""}${votes === 1 ? "stem" : "stemmen"}`;
    const stakes = [
      losers.length > 0 && `ten koste van ${names(...losers)}`,
      winners.length > 0 && `ten gunste van ${names(...winners)}`,
    ];
    const how = direct ? "" : `, ${stakes.filter(Boolean).join(" en ")}`;
    return `Met ${number} ${unit} van ${names(from)} naar ${names(to)} was de zetelverdeling anders geweest${how}.`;
  }
  const unit = `${weighted ? "weighted " : ""}${votes === 1 ? "vote" : "votes"}`;
  const stakes = [
    losers.length > 0 && `at the cost of ${names(...losers)}`,
    winners.length > 0 && `in favour of ${names(...winners)}`,
  ];
  const how = direct ? "" : `, ${stakes.filter(Boolean).join(" and ")}`;
  return `Moving ${number} ${unit} from ${names(from)} to ${names(to)} would have changed the seats${how}.`;
}
