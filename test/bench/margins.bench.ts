import { bundledIds } from "../../src/formats/bundled/cases.ts";
import { wholeProcess } from "./measure.ts";

export default async function () {
  const councils = bundledIds("gr-2022-*").filter((id) => !id.endsWith("-candidates"));
  const seconds = async (ids) => (await wholeProcess(["margins", ...ids, "--json"])).seconds;
  return [
    { work: "`margins`, all 2022 councils, whole process", figure: await seconds(councils), unit: "s", atMost: 10 },
    { work: "`margins tk-2023`, whole process", figure: await seconds(["tk-2023"]), unit: "s", atMost: 1 },
  ];
}
