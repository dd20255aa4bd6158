/* Gives the documents of `readEml` in the shape that the separate sums take. It goes with them. */
import type { Figures } from "../../model/counts/statements.ts";
import type { ReadFailure, ReadOptions, Source } from "../source.ts";
import type { MemoryBudget } from "./memory-budget.ts";
import { readEml } from "./read-file.ts";
import { votesPacker } from "./stations.ts";
import { SumCheck } from "./sums.ts";
import type { EmlDocument, Identity, Message, Tally } from "./types.ts";

export async function readMessages(
  source: Source,
  budget: MemoryBudget,
  options: ReadOptions,
): Promise<Message[] | (ReadFailure & { election?: Identity })> {
  const read = await readEml(source, budget, options);
  return Array.isArray(read) ? read.map((document) => messageOf(document, options)) : read;
}

function messageOf({ created, ...document }: EmlDocument, options: ReadOptions): Message {
  if (!("parts" in document)) return { ...document, differences: [] };
  const { level, parts, total: stated, countingMethod, ...heading } = document;
  const type = ({ station: "510a", municipality: "510b", district: "510c", whole: "510d" } as const)[level];
  const [check, pack, total] = [new SumCheck(heading.file.name), votesPacker(), stated && tallyOf(stated)];
  if (total) check.setTotal(total);
  const units = parts.map(({ id, name, figures }) => {
    const unit = { id, name, ...tallyOf(figures) };
    check.addUnit(unit);
    for (const [id, list] of type === "510b" ? unit.lists : []) {
      if (options.stationVotes) list.packed = pack(id, list.candidates);
      list.candidates = [];
    }
    return unit;
  });
  return { ...heading, type, total, units, differences: check.finish() };
}

function tallyOf({ lists, valid, ...others }: Figures): Tally {
  const entries = lists.map(({ id, name, votes, candidates, candidateVotes }) => {
    const own = candidates.map(({ place, code, name }, index) => ({
      place,
      code,
      name,
      votes: candidateVotes[index] ?? 0,
    }));
    return [id, { name, votes, candidates: own }] as const;
  });
  return { ...others, counted: valid, lists: new Map(entries) };
}
