import { type Options, setUp } from "../../law/index.ts";
import { listVotes } from "../../model/election/slates.ts";
import type { Election, Station } from "../../model/election/types.ts";
import { InputError, KieswetError, LimitError } from "../../model/errors.ts";
import { sum, sumOf } from "../../model/exact.ts";
import { checkWork } from "../limits.ts";
import { membersOf, votesNeeded, withMoved } from "../margins/members.ts";
import { recount } from "../margins/recount.ts";
import type { Recount, Unexplained } from "../margins/types.ts";
import { attempt, todaysSeats } from "../seats.ts";
import { checkBallots, unexplainedAt, voteChecks } from "./protocol.ts";
import type { Finding, Observation, RecountQuestion, StationCount, Stations } from "./types.ts";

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
        checkWork("findings", findings.length);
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

/** Undefined where the search refuses: the findings stand without it. */
function recountIfExact(election: Election, ballots: Unexplained, options?: Options): Recount | undefined {
  const found = attempt(() => recount(election, ballots, options));
  if (!(found instanceof KieswetError)) return found;
  if (found instanceof LimitError || ["unsupported-method", "no-known-rule"].includes(found.code)) return undefined;
  throw found;
}

/** Whether the ballots that the stations leave unexplained could change the seats. Undefined without stations. */
export function recountOf(count: StationCount, options?: Options): RecountQuestion | undefined {
  const { election, stations = [], seatsUnknown } = count;
  if (stations.length === 0) return undefined;
  const unexplained = unexplainedAt(stations);
  if (election.provisional) return { unexplained, undecided: "part-of-count" };
  if (seatsUnknown) return { unexplained, undecided: "seats-unknown" };
  const found = recountIfExact(election, unexplained, options);
  if (!found) return { unexplained, undecided: "no-exact-answer" };
  // A station that does not say how many were admitted may hide any number of ballots.
  const isComplete = stations.every(({ admitted }) => admitted !== undefined);
  if (found.atStake) return { unexplained, recount: found };
  if (sumOf(stations, ({ valid }) => valid) !== sum(listVotes(election)))
    return { unexplained, undecided: "stations-differ" };
  return isComplete ? { unexplained, recount: found } : { unexplained, undecided: "admitted-unknown" };
}

type Weigh = (observation: Observation, station: Station) => boolean | null;

type Swap = Extract<Observation, { code: "candidates-swapped" }>;

/** Each search has its own limit on work, so there is one on their number. */
const MOST_SEARCHES: number = 200;

/** Tells whether a finding could matter for the result of a whole count. */
function weighing(election: Election, whole: Recount | undefined, options: Options | undefined): Weigh {
  const changesMembers = swapTest(election, options);
  const searched = new Map<string, boolean | null>();
  let isRefused = false;
  const atStake = (surplus: number, missing: number): boolean | null => {
    const key = `${surplus} ${missing}`;
    if (!searched.has(key) && !isRefused && searched.size < MOST_SEARCHES) {
      const found = recountIfExact(election, { surplus, missing }, options);
      isRefused = !found;
      searched.set(key, found?.atStake ?? null);
    }
    return searched.get(key) ?? null;
  };
  /** A station's unexplained ballots count together with those of all the others. */
  const addsToStake = (station: Station): boolean | null => {
    const { surplus, missing } = unexplainedAt([station]);
    return surplus + missing > 0 && (whole?.atStake ?? null);
  };

  return (seen, station) => {
    switch (seen.code) {
      case "candidates-swapped":
        return changesMembers(seen);
      case "unexplained-difference":
      case "explanations-do-not-add-up":
        return station.admitted === undefined ? null : addsToStake(station);
      case "large-difference": {
        const [together, surplus] = [addsToStake(station), seen.counted - seen.admitted];
        // It is a no only if both are.
        const alone = together || atStake(Math.max(0, surplus), Math.max(0, -surplus));
        return alone === false ? together : alone;
      }
      case "many-invalid":
      case "many-blank":
        return atStake(0, seen.ballots);
      case "list-deviates":
        return atStake(Math.abs(seen.votes - seen.expected), Math.abs(seen.votes - seen.expected));
      case "no-votes":
        return null;
    }
  };
}

/** A swap leaves the list's votes, and so all seats and the threshold, as they are: only P 15 and P 17 are redone. */
function swapTest(election: Election, options: Options | undefined): (swap: Swap) => boolean | null {
  const setup = setUp(election, options);
  const [needed, today] = [votesNeeded(setup), todaysSeats(election, options)];
  return ({ list, more, fewer, figures }) => {
    const position = setup.slates.findIndex(({ id }) => id === list);
    const { candidates, sets = [] } = setup.slates[position] ?? {};
    if (needed === undefined || !candidates || sets.length > 1) return null;
    return today.some((seats) => {
      const before = { candidates, needed, seats: seats[position] ?? 0 };
      const after = withMoved(before, more, fewer, figures.more.votes - figures.fewer.votes);
      return JSON.stringify(membersOf(before)) !== JSON.stringify(membersOf(after));
    });
  };
}
