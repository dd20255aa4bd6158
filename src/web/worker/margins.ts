import { describeClosest } from "../../analysis/margins/describe.ts";
import { margins } from "../../analysis/margins/margins.ts";
import type { MarginsView, Question } from "./views.ts";

export function marginsView({ election, reform }: Question): MarginsView {
  const { lists, closest } = margins(election, reform);
  return { closest: describeClosest(closest, election), lists: new Map(Object.entries(lists)) };
}
