import { readFileSync } from "node:fs";
import { join } from "node:path";
import { unzipSync } from "fflate";
import { SaxesParser } from "saxes";
import { inPieces } from "../../src/formats/bytes.ts";
import { readElections, sourceOf } from "../../src/formats/index.ts";
import { hasPublished, published } from "../support/data.ts";
import { timeRatio, wholeProcess } from "./measure.ts";

/** Decodes and parses, and has no handlers. */
function bareSaxes(files) {
  for (const [, bytes] of files) {
    const [parser, decoder] = [new SaxesParser(), new TextDecoder()];
    for (const chunk of inPieces(bytes)) parser.write(decoder.decode(chunk, { stream: true }));
    parser.close();
  }
}

/** Up to the validated election, with every sum checked and every file hashed. */
async function readAll(files) {
  for await (const { error } of readElections(files.map((file) => sourceOf(...file)))) if (error) throw error;
}

export default async function () {
  if (!hasPublished) {
    console.error(`skipped: no published files at ${published}`);
    return [];
  }
  const zip = join(published, "tk2021.zip");
  const { megabytes } = await wholeProcess(["verify", zip]);
  const files = Object.entries(unzipSync(readFileSync(zip))).filter(([name]) => name.endsWith(".xml"));
  const speed =
    1 /
    (await timeRatio(
      () => readAll(files),
      () => bareSaxes(files),
      5,
    ));
  return [
    { work: "speed of reading the EML of tk2021.zip", baseline: "bare saxes", figure: speed, unit: "×", atLeast: 0.8 },
    { work: "peak memory of verify tk2021.zip", figure: megabytes, unit: "MB", atMost: 300 },
  ];
}
