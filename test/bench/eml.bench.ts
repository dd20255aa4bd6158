import { join } from "node:path";
import { bin, hasPublished, published } from "../support/data.ts";
import { node, timeRatio, wholeProcess } from "./measure.ts";

/** Unpacks a zip, and the zips in it, and parses each XML file with no handlers. One file in it is cut off. */
const BARE_SAXES = `
  const { unzipSync } = require("fflate");
  const { SaxesParser } = require("saxes");
  function read(zip) {
    for (const [name, bytes] of Object.entries(unzipSync(zip))) {
      if (name.endsWith(".zip")) read(bytes);
      if (!name.endsWith(".xml")) continue;
      const parser = new SaxesParser();
      parser.on("error", () => {});
      parser.write(new TextDecoder().decode(bytes)).close();
    }
  }
  read(require("node:fs").readFileSync(process.argv[1]));
`;

export default async function () {
  if (!hasPublished) {
    console.error(`skipped: no published files at ${published}`);
    return [];
  }
  const zip = join(published, "gr2022-all.zip");
  // Some councils lack their number of seats, so verify exits 2.
  const status = [0, 2];
  const run = (command) => () => node([bin, command, zip], status);
  const peak = async (command) => (await wholeProcess([command, zip], { runs: 1, status })).megabytes;
  const verify = await timeRatio(run("verify"), () => node(["-e", BARE_SAXES, zip]), 3, 0);
  const stations = await timeRatio(run("stations"), run("verify"), 3, 0);
  return [
    { work: "verify gr2022-all.zip", baseline: "unpacking and bare saxes", figure: verify, unit: "×", atMost: 1 },
    { work: "its peak memory", figure: await peak("verify"), unit: "MB", atMost: 300 },
    { work: "stations gr2022-all.zip", baseline: "verify", figure: stations, unit: "×", atMost: 1.5 },
    { work: "its peak memory", figure: await peak("stations"), unit: "MB", atMost: 300 },
  ];
}
