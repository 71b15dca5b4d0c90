/** Gives any phone its HMM states: in each language of the model, those of the phones that are nearest by their features. */
import { sum } from '../numerics/statistics.ts'
import { senoneOf, STATES, type AcousticModel, type Language, type Senone } from './acoustic-model.ts'
import { GLOTTAL, LENGTH_MARK, readIpa, soundDistance, type Manner, type Sound } from './ipa.ts'

/** Phones of a class have like boundaries. */
export type PhoneClass = Manner | 'voiced stop' | 'voiced fricative' | 'glottal' | 'unknown'

interface Match {
  /** One phone of the language, or one for each sound. */
  phones: number[]
  /** How many sounds each of them covers. */
  sizes: number[]
  distance: number
}

/**
 * What one HMM stands for. That is a phone, or a part of one that no language of the model has whole: the final [jɑŋ]
 * makes three, and [aɪ] one.
 */
export interface Unit {
  ipa: string
  /** The classes of its first and last sounds. */
  opening: PhoneClass
  closing: PhoneClass
  isLong: boolean
  followsSyllableBreak?: boolean
  /** For each language. Empty if no letter is known. */
  matches: (Match & { weight: number })[]
}

/** An HMM state's score is the weighted sum of those of one senone in each language. With none, it is any speech. */
export type Emission = (Senone & { weight: number })[]

/** A phone that takes several of the model's has this much more distance, so that [aɪ] prefers a diphthong. */
const SPLIT_DISTANCE = 0.5
/** The ways to split a phone grow exponentially with its sounds. */
const MOST_SOUNDS = 10
/** A language's weight in a phone falls e-fold with this much more distance. */
const WEIGHT_DISTANCE = 2

function classOf(sound: Sound | undefined): PhoneClass {
  if (!sound) return 'unknown'
  if (sound.place === GLOTTAL) return 'glottal'
  const { manner, isVoiced } = sound
  return isVoiced && (manner === 'stop' || manner === 'fricative') ? `voiced ${manner}` : manner
}

type Inventory = { phone: number; sounds: Sound[] }[]

function nearest(inventory: Inventory, sounds: Sound[]): Match {
  let best: Match = { phones: [], sizes: [], distance: Infinity }
  for (const { phone, sounds: own } of inventory) {
    if (own.length !== sounds.length) continue
    const distance = own.reduce((total, sound, i) => total + soundDistance(sound, sounds[i]), 0)
    if (distance < best.distance) best = { phones: [phone], sizes: [sounds.length], distance }
  }
  if (sounds.length === 1) return best
  // The model's phones have at most two sounds.
  for (let size = 1; size < Math.min(3, sounds.length); size++) {
    const [head, tail] = [nearest(inventory, sounds.slice(0, size)), nearest(inventory, sounds.slice(size))]
    const distance = head.distance + tail.distance + SPLIT_DISTANCE
    if (distance >= best.distance) continue
    best = { phones: [...head.phones, ...tail.phones], sizes: [...head.sizes, ...tail.sizes], distance }
  }
  return best
}

const known = new WeakMap<AcousticModel, { inventories: Inventory[]; phones: Map<string, Unit[]> }>()

function inventoryOf({ phones }: Language): Inventory {
  return phones.flatMap(({ ipa }, phone) => ipa.map((symbol) => ({ phone, sounds: readIpa(symbol) })))
}

function unitOf(inventories: Inventory[], sounds: Sound[], ipa: string): Unit {
  const matches = sounds.length > 0 ? inventories.map((inventory) => nearest(inventory, sounds)) : []
  const nearness = matches.map(({ distance }) => Math.exp(-distance / WEIGHT_DISTANCE))
  return {
    ipa,
    opening: classOf(sounds[0]),
    closing: classOf(sounds.at(-1)),
    isLong: ipa.includes(LENGTH_MARK) || sounds.length > 1,
    matches: matches.map((match, i) => ({ ...match, weight: nearness[i] / sum(nearness) })),
  }
}

/** One or more units. The same IPA always gives the same objects. */
export function mapPhone(model: AcousticModel, ipa: string): Unit[] {
  const cache = known.get(model) ?? { inventories: model.map(inventoryOf), phones: new Map<string, Unit[]>() }
  known.set(model, cache)
  const { inventories, phones } = cache
  const cached = phones.get(ipa)
  if (cached) return cached
  const sounds = readIpa(ipa).slice(0, MOST_SOUNDS)
  const { sizes } = inventories
    .map((inventory) => nearest(inventory, sounds))
    .reduce((best, match) => (match.distance < best.distance ? match : best))
  const parts = sizes.map((size) => sounds.splice(0, size))
  const units = parts.map((part) => unitOf(inventories, part, part.map(({ symbol }) => symbol).join('')))
  if (units.length === 0) units.push(unitOf(inventories, [], ipa))
  units[0].followsSyllableBreak = ipa.startsWith('.')
  phones.set(ipa, units)
  return units
}

/** A unit's neighbours; undefined is a pause. */
export interface Context {
  left?: Unit
  right?: Unit
  startsWord: boolean
  endsWord: boolean
}

export function emissionOf(model: AcousticModel, unit: Unit, state: number, context: Context): Emission {
  return unit.matches.map(({ phones, weight }, i) => {
    const language = model[i]
    const own = Math.round((state * (STATES * phones.length - 1)) / (STATES - 1))
    const part = Math.floor(own / STATES)
    const left = phones[part - 1] ?? context.left?.matches[i]?.phones.at(-1) ?? language.silence
    const right = phones[part + 1] ?? context.right?.matches[i]?.phones[0] ?? language.silence
    const position =
      Number(context.startsWord && part === 0) + 2 * Number(context.endsWord && part === phones.length - 1)
    return { ...senoneOf(language, phones[part], own % STATES, position, left, right), weight }
  })
}
