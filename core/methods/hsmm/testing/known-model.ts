/** A known prosodic-unit model, and synthetic recordings that it draws. */
import type { EditableTier } from '../../annotation/edits/change.ts'
import type { Item } from '../../annotation/tier.ts'
import { PROSODIC_UNITS } from '../../annotation/xjtobi/prosodic-units.ts'
import { drawNormal, seededRandom, type Random } from '../../numerics/random.ts'
import { STEP_SECONDS } from '../../pitch/track.ts'
import { STATES } from '../model-set.ts'
import type { ModelRecording } from '../training.ts'

export const NOISE = 0.02

const TONES: Record<string, string[]> = {
  ...{ s: ['%L'], m: ['H-'], a: ['A'], b: ['%L', 'A'], l: ['L%'], t: ['L%'] },
  ...{ h: ['H%'], i: ['HL%'], j: ['LH%'], k: ['HLH%'], p: ['pH'], q: ['pL'] },
}

/** Between them they hold every unit of speech that has a tone. */
const PHRASES = [
  ...['sm ma al', 'sa at th', 'sl', 'st tp pi', 'sm ml SP bl', 'sm mt tq qj', 'bt tp pq qk'],
  ...['FH', 'FL', 'sa az', 'bz', 'sm mz'],
].map((phrase) => phrase.split(' '))

/** After another phrase their tones would be read as its end, so they only open a recording. */
const OPENINGS = [['yh'], ['yl'], ['sl']]

export const DRAWN_UNITS = [...new Set([...PHRASES.flat(), ...OPENINGS.flat(), 'PZ', 'SL'])]

interface KnownState {
  /** NaN for a state that is never voiced. */
  logF0: number
  frames: number
}

/** Neighbouring states lie well apart, and no two units are alike. */
export function knownStates(name: string): KnownState[] {
  const random = seededRandom(PROSODIC_UNITS.indexOf(name))
  const level = Math.log(150) + 0.5 * random()
  return Array.from({ length: STATES }, (_, state) => ({
    logF0: name === 'PZ' || name === 'SL' ? NaN : level + (state % 2) * (0.12 + 0.1 * random()),
    frames: 4 + 4 * random(),
  }))
}

/** The state of each frame of one unit. Durations have a standard deviation of a frame. */
export function drawStates(name: string, random: Random): KnownState[] {
  return knownStates(name).flatMap((state) =>
    new Array<KnownState>(Math.max(1, Math.round(state.frames + drawNormal(random)))).fill(state),
  )
}

export function tierOf(role: 'tone' | 'word' | 'phone', items: Item[]): EditableTier {
  const [type, vocabulary] = role === 'tone' ? (['point', 'x-jtobi-tones'] as const) : (['interval', null] as const)
  return { id: role.length, name: role, type, role, position: 0, hidden: false, vocabulary, computedFrom: null, items }
}

function tonesOf(name: string, previous: string, start: number, end: number): Item[] {
  const points = (texts: string[], time: number): Item[] => texts.map((text) => ({ start: time, end: time, text }))
  if (name.startsWith('F')) return points([name], (start + end) / 2)
  const opening = previous[1] === name[0] ? [] : (TONES[name[0]] ?? [])
  return [...points(opening, start), ...points(TONES[name[1]] ?? [], end)]
}

interface DrawnRecording extends ModelRecording {
  /** The model's own mean in each frame. */
  trueLogF0: number[]
}

export function drawRecording(seed: number, speaker = 'synthetic', octaves = 0): DrawnRecording {
  const random = seededRandom(seed)
  const phrases = [OPENINGS, PHRASES, PHRASES, PHRASES].map((choices) => choices[Math.floor(random() * choices.length)])
  const names = ['SL', ...phrases.flatMap((phrase, index) => [...phrase, index < 3 ? 'PZ' : 'SL'])]
  const [tones, words, trueLogF0]: [Item[], Item[], number[]] = [[], [], []]
  names.forEach((name, index) => {
    const start = trueLogF0.length * STEP_SECONDS
    trueLogF0.push(...drawStates(name, random).map(({ logF0 }) => logF0 + octaves * Math.LN2))
    const end = trueLogF0.length * STEP_SECONDS
    tones.push(...tonesOf(name, names[index - 1] ?? '', start, end))
    words.push({ start, end, text: name === 'PZ' || name === 'SL' ? '' : 'word' })
  })
  const seconds = trueLogF0.length * STEP_SECONDS
  trueLogF0.push(NaN)
  const recorded = {
    f0Hz: Float32Array.from(trueLogF0, (logF0) => Math.exp(logF0 + NOISE * drawNormal(random)) || 100),
    voiced: Uint8Array.from(trueLogF0, (logF0) => (Number.isNaN(logF0) ? 0 : 1)),
  }
  return { speaker, labels: { seconds, tiers: [tierOf('tone', tones), tierOf('word', words)] }, recorded, trueLogF0 }
}
