import { writeCsv } from './csv.ts'

const [ZERO, POINT, COMMA, MINUS, NEWLINE] = new TextEncoder().encode('0.,-\n')
const POWERS = Array.from({ length: 7 }, (_, decimals) => 10 ** decimals)
const LARGEST_UNITS = 2 ** 31 - 1
/** A sign, ten digits, a point and a comma. */
const LONGEST_NUMBER_BYTES = 13

/**
 * Writes what `writeCsv` does, cell by cell and many times faster, for tables of millions of numbers and few distinct
 * texts. Each of those is quoted by `writeCsv`, once.
 */
export class CsvBytes {
  #bytes = new Uint8Array(1 << 16)
  #length = 0
  readonly #quoted = new Map<string, Uint8Array>([['', new Uint8Array()]])

  text(text: string): void {
    let cell = this.#quoted.get(text)
    if (!cell) this.#quoted.set(text, (cell = new TextEncoder().encode(writeCsv([text], []).slice(0, -1))))
    this.#append(cell)
  }

  /** Rounded to `decimals`, if these are given, and without trailing zeros. One that is not finite is an empty cell. */
  number(value: number, decimals?: number): void {
    if (!Number.isFinite(value)) return this.text('')
    let places = decimals ?? 0
    const scale = POWERS[places] ?? 10 ** places
    const units = decimals === undefined ? value : Math.round(value * scale)
    if (!Number.isInteger(units) || Math.abs(units) > LARGEST_UNITS || places >= POWERS.length)
      return this.#appendAscii(String(units / scale))

    let rest = Math.abs(units) | 0
    for (; places > 0 && rest % 10 === 0; places--) rest = (rest / 10) | 0
    const bytes = this.#room(LONGEST_NUMBER_BYTES)
    if (units < 0) bytes[this.#length++] = MINUS
    let digits = 1
    for (let higher = rest; higher >= 10; higher = (higher / 10) | 0) digits++
    const end = this.#length + Math.max(digits, places + 1) + (places > 0 ? 1 : 0)
    for (let at = end - 1; at >= this.#length; at--) {
      if (places > 0 && at === end - 1 - places) bytes[at--] = POINT
      const tens = (rest / 10) | 0
      bytes[at] = ZERO + rest - 10 * tens
      rest = tens
    }
    bytes[end] = COMMA
    this.#length = end + 1
  }

  endRow(): void {
    this.#bytes[this.#length - 1] = NEWLINE
  }

  get bytes(): Uint8Array {
    return this.#bytes.subarray(0, this.#length)
  }

  /** What has been written since the last call. */
  takeText(): string {
    const text = new TextDecoder('utf-8', { ignoreBOM: true }).decode(this.bytes)
    this.#length = 0
    return text
  }

  #append(cell: Uint8Array): void {
    const bytes = this.#room(cell.length + 1)
    let at = this.#length
    for (let index = 0; index < cell.length; index++) bytes[at++] = cell[index]
    bytes[at] = COMMA
    this.#length = at + 1
  }

  #appendAscii(cell: string): void {
    const bytes = this.#room(cell.length + 1)
    for (let index = 0; index < cell.length; index++) bytes[this.#length++] = cell.charCodeAt(index)
    bytes[this.#length++] = COMMA
  }

  #room(more: number): Uint8Array {
    if (this.#length + more <= this.#bytes.length) return this.#bytes
    const larger = new Uint8Array(2 * (this.#length + more))
    larger.set(this.bytes)
    return (this.#bytes = larger)
  }
}
