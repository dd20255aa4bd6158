/* The colours of the lists in one chart. Each list also has a mark and a name, so colour is never alone. */

export interface ListColour {
  colour: string;
  /** Black for a light colour. Absent where white can be read on the colour, and the colour on white. */
  ink: string | undefined;
}

/** For lists without one of their own. */
const SPARE: readonly string[] =
  "#1f4468 #b4472f #2b7568 #946a12 #6b4a7d #3f74a3 #8c3550 #5d722b #7c5a41 #566070 #a8540a #0b7489 #a83a8c #2c7a35 #4a4fb5 #33302c".split(
    " ",
  );

/** Colours closer than this, in steps of red, green and blue, are easily taken for each other. */
const NEAR: number = 45;

function channels(colour: string): [number, number, number] {
  const value = Number.parseInt(colour.slice(1), 16);
  return [value >> 16, (value >> 8) & 255, value & 255];
}

function isNear(one: string, other: string): boolean {
  const theirs = channels(other);
  return Math.hypot(...channels(one).map((value, at) => value - (theirs[at] as number))) < NEAR;
}

function luminance(colour: string): number {
  const linear = (value: number): number => (value <= 10 ? value / 3294.6 : ((value / 255 + 0.055) / 1.055) ** 2.4);
  const [red, green, blue] = channels(colour);
  return 0.2126 * linear(red) + 0.7152 * linear(green) + 0.0722 * linear(blue);
}

/** Its contrast with white is under the 4.5:1 that WCAG asks for text. Then its contrast with black is over that. */
function isLight(colour: string): boolean {
  return 1.05 / (luminance(colour) + 0.05) < 4.5;
}

/** For a dark page: the colour, made just light enough to stand out there and to carry black text. */
export function onDark(colour: string): string {
  if (luminance(colour) >= 0.2) return colour;
  const lighter = channels(colour).map((value) => Math.min(255, Math.round(1.05 * value) + 4));
  return onDark(`#${lighter.map((value) => value.toString(16).padStart(2, "0")).join("")}`);
}

/**
 * A party's usual colour goes to the first list that has it. The others get spare ones, first those unlike that of any party
 * with seats. Those are the first `seated`, so lists without a seat change nobody's colour.
 */
export function listColours(usual: readonly (string | undefined)[], seated: number = usual.length): ListColour[] {
  const taken = usual.slice(0, seated);
  const isTaken = (spare: string): number => Number(taken.some((colour) => colour && isNear(colour, spare)));
  const spares = SPARE.toSorted((a, b) => isTaken(a) - isTaken(b));
  let used = 0;
  return usual.map((own, at) => {
    const colour = own && usual.indexOf(own) === at ? own : (spares[used++ % spares.length] as string);
    return { colour, ink: isLight(colour) ? "#000" : undefined };
  });
}
