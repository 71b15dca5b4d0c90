import { instantiateKernel, reserveMemory } from './instantiate.ts'

/** Below this address lie the kernels' constants. */
const FIRST_FREE_BYTE = 65536

type Values = Float64Array | Float32Array | Int32Array | Uint8Array

/** A kernel with all of its memory free. Addresses hold only until any scratch kernel is next opened, as it may be at an `await`. */
export interface Scratch<Exports> {
  kernel: Exports
  /** The address of `bytes` bytes with arbitrary content, aligned for SIMD. */
  reserve(bytes: number): number
  /** The address of a copy of `values`. */
  put(values: Values): number
  /** Views, which a later `reserve` or `put` may detach. */
  floats(address: number, count: number): Float32Array
  doubles(address: number, count: number): Float64Array
  integers(address: number, count: number): Int32Array
  bytes(address: number, count: number): Uint8Array
}

/** One for all of a thread's scratch kernels, since Electron allows only 124 memories in a process. */
let memory: WebAssembly.Memory | undefined

/** For kernels that keep nothing between calls: one instance serves a whole thread, and is made on first use. */
export function scratchKernel<Exports>(name: string): () => Scratch<Exports> {
  let instance: (Exports & { memory: WebAssembly.Memory }) | undefined
  return () => {
    const kernel = (instance ??= instantiateKernel<Exports>(name, memory))
    memory = kernel.memory
    let free = FIRST_FREE_BYTE
    const bytes = (address: number, count: number): Uint8Array => new Uint8Array(kernel.memory.buffer, address, count)
    const reserve = (count: number): number => {
      const address = free
      free += 16 * Math.ceil(count / 16)
      reserveMemory(kernel.memory, free)
      return address
    }
    return {
      kernel,
      reserve,
      put(values) {
        const address = reserve(values.byteLength)
        bytes(address, values.byteLength).set(new Uint8Array(values.buffer, values.byteOffset, values.byteLength))
        return address
      },
      floats: (address, count) => new Float32Array(kernel.memory.buffer, address, count),
      doubles: (address, count) => new Float64Array(kernel.memory.buffer, address, count),
      integers: (address, count) => new Int32Array(kernel.memory.buffer, address, count),
      bytes,
    }
  }
}
