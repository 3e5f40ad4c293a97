import { BadImageError } from "./bad-image-error.ts";

/** A view of part of `bytes`. Unlike `subarray`, it refuses a range that is not all there. */
export function slice(bytes: Buffer, start: number, length: number, what: string): Buffer {
  if (start < 0 || length < 0 || start + length > bytes.length) throw new BadImageError(`${what} is cut short`);
  return bytes.subarray(start, start + length);
}

/** Reads little-endian values in order. Reading past the end is a `BadImageError` that names `what`. */
export class ByteReader {
  constructor(
    private readonly bytes: Buffer,
    private readonly what: string,
    public position = 0,
  ) {}

  get remaining(): number {
    return this.bytes.length - this.position;
  }

  /** Moves on by `length` bytes and returns where they start. */
  skip(length: number): number {
    if (length < 0 || length > this.remaining) throw new BadImageError(`${this.what} is cut short`);
    this.position += length;
    return this.position - length;
  }

  /** The next byte, or undefined at the end. */
  peek(): number | undefined {
    return this.bytes[this.position];
  }

  take(length: number): Buffer {
    return this.bytes.subarray(this.skip(length), this.position);
  }

  uint8(): number {
    return this.bytes.readUInt8(this.skip(1));
  }

  uint16(): number {
    return this.bytes.readUInt16LE(this.skip(2));
  }

  uint32(): number {
    return this.bytes.readUInt32LE(this.skip(4));
  }

  /** An unsigned integer of one, two or four bytes (ECMA-335 II.23.2). */
  compressed(): number {
    const first = this.uint8();
    if (first < 0x80) return first;
    if (first < 0xc0) return ((first & 0x3f) << 8) | this.uint8();
    if (first < 0xe0) return ((first & 0x1f) << 24) | this.bytes.readUIntBE(this.skip(3), 3);
    throw new BadImageError(`${this.what} holds a malformed number`);
  }

  /** `count` items of at least a byte each, so that a damaged count cannot ask for more than there is. */
  list<Item>(count: number, readItem: () => Item): Item[] {
    if (count > this.remaining) throw new BadImageError(`${this.what} is cut short`);
    const items: Item[] = [];
    while (items.length < count) items.push(readItem());
    return items;
  }

  /** UTF-8 up to a zero byte, which is passed over. */
  terminatedString(): string {
    const end = this.bytes.indexOf(0, this.position);
    if (end < 0) throw new BadImageError(`${this.what} is cut short`);
    const text = this.bytes.toString("utf8", this.position, end);
    this.position = end + 1;
    return text;
  }
}
