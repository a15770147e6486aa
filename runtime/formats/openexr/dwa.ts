// DWAA and DWAB, from DreamWorks. Colour is compressed much as in JPEG, alpha by run lengths, and
// any other channel by deflating it.
import { ByteReader, check } from "../byte-reader";
import { blankPlanes, bytesOf, sizeOf, splitName } from "./block";
import type { Block, Channel, Decompress, Plane } from "./block";
import { DctDecoder } from "./dct";
import { decodeHuffman } from "./huffman";
import { expandRuns, inflate, unzip } from "./zip";

const VERSION = 2;
const [DEFLATED, LOSSY, RUN_LENGTH] = [0, 1, 2];
const HUFFMAN = 0;
const MOST_RULES = 100;

/** How the channels with one suffix and type are compressed. */
interface Rule {
  readonly suffix: string;
  readonly type: number;
  readonly ignoresCase: boolean;
  readonly scheme: number;
  /** 0, 1 or 2 for red, green or blue, and otherwise -1. */
  readonly component: number;
}

export const decompressDwa: Decompress = (data, block) => {
  const reader = new ByteReader(data);
  const next = (count: number): number[] => Array.from({ length: count }, () => reader.uint64());
  const [version, deflatedSize] = next(2);
  const partSizes = next(4);
  const [runsSize, expandedSize, acCount, dcCount, acCoding] = next(5);
  check(version === VERSION);

  // No count is believed beyond what the block could hold, with its edges padded to 8 × 8 squares.
  const most = sizeOf({ ...block, width: block.width + 7, height: block.height + 7 });
  check(Math.max(deflatedSize, runsSize / 2, expandedSize, 2 * acCount, 2 * dcCount) <= most);

  const rules = readRules(new ByteReader(reader.take(reader.uint16() - 2)));
  const [deflatedPart, acPart, dcPart, runsPart] = partSizes.map((size) => reader.take(size));
  const deflated = new ByteReader(inflate(deflatedPart, deflatedSize));
  const expanded = new ByteReader(expandRuns(inflate(runsPart, runsSize), expandedSize));
  const ac =
    acCoding === HUFFMAN && acCount > 0
      ? decodeHuffman(acPart, acCount)
      : wordsOf(inflate(acPart, 2 * acCount));
  const lossy = new DctDecoder(wordsOf(unzip(dcPart, 2 * dcCount)), ac, block);

  const planes = blankPlanes(block);
  const chosen = block.channels.map((channel) => rules.findLast((rule) => applies(rule, channel)));
  const triples = colorTriples(block, chosen);
  for (const triple of triples) {
    lossy.decode(3, false).forEach((plane, component) => (planes[triple[component]] = plane));
  }
  const colors = new Set(triples.flat());
  block.channels.forEach(({ isPerceptual }, index) => {
    const [plane, scheme] = [planes[index], chosen[index]?.scheme ?? DEFLATED];
    if (colors.has(index)) return;
    if (scheme === LOSSY) [planes[index]] = lossy.decode(1, isPerceptual);
    else if (scheme === RUN_LENGTH) interleave(expanded.take(plane.byteLength), plane);
    else bytesOf(plane).set(deflated.take(plane.byteLength));
  });
  return planes;
};

function readRules(reader: ByteReader): Rule[] {
  const rules: Rule[] = [];
  while (reader.bytesLeft > 0) {
    const suffix = reader.textUntil(0, 255);
    const [flags, type] = reader.take(2);
    const [component, scheme] = [(flags >> 4) - 1, (flags >> 2) & 3];
    rules.push({ suffix, type, ignoresCase: (flags & 1) === 1, scheme, component });
    check(rules.length <= MOST_RULES);
  }
  return rules;
}

function applies(rule: Rule, channel: Channel): boolean {
  const { suffix } = splitName(channel);
  return (
    rule.type === channel.type && rule.suffix === (rule.ignoresCase ? suffix.toLowerCase() : suffix)
  );
}

/** The indices of the red, green and blue channels of each layer that has all three. */
function colorTriples({ channels }: Block, rules: readonly (Rule | undefined)[]): number[][] {
  const layers = new Map<string, number[]>();
  rules.forEach((rule, index) => {
    if (!rule || rule.component < 0 || rule.component > 2) return;
    const { layer } = splitName(channels[index]);
    layers.set(layer, (layers.get(layer) ?? [-1, -1, -1]).with(rule.component, index));
  });

  // They are stored in the order of the layers' names, without the final dot.
  const inOrder = [...layers].sort(([a], [b]) => (a.slice(0, -1) < b.slice(0, -1) ? -1 : 1));
  return inOrder.map(([, triple]) => triple).filter((triple) => !triple.includes(-1));
}

/** `split` has the first byte of every sample, then the second, and so on. */
function interleave(split: Uint8Array, plane: Plane): void {
  const [bytes, size] = [bytesOf(plane), plane.BYTES_PER_ELEMENT];
  for (let byte = 0, from = 0; byte < size; byte++) {
    for (let to = byte; to < bytes.length; to += size) bytes[to] = split[from++];
  }
}

function wordsOf(bytes: Uint8Array): Uint16Array {
  return new Uint16Array(new Uint8Array(bytes).buffer);
}
