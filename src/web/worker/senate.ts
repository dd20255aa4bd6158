import { countSenate, senateElection } from "../../analysis/senate/senate.ts";
import { sourceOf } from "../../formats/source.ts";
import { readVoteValuesFrom } from "../../formats/vote-values.ts";
import { LotNeededError } from "../../law/index.ts";
import { warning, warningsAmong } from "../../model/notices.ts";
import { inBoth } from "../../model/text/language.ts";
import { senateBlocks } from "../../report/results/senate.ts";
import type { SenateView } from "../state/model.ts";
import { told } from "./problem.ts";
import { type Known, underTheLaw } from "./question.ts";
import type { Subject, Told } from "./views.ts";

function linesOf(text: string): string[] {
  return text.split("\n").flatMap((line) => line.trim() || []);
}

/** The election that the provinces would hold, and how their lists were matched. */
export async function senateOf({ provinces, view }: { provinces: Known[]; view: SenateView }): Promise<{
  subject: Subject;
  blocks: Told;
}> {
  const results = provinces.map(underTheLaw);
  const voteValues = view.values?.trim() ? await readVoteValuesFrom(sourceOf("U 2", view.values)) : undefined;
  const plan = { voteValues, merge: linesOf(view.merge), split: linesOf(view.split), provisional: view.provisional };
  const { election, parties, notices } = senateElection(results, plan);
  const inherited = results.flatMap(({ election: { name }, notices = [] }) =>
    warningsAmong(notices).map(({ code, text }) =>
      warning(
        code,
        inBoth((language) => `${name}: ${text[language]}`),
      ),
    ),
  );
  const files = results.flatMap(({ files = [] }) => files);
  const subject = { election, files, notices: [...inherited, ...notices] };
  try {
    const found = countSenate(election, parties, {});
    return { subject, blocks: told((v) => senateBlocks(v, found)) };
  } catch (error) {
    if (!(error instanceof LotNeededError)) throw error;
    return { subject, blocks: told((v) => senateBlocks(v, { election, parties })) };
  }
}
