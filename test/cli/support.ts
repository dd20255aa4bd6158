/** Standard input with a line for each value. A string stands as it is. */
export const jsonLines = (...values) =>
  values.map((value) => (typeof value === "string" ? value : JSON.stringify(value))).join("\n");
