import { applyPolyphase, type FilterBank } from '../methods/kernels/polyphase.ts'
import type { Signal } from './signal.ts'
import { sincWeights } from './sinc.ts'

/** The filter's length, in samples of the lower rate. */
const SPAN = 32
/** As a share of the lower rate. The response is flat to 0.38 and more than 70 dB down from 0.55. */
const CUTOFF = 0.46
/** Ratios that need more phases than this take the nearest. */
const MAX_PHASES = 640
const KEPT_BANKS = 8

const banks = new Map<number, FilterBank>()

/** @param stride input samples for each output sample */
function designBank(stride: number): FilterBank {
  const widening = Math.max(1, stride)
  const taps = 8 * Math.ceil((SPAN * widening) / 8)
  let phases = 1
  while (phases < MAX_PHASES && Math.abs(phases * stride - Math.round(phases * stride)) > 1e-9) phases++
  const weights = new Float32Array((phases + 1) * taps)
  for (let phase = 0; phase <= phases; phase++) {
    weights.set(sincWeights(taps, taps / 2 - 1 + phase / phases, CUTOFF / widening), phase * taps)
  }
  return { taps, phases, weights }
}

function bankFor(stride: number): FilterBank {
  const bank = banks.get(stride) ?? designBank(stride)
  if (banks.size >= KEPT_BANKS) banks.clear()
  banks.set(stride, bank)
  return bank
}

/** The same sound at another rate, with no delay. Each range is computed when it is read. */
export function resampled(signal: Signal, sampleRate: number): Signal {
  if (sampleRate === signal.sampleRate) return signal
  const stride = signal.sampleRate / sampleRate
  const bank = bankFor(stride)
  const samples = Math.ceil((signal.samples * sampleRate) / signal.sampleRate)
  return {
    sampleRate,
    samples,
    async read(start, count) {
      const position = start * stride
      const whole = Math.floor(position)
      const input = await signal.read(whole - bank.taps / 2 + 1, Math.ceil(count * stride) + bank.taps + 1)
      const output = applyPolyphase(input, bank, position - whole, stride, count)
      return output.fill(0, 0, Math.max(0, -start)).fill(0, Math.max(0, samples - start))
    },
  }
}
