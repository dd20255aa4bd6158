import { read as readFiles } from "../reading.ts";

export { warningsOf } from "../tables/support.ts";

export const readAll = (content, options = {}, name = "votes.csv") => readFiles({ [name]: content }, options);

/** The one election in a table; throws its error if it has one. */
export async function read(content, options = { seats: 15 }, name = undefined) {
  const [reading, ...more] = await readAll(content, options, name);
  if (more.length > 0) throw new Error(`${more.length + 1} readings`);
  if (reading.error) throw reading.error;
  return reading;
}
