import { invalid, quote } from "../../../../values/error";

const MARKS: Record<string, string> = { fffe: "utf-16le", feff: "utf-16be", efbb: "utf-8" };

/** Goes by what the file marks, and else by `encoding`. A legacy code page is never guessed. */
export function decode(bytes: Buffer, encoding?: string): string {
  const unmarked = bytes[1] === 0 ? "utf-16le" : bytes[0] === 0 ? "utf-16be" : "utf-8";
  const label = MARKS[bytes.toString("hex", 0, 2)] ?? encoding ?? unmarked;
  const text = decoderFor(label).decode(bytes);
  // A replacement character that is in the file itself is just as much a lost letter.
  const lost = /[\ufffd\0]/.exec(text);
  if (lost === null) return text;
  const line = text.slice(0, lost.index).split(/\r\n|\r|\n/).length;
  throw invalid(`Line ${line} is not ${label} text. Save it as "CSV UTF-8", or give --encoding, such as windows-1252.`);
}

function decoderFor(label: string): { decode(bytes: Buffer): string } {
  try {
    const decoder = new TextDecoder(label);
    // Unless it streams, Node reads windows-1252 as Latin-1, which has no euro sign or curly quotes.
    return { decode: (bytes) => decoder.decode(bytes, { stream: true }) + decoder.decode() };
  } catch {
    throw invalid(`${quote(label)} is not a known encoding. Give one such as windows-1252, macintosh or shift_jis.`);
  }
}
