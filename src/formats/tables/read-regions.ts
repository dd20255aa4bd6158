import { groupBy } from "../../election/collections.ts";
import { keyOf } from "../../text/names.ts";
import type { Reading, ReadOptions } from "../source.ts";
import { type Context, contextOf } from "./context.ts";
import { attempt, complete, type Draft, idOf } from "./draft.ts";
import { noRows } from "./problems.ts";
import { bodyOfRegion, isNational, pickRegion, type Region, wholeRegions } from "./regions.ts";

interface Setting {
  origin: string;
  context: Context;
  options: ReadOptions;
}

/** An election for each region of a table, or for the one that was asked for. A bad one does not stop the others. */
export function readRegions(all: readonly Region[], setting: Setting, read: (region: Region) => Draft): Reading[] {
  const { origin, context, options } = setting;
  if (all.length === 0) throw noRows();
  const regions = wholeRegions(all, options.body ?? context.body);
  const byName = groupBy(regions, ({ name }) => keyOf(name));
  const wanted = options.region;
  return (wanted === undefined ? regions : [pickRegion(regions, wanted)]).map((region) => {
    const facts = {
      ...factsOf(region, setting, regions.length === 1),
      code: byName.get(keyOf(region.name))?.[1] && region.code,
    };
    const readAll = (): Draft => {
      const draft = read(region);
      const notices = [...(options.body ? [] : context.notices), ...draft.notices];
      return { ...draft, ...facts, seats: draft.seats ?? context.seats, notices };
    };
    const place = regions.length > 1 ? `${origin}, ${region.name}` : origin;
    return attempt(place, () => complete(readAll(), options), idOf(facts, options));
  });
}

/** In the table of seats that `allocate` writes for a batch, a region's name is the id of its case. */
function factsOf(region: Region, { context, options }: Setting, isAlone: boolean): Partial<Draft> {
  const [, code, rest = ""] = /^([a-z]{2}-\d{4})(?:-(.+))?$/.exec(region.name) ?? [];
  const { body = bodyOfRegion(region), date, year } = code ? contextOf(code, []) : context;
  const name = code ? rest : isAlone && isNational(options.body ?? body) ? "" : region.name;
  const regionCode = /^[GO](\d{4})$/.exec(region.code)?.[1];
  return { body, date, year, regionCode, ...(region.name && { region: name }) };
}
