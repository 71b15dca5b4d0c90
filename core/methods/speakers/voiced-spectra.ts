import { createPowerSpectrum } from '../../audio/fft.ts'
import { signalOf, type Signal } from '../../audio/signal.ts'
import { clearPeaks } from '../pitch/speaker-range.ts'
import { STEP_SECONDS } from '../pitch/track.ts'

/** Triangular bands, each from the centre before it to the one after it. They are too wide to resolve harmonics. */
const CENTRES_HZ = [
  ...Array.from({ length: 20 }, (_, band) => 200 * band),
  ...Array.from({ length: 12 }, (_, band) => 4000 + 300 * band),
]
export const BAND_CENTRES_HZ = CENTRES_HZ.slice(1, -1)
/** As a share of the sampling rate. Above it, a recorder's filter shapes the spectrum. */
const USABLE_BAND = 0.46
const WINDOW_SECONDS = 0.025
const EXCERPT_SECONDS = 0.75
/** Frames further below the loud ones are mostly nasals and closures, and hold much of the room's noise. */
const DEPTH_DB = 15
/** As a share of a frame's strongest band (-50 dB). Below it, the noise of the session would decide the level. */
const SPECTRAL_FLOOR = 1e-5

export interface VoicedSpectrum {
  /** In seconds, within what was heard. */
  time: number
  f0Hz: number
  levelDb: number
  /** The level in each of the bands that the sampling rate allows, from the lowest. */
  bandsDb: Float32Array
}

/** The whole span if it is short enough, and otherwise excerpts that are spread evenly over it, end to end. */
async function sampleOf(signal: Signal, start: number, end: number, mostSeconds: number): Promise<Float32Array> {
  const [first, pastLast, length] = [start, end, EXCERPT_SECONDS].map((time) => Math.round(time * signal.sampleRate))
  if (end - start <= mostSeconds) return signal.read(first, pastLast - first)
  const excerpts = Math.floor(mostSeconds / EXCERPT_SECONDS)
  const sample = new Float32Array(excerpts * length)
  for (let excerpt = 0; excerpt < excerpts; excerpt++) {
    const offset = Math.round(((excerpt + 0.5) * (pastLast - first)) / excerpts - length / 2)
    sample.set(await signal.read(first + offset, length), excerpt * length)
  }
  return sample
}

function bandLevelsDb(powers: Float32Array, binHz: number, bands: number): Float32Array {
  const bandPowers = new Float32Array(bands).map((_, band) => {
    const [low, centre, high] = [CENTRES_HZ[band] / binHz, CENTRES_HZ[band + 1] / binHz, CENTRES_HZ[band + 2] / binHz]
    let power = 1e-12
    for (let bin = Math.ceil(low); bin < high; bin++)
      power += powers[bin] * (bin < centre ? (bin - low) / (centre - low) : (high - bin) / (high - centre))
    return power
  })
  const floor = SPECTRAL_FLOOR * Math.max(...bandPowers)
  return bandPowers.map((power) => 10 * Math.log10(power + floor))
}

export function loudAmong(frames: VoicedSpectrum[]): VoicedSpectrum[] {
  const loudDb = Float32Array.from(frames, ({ levelDb }) => levelDb).sort()[Math.floor(0.9 * frames.length)]
  return frames.filter(({ levelDb }) => levelDb >= loudDb - DEPTH_DB)
}

/** F0 and spectral envelope of the clearly voiced frames in at most `mostSeconds` of a span. */
export async function voicedSpectra(
  signal: Signal,
  { start, end }: { start: number; end: number },
  mostSeconds: number,
): Promise<VoicedSpectrum[]> {
  const { sampleRate } = signal
  const samples = await sampleOf(signal, start, end, mostSeconds)
  const peaks = await clearPeaks(signalOf(samples, sampleRate))

  const length = Math.round(WINDOW_SECONDS * sampleRate)
  const window = new Float32Array(length).map((_, n) => Math.sin((Math.PI * (n + 0.5)) / length) ** 2)
  const size = 2 ** Math.ceil(Math.log2(Math.max(32, length)))
  const bands = CENTRES_HZ.slice(2).filter((hertz) => hertz <= USABLE_BAND * sampleRate).length
  const spectrum = await createPowerSpectrum(size)
  const windowed = new Float32Array(length)
  const spectra = peaks.flatMap(({ frame, hertz, levelDb }) => {
    const time = frame * STEP_SECONDS
    const first = Math.round(time * sampleRate - length / 2)
    if (first < 0 || first + length > samples.length) return []
    for (let n = 0; n < length; n++) windowed[n] = samples[first + n] * window[n]
    return { time, f0Hz: hertz, levelDb, bandsDb: bandLevelsDb(spectrum.of(windowed), sampleRate / size, bands) }
  })
  spectrum.dispose()
  return spectra
}
