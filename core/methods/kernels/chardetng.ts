/**
 * Firefox's detector of text encodings. The package's own entry imports its WebAssembly as a module, for which Node
 * prints a warning, so this calls the binary itself, and package.json pins its version. A thread holds one memory for it.
 */
import { readFileSync } from 'node:fs'
import { loadOnDemand } from '../../load-on-demand.ts'

/** Booleans cross as 0 and 1. A function frees the bytes that it is given. */
interface Chardetng {
  memory: WebAssembly.Memory
  __wbindgen_malloc(length: number): number
  __wbindgen_free(address: number, length: number): void
  encodingdetector_new(): number
  encodingdetector_feed(detector: number, address: number, length: number, isLast: number): number
  /** Writes the address and length of the encoding's name at `result`. */
  encodingdetector_guess(result: number, detector: number, domain: number, length: number, allowUtf8: number): void
  __wbg_encodingdetector_free(detector: number): void
}

/** A WebAssembly memory never shrinks, so a large file goes in by pieces. */
const PIECE_BYTES = 65_536
const RESULT_BYTES = 8

let instance: Chardetng | undefined

function instantiate(): Chardetng {
  const binary = readFileSync(loadOnDemand.resolve('chardetng-wasm/dist/chardetng_wasm_bg.wasm'))
  const __wbindgen_throw = (): never => {
    throw new Error('The encoding detector failed.')
  }
  const imports = { './chardetng_wasm_bg.js': { __wbindgen_throw } }
  return new WebAssembly.Instance(new WebAssembly.Module(binary), imports).exports as unknown as Chardetng
}

/** @param region a country's two letters, whose usual encodings win where the bytes are ambiguous */
export function detectEncoding(bytes: Uint8Array, region: string): string {
  const wasm = (instance ??= instantiate())
  const copiedIn = (data: Uint8Array): [address: number, length: number] => {
    const address = wasm.__wbindgen_malloc(data.length)
    new Uint8Array(wasm.memory.buffer).set(data, address)
    return [address, data.length]
  }
  const detector = wasm.encodingdetector_new()
  for (let start = 0; start < bytes.length; start += PIECE_BYTES) {
    const end = start + PIECE_BYTES
    wasm.encodingdetector_feed(detector, ...copiedIn(bytes.subarray(start, end)), Number(end >= bytes.length))
  }
  const result = wasm.__wbindgen_malloc(RESULT_BYTES)
  wasm.encodingdetector_guess(result, detector, ...copiedIn(Buffer.from(region.toLowerCase())), 1)
  const [address, length] = new Uint32Array(wasm.memory.buffer, result, 2)
  const name = Buffer.from(wasm.memory.buffer, address, length).toString()
  wasm.__wbindgen_free(address, length)
  wasm.__wbindgen_free(result, RESULT_BYTES)
  wasm.__wbg_encodingdetector_free(detector)
  return name
}
