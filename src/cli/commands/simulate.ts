import { once } from "node:events";
import { availableParallelism } from "node:os";
import { Worker } from "node:worker_threads";
import { InvalidArgumentError } from "commander";
import type { DrawReply } from "../../answers/draws.ts";
import type { SimulateSettings } from "../../answers/simulate-plan.ts";
import { CSV_KINDS, simulateSeries } from "../../answers/simulate-series.ts";
import { NAMED_REFORMS } from "../../answers/terms.ts";
import { ANSWERING_FLAGS, CHART, csvFlag, type Flags, flag, group, repeatable, wholeNumber } from "../flags.ts";
import { readReform } from "../inputs.ts";
import { say, voice } from "../language.ts";
import type { Declaration, Job } from "../runner.ts";
import { showProgress } from "../terminal.ts";

type Own = Flags & SimulateSettings & { reform?: string[] };

const REFORMS: string = [...NAMED_REFORMS.keys()].join(", ");

const idleThreads: Worker[] = [];

export const COMMAND: Declaration<Own> = {
  summary: { en: "the law beside other rules", nl: "de wet naast andere regels" },
  flags: [
    ...ANSWERING_FLAGS,
    csvFlag({ en: "the figures as CSV, for Excel", nl: "de cijfers als CSV, voor Excel" }),
    flag("--rows <kind>", { en: "what each row of the CSV holds", nl: "wat elke rij van de CSV bevat" })
      .choices(CSV_KINDS)
      .implies({ csv: true })
      .conflicts("json"),
    flag("--summary", {
      en: "only the conclusion: who wins and who loses",
      nl: "alleen de conclusie: wie wint en wie verliest",
    }).conflicts(["json", "csv", "rows", "sweep", "draws"]),
    CHART,
    ...group({ en: "Reforms:", nl: "Hervormingen:" }, [
      flag("--reform <name>", {
        en: `a rules file, or one of ${REFORMS}; repeat it for more`,
        nl: `een regelbestand, of een van ${REFORMS}; mag vaker voorkomen`,
      }).argParser(repeatable(String)),
      flag("--sweep <rule>", {
        en: "vary one rule: threshold, method, seats=100..250:10, list-votes=50%,100%",
        nl: "varieer één regel: threshold, method, seats=100..250:10, list-votes=50%,100%",
      }),
      flag("--district-seats <n>", {
        en: "regional: the seats that the provinces fill (default: 125)",
        nl: "regional: de zetels die de provincies vullen (standaard: 125)",
      }).argParser(wholeNumber(0)),
      flag("--district-method <name>", {
        en: "regional: how each province divides them (default: dhondt)",
        nl: "regional: hoe elke provincie ze verdeelt (standaard: dhondt)",
      }),
      flag("--coalition <lists>", {
        en: "does it keep its majority? Ids or names, with commas",
        nl: "houdt zij haar meerderheid? Id's of namen, met komma's",
      }).argParser(parseNames),
    ]),
    ...group(
      {
        en: "What-ifs on the lists, each of which can be repeated:",
        nl: "Wat als, voor de lijsten; elk mag vaker voorkomen:",
      },
      [
        flag("--votes <list=amount>", {
          en: "other votes: 12000, +500, -5% of its own, or 20% of all",
          nl: "andere stemmen: 12000, +500, -5% van de eigen stemmen, of 20% van alle",
        }).argParser(repeatable((text) => aroundEquals(text, "VVD=+5%"))),
        flag("--transfer <from,to=amount>", {
          en: "move votes: 500, or 10% of the giver's",
          nl: "verschuif stemmen: 500, of 10% van de eerste lijst",
        }).argParser(repeatable(parseTransfer)),
        flag("--merge <lists>", { en: "make them one list", nl: "maak er één lijst van" }).argParser(
          repeatable(parseNames),
        ),
        flag("--split <list[=weights]>", {
          en: "into halves, or as in VVD=60:40",
          nl: "in helften, of zoals VVD=60:40",
        }).argParser(repeatable(parseSplit)),
        flag("--combine <lists>", {
          en: "make them a list combination",
          nl: "maak er een lijstencombinatie van",
        }).argParser(repeatable(parseNames)),
      ],
    ),
    ...group({ en: "Random draws:", nl: "Trekkingen:" }, [
      flag("--draws <n>", { en: "vary the votes this many times", nl: "varieer de stemmen zo vaak" })
        .argParser(wholeNumber(1))
        .conflicts("sweep"),
      flag("--spread <percent>", {
        en: "the standard deviation of each list's votes (default: 5%)",
        nl: "de standaardafwijking van de stemmen per lijst (standaard: 5%)",
      }),
      flag("--sample <n>", {
        en: "instead: the sampling error of a poll of this many voters",
        nl: "in plaats daarvan: de steekproeffout van een peiling onder zoveel kiezers",
      })
        .argParser(wholeNumber(1))
        .conflicts("spread"),
      flag("--workers <n>", {
        en: "threads; the answer does not depend on it (default: one per core)",
        nl: "het aantal gelijktijdige berekeningen; het antwoord blijft gelijk (standaard: één per kern)",
      }).argParser(wholeNumber(1)),
    ]),
  ],
  examples: [
    "simulate tk-2021 --threshold 2%",
    "simulate tk-2021 --reform threshold-5 --reform seats-200 --coalition VVD,D66,CDA,ChristenUnie",
    'simulate "gr-2026-*" --reform full-quota --summary',
    'simulate "gr-2026-*" --reform full-quota --out memo.html',
    'simulate "tk-*" --method sainte-lague --chart history.svg',
    "simulate tk-2023 --sweep threshold=0%..5%:0.5% --chart sweep.svg",
    "simulate tk-2021 --merge PvdA,GroenLinks --transfer VVD,D66=10%",
    "simulate tk-2023-candidates --reform list-vote --reform regional",
    "simulate tk-2023 --draws 100000 --spread 3%",
    'simulate "gr-2022-*" --reform full-quota --csv --rows measures --out councils.csv',
  ],
  async ask(flags: Own): Promise<Job> {
    const given = await Promise.all([flags.rules ?? [], flags.reform ?? []].flat().map(readReform));
    const series = simulateSeries(given, flags, { voice, cores: availableParallelism(), draw, showProgress });
    return { ...series, compact: !flags.draws, alsoReads: flags.reform };
  },
};

/** A thread is started whenever a job finds none idle. An idle one does not keep the command from ending. */
async function draw(job: object): Promise<DrawReply> {
  const thread = idleThreads.pop() ?? new Worker(new URL("./draws.worker.js", import.meta.url));
  thread.ref();
  thread.postMessage(job);
  const [reply] = await once(thread, "message");
  thread.unref();
  idleThreads.push(thread);
  return reply;
}

function writeAs(example: string): InvalidArgumentError {
  return new InvalidArgumentError(say({ en: `Write it as in ${example}.`, nl: `Schrijf het zoals ${example}.` }));
}

function parseNames(text: string): string[] {
  return text.split(",").map((name) => name.trim());
}

/** At the last "=", since a name may hold one. */
function aroundEquals(text: string, example: string): { list: string; amount: string } {
  const at = text.lastIndexOf("=");
  if (at < 1) throw writeAs(example);
  return { list: text.slice(0, at).trim(), amount: text.slice(at + 1) };
}

function parseTransfer(text: string): { from: string; to: string; amount: string } {
  const { list, amount } = aroundEquals(text, "VVD,D66=10%");
  const [from, to, third] = parseNames(list);
  if (!from || !to || third !== undefined) throw writeAs("VVD,D66=10%");
  return { from, to, amount };
}

function parseSplit(text: string): { list: string; weights?: number[] } {
  if (!text.includes("=")) return { list: text.trim() };
  const { list, amount } = aroundEquals(text, "VVD=60:40");
  return { list, weights: amount.split(":").map(wholeNumber(1)) };
}
