/**
 * The mel log spectrum approximation filter (Imai 1983). With Φ_m a chain of all-pass sections,
 *
 *     H(z) = exp(b_0) · exp(b_1 Φ_1(z)) · exp(Σ_m≥2 b_m Φ_m(z))
 *
 * Each exponential is a rational function of its argument F: Σ A_l F^l / Σ A_l (−F)^l. F holds a delay, so its five
 * powers can all be advanced from the sample before.
 */

/** The fifth-order Padé coefficients as modified by Fukada et al. (1992), good to 0.3 dB while |F| is under 6. */
const PADE = [0.4999391, 0.1107098, 0.01369984, 0.0009564853, 0.00003041721]
const POWERS = PADE.length
/** A little past 7.6 the approximation is unstable. */
const GREATEST_ARGUMENT = 7
const CHECKED_FREQUENCIES = 48
/** Enough for any spectrum of real sound. */
const MOST_PARTS = 6

/** exp(Σ b_m Φ_m) for m from `first` to `last`. */
class Exponential {
  readonly #first: number
  readonly #last: number
  readonly #warping: number
  /** [(last + 1) × POWERS]: the last output of each section in each power. Row 0 holds the powers' inputs. */
  readonly #sections: Float64Array

  constructor(first: number, last: number, warping: number) {
    this.#first = first
    this.#last = last
    this.#warping = warping
    this.#sections = new Float64Array((last + 1) * POWERS)
  }

  step(input: number, weights: Float64Array): number {
    const sections = this.#sections
    const alpha = this.#warping
    let feedback = input
    let output = 0
    for (let power = POWERS - 1; power >= 0; power--) {
      let before = sections[POWERS + power]
      let now = (sections[POWERS + power] = (1 - alpha * alpha) * sections[power] + alpha * before)
      let filtered = this.#first === 1 ? weights[1] * now : 0
      for (let order = 2, cell = 2 * POWERS + power; order <= this.#last; order++, cell += POWERS) {
        const earlier = sections[cell]
        now = sections[cell] = before + alpha * earlier - alpha * now
        before = earlier
        filtered += weights[order] * now
      }
      if (power < POWERS - 1) sections[power + 1] = filtered
      output += PADE[power] * filtered
      feedback += (power % 2 === 0 ? 1 : -1) * PADE[power] * filtered
    }
    sections[0] = feedback
    return output + feedback
  }
}

function filterWeights(melCepstrum: Float32Array, warping: number): Float64Array {
  const weights = Float64Array.from(melCepstrum)
  for (let order = weights.length - 2; order >= 0; order--) weights[order] -= warping * weights[order + 1]
  return weights
}

/** The greatest |F| of either exponential, over the frames and a grid of warped frequencies. */
function greatestArgument(frames: Float64Array[], warping: number): number {
  let greatest = 0
  for (let point = 0; point <= CHECKED_FREQUENCIES; point++) {
    const [cos, sin] = [Math.cos, Math.sin].map((of) => of((Math.PI * point) / CHECKED_FREQUENCIES))
    const gain = Math.hypot(cos + warping, sin)
    for (const weights of frames) {
      // Goertzel's recursion for |Σ_m≥2 b_m exp(−jmω)|.
      let last = 0
      let before = 0
      for (let order = 2; order < weights.length; order++) {
        const next = weights[order] + 2 * cos * last - before
        before = last
        last = next
      }
      const squared = Math.max(weights[1] ** 2, last * last + before * before - 2 * cos * last * before)
      greatest = Math.max(greatest, gain * Math.sqrt(squared))
    }
  }
  return greatest
}

/**
 * Filters `samples` in place. Frame i of `melCepstra` [frames × size] holds at sample i × `period`, and they glide between.
 * A spectrum too steep for the approximation, as that of telephone speech is, is applied in equal parts, one after another.
 */
export function applyMlsaFilter(
  samples: Float32Array,
  melCepstra: Float32Array,
  { size, warping, period }: { size: number; warping: number; period: number },
): void {
  const frames = Array.from({ length: melCepstra.length / size }, (_, frame) =>
    filterWeights(melCepstra.subarray(frame * size, (frame + 1) * size), warping),
  )
  const parts = Math.min(MOST_PARTS, Math.ceil(greatestArgument(frames, warping) / GREATEST_ARGUMENT) || 1)
  const [weights, glides] = [0, 1].map(() => new Float64Array(size))
  for (let part = 0; part < parts; part++) {
    const [tilt, rest] = [new Exponential(1, 1, warping), new Exponential(2, size - 1, warping)]
    for (let frame = 0; frame * period < samples.length; frame++) {
      const [from, to] = [frame, frame + 1].map((index) => frames[Math.min(frames.length - 1, index)])
      for (let order = 0; order < size; order++) {
        weights[order] = from[order] / parts
        glides[order] = (to[order] - from[order]) / parts / period
      }
      for (let at = frame * period; at < Math.min(samples.length, (frame + 1) * period); at++) {
        samples[at] = rest.step(tilt.step(samples[at] * Math.exp(weights[0]), weights), weights)
        for (let order = 0; order < size; order++) weights[order] += glides[order]
      }
    }
  }
}
