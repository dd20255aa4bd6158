/* Which polling stations to look at, and could a recount change a seat? */
import { stations } from "../analysis/stations/stations.ts";
import type { Stations } from "../analysis/stations/types.ts";
import type { ReadCase } from "../formats/source.ts";
import type { Options } from "../law/index.ts";
import { resolveRules } from "../model/rules/resolve.ts";
import type { Phrase } from "../model/text/language.ts";
import { type Block, paragraph } from "../report/document.ts";
import { stationBlocks, stationsCsv } from "../report/results/stations.ts";
import type { Voice } from "../report/voice.ts";
import { type Answer, answerOn, framed, type InBatch, type Provenance, type Series } from "./answer.ts";
import { reformOf } from "./rules.ts";

/** @schema stations */
export type StationsLine = Provenance & Stations;

export function answerStations(item: ReadCase, { inBatch, ...options }: Options & InBatch = {}): Answer<Stations> {
  const found = stations(item, options);
  const resolved = item.seatsUnknown ? undefined : resolveRules(item.election, reformOf(options));
  return answerOn(item, {
    found,
    inBatch,
    basis: { resolved },
    blocks: (v) => framed(v, { ...item, files: [] }, resolved, stationBlocks(v, item.election, found)),
    csv: (v) => stationsCsv(v, item, found),
  });
}

/** The names of the counts of a batch, by the most that a recount could change in each. */
type Stakes = Record<"seat" | "seatOpen" | "member" | "memberOpen" | "nothing", string[]>;

function stakeIn({ recount }: Stations): keyof Stakes {
  if (!recount) return "seatOpen";
  if (recount.atStake) return "seat";
  if (recount.members?.atStake) return "member";
  return recount.members?.atStake === false ? "nothing" : "memberOpen";
}

export function stationsSeries(options: Options): Series {
  const stakes: Stakes = { seat: [], seatOpen: [], member: [], memberOpen: [], nothing: [] };
  return {
    reform: reformOf(options),
    reading: { stationVotes: true, countsOnly: true },
    answer(item: ReadCase, inBatch: boolean): Answer {
      const answer = answerStations(item, { ...options, inBatch });
      stakes[stakeIn(answer.found)].push(item.id ?? item.election.name ?? "");
      return answer;
    },
    closing: () => ({ blocks: (v) => tally(v, stakes) }),
  };
}

/** Each is followed by a number of counts. */
const LEADS: Readonly<Partial<Record<keyof Stakes, Phrase>>> = {
  member: { en: "It could change only a member in", nl: "Het kan alleen een lid schelen bij" },
  seatOpen: { en: "Whether a seat is at stake is undecided in", nl: "Of het een zetel kan schelen, blijft open bij" },
  memberOpen: { en: "Whether a member is at stake is undecided in", nl: "Of het een lid kan schelen, blijft open bij" },
};

/** A count that is undecided is named apart, and is not among those of which so many are at stake. */
function tally(v: Voice, stakes: Stakes): Block[] {
  const line = (lead: string, names: string[]): Block =>
    paragraph(names.length > 0 ? `${lead}: ${names.join(", ")}.` : `${lead}.`);
  const decided = Object.values(stakes).flat().length - stakes.seatOpen.length;
  const seats = v.say({
    en: `A recount could change a seat in ${v.whole(stakes.seat.length)} of ${v.whole(decided)} counts`,
    nl: `Hertellen kan een zetel schelen bij ${v.whole(stakes.seat.length)} van de ${v.whole(decided)} tellingen`,
  });
  const others = Object.entries(LEADS).flatMap(([stake, lead]) => {
    const names = stakes[stake as keyof Stakes];
    return names.length > 0 ? line(`${v.say(lead)} ${v.whole(names.length)}`, names) : [];
  });
  return decided > 0 ? [line(seats, stakes.seat), ...others] : others;
}
