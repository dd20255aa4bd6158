import { Command, CommanderError, Option } from "commander";
import { KieswetError } from "../election/errors.ts";
import { escapeControls } from "../text/escape.ts";
import { EXIT, raiseExitCode, reportError } from "./exit.ts";
import { withExamples } from "./flags.ts";
import { say } from "./language.ts";

/** Filled in by the build. */
declare const VERSION: string;

/** Each is defined in commands/, and loaded only when it is used. */
const COMMANDS: Readonly<Record<string, string>> = {
  allocate: "seats per list, and who is elected",
  outcomes: "every result that the lots allow, with its probability",
  verify: "does the official result follow from the votes?",
  explain: "every step, as text, Markdown or HTML",
  audit: "check a saved result, step by step",
  margins: "the fewest votes that would have changed a seat",
  stations: "which polling stations to look at, and could a recount change a seat?",
  succession: "who is next, and who is appointed in a vacancy",
  senate: "the Eerste Kamer that follows from provincial results",
  simulate: "the law beside other rules",
  power: "voting power by votes and by seats",
  paradoxes: "find apportionment paradoxes, each with a witness",
  study: "rerun the two Dutch studies of Beumer (2010)",
  convert: "any input as election JSON or CSV",
  list: "the bundled elections",
  web: "the page, in your browser or as a file",
};

const EXIT_CODES: string = `
Exit codes: 0 done, and all agrees; 1 a mismatch or a failed audit; 2 bad input or usage; 3 a lot is needed.`;

async function buildProgram(wanted: readonly string[]): Promise<Command> {
  const program = new Command("kieswet")
    .description("Dutch election votes to seats, exactly as the Electoral Act (Kieswet) prescribes.")
    .exitOverride()
    .configureOutput({
      outputError: (text, write) => write(text.replace(/[^\n]+/g, escapeControls).replace(/^error/, "kieswet")),
    })
    .showHelpAfterError("Add --help for the flags and examples.")
    .enablePositionalOptions();
  withExamples(program, ["allocate tk-2023", "verify '*'", "explain gr-2022-texel --lang nl", "allocate --help"]);
  program.addHelpText("after", EXIT_CODES);
  for (const [name, summary] of Object.entries(COMMANDS)) {
    const command = program.command(name).description(summary);
    if (!wanted.includes(name)) continue;
    (await import(`./commands/${name}.ts`)).define(command);
    command.addOption(new Option("--lang <code>", say({ en: "the language", nl: "de taal" })).choices(["en", "nl"]));
  }
  return program;
}

export async function run(args: readonly string[]): Promise<void> {
  try {
    const program = await buildProgram(args.slice(0, args[0] === "help" ? 2 : 1));
    await program.version(VERSION).parseAsync(args, { from: "user" });
  } catch (error) {
    if (error instanceof KieswetError) reportError(error);
    else if (!(error instanceof CommanderError)) reportFault(error);
    else if (error.exitCode !== 0) raiseExitCode(EXIT.badInput);
  }
}

/** A fault of our own must not pass for a mismatch, which is what Node's exit code 1 would say. */
function reportFault(error: unknown): void {
  console.error("kieswet: this is a fault in kieswet itself. Please report it, with the input.\n", error);
  raiseExitCode(EXIT.fault);
}
