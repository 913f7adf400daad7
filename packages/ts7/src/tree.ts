// One file's syntax tree, as the bytes that TypeScript 7 sends. The package's own nodes read these bytes again on every
// access, which is too slow for an analysis that runs once, and mostly before the engine has optimized it.
import type { Syntax } from "./syntax.ts";

// Offsets in the header, in bytes.
const STRING_OFFSETS = 24;
const STRINGS = 28;
const EXTENDED_DATA = 32;
const STRUCTURED_DATA = 36;
const NODES = 40;
const FILE_ID = 44;
const LEASE = 52;

/** Offsets in a node's record, in words. Records are in text order, each before its children's. */
export const KIND = 0;
export const POS = 1;
export const END = 2;
export const NEXT = 3;
export const PARENT = 4;
export const DATA = 5;
export const FLAGS = 6;
export const RECORD = 7;

/** The kind of a record that stands for a list of children. */
export const LIST = -1;
export const ROOT = 1;

/** The top two bits of a node's data say what the low 24 hold: which children it has, or one of these. */
const STRING_INDEX = 1;
const EXTENDED_OFFSET = 2;
const PAYLOAD = 0xffffff;

export class Tree {
  readonly records: Int32Array;
  /** How the process names the file. It stays the same while the text does. */
  readonly id: string;
  /** All but the records. */
  private readonly bytes: Buffer;

  constructor(
    readonly syntax: Syntax,
    bytes: Buffer,
  ) {
    this.id = String(bytes.readBigUInt64LE(FILE_ID));
    const start = bytes.readUInt32LE(NODES);
    // Copied, because the records are not aligned.
    this.records = new Int32Array((bytes.length - start) / 4);
    bytes.copy(new Uint8Array(this.records.buffer), 0, start);
    this.bytes = Buffer.from(bytes.subarray(0, start));
  }

  /** Keeps a file that belongs to no program alive in the process. */
  get lease(): number {
    return Number(this.bytes.readBigUInt64LE(LEASE));
  }

  /** One bit for each of the kind's child names. */
  childMask(index: number): number {
    const data = this.records[index * RECORD + DATA]!;
    return data >>> 30 === 0 ? data & 0xff : index === ROOT ? 0b11 : 0;
  }

  /** What tells apart the nodes of one kind, such as `++` from `--`. */
  variant(index: number): number {
    return (this.records[index * RECORD + DATA]! >>> 24) & 0x3f;
  }

  text(index: number): string | undefined {
    const data = this.records[index * RECORD + DATA]!;
    if (data >>> 30 === STRING_INDEX) return this.string(data & PAYLOAD);
    return data >>> 30 === EXTENDED_OFFSET ? this.string(this.extended(index, 0)) : undefined;
  }

  extended(index: number, offset: number): number {
    const start = this.bytes.readUInt32LE(EXTENDED_DATA) + (this.records[index * RECORD + DATA]! & PAYLOAD);
    return this.bytes.readUInt32LE(start + offset);
  }

  /** A MessagePack array of node indexes. */
  indexes(offset: number): number[] {
    if (offset === 0xffffffff) return [];
    const { bytes } = this;
    let at = bytes.readUInt32LE(STRUCTURED_DATA) + offset;
    const read = (size: number): number => bytes.readUIntBE((at += size) - size, size);
    const head = read(1);
    return Array.from({ length: head < 0xa0 ? head & 0xf : read(head === 0xdc ? 2 : 4) }, () => {
      const first = read(1);
      return first < 0x80 ? first : read(2 ** (first - 0xcc));
    });
  }

  private string(index: number): string {
    const { bytes } = this;
    const entry = bytes.readUInt32LE(STRING_OFFSETS) + index * 4;
    const table = bytes.readUInt32LE(STRINGS);
    const start = table + bytes.readUInt32LE(entry);
    const end = table + bytes.readUInt32LE(entry + 4);
    const text = bytes.toString("utf8", start, end);
    return text.includes("\uFFFD") ? this.syntax.decode(bytes.subarray(start, end)) : text;
  }
}
