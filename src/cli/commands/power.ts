import { answerPower, checkPowerOptions, type PowerAsked } from "../../answers/theory.ts";
import { ANSWERING_FLAGS, type Flags, flag, repeatedFlag } from "../flags.ts";
import { optionsFrom } from "../inputs.ts";
import type { Declaration, Job } from "../runner.ts";

type Own = Flags & PowerAsked;

export const COMMAND: Declaration<Own> = {
  summary: { en: "voting power by votes and by seats", nl: "stemmacht naar stemmen en naar zetels" },
  flags: [
    ...ANSWERING_FLAGS,
    flag("--needed <share>", {
      en: "what a decision needs at least, such as 2/3 or 60% (default: more than half)",
      nl: "wat een besluit ten minste vraagt, zoals 2/3 of 60% (standaard: meer dan de helft)",
    }),
    flag("--coalitions", {
      en: "list the majorities that need every member, fewest parties first",
      nl: "toon de meerderheden die elke partij nodig hebben, met de minste partijen eerst",
    }),
    repeatedFlag("--with <lists>", {
      en: "only coalitions with these lists, as in D66,CDA",
      nl: "alleen coalities met deze lijsten, zoals D66,CDA",
    }),
    repeatedFlag("--without <lists>", {
      en: "only coalitions without these lists",
      nl: "alleen coalities zonder deze lijsten",
    }),
    flag("--weighted", {
      en: "also show weighted voting, in which a list casts its exact share of the house",
      nl: "toon ook gewogen stemmen, waarbij een lijst precies haar aandeel uitbrengt",
    }),
    flag("--inverse <index>", {
      en: "seek weights whose power follows the votes: banzhaf, shapley-shubik or deegan-packel",
      nl: "zoek gewichten waarbij de macht de stemmen volgt: banzhaf, shapley-shubik of deegan-packel",
    }),
  ],
  examples: [
    "power tk-2023",
    "power tk-2023 --needed 2/3",
    "power tk-2025 --coalitions --with D66,CDA --without PVV",
    "power --seats 26 A=9061 B=7179 C=5259 D=3319 E=1182 --weighted",
    "power tk-1956 --inverse banzhaf --json",
  ],
  async ask(flags: Own): Promise<Job> {
    const { needed, inverse, weighted, coalitions, without } = flags;
    const options = { ...(await optionsFrom(flags)), needed, inverse };
    checkPowerOptions(options);
    return { answer: (item) => answerPower(item, { ...options, weighted, coalitions, with: flags.with, without }) };
  },
};
