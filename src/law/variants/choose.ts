/* The one place where rules choose a variant. Each variant replaces parts of the statute's procedure with its own. */
import type { Election } from "../../model/election/types.ts";
import type { Rules } from "../../model/rules/types.ts";
import type { Procedure } from "../mechanics/sitting.ts";
import { chapterP } from "../p/chapter-p.ts";
import { withListVote } from "./list-vote.ts";
import { divideByMethod } from "./methods/divide.ts";
import { withReconstruction } from "./reconstruction.ts";

/** The election serves only to name lists in a refusal. */
export function procedureFor(rules: Rules, election: Pick<Election, "lists"> = { lists: [] }): Procedure {
  let procedure = chapterP(rules);
  if (rules.reconstruction) procedure = withReconstruction(procedure, rules.reconstruction, election);
  if (rules.method !== "kieswet") procedure = { ...procedure, awardSeats: divideByMethod };
  if (rules.listVotes) procedure = withListVote(procedure, rules.listVotes);
  return procedure;
}

/** The stages in which these rules award residual seats. */
export function stagesOf(rules: Rules): Procedure["stages"] {
  return procedureFor(rules).stages;
}
