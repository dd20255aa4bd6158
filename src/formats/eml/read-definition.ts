import type { MemoryBudget } from "./memory-budget.ts";
import type { Attributes, ContentReader, Definition, Finished } from "./types.ts";
import { readCount, regionNumber } from "./values.ts";

/** A 110a: the number of seats, and the districts with their municipalities. */
export function definitionReader(budget: MemoryBudget): ContentReader {
  const definition: Definition = { districts: [], municipalities: [] };
  let regionName = "";

  function addRegion({ RegionCategory = "", RegionNumber = "", SuperiorRegionNumber = "" }: Attributes): void {
    const region = { id: regionNumber(budget.text(RegionNumber)), name: regionName };
    if (/^(WATERSCHAP_)?KIESKRING$/.test(RegionCategory)) definition.districts.push(region);
    if (/^(WATERSCHAP_)?GEMEENTE$/.test(RegionCategory)) {
      definition.municipalities.push({ ...region, district: regionNumber(budget.text(SuperiorRegionNumber)) });
    }
  }

  return {
    onElement(name: string, text: string, attributes: Attributes): void {
      if (name === "NumberOfSeats") definition.seats = readCount(name, text);
      else if (name === "PreferenceThreshold") definition.preferenceThreshold = readCount(name, text);
      else if (name === "RegionName") regionName = budget.text(text);
      else if (name === "Region") addRegion(attributes);
    },
    finish: (): Finished => ({ content: { type: "110a", ...definition }, differences: [] }),
  };
}
