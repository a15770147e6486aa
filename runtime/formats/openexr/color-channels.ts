import { splitName, type Channel } from "./block";

/** The indices of the channels that make the picture. One that is missing is -1. */
export interface ColorChannels {
  readonly rgb: readonly number[];
  readonly alpha: number;
  /** How likely they are to be the main picture, and not a renderer's extra layer. */
  readonly rank: number;
}

const SUFFIXES = [/^r(ed)?$/i, /^g(reen)?$/i, /^b(lue)?$/i, /^y$/i, /^a(lpha)?$/i];

/** The layer without a name is best, and then Blender's "Combined". Colour is better than grey. */
export function colorChannelsOf(channels: readonly Channel[]): ColorChannels {
  const names = channels.map(splitName);
  const layers = new Map(names.map(({ layer }): [string, number[]] => [layer, []]));
  names.forEach(({ layer }, index) => layers.get(layer)?.push(index));

  const choices = [...layers].map(([layer, members]) => {
    const [red, green, blue, luminance, alpha] = SUFFIXES.map(
      (suffix) => members.find((index) => suffix.test(names[index].suffix)) ?? -1,
    );
    const rank = layer === "" ? 2 : /(^|\.)Combined\.$/.test(layer) ? 1 : 0;
    const rgb = [red, green, blue];
    if (rgb.filter((index) => index >= 0).length > 1) return { rgb, alpha, rank: rank + 3 };

    // Height and depth maps have one channel, of any name.
    const grey = luminance >= 0 ? luminance : (members.find((each) => each !== alpha) ?? alpha);
    return { rgb: [grey, grey, grey], alpha: grey === alpha ? -1 : alpha, rank };
  });
  return highestRanked(choices);
}

export function highestRanked<T extends { rank: number }>(choices: readonly T[]): T {
  return choices.reduce((best, each) => (each.rank > best.rank ? each : best));
}
