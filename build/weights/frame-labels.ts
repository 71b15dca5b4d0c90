/** No public corpus has the five classes, so rules derive them from what the corpora do have. */
import type { ReferenceRecording } from '../../bench/f0-reference.ts'
import type { Item } from '../../core/methods/annotation/tier.ts'
import { FEATURES, type Feature } from '../../core/methods/pitch/frame-features.ts'
import type { Measured } from '../../core/methods/pitch/surroundings.ts'
import { FRAME_CLASSES, frameSpan, STEP_SECONDS, type FrameClass } from '../../core/methods/pitch/track.ts'

/** The classes that a frame may have. */
export type Label = readonly FrameClass[]

export interface Evidence {
  reference: ReferenceRecording['reference']
  /** ARPAbet, or the phones of festvox-ru. */
  phones: Item[]
  /** `c` is creak and `m` is not. Undefined for a corpus without such marks, which is taken to have no creak. */
  creak?: Item[]
}

const PAUSE = /^(sp|sil|pau)$/
const VOICELESS_FRICATIVE = /^(ss?|sh|sch|ff?|TH|S|SH|F)$/
const VOICELESS_OTHER = /^(pp?|tt?|kk?|c|ch|P|T|K|CH)$/
const VOICED_SIBILANT = /^(zz?|zh|Z|ZH|JH)$/
/** These range from approximants to fricatives. */
const WEAK_FRICATIVE = /^(vv?|hh?|V|DH|HH)$/
const VOICED_PLOSIVE = /^(bb?|dd?|gg?|B|D|G)$/
/** Automatic phone boundaries are not trusted this near. */
const EDGE_SECONDS = 0.01
/** The gap between two pulses of creak reaches this far from the nearer. */
export const PULSE_GAP_FRAMES = 4

const VOICING: Label = ['voiced', 'mixed']
export const NO_VOICING: Label = ['unvoiced', 'silence']
const REGULAR: Label = [...VOICING, ...NO_VOICING]

export function isSonorant(phone: string): boolean {
  return ![PAUSE, VOICELESS_FRICATIVE, VOICELESS_OTHER, VOICED_SIBILANT, WEAK_FRICATIVE, VOICED_PLOSIVE, /^$/].some(
    (pattern) => pattern.test(phone),
  )
}

/** The text of the item over each frame, or ''. */
export function textsByFrame(items: Item[], frames: number, edgeSeconds = 0): string[] {
  const texts = new Array<string>(frames).fill('')
  for (const { start, end, text } of items)
    texts.fill(text, ...frameSpan(start + edgeSeconds, end - edgeSeconds, frames))
  return texts
}

export function labelFrames(
  { reference, phones, creak }: Evidence,
  { features, intensityDb, speechDb }: Measured,
): Label[] {
  const frames = intensityDb.length
  const feature = (name: Feature, frame: number): number => features[frame * FEATURES.length + FEATURES.indexOf(name)]
  const correlation = (frame: number): number => (feature('bassCorrelation', frame) + 1) / 2
  const relativeDb = intensityDb.map((level, frame) => level - speechDb[frame])

  /** A phone gives its class only to frames whose sound does not gainsay it. */
  const byPhone = (phone: string, frame: number): Label => {
    const isPeriodic = correlation(frame) > 0.8 && relativeDb[frame] > -30
    const isAperiodic = correlation(frame) < 0.6
    if (PAUSE.test(phone)) return relativeDb[frame] < -30 ? ['silence'] : isAperiodic ? NO_VOICING : FRAME_CLASSES
    if (VOICELESS_FRICATIVE.test(phone)) return isAperiodic && relativeDb[frame] > -35 ? ['unvoiced'] : FRAME_CLASSES
    if (VOICELESS_OTHER.test(phone)) return isAperiodic ? NO_VOICING : FRAME_CLASSES
    if (phone === '' || !isPeriodic) return FRAME_CLASSES
    if (VOICED_SIBILANT.test(phone)) return ['mixed']
    return WEAK_FRICATIVE.test(phone) ? VOICING : ['voiced']
  }
  /** Creak is marked in stretches of whole syllables, which take in fricatives and closures. */
  const mayBeCreak = (frame: number): boolean =>
    feature('zeroCrossings', frame) < 1 &&
    relativeDb
      .subarray(Math.max(0, frame - PULSE_GAP_FRAMES), frame + PULSE_GAP_FRAMES + 1)
      .some((level) => level > -40)

  const marks = creak && textsByFrame(creak, frames)
  const labels = textsByFrame(phones, frames, EDGE_SECONDS).map((phone, frame): Label => {
    const mark = marks?.[frame]
    if (mark === 'c') return mayBeCreak(frame) ? ['irregular'] : REGULAR
    const label = byPhone(phone, frame)
    if (mark === 'm' || mark === undefined || !mayBeCreak(frame)) return label === FRAME_CLASSES ? REGULAR : label
    if (label === FRAME_CLASSES || label[0] === 'silence') return label
    // Unmarked creak looks aperiodic, and may lie under a misplaced voiceless phone.
    return label[0] === 'unvoiced' ? FRAME_CLASSES : [...label, 'irregular']
  })
  // A laryngograph's doubtful frames may well be irregular.
  if (reference.length > 0) labels.fill(FRAME_CLASSES)
  reference.forEach(([seconds, hertz], i) => {
    const frame = Math.round(seconds / STEP_SECONDS)
    const [nextSeconds, nextHertz] = reference.at(i + 1) ?? [Infinity, 0]
    const reachesNext = nextSeconds - seconds < 2.5 * STEP_SECONDS && nextHertz > 0 === hertz > 0
    labels.fill(hertz > 0 ? VOICING : NO_VOICING, frame, frame + (reachesNext ? 2 : 1))
  })
  return labels
}
