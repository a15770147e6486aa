/** The text of a file saved as UTF-8, UTF-16 or Windows-1252, with "\n" for every line end. */
export function decodeText(bytes: Uint8Array): string {
  const utf16 = utf16DecoderFor(bytes);
  return withPlainLineEnds(utf16 ? utf16.decode(bytes) : decodeEightBit(bytes));
}

/** The same text in pieces of whole lines. No chunk may end inside a UTF-8 character. */
export function* decodeChunks(chunks: Iterable<Uint8Array>): Generator<string, undefined> {
  let decode: ((bytes: Uint8Array) => string) | undefined;
  let unfinished = "";
  for (const chunk of chunks) {
    if (!decode) {
      const utf16 = utf16DecoderFor(chunk);
      decode = utf16 ? (bytes) => utf16.decode(bytes, { stream: true }) : decodeEightBit;
    }

    // A "\r" at the very end may be the first half of a line end.
    const text = decode(chunk);
    const end = Math.max(text.lastIndexOf("\n"), text.slice(0, -1).lastIndexOf("\r")) + 1;
    if (end > 0) yield withPlainLineEnds(unfinished + text.slice(0, end));
    unfinished = end > 0 ? text.slice(end) : unfinished + text;
  }
  if (unfinished !== "") yield withPlainLineEnds(unfinished);
}

function withPlainLineEnds(text: string): string {
  return text.replace(/\r\n?/g, "\n");
}

/** Our formats begin with an ASCII character, so a zero byte means UTF-16 with no BOM. */
function utf16DecoderFor([first, second]: Uint8Array):
  InstanceType<typeof TextDecoder> | undefined {
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) {
    return new TextDecoder("utf-16le");
  }
  if ((first === 0xfe && second === 0xff) || (first === 0 && second > 0)) {
    return new TextDecoder("utf-16be");
  }
  return undefined;
}

function decodeEightBit(bytes: Uint8Array): string {
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder("windows-1252").decode(bytes);
  }
}
