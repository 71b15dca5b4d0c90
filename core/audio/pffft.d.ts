declare module '@echogarden/pffft-wasm/simd' {
  export interface Pffft {
    /** Replaced whenever the memory grows. */
    HEAPF32: Float32Array
    _pffft_new_setup(size: number, kind: number): number
    _pffft_destroy_setup(setup: number): void
    _pffft_aligned_malloc(bytes: number): number
    _pffft_aligned_free(address: number): void
    _pffft_transform_ordered(setup: number, input: number, output: number, work: number, direction: number): void
  }
  export default function load(): Promise<Pffft>
}
