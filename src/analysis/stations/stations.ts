import { type Options, setUp } from "../../law/index.ts";
import { InputError } from "../../model/errors.ts";
import { pastLimit } from "../../model/limits.ts";
import { checkBallots } from "./ballots.ts";
import { type Weigh, weighing } from "./consequences.ts";
import { MOST_FINDINGS } from "./protocol.ts";
import { recountOf } from "./recount.ts";
import type { Finding, StationCount, Stations } from "./types.ts";
import { voteChecks } from "./votes.ts";

/** What a station cannot account for comes before what is only unusual. */
const ORDER: readonly Finding["code"][] = [
  "unexplained-difference",
  "explanations-do-not-add-up",
  "large-difference",
  "candidates-swapped",
  "no-votes",
  "many-invalid",
  "many-blank",
  "list-deviates",
];

/** Which polling stations to look at, and whether a recount could change a seat (P 21). */
export function stations(count: StationCount, options?: Options): Stations {
  const { election, stations: all = [], seatsUnknown } = count;
  const { changes } = setUp(election, options);
  const question = recountOf(count, options);
  if (!question) throw noStations();
  if (all.some(({ lists }) => !lists)) throw noStationVotes();

  const weigh: Weigh =
    election.provisional || seatsUnknown ? () => null : weighing(election, question.recount, options);
  const checkVotes = voteChecks(election, all);
  const findings: Finding[] = [];
  for (const station of all) {
    for (const observations of [checkBallots(station), checkVotes(station)]) {
      for (const seen of observations) {
        findings.push({ station: station.id, name: station.name, ...seen, couldMatter: weigh(seen, station) });
        if (findings.length > MOST_FINDINGS) throw pastLimit({ en: "findings", nl: "bevindingen" }, MOST_FINDINGS);
      }
    }
  }
  const urgency = ({ couldMatter }: Finding): number => [true, null, false].indexOf(couldMatter);
  findings.sort((a, b) => urgency(a) - urgency(b) || ORDER.indexOf(a.code) - ORDER.indexOf(b.code));
  return { stations: all.length, findings, ...question, changes };
}

function noStations(): InputError {
  return new InputError("no-stations", {
    cause: {
      en: "This input has no figures per polling station.",
      nl: "Deze invoer bevat geen cijfers per stembureau.",
    },
    remedy: {
      en: "Give a municipality's count: its EML file 510b (Telling), or its CSV file osv4-3.",
      nl: "Geef de telling van een gemeente op: het EML-bestand 510b (Telling) of het CSV-bestand osv4-3.",
    },
  });
}

function noStationVotes(): InputError {
  return new InputError("no-stations", {
    cause: {
      en: "The polling stations were read without their votes per list.",
      nl: "De stembureaus zijn ingelezen zonder hun stemmen per lijst.",
    },
    remedy: { en: "Read the count with the option stationVotes.", nl: "Lees de telling in met de optie stationVotes." },
  });
}
