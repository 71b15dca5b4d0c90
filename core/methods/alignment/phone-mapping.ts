/** Gives any phone its HMM states: in each language of the model, those of the phones that are nearest by their features. */
import { senoneOf, STATES, type AcousticModel, type Language, type Senone } from './acoustic-model.ts'
import { GLOTTAL, isLong, readIpa, soundDistance, type Manner, type Sound } from './ipa.ts'
import { T } from './tune.ts'

/** Phones of a class have like boundaries. */
export type PhoneClass = Manner | 'voiced stop' | 'voiced fricative' | 'glottal' | 'unknown' | 'pause'

interface Match {
  /** One phone of the language, or one for each sound. */
  phones: number[]
  distance: number
}

export interface MappedPhone {
  ipa: string
  /** The classes of its first and last sounds. */
  opening: PhoneClass
  closing: PhoneClass
  isLong: boolean
  states: number
  /** For each language. Empty if no letter is known. */
  matches: (Match & { weight: number })[]
}

/** An HMM state's score is the weighted sum of those of one senone in each language. With none, it is any speech. */
export type Emission = (Senone & { weight: number })[]

/** A phone that takes several of the model's has this much more distance, so that [aɪ] prefers a diphthong. */
const SPLIT_DISTANCE = 0.5

function classOf(sound: Sound | undefined): PhoneClass {
  if (!sound) return 'unknown'
  if (sound.place === GLOTTAL) return 'glottal'
  const { manner, isVoiced } = sound
  return isVoiced && (manner === 'stop' || manner === 'fricative') ? `voiced ${manner}` : manner
}

type Inventory = { phone: number; sounds: Sound[] }[]

function nearest(inventory: Inventory, sounds: Sound[]): Match {
  let best: Match = { phones: [], distance: Infinity }
  for (const { phone, sounds: own } of inventory) {
    if (own.length !== sounds.length) continue
    const distance = own.reduce((total, sound, i) => total + soundDistance(sound, sounds[i]), 0)
    if (distance < best.distance) best = { phones: [phone], distance }
  }
  if (sounds.length === 1) return best
  const parts = [nearest(inventory, sounds.slice(0, 1)), nearest(inventory, sounds.slice(1))]
  const distance = parts[0].distance + parts[1].distance + SPLIT_DISTANCE
  return distance < best.distance ? { phones: parts.flatMap(({ phones }) => phones), distance } : best
}

const known = new WeakMap<AcousticModel, { inventories: Inventory[]; phones: Map<string, MappedPhone> }>()

function inventoryOf({ phones }: Language): Inventory {
  return phones.flatMap(({ ipa }, phone) => ipa.map((symbol) => ({ phone, sounds: readIpa(symbol) })))
}

export function mapPhone(model: AcousticModel, ipa: string): MappedPhone {
  const cache = known.get(model) ?? { inventories: model.map(inventoryOf), phones: new Map<string, MappedPhone>() }
  known.set(model, cache)
  const cached = cache.phones.get(ipa)
  if (cached) return cached
  const sounds = readIpa(ipa)
  const matches = sounds.length > 0 ? cache.inventories.map((inventory) => nearest(inventory, sounds)) : []
  const nearness = matches.map(({ distance }, i) => (i ? (T.fr ?? 1) : 1) * Math.exp(-(T.near ?? 1) * distance))
  const total = nearness.reduce((a, b) => a + b, 0)
  const mapped = {
    ipa: ipa.normalize('NFC').replace(/[ˈˌ˥-˩\d]/g, ''),
    opening: classOf(sounds[0]),
    closing: classOf(sounds.at(-1)),
    isLong: isLong(ipa) || sounds.length > 1,
    states: matches.length > 0 ? 2 * Math.min(...matches.map(({ phones }) => phones.length)) + 1 : STATES,
    matches: matches.map((match, i) => ({ ...match, weight: nearness[i] / total })),
  }
  cache.phones.set(ipa, mapped)
  return mapped
}

/** A phone's neighbours; undefined is a pause. */
export interface Context {
  left?: MappedPhone
  right?: MappedPhone
  startsWord: boolean
  endsWord: boolean
}

export function emissionOf(model: AcousticModel, phone: MappedPhone, state: number, context: Context): Emission {
  return phone.matches.map(({ phones, weight }, i) => {
    const language = model[i]
    const own = Math.round((state * (STATES * phones.length - 1)) / (phone.states - 1))
    const part = Math.floor(own / STATES)
    const left = phones[part - 1] ?? context.left?.matches[i]?.phones.at(-1) ?? language.silence
    const right = phones[part + 1] ?? context.right?.matches[i]?.phones[0] ?? language.silence
    const position =
      Number(context.startsWord && part === 0) + 2 * Number(context.endsWord && part === phones.length - 1)
    if (T.ci) return { phone: phones[part], index: own % STATES, weight }
    return { ...senoneOf(language, phones[part], own % STATES, position, left, right), weight }
  })
}
