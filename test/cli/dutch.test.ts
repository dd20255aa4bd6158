import { expect, test } from "vitest";
import { kieswet } from "../support/command.ts";
import { root } from "../support/data.ts";

const COMMANDS =
  "allocate outcomes verify explain audit margins stations succession senate simulate power paradoxes study convert list web".split(
    " ",
  );
const EXAMPLE = "docs/examples/duinwijk";
const FAULTS = "test/fixtures/faults";

const LINES = [
  "--help",
  ...COMMANDS.map((command) => `${command} --help`),
  `allocate ${EXAMPLE}`,
  `allocate ${EXAMPLE} --csv --rows members`,
  "allocate tk-1925 tk-2012 gr-2022-altena-candidates",
  "allocate --seats 150 --body tweede-kamer A=60,1% B=30% Overige=9,9%",
  "allocate --seats 3 A=1 B=1",
  "allocate tk-2023 --threshold x",
  "allocate --onbekend",
  `allocate ${FAULTS}/tables --seats 15`,
  `allocate ${FAULTS}/eml`,
  "outcomes gr-2026-roermond --ignore-lots",
  `verify ${EXAMPLE}`,
  `verify ${EXAMPLE} --csv`,
  ...["520-list-names", "count-list-total", "deceased", "folder-skips", "renamed-member", "table-cut"].map(
    (name) => `verify ${FAULTS}/verdict/${name}`,
  ),
  `explain ${EXAMPLE}`,
  `explain ${EXAMPLE} --rules list-vote`,
  "explain tk-1925",
  "explain tk-2012 --method hill",
  `audit tk-2023 ${FAULTS}/audit`,
  `margins ${EXAMPLE} --surplus 300`,
  "margins gr-2022-t* --within 5",
  "margins tk-2023 --csv",
  `stations ${EXAMPLE}`,
  `stations ${EXAMPLE} --csv`,
  `succession ${EXAMPLE} --events docs/examples/events.csv`,
  "senate ps-2019-*",
  "simulate tk-2023-candidates --reform regional --reform list-vote --coalition VVD,D66",
  "simulate gr-2022-t* --reform bill-36641 --merge PvdA,GroenLinks",
  "simulate tk-2023 --sweep threshold",
  "simulate tk-2023 --draws 50 --sample 1000",
  "power ws-2019-delfland --weighted",
  "paradoxes gr-2022-texel",
  "study tk-2023 gr-2022-texel",
  "list texel",
];

const ENGLISH =
  /\b(the|and|with|from|for|not|are|this|that|has|have|seats?|votes?|lists?|members?|candidates?|elections?|warning|note|total|law|rules?|files?|by|to|than|each|no|none|yes|valid|step|line|give|use)\b/i;

/** Flags, their values, ids, paths and what stands between quotation marks are names. */
function prose(text) {
  return text
    .replace(
      /^ +kieswet .*|kieswet \w+|\w+\.\w+|Apportionment in Theory and Practice|"[^"\n]*"|\(keuze uit:[^)]*\)/gm,
      "",
    )
    .replace(/\S*[-/=]\S*|^ {2}list\b/gm, "");
}

test.each(LINES)("no English in: %s", (line) => {
  const { stdout, stderr } = kieswet(line.split(" "), { cwd: root, env: { ...process.env, KIESWET_LANG: "nl" } });
  const lines = prose(stdout + stderr).split("\n");
  expect(lines.length).toBeGreaterThan(1);
  expect(lines.filter((text) => ENGLISH.test(text))).toEqual([]);
});

test("the same search does find English", () => {
  expect(prose(kieswet(["allocate", "tk-2023"]).stdout)).toMatch(ENGLISH);
});
