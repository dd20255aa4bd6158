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

/** The answers of one count of a batch. Null is undecided. */
interface Outcome {
  name: string;
  seat: boolean | null;
  member: boolean | null;
}

export function stationsSeries(options: Options): Series {
  const outcomes: Outcome[] = [];
  return {
    reform: reformOf(options),
    answer(item: ReadCase, inBatch: boolean): Answer {
      const answer = answerStations(item, { ...options, inBatch });
      const { atStake = null, members } = answer.found.recount ?? {};
      outcomes.push({ name: item.id ?? item.election.name ?? "", seat: atStake, member: members?.atStake ?? null });
      return answer;
    },
    closing: () => ({ blocks: (v) => tally(v, outcomes) }),
  };
}

/** A count that is undecided is named apart, and is not among those of which so many are at stake. */
function tally(v: Voice, outcomes: readonly Outcome[]): Block[] {
  const line = (own: readonly Outcome[], lead: (count: string) => Phrase): Block =>
    paragraph(
      `${v.say(lead(v.whole(own.length)))}${own.length > 0 ? ": " : ""}${own.map(({ name }) => name).join(", ")}.`,
    );
  const [decided, safe] = [outcomes.filter(({ seat }) => seat !== null), outcomes.filter(({ seat }) => seat === false)];
  const [counts, open] = [v.whole(decided.length), outcomes.filter(({ seat }) => seat === null)];
  const [members, membersOpen] = [safe.filter(({ member }) => member), safe.filter(({ member }) => member === null)];
  return [
    decided.length > 0 &&
      line(
        decided.filter(({ seat }) => seat),
        (count) => ({
          en: `A recount could change a seat in ${count} of ${counts} counts`,
          nl: `Hertellen kan een zetel schelen bij ${count} van de ${counts} tellingen`,
        }),
      ),
    members.length > 0 &&
      line(members, (count) => ({
        en: `It could change only a member in ${count}`,
        nl: `Het kan alleen een lid schelen bij ${count}`,
      })),
    open.length > 0 &&
      line(open, (count) => ({
        en: `Whether a seat is at stake is undecided in ${count}`,
        nl: `Of het een zetel kan schelen, blijft open bij ${count}`,
      })),
    membersOpen.length > 0 &&
      line(membersOpen, (count) => ({
        en: `Whether a member is at stake is undecided in ${count}`,
        nl: `Of het een lid kan schelen, blijft open bij ${count}`,
      })),
  ].filter((block) => block !== false);
}
