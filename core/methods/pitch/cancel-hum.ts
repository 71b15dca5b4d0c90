import type { Signal } from '../../audio/signal.ts'
import type { SteadyBin } from './find-hum.ts'
import { hopsAround, HOPS_PER_SECOND, HUM_FFT_SIZE, HUM_HOP, humTransform, spectrumReader } from './hum-spectra.ts'

/** What a spectrum still counts for, one hop further from the one that is being estimated. */
const MEMORY = 0.8
/** As a share of the tone's power: a spectrum that departs from the tone by less than this is as good as any. */
const LEAST_DISTURBANCE = 0.01
/** A tone that is missing from more of the spectra than this is a note. */
const MOST_ABSENT = 0.15
/** The share of the bin's weighted power that one sinusoid must explain for it to be taken off at all, and in full. */
const COHERENCE = { least: 0.4, full: 0.7 }

/**
 * The signal less its steady tones. Each tone's amplitude and phase are measured where nothing else is in its bin,
 * and carried on under the speech. Unlike a notch filter, this leaves a harmonic of the voice at the same frequency
 * whole, and does not ring.
 * @param hum the steady bins of each second
 */
export function withoutHum(analysis: Signal, hum: SteadyBin[][]): Signal {
  const readSpectra = spectrumReader(analysis)
  return {
    sampleRate: analysis.sampleRate,
    samples: analysis.samples,
    async read(start, count) {
      const samples = await analysis.read(start, count)
      const [from, to] = [Math.max(0, start), Math.min(analysis.samples, start + count)]
      const secondAt = (sample: number): number => Math.floor(sample / analysis.sampleRate)
      for (let second = secondAt(from); second <= secondAt(to + HUM_HOP) && second < hum.length; second++) {
        if (hum[second].length === 0) continue
        const [first, end] = hopsAround(second, analysis)
        const spectra = await readSpectra(Array.from({ length: end - first }, (_, i) => first + i))
        const tones = toneSpectra(spectra, hum[second], second * HOPS_PER_SECOND - first)
        ;(await humTransform()).backward(tones)
        for (let row = 0; row < HOPS_PER_SECOND; row++) {
          const origin = (second * HOPS_PER_SECOND + row - 1) * HUM_HOP
          for (let i = Math.max(from, origin), last = Math.min(to, origin + 2 * HUM_HOP); i < last; i++) {
            samples[i - start] -= tones[row * HUM_FFT_SIZE + i - origin] / HUM_FFT_SIZE
          }
        }
      }
      return samples
    },
  }
}

/** One bin through time, with the tone's own turning taken out, and how much each value is to be trusted. */
interface BinSeries {
  real: Float64Array
  imaginary: Float64Array
  weights: Float64Array
}

/** A second's packed spectra of the tones alone, the first of them at the time of `spectra[offset]`. */
function toneSpectra(spectra: Float32Array[], steady: SteadyBin[], offset: number): Float32Array {
  const count = spectra.length
  const tones = new Float32Array(HOPS_PER_SECOND * HUM_FFT_SIZE)
  const [real, imaginary, weights, magnitudes] = [0, 1, 2, 3].map(() => new Float64Array(count))
  const series = { real, imaginary, weights }
  for (const { bin, radians, magnitude } of steady) {
    let absent = 0
    for (let hop = 0; hop < count; hop++) {
      real[hop] = spectra[hop][2 * bin] / magnitude
      imaginary[hop] = spectra[hop][2 * bin + 1] / magnitude
      magnitudes[hop] = Math.sqrt(real[hop] ** 2 + imaginary[hop] ** 2)
      if (magnitudes[hop] < 0.4) absent++
    }
    if (absent > MOST_ABSENT * count) continue
    for (let hop = 0; hop < count; hop++) {
      const [before, after] = [magnitudes[Math.max(0, hop - 1)], magnitudes[Math.min(count - 1, hop + 1)]]
      const disturbance = ((before - 1) ** 2 + (magnitudes[hop] - 1) ** 2 + (after - 1) ** 2) / 3
      weights[hop] = 1 / (disturbance + LEAST_DISTURBANCE) ** 2
    }
    turnBack(series, radians)
    const drift = remainingTurn(series)
    turnBack(series, drift)
    writeTone(series, radians + drift, offset, (row, toneReal, toneImaginary) => {
      // Where the hum has been switched off or cut out, taking it off would put it back.
      const present = Math.min(1, 3 * magnitudes[Math.min(count - 1, Math.max(0, offset + row))])
      tones[row * HUM_FFT_SIZE + 2 * bin] = present * magnitude * toneReal
      tones[row * HUM_FFT_SIZE + 2 * bin + 1] = present * magnitude * toneImaginary
    })
  }
  return tones
}

function turnBack({ real, imaginary }: BinSeries, radians: number): void {
  const [stepCosine, stepSine] = [Math.cos(radians), Math.sin(radians)]
  for (let hop = 0, cosine = 1, sine = 0; hop < real.length; hop++) {
    const turned = real[hop] * cosine + imaginary[hop] * sine
    imaginary[hop] = imaginary[hop] * cosine - real[hop] * sine
    real[hop] = turned
    const next = cosine * stepCosine - sine * stepSine
    sine = sine * stepCosine + cosine * stepSine
    cosine = next
  }
}

/** The turn for each hop that is left in the series, from each value's angle to the weighted mean of those before it. */
function remainingTurn({ real, imaginary, weights }: BinSeries): number {
  let [pastReal, pastImaginary, pastAge, across, along] = [0, 0, 0, 0, 1e-30]
  for (let hop = 0, pastWeight = 0; hop < real.length; hop++) {
    const weight = weights[hop]
    across += weight * (imaginary[hop] * pastReal - real[hop] * pastImaginary)
    along += weight * pastAge
    pastReal = MEMORY * (pastReal + weight * real[hop])
    pastImaginary = MEMORY * (pastImaginary + weight * imaginary[hop])
    pastWeight = MEMORY * (pastWeight + weight)
    pastAge = MEMORY * pastAge + pastWeight
  }
  return across / along
}

/** Gives the weighted mean around each hop of the second, turned forwards again. */
function writeTone(
  { real, imaginary, weights }: BinSeries,
  radians: number,
  offset: number,
  write: (row: number, real: number, imaginary: number) => void,
): void {
  // For each row: the sums of weight, real part, imaginary part and power.
  const sums = new Float64Array(4 * HOPS_PER_SECOND)
  for (const step of [1, -1]) {
    const first = step > 0 ? Math.min(0, offset) : Math.max(real.length, offset + HOPS_PER_SECOND) - 1
    let [total, sumReal, sumImaginary, power] = [0, 0, 0, 0]
    for (let hop = first, row = hop - offset; step > 0 ? row < HOPS_PER_SECOND : row >= 0; hop += step, row += step) {
      const isInside = hop >= 0 && hop < real.length
      const weight = isInside ? weights[hop] : 0
      const valueReal = isInside ? real[hop] : 0
      const valueImaginary = isInside ? imaginary[hop] : 0
      total = MEMORY * total + weight
      sumReal = MEMORY * sumReal + weight * valueReal
      sumImaginary = MEMORY * sumImaginary + weight * valueImaginary
      power = MEMORY * power + weight * (valueReal ** 2 + valueImaginary ** 2)
      if (row < 0 || row >= HOPS_PER_SECOND) continue
      sums[4 * row] += total
      sums[4 * row + 1] += sumReal
      sums[4 * row + 2] += sumImaginary
      sums[4 * row + 3] += power
    }
  }
  for (let row = 0, at = 0; row < HOPS_PER_SECOND; row++, at += 4) {
    const coherence = (sums[at + 1] ** 2 + sums[at + 2] ** 2) / (sums[at] * sums[at + 3])
    if (!(coherence > COHERENCE.least)) continue
    const gain = Math.min(1, (coherence - COHERENCE.least) / (COHERENCE.full - COHERENCE.least)) / sums[at]
    const [cosine, sine] = [gain * Math.cos(radians * (offset + row)), gain * Math.sin(radians * (offset + row))]
    write(row, sums[at + 1] * cosine - sums[at + 2] * sine, sums[at + 2] * cosine + sums[at + 1] * sine)
  }
}
