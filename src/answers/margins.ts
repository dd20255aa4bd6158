/* The fewest votes that would have changed a seat. */

import { margins } from "../analysis/margins/margins.ts";
import type { Margins, Unexplained } from "../analysis/margins/types.ts";
import type { ReadCase } from "../formats/source.ts";
import { caveatsOf, type Options } from "../law/index.ts";
import { describeChanges } from "../model/rules/describe.ts";
import { resolveRules } from "../model/rules/resolve.ts";
import { describeCaveat } from "../model/trace/caveats.ts";
import { warningBlocks } from "../report/context.ts";
import { type Block, paragraph } from "../report/document.ts";
import {
  describeClosest,
  marginBlocks,
  marginsChart,
  marginsCsv,
  restsOnSimulatedLot,
} from "../report/results/margins.tsx";
import type { Voice } from "../report/voice.ts";
import { type Answer, answerOn, framed, type InBatch, type Provenance, type Series } from "./answer.ts";
import { refuseContradictions, unusable } from "./failure.ts";
import { reformOf } from "./rules.ts";

/** @schema margins */
export type MarginsLine = Provenance & Margins;

export interface MarginsAsked extends Options, Partial<Unexplained>, InBatch {
  /** Asks only whether a transfer of this many votes would change a seat. */
  within?: number | undefined;
}

export function answerMargins(item: ReadCase, asked: MarginsAsked = {}): Answer<Margins> {
  const { within, surplus, missing, inBatch, ...options } = asked;
  const { election } = item;
  if (election.projection) refuseVotes(asked);
  refuseContradictions(item, reformOf(options));
  const found = margins(election, { ...options, surplus, missing });
  const resolved = resolveRules(election, reformOf(options));
  const own = (v: Voice): Block[] => {
    if (within === undefined || found.recount) return marginBlocks(v, election, found);
    return [paragraph(isClose(found, within) ? describeClosest(v, election, found.closest) : standsAgainst(v, within))];
  };
  const warnings = (found.warnings.length > 0 ? caveatsOf(election, options) : [])
    .map((caveat) => describeCaveat(caveat, election))
    .filter(({ en }) => found.warnings.some(({ message }) => message === en));
  return answerOn(item, {
    found,
    inBatch,
    // The shares of a poll are no votes to compare.
    rank: election.projection ? Infinity : Number(found.closest?.votes ?? Infinity),
    basis: { hasSimulatedLot: restsOnSimulatedLot(found) },
    blocks: (v) => framed(v, { ...item, files: [] }, resolved, [...own(v), ...warningBlocks(v, warnings)]),
    csv: (v) => marginsCsv(v, item, found, describeChanges(election, resolved)),
    chart: (v) => marginsChart(v, item, found, resolved),
  });
}

/** The closest come first. `within` picks elections. A lone one that is not picked is still answered, unless the output `isData`. */
export function marginsSeries(asked: MarginsAsked, isData: boolean): Series {
  const { within, surplus: _, missing: __, ...options } = asked;
  let picked = 0;
  return {
    reform: reformOf(options),
    isRanked: true,
    answer(item: ReadCase, inBatch: boolean): Answer | undefined {
      const answer = answerMargins(item, { ...asked, inBatch });
      if (within !== undefined && !isClose(answer.found, within)) return inBatch || isData ? undefined : answer;
      picked++;
      return answer;
    },
    closing: ({ elections, failed }) => ({
      blocks: (v) => (within === undefined ? [] : [tally(v, picked, elections - failed, within)]),
    }),
  };
}

function isClose({ closest }: Margins, within: number): boolean {
  return closest !== null && closest.votes <= within;
}

function refuseVotes(asked: MarginsAsked): void {
  const given = (["within", "surplus", "missing"] as const).find((name) => asked[name] !== undefined);
  if (!given) return;
  const cause = {
    en: "It counts votes, and a poll has only shares.",
    nl: "Dit telt stemmen, en een peiling heeft alleen aandelen.",
  };
  throw unusable(`--${given}`, cause, { en: "Leave it out.", nl: "Laat het weg." });
}

function standsAgainst(v: Voice, most: number): string {
  return v.say({
    en: `The seats stand against a transfer of at most ${v.count(most, "vote")}.`,
    nl: `Een verschuiving van ten hoogste ${v.count(most, "vote")} verandert de zetels niet.`,
  });
}

function tally(v: Voice, picked: number, all: number, most: number): Block {
  const [some, elections, votes] = [v.whole(picked), v.count(all, "election"), v.count(most, "vote")];
  return v.paragraph({
    en: `${some} of ${elections} could have been changed by a transfer of at most ${votes}.`,
    nl: `Bij ${some} van de ${elections} had een verschuiving van ten hoogste ${votes} de zetels veranderd.`,
  });
}
