/**
 * Triphone HMMs of a few languages, three states a phone. A tied state is a senone: a mixture of its phone's Gaussians
 * in each of three streams, the mel cepstra and their first and second differences.
 */
import { FRAME_SIZE, GAUSSIAN_SIZE, ORDER, STREAMS } from '../kernels/tied-mixtures.ts'

export const WEIGHT_STEP_NATS = 0.1
/** Inside a word, at its start, at its end, and the whole of it. */
export const WORD_POSITIONS = 4
export const STATES = 3

export interface PackedPhone {
  name: string
  /** The sounds that it stands for: none for silence and noises. */
  ipa: string[]
  /** [stream × Gaussian × ORDER], in hundredths. */
  means: number[]
  deviations: number[]
  /** [senone × stream × Gaussian], as negative logarithms. The first senones are the states without context. */
  weights: Uint8Array
}

export interface PackedLanguage {
  phones: PackedPhone[]
  /** The low and high bytes of the senone at each `triphoneIndex`; 0 where the context is unknown. */
  triphones: Uint8Array
  triphonesHigh: Uint8Array
}

export interface Language extends PackedLanguage {
  silence: number
  /** For each phone, in the kernel's form. */
  gaussians: Float32Array[]
}

export type AcousticModel = Language[]

/** `index` counts within the phone. */
export interface Senone {
  phone: number
  index: number
}

export function triphoneIndex(
  phones: number,
  phone: number,
  state: number,
  position: number,
  left: number,
  right: number,
): number {
  return (((phone * STATES + state) * phones + left) * WORD_POSITIONS + position) * phones + right
}

function kernelGaussians({ means, deviations }: PackedPhone): Float32Array {
  const gaussians = new Float32Array((means.length / ORDER) * GAUSSIAN_SIZE)
  means.forEach((mean, i) => {
    const first = Math.floor(i / ORDER) * GAUSSIAN_SIZE
    gaussians[first] -= Math.log((Math.sqrt(2 * Math.PI) * deviations[i]) / 100)
    gaussians[first + 1 + 2 * (i % ORDER)] = (100 * Math.SQRT1_2) / deviations[i]
    gaussians[first + 2 + 2 * (i % ORDER)] = (mean * Math.SQRT1_2) / deviations[i]
  })
  return gaussians
}

export function unpackModel(languages: PackedLanguage[]): AcousticModel {
  return languages.map((language) => ({
    ...language,
    silence: language.phones.findIndex(({ name }) => name === 'SIL'),
    gaussians: language.phones.map(kernelGaussians),
  }))
}

/** Where the model lacks the context at this position in the word, another position serves, and then no context. */
export function senoneOf(
  language: Language,
  phone: number,
  state: number,
  position: number,
  left: number,
  right: number,
): Senone {
  for (let other = 0; other < WORD_POSITIONS; other++) {
    const at = triphoneIndex(language.phones.length, phone, state, position ^ other, left, right)
    const index = language.triphones[at] + 256 * language.triphonesHigh[at]
    if (index > 0) return { phone, index }
  }
  return { phone, index: state }
}

const WEIGHTS = Float32Array.from({ length: 256 }, (_, steps) => Math.exp(-steps * WEIGHT_STEP_NATS))

/** [senone × stream × Gaussian] for some senones of one phone. */
export function mixtureWeights(phone: PackedPhone, senones: number[]): Float32Array {
  const size = phone.means.length / ORDER
  const weights = new Float32Array(senones.length * size)
  senones.forEach((senone, row) => {
    for (let i = 0; i < size; i++) weights[row * size + i] = WEIGHTS[phone.weights[senone * size + i]]
  })
  return weights
}

export interface Moments {
  means: Float64Array
  variances: Float64Array
}

const knownMoments = new WeakMap<PackedPhone, Moments[]>()

/** The one Gaussian over all streams that has a senone's mean and variance. */
export function momentsOf(language: Language, senone: Senone): Moments {
  const phone = language.phones[senone.phone]
  const known = knownMoments.get(phone) ?? []
  knownMoments.set(phone, known)
  if (known[senone.index]) return known[senone.index]
  const weights = mixtureWeights(phone, [senone.index])
  const size = weights.length / STREAMS
  const means = new Float64Array(FRAME_SIZE)
  const variances = new Float64Array(FRAME_SIZE)
  for (let i = 0; i < FRAME_SIZE; i++) {
    const first = Math.floor(i / ORDER) * size
    let [total, sum, squares] = [0, 0, 0]
    for (let gaussian = first; gaussian < first + size; gaussian++) {
      const at = gaussian * ORDER + (i % ORDER)
      total += weights[gaussian]
      sum += weights[gaussian] * phone.means[at]
      squares += weights[gaussian] * (phone.means[at] ** 2 + phone.deviations[at] ** 2)
    }
    means[i] = sum / total / 100
    variances[i] = squares / total / 100 ** 2 - means[i] ** 2
  }
  return (known[senone.index] = { means, variances })
}
