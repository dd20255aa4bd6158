import { margins } from "../../analysis/margins/margins.ts";
import { describeClosest } from "../../report/answers/margins.ts";
import { Voice } from "../../report/voice.ts";
import { inBoth } from "../../text/language.ts";
import type { MarginsView, Question } from "./views.ts";

export function marginsView({ election, reform }: Question): MarginsView {
  const { lists, closest } = margins(election, reform);
  return {
    closest: inBoth((language) => describeClosest(new Voice(language), election, closest)),
    lists: new Map(Object.entries(lists)),
  };
}
