import { InvalidArgumentError } from "commander";
import { knownElection } from "../../answers/bundled.ts";
import { explainSeries } from "../../answers/explain.ts";
import { COUNTING_FLAGS, type Flags, FORMAT, flag, OUT } from "../flags.ts";
import { optionsFrom } from "../inputs.ts";
import { say } from "../language.ts";
import type { Declaration, Job } from "../runner.ts";

type Own = Flags & { list?: string; seat?: number | "last" };

export const COMMAND: Declaration<Own> = {
  summary: { en: "every step, as text, Markdown or HTML", nl: "elke stap, als tekst, Markdown of HTML" },
  flags: [
    ...COUNTING_FLAGS,
    OUT,
    FORMAT,
    flag("--list <list>", {
      en: "tell of one list, by its name, number or id",
      nl: "alleen over één lijst, op naam, nummer of id",
    }),
    flag("--seat <n>", {
      en: "tell of one residual seat: its number, or last",
      nl: "alleen over één restzetel: het nummer, of laatste",
    }).argParser(parseSeat),
  ],
  examples: [
    "explain gr-2022-texel --lang nl",
    "explain tk-2023 --seat last",
    "explain tk-2023 --list CDA",
    "explain tk-2023-candidates --format html --out report.html",
    "explain result.json",
  ],
  async ask(flags: Own): Promise<Job> {
    const { list, seat, format = "text", body, date, ignoreLots } = flags;
    const isAmended = [body, date, ignoreLots].some((value) => value !== undefined);
    const series = explainSeries({ ...(await optionsFrom(flags)), format, list, seat }, isAmended, knownElection);
    return { ...series, reading: { stationVotes: true, twins: "candidates" } };
  },
};

function parseSeat(text: string): number | "last" {
  if (/^(last|laatste)$/i.test(text)) return "last";
  if (/^\d{1,15}$/.test(text) && Number(text) > 0) return Number(text);
  throw new InvalidArgumentError(
    say({ en: "Give a whole number of 1 or more, or last.", nl: "Geef een geheel getal van 1 of meer, of laatste." }),
  );
}
