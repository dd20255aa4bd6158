/* Which polling stations to look at, what the law requires there, and whether a recount could change the result. */
import { type Options, setUp } from "../../law/index.ts";
import type { Area } from "../../model/counts/areas.ts";
import type { Id } from "../../model/election/types.ts";
import { InputError } from "../../model/errors.ts";
import { checkWork } from "../limits.ts";
import { dutiesOf, locatedIn } from "./duties.ts";
import { checkBallots, checkForm, protocolOn, voteChecks } from "./protocol.ts";
import { either, filesDisagree, recountOf, treeOf, UNDECIDED, type Weigh, weighing } from "./question.ts";
import type { Finding, Municipality, StationCount, Stations } from "./types.ts";
import { countedAt, differenceAt, unexplainedAt } from "./unexplained.ts";

const DIFFERENCES: readonly Finding["code"][] = [
  "unexplained-difference",
  "explanations-do-not-add-up",
  "large-difference",
  "difference",
  "stated-difference",
  "passes-differ",
];

const ORDER: readonly Finding["code"][] = [
  ...DIFFERENCES,
  "admitted-unknown",
  "candidates-swapped",
  "no-votes",
  "many-invalid",
  "many-blank",
  "list-deviates",
];

export function stations(count: StationCount, options?: Options): Stations {
  const { election, seatsUnknown } = count;
  const { changes } = setUp(election, options);
  const question = recountOf(count, options);
  if (!question) throw noStations();
  const tree = treeOf(count);
  const all = locatedIn(tree);
  if (all.length > 0 && all.every(({ station }) => !station.lists)) throw noStationVotes();

  const weigh: Weigh =
    election.provisional || seatsUnknown || (!question.recount && filesDisagree(count))
      ? () => UNDECIDED
      : weighing(election, question.recount, options);
  const protocol = protocolOn(election.date);
  const findings: Finding[] = [];
  const municipalities = withStations(tree).map(({ area, district }): Municipality => {
    const { id, name, stations = [] } = area;
    const [checkVotes, before] = [voteChecks(election, district, stations, protocol), findings.length];
    const haveVoters = stations.some((one) => countedAt(one) > 0 && differenceAt(one));
    for (const { station, recount, label } of locatedIn(area)) {
      const { surplus, missing } = unexplainedAt([station]);
      const ballots = checkBallots(station, recount.isDone, protocol);
      for (const observations of [ballots, checkForm(station, haveVoters), checkVotes(station)]) {
        for (const seen of observations) {
          const stake = weigh(seen, station);
          const couldMatter = either(stake.seatAtStake, stake.memberAtStake);
          const stated = seen.code === "unexplained-difference" ? seen.ballots : 0;
          const unexplained = DIFFERENCES.includes(seen.code) ? surplus + missing || stated : 0;
          findings.push({ ...label, ...seen, unexplained, ...stake, couldMatter });
          checkWork("findings", findings.length);
        }
      }
    }
    return { id, name, stations: stations.length, findings: findings.length - before, ...unexplainedAt(stations) };
  });
  return {
    stations: all.length,
    findings: findings.sort(byUrgency),
    ...question,
    duties: dutiesOf(election, tree),
    ...(municipalities.length > 1 && { municipalities }),
    changes,
  };
}

/** What a station cannot account for comes before what is only unusual, such as a candidate's own village. */
function byUrgency(a: Finding, b: Finding): number {
  const rank = ({ couldMatter }: Finding): number => [true, null, false].indexOf(couldMatter);
  return b.unexplained - a.unexplained || rank(a) - rank(b) || ORDER.indexOf(a.code) - ORDER.indexOf(b.code);
}

/** The areas that have stations, each with the district whose lists were on its ballot. */
function withStations(area: Area, above?: Id): { area: Area; district: Id | undefined }[] {
  const district = area.level === "district" ? area.id : above;
  return area.stations?.length ? [{ area, district }] : area.parts.flatMap((part) => withStations(part, district));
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
