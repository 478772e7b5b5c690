import { inflateRawSync } from "node:zlib";
import crc32 from "crc-32";
import { type FindKitError, invalid } from "../../../../values/error";

export interface Archive {
  has(name: string): boolean;
  read(name: string): Buffer;
}

interface Entry {
  isDeflated: boolean;
  checksum: number;
  size: number;
  packedSize: number;
  offset: number;
}

/** Of all the parts that are read, together. */
const MAX_UNPACKED_MB = 200;
/** In a size or an offset, it means that the ZIP64 field has the value. */
const WIDE = 0xffff_ffff;

export function damaged(): FindKitError {
  return invalid("This workbook is damaged or cut short. Save it again.");
}

/** Unpacks a part only when asked, and never beyond the size that it states. Names may be in any case. */
export function openZip(bytes: Buffer): Archive {
  const entries = orDamaged(() => entriesOf(bytes));
  let room = MAX_UNPACKED_MB * 1_000_000;
  return {
    has: (name) => entries.has(name.toLowerCase()),
    read(name) {
      const entry = entries.get(name.toLowerCase());
      if (entry === undefined) throw damaged();
      room -= entry.size;
      if (room < 0) throw invalid(`This workbook unpacks to over ${MAX_UNPACKED_MB} MB. Copy the rows to a new one.`);
      return orDamaged(() => unpack(bytes, entry));
    },
  };
}

/** Reading past the end, and inflating what is not sound, both throw. */
function orDamaged<Value>(read: () => Value): Value {
  try {
    return read();
  } catch {
    throw damaged();
  }
}

function entriesOf(bytes: Buffer): Map<string, Entry> {
  const end = bytes.lastIndexOf("504b0506", undefined, "hex");
  if (end < 0) throw damaged();
  const wide = (at: number): number => Number(bytes.readBigUInt64LE(at));
  let at = bytes.readUInt32LE(end + 16);
  if (at === WIDE) at = wide(wide(end - 12) + 48);
  const entries = new Map<string, Entry>();
  while (bytes.readUInt32BE(at) === 0x504b0102) {
    const nameEnd = at + 46 + bytes.readUInt16LE(at + 28);
    const extraEnd = nameEnd + bytes.readUInt16LE(at + 30);
    let field = nameEnd;
    while (field < extraEnd && bytes.readUInt16LE(field) !== 1) field += 4 + bytes.readUInt16LE(field + 2);
    let next = field - 4;
    const [size = 0, packedSize = 0, offset = 0] = [24, 20, 42]
      .map((place) => bytes.readUInt32LE(at + place))
      .map((value) => (value === WIDE ? wide((next += 8)) : value));
    const name = bytes
      .toString("utf8", at + 46, nameEnd)
      .replaceAll("\\", "/")
      .toLowerCase();
    // Which of the two a spreadsheet would show is anyone's guess.
    if (entries.has(name)) throw damaged();
    const isDeflated = bytes.readUInt16LE(at + 10) !== 0;
    entries.set(name, { isDeflated, checksum: bytes.readInt32LE(at + 16), size, packedSize, offset });
    at = extraEnd + bytes.readUInt16LE(at + 32);
  }
  return entries;
}

function unpack(bytes: Buffer, { isDeflated, checksum, size, packedSize, offset }: Entry): Buffer {
  const start = offset + 30 + bytes.readUInt16LE(offset + 26) + bytes.readUInt16LE(offset + 28);
  const packed = bytes.subarray(start, start + packedSize);
  const content = isDeflated ? inflateRawSync(packed, { maxOutputLength: size + 1 }) : packed;
  if (content.length !== size || crc32.buf(content) !== checksum) throw damaged();
  return content;
}
