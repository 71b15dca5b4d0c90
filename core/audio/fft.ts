import loadPffft, { type Pffft } from '@echogarden/pffft-wasm/simd'

const REAL = 0
const FORWARD = 0
const BACKWARD = 1

let library: Promise<Pffft> | undefined

/**
 * Unscaled transforms, in place, of one row of `size` values or of many laid end to end. A spectrum is packed as the
 * real values at 0 Hz and at half the rate, then the real and imaginary parts of each bin between.
 */
export interface RealFft {
  forward(rows: Float32Array): void
  backward(rows: Float32Array): void
  dispose(): void
}

export interface PowerSpectrum {
  /** A new array of the size/2 + 1 squared magnitudes, unscaled. A short frame is padded with zeros. */
  of(frame: Float32Array): Float32Array
  dispose(): void
}

/** @param size a power of two, at least 32 */
export async function createRealFft(size: number): Promise<RealFft> {
  if (size < 32 || !Number.isInteger(Math.log2(size))) {
    throw new RangeError(`The size of a spectrum must be a power of two, at least 32, not ${size}.`)
  }
  const pffft = await (library ??= loadPffft())
  const setup = pffft._pffft_new_setup(size, REAL)
  const rowBytes = 4 * size
  const work = pffft._pffft_aligned_malloc(rowBytes)
  const transform = (rows: Float32Array, direction: number): void => {
    const address = pffft._pffft_aligned_malloc(rows.byteLength)
    pffft.HEAPF32.set(rows, address / 4)
    for (let row = address; row + rowBytes <= address + rows.byteLength; row += rowBytes) {
      pffft._pffft_transform_ordered(setup, row, row, work, direction)
    }
    rows.set(pffft.HEAPF32.subarray(address / 4, address / 4 + rows.length))
    pffft._pffft_aligned_free(address)
  }
  return {
    forward: (rows) => transform(rows, FORWARD),
    backward: (rows) => transform(rows, BACKWARD),
    dispose() {
      pffft._pffft_aligned_free(work)
      pffft._pffft_destroy_setup(setup)
    },
  }
}

/** @param size a power of two, at least 32 */
export async function createPowerSpectrum(size: number): Promise<PowerSpectrum> {
  const fft = await createRealFft(size)
  const packed = new Float32Array(size)
  return {
    of(frame) {
      packed.fill(0, frame.length).set(frame)
      fft.forward(packed)
      const powers = new Float32Array(size / 2 + 1)
      powers[0] = packed[0] ** 2
      powers[size / 2] = packed[1] ** 2
      for (let bin = 1; bin < size / 2; bin++) powers[bin] = packed[2 * bin] ** 2 + packed[2 * bin + 1] ** 2
      return powers
    },
    dispose: fft.dispose,
  }
}
