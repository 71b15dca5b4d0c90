import { STEP_SECONDS, type Track } from '../../pitch/track.ts'
import { firstIndexWhere } from '../find-items.ts'
import type { Item } from '../tier.ts'
import { isPauseLabel, mayBePause } from './pauses.ts'
import { framesIn, type SpeechRun, speechRuns } from './speech-runs.ts'

export const SYLLABLE_TEXT = 'σ'

const UNVOICED_PENALTY_DB = 6
const SMOOTHING_RADIUS_SECONDS = 0.02
const CLOSEST_NUCLEI_SECONDS = 0.08

/** The dip that parts two syllables in running speech, and the dip that always does. */
const LEAST_DIP_DB = 1
const SURE_DIP_DB = 20
/** Peaks further apart than this need a deeper dip: a slow swell belongs to a long vowel or to its tone. */
const USUAL_SPACING_SECONDS = 0.25
const DIP_DB_PER_SECOND = 40
/** A second peak that is weaker by more than this needs a deeper dip: it is often a coda or the end of creak. */
const USUAL_DROP_DB = 4
const DIP_PER_DROP = 1
/** So does the last peak before a pause, where syllables are drawn out; and more so in a word said alone. */
const EDGE_SECONDS = 0.3
const FINAL_DIP_DB = 3
const ISOLATED_DIP_DB = 4

/** A syllable begins where sonority has fallen to this share of the dip's depth above its floor. */
const ONSET_HEIGHT = 0.7
const LONGEST_FALL_SECONDS = 0.15

/** A word's syllables reach over this much that is too quiet for speech. More is a pause, or a loosely set boundary. */
const LONGEST_QUIET_SECONDS = 0.25

/** Intensity, lowered where voicing is unlikely, under a triangular window. */
function sonorityOf({ intensityDb, voicing }: Track): Float32Array {
  const radius = framesIn(SMOOTHING_RADIUS_SECONDS)
  const rawDb = intensityDb.map((level, frame) => level - UNVOICED_PENALTY_DB * (1 - voicing[frame]))
  return rawDb.map((_, centre) => {
    let total = 0
    for (let offset = -radius; offset <= radius; offset++) {
      total += (radius + 1 - Math.abs(offset)) * rawDb[Math.min(rawDb.length - 1, Math.max(0, centre + offset))]
    }
    return total / (radius + 1) ** 2
  })
}

function requiredDipDb(sonorityDb: Float32Array, { vocalic }: SpeechRun, first: number, second: number): number {
  const isFinal = vocalic[vocalic.length - 1] - second < framesIn(EDGE_SECONDS)
  const isIsolated = isFinal && first - vocalic[0] < framesIn(EDGE_SECONDS)
  const dipDb =
    LEAST_DIP_DB +
    DIP_DB_PER_SECOND * Math.max(0, (second - first) * STEP_SECONDS - USUAL_SPACING_SECONDS) +
    DIP_PER_DROP * Math.max(0, sonorityDb[first] - sonorityDb[second] - USUAL_DROP_DB) +
    (isFinal ? FINAL_DIP_DB : 0) +
    (isIsolated ? ISOLATED_DIP_DB : 0)
  return Math.min(SURE_DIP_DB, dipDb)
}

interface Nucleus {
  peak: number
  /** The least sonorous frame since the previous nucleus. */
  valley: number
}

/** The peaks of sonority that a deep enough dip sets apart. Of two that it does not, the higher stands for both. */
function nucleiOf(sonorityDb: Float32Array, run: SpeechRun, part = run): Nucleus[] {
  const nuclei: Nucleus[] = []
  let [valley, scanned] = [part.span[0], part.span[0]]
  for (const peak of part.vocalic) {
    if (sonorityDb[peak - 1] >= sonorityDb[peak] || sonorityDb[peak + 1] > sonorityDb[peak]) continue
    for (; scanned < peak; scanned++) if (sonorityDb[scanned] < sonorityDb[valley]) valley = scanned
    const last = nuclei.at(-1)
    const standsApart =
      !last ||
      (peak - last.peak >= framesIn(CLOSEST_NUCLEI_SECONDS) &&
        Math.min(sonorityDb[last.peak], sonorityDb[peak]) - sonorityDb[valley] >=
          requiredDipDb(sonorityDb, run, last.peak, peak))
    if (standsApart) nuclei.push({ peak, valley })
    else if (sonorityDb[peak] > sonorityDb[last.peak]) last.peak = peak
    else continue
    valley = peak
  }
  return nuclei
}

/** The floor of a dip is the middle of a consonant, and the syllable begins with the fall into it. */
function onsetOf(sonorityDb: Float32Array, previous: Nucleus, { peak, valley }: Nucleus): number {
  const depthDb = Math.min(sonorityDb[previous.peak], sonorityDb[peak]) - sonorityDb[valley]
  const earliest = Math.max(previous.peak + 1, valley - framesIn(LONGEST_FALL_SECONDS))
  let onset = valley
  while (onset > earliest && sonorityDb[onset - 1] <= sonorityDb[valley] + ONSET_HEIGHT * depthDb) onset--
  return onset
}

/** Abutting syllables that fill the span, one for each nucleus. */
function syllablesRound(sonorityDb: Float32Array, nuclei: Nucleus[], [first, pastLast]: SpeechRun['span']): Item[] {
  const starts = nuclei.map((nucleus, index) => (index === 0 ? first : onsetOf(sonorityDb, nuclei[index - 1], nucleus)))
  const end = Math.min(pastLast, sonorityDb.length - 1)
  return starts
    .map((start, index) => ({
      start: start * STEP_SECONDS,
      end: (starts[index + 1] ?? end) * STEP_SECONDS,
      text: SYLLABLE_TEXT,
    }))
    .filter((syllable) => syllable.end > syllable.start)
}

function syllablesOfRun(sonorityDb: Float32Array, run: SpeechRun): Item[] {
  const nuclei = nucleiOf(sonorityDb, run)
  // A vowel beside a louder voiceless sound is all slope.
  if (nuclei.length === 0) nuclei.push({ peak: run.vocalic[0], valley: run.span[0] })
  return syllablesRound(sonorityDb, nuclei, run.span)
}

/** The peaks of one word compete only with each other. A word with none is one syllable, reduced or devoiced. */
function syllablesOfWord(sonorityDb: Float32Array, runs: SpeechRun[], word: Item): Item[] {
  const [first, pastLast] = [Math.ceil(word.start / STEP_SECONDS), Math.floor(word.end / STEP_SECONDS)]
  const overlapping = runs.slice(
    firstIndexWhere(runs, ({ span }) => span[1] > first),
    firstIndexWhere(runs, ({ span }) => span[0] >= pastLast),
  )
  const syllables = overlapping.flatMap((run) => {
    const span: SpeechRun['span'] = [Math.max(first, run.span[0]), Math.min(pastLast, run.span[1])]
    const vocalic = run.vocalic.slice(...span.map((edge) => firstIndexWhere(run.vocalic, (frame) => frame >= edge)))
    return syllablesRound(sonorityDb, nucleiOf(sonorityDb, run, { span, vocalic }), span)
  })
  if (syllables.length === 0)
    return mayBePause(word.text) ? [] : [{ start: word.start, end: word.end, text: SYLLABLE_TEXT }]
  let reached = word.start
  for (const syllable of syllables) {
    if (syllable.start - reached <= LONGEST_QUIET_SECONDS) syllable.start = reached
    reached = syllable.end
  }
  if (word.end - reached <= LONGEST_QUIET_SECONDS) syllables[syllables.length - 1].end = word.end
  return syllables
}

/**
 * Syllables as peaks of intensity in voiced speech, for a recording with no phones, in time order. Without words they
 * abut between pauses, and lie between the centres of the first and last frames. With words, each lies in one word.
 */
export function syllablesFromSignal(track: Track, words: readonly Item[] = []): Item[] {
  const sonorityDb = sonorityOf(track)
  const runs = speechRuns(track)
  if (runs.length === 0 || words.every(({ text }) => mayBePause(text)))
    return runs.flatMap((run) => syllablesOfRun(sonorityDb, run))
  const seconds = (sonorityDb.length - 1) * STEP_SECONDS
  let reached = 0
  return words.flatMap(({ start, end, text }) => {
    if (isPauseLabel(text)) return []
    // TIMIT's words overlap where they share a consonant.
    const word = { start: Math.max(start, reached), end, text }
    reached = Math.max(reached, end)
    return word.start < Math.min(end, seconds) ? syllablesOfWord(sonorityDb, runs, word) : []
  })
}
