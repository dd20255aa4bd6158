/* Which polling stations to look at, and could a recount change a seat? */
import { stations } from "../analysis/stations/stations.ts";
import type { Stations } from "../analysis/stations/types.ts";
import type { ReadCase } from "../formats/source.ts";
import type { Options } from "../law/index.ts";
import { resolveRules } from "../model/rules/resolve.ts";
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

export function stationsSeries(options: Options): Series {
  const atStake: string[] = [];
  return {
    reform: reformOf(options),
    answer(item: ReadCase, inBatch: boolean): Answer {
      const answer = answerStations(item, { ...options, inBatch });
      if (answer.found.recount?.atStake) atStake.push(item.id ?? item.election.name ?? "");
      return answer;
    },
    closing: ({ elections, failed }) => ({ blocks: (v) => [tally(v, atStake, elections - failed)] }),
  };
}

function tally(v: Voice, atStake: readonly string[], counts: number): Block {
  const lead = v.say({
    en: `A recount could change a seat in ${v.whole(atStake.length)} of ${v.whole(counts)} counts`,
    nl: `Hertellen kan een zetel schelen bij ${v.whole(atStake.length)} van de ${v.whole(counts)} tellingen`,
  });
  return paragraph(`${lead}${atStake.length > 0 ? ": " : ""}${atStake.join(", ")}.`);
}
