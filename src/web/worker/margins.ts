import { margins } from "../../analysis/margins/margins.ts";
import type { Transfer } from "../../analysis/margins/types.ts";
import { listName } from "../../election/names.ts";
import type { Election, Id } from "../../election/types.ts";
import { Voice } from "../../report/voice.ts";
import { inBoth } from "../phrases.ts";
import type { MarginsView, Question } from "./views.ts";

function describeClosest(election: Election, closest: Transfer | null, voice: Voice): string {
  if (!closest)
    return voice.say(
      "No transfer of votes would change the seats.",
      "Geen verschuiving van stemmen verandert de zetels.",
    );
  const names = (...ids: Id[]): string => voice.join(ids.map((id) => listName(election, id, voice.language)));
  const [votes, from, to] = [voice.count(closest.votes, "vote"), names(closest.from), names(closest.to)];
  return voice.say(
    `The closest call: moving ${votes} from ${from} to ${to} would have changed the seats.`,
    `Het scheelde het minst hier: ${votes} van ${from} naar ${to}, en de zetelverdeling was anders geweest.`,
  );
}

export function marginsView({ election, reform }: Question): MarginsView {
  const { lists, closest } = margins(election, reform);
  return {
    closest: inBoth((language) => describeClosest(election, closest, new Voice(language))),
    lists: new Map(Object.entries(lists)),
  };
}
