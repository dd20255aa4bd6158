import { groupBy } from "../../model/collections.ts";
import { votesOf } from "../../model/election/sets.ts";
import { within } from "../../model/errors.ts";
import { sumOf } from "../../model/exact.ts";
import { warningsAmong } from "../../model/notices.ts";
import { keyOf } from "../../model/text/names.ts";
import type { Reading, ReadOptions } from "../source.ts";
import { type Context, contextOf } from "./context.ts";
import { attempt, complete, type Draft, idOf } from "./draft.ts";
import { badShares } from "./lists/shares.ts";
import { noRows } from "./problems.ts";
import { bodyOfRegion, isNational, levelOf, partialCount, pickRegion, type Region, wholeRegions } from "./regions.ts";
import { firstFew } from "./rows.ts";

interface Setting {
  origin: string;
  context: Context;
  options: ReadOptions;
}

/** An election for each region of a table, or for the one that was asked for. A bad one does not stop the others. */
export function readRegions(all: readonly Region[], setting: Setting, read: (region: Region) => Draft): Reading[] {
  const { origin, context, options } = setting;
  if (all.length === 0) throw noRows();
  const body = options.body ?? context.body;
  const regions = wholeRegions(all, body);
  if (body && regions.length === 0) {
    if (!options.provisional) throw partialCount(firstFew(all.map(({ name }) => name)), body);
    const parts = options.region === undefined ? all : [pickRegion(all, options.region)];
    const { date, year } = context;
    return [attempt(origin, () => complete({ ...addUpRegions(parts, read), body, date, year }, options))];
  }
  const byName = groupBy(regions, ({ name }) => keyOf(name));
  const wanted = options.region;
  return (wanted === undefined ? regions : [pickRegion(regions, wanted)]).map((region) => {
    const facts = {
      ...factsOf(region, setting, regions.length === 1),
      code: byName.get(keyOf(region.name))?.[1] && region.code,
    };
    const readAll = (): Draft => {
      const draft = read(region);
      const notices = [...(options.body ? [] : context.notices), ...context.warnings, ...draft.notices];
      return {
        provisional: context.provisional,
        college: context.college,
        // A college is elected along with the provinces, and is published under their name.
        stated: options.body === "kiescollege" ? {} : { body: context.body },
        ...draft,
        ...facts,
        seats: draft.seats ?? (options.seats === undefined ? context.seats : undefined),
        notices,
      };
    };
    const place = regions.length > 1 ? `${origin}, ${region.name}` : origin;
    return attempt(place, () => complete(readAll(), options), idOf(facts, options));
  });
}

/** Lists are matched by name. Of several levels only the one with most regions is taken, so that no vote counts twice. */
function addUpRegions(all: readonly Region[], read: (region: Region) => Draft): Draft {
  const [regions = []] = [...groupBy(all, levelOf).values()].sort((a, b) => b.length - a.length);
  const drafts = regions.map((region) => within(region.name, () => read(region)));
  if (drafts.some(({ projection }) => projection)) {
    throw badShares({
      en: "Shares of several regions cannot be added up.",
      nl: "Percentages van meer gebieden zijn niet op te tellen.",
    });
  }
  const byName = groupBy(
    drafts.flatMap(({ lists }) => lists),
    ({ id, name }) => keyOf(name ?? "") || id,
  );
  const lists = [...byName.values()].map((own, index) => {
    const [{ name, pooled }] = own;
    return { id: String(index + 1), ...(name && { name }), ...(pooled && { pooled }), votes: sumOf(own, votesOf) };
  });
  const warnings = drafts.flatMap(({ notices, checks = [] }) =>
    warningsAmong([...notices, ...checks.flatMap((check) => check.warnings)]),
  );
  return { lists, provisional: { counted: regions.map(({ name }) => name) }, notices: warnings.slice(0, 20) };
}

/** In the table of seats that `allocate` writes for a batch, a region's name is the id of its case. */
function factsOf(region: Region, { context, options }: Setting, isAlone: boolean): Partial<Draft> {
  const [, code, rest = ""] = /^([a-z]{2}-\d{4})(?:-(.+))?$/.exec(region.name) ?? [];
  const { body = bodyOfRegion(region), date, year } = code ? contextOf(code, []) : context;
  const name = code ? rest : isAlone && isNational(options.body ?? body) ? "" : region.name;
  const regionCode = /^[GO](\d{4})$/.exec(region.code)?.[1];
  return { body, date, year, regionCode, ...(region.name && { region: name }) };
}
