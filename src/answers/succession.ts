/* Who is next, and who is appointed in a vacancy. */

import type { readEvents } from "../formats/events.ts";
import type { ReadCase } from "../formats/source.ts";
import { electedFirst, type Options, type Succession, succession } from "../law/index.ts";
import { checkTyped } from "../model/election/names.ts";
import { within } from "../model/errors.ts";
import { resolveRules } from "../model/rules/resolve.ts";
import { successionBlocks } from "../report/results/succession.ts";
import { besideOfficial } from "./allocate.ts";
import { type Answer, answerOn, framed, type InBatch, type Provenance } from "./answer.ts";
import { needsOneElection, refuseContradictions } from "./failure.ts";
import { reformOf } from "./rules.ts";

/** @schema succession */
export type SuccessionLine = Provenance & Succession;

interface Asked extends Options, InBatch {
  /** A file of events, which follow those of the case. */
  given?: Awaited<ReturnType<typeof readEvents>> | undefined;
}

export function answerSuccession(read: ReadCase, { given, inBatch, ...options }: Asked = {}): Answer<Succession> {
  if (given && inBatch) {
    const cause = { en: "Events belong to one election.", nl: "Gebeurtenissen horen bij één verkiezing." };
    throw needsOneElection("--events", cause);
  }
  refuseContradictions(read);
  const { election, events = [] } = read;
  for (const { list, place } of given?.typed ?? [])
    within("--events", () => within(place, () => checkTyped(read, list)));
  const found = succession(election, [...events, ...(given?.events ?? [])], options);
  const notices = [...read.notices, ...(given?.notices ?? [])];
  const item = besideOfficial({ ...read, notices }, electedFirst(election, options));
  return answerOn(item, {
    found,
    blocks: (v) => framed(v, item, resolveRules(election, reformOf(options)), successionBlocks(v, election, found)),
  });
}
