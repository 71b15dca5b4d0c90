import { userErrorAt } from '../../errors.ts'
import type { Item } from '../../methods/annotation/tier.ts'
import type { UnitChoice, UnitCounts } from '../../methods/classes/corpus-units.ts'
import { isDoubtful } from '../../methods/classes/doubtful.ts'
import type { Normalisation } from '../../methods/classes/inventory.ts'
import { normaliseUnits } from '../../methods/classes/normalise.ts'
import { MIN_UNIT_FRAMES, prepareContour } from '../../methods/classes/prepare-contour.ts'
import { frameSpan, STEP_SECONDS } from '../../methods/pitch/track.ts'
import { voiceAt } from '../../methods/speakers/voice-spans.ts'
import { meets, widened } from '../../methods/turns/time-sets.ts'
import type { FileNote } from '../../output/file-notes.ts'
import { msg } from '../../output/message.ts'
import { recordingStates, type RecordingState } from '../../project/analysis-state.ts'
import { readTurns } from '../../project/dialogues/side-turns.ts'
import type { Project } from '../../project/project.ts'
import { twoVoicesNotes } from '../../project/second-voices.ts'
import { readTrack } from '../../project/tracks.ts'
import type { JobContext } from '../../runtime/call.ts'
import { statesIn } from '../../runtime/selection/selection.ts'
import { labelAt, readTierCalled } from '../../runtime/selection/tier-items.ts'
import { inTurn } from '../../runtime/stage-progress.ts'
import { unitFilter } from '../labels/index.ts'
import { printVoices } from '../pitch/index.ts'
import { unitsFingerprint } from './inventory-kind.ts'
import type { NewUnit } from './queries/inventories.ts'

type LeftOut = Pick<UnitCounts, 'tooShort' | 'unvoiced' | 'doubtful' | 'overlapped'>

export interface CollectedUnits {
  units: Omit<NewUnit, 'set'>[]
  normalise: Normalisation
  /** How many speakers held two voices, which were normalised apart. */
  twoVoices?: number
  leftOut: LeftOut
  inputs: string
  warnings: FileNote[]
}

function checkRecordings(path: string, all: RecordingState[], choice: UnitChoice): FileNote[] {
  if (all.length === 0) throw userErrorAt(path, 'there are no recordings yet. Import some first.')
  const states = statesIn(all, choice)
  const none = states.filter(({ track }) => !track)
  if (none.length === states.length)
    throw userErrorAt(path, 'no chosen recording has been analysed yet. Analyse first.')
  if (states.every(({ track }) => !track?.voicedFrames)) {
    throw userErrorAt(path, 'the recordings have no voiced speech, so there are no syllables to learn from.')
  }
  const reason = msg('{n} of {all} recordings are not analysed, and were left out', {
    n: none.length,
    all: states.length,
  })
  return none.length > 0 ? [{ path, reason }] : []
}

function unitsOf(
  project: Project,
  state: RecordingState,
  items: Item[],
  isWanted: (item: Item) => boolean,
  leftOut: LeftOut,
): CollectedUnits['units'] {
  const recordingId = state.recording.id
  const track = readTrack(project, recordingId)
  if (!track) return []
  const contour = prepareContour(track.f0Hz, track.voiced)
  const words = readTierCalled(project, state, 'word')
  // A syllable from the signal that is cut short by an overlap ends just at its edge.
  const overlap = widened(readTurns(project, state.recording)?.overlap ?? [], STEP_SECONDS)
  return items.flatMap((item, index) => {
    if (!isWanted(item)) return []
    if (meets(overlap, item)) {
      leftOut.overlapped = (leftOut.overlapped ?? 0) + 1
      return []
    }
    const { start, end, text: label } = item
    const span = frameSpan(start, end, track.f0Hz.length)
    const cents = contour?.slice(...span)
    if (!cents || cents.length < MIN_UNIT_FRAMES) {
      leftOut[cents ? 'tooShort' : 'unvoiced']++
      return []
    }
    const [previous, next] = [index - 1, index + 1].map((neighbour) => items[neighbour]?.text ?? '')
    const doubtful = isDoubtful(cents, track.voiced.subarray(...span))
    return {
      recordingId,
      start,
      end,
      label,
      previous,
      next,
      word: labelAt(words, item),
      doubtful,
      cents,
      offsetCents: 0,
    }
  })
}

/** The prepared and normalised contour of every chosen unit. */
export async function collectUnits(
  project: Project,
  choice: UnitChoice,
  wanted: Normalisation | undefined,
  context: JobContext,
): Promise<CollectedUnits> {
  // An earlier version may have made the analysis.
  await printVoices(project, context)
  const all = recordingStates(project)
  const warnings = checkRecordings(project.path, all, choice)
  const isUnit = await unitFilter(project, choice, context)
  const states = statesIn(all, choice)
  const leftOut = { tooShort: 0, unvoiced: 0, doubtful: 0 }
  const found: CollectedUnits['units'][] = []
  for await (const [state] of inTurn(context.job, msg('Preparing contours'), states)) {
    const tier = readTierCalled(project, state, choice.tier)
    const isWanted = (item: Item): boolean => isUnit(state.recording.id, item)
    if (tier?.type === 'interval') found.push(unitsOf(project, state, tier.items, isWanted, leftOut))
  }
  if (found.length === 0) {
    const names = new Set(
      states.flatMap(({ tiers }) => tiers.flatMap(({ name, type }) => (type === 'interval' ? name : []))),
    )
    throw userErrorAt(project.path, 'there is no interval tier "{tier}". Choose from: {names}.', {
      tier: choice.tier,
      names: [...names],
    })
  }

  const candidates = found.flat()
  if (candidates.length === 0 && (choice.labels.length > 0 || choice.where !== undefined)) {
    throw userErrorAt(project.path, 'no unit of the tier "{tier}" has those labels, or lies at a hit of that search.', {
      tier: choice.tier,
    })
  }
  const kept = candidates.filter(({ doubtful }) => !(doubtful && choice.leaveOutDoubtful))
  leftOut.doubtful = candidates.length - kept.length
  const stateOf = new Map(states.map((state) => [state.recording.id, state]))
  const contours = kept.map(({ cents, recordingId, start, end }) => {
    const { recording, voices = [] } = stateOf.get(recordingId) as RecordingState
    return { cents, speaker: `${recording.speakerId} ${voiceAt(voices, (start + end) / 2)}` }
  })
  const normalise = wanted ?? (contours.some(({ speaker }) => speaker !== contours[0].speaker) ? 'speaker' : 'none')
  const units = normaliseUnits(contours, normalise).map((unit, index) => Object.assign(kept[index], unit))
  const parted = normalise === 'speaker' ? states.flatMap(({ recording, voices }) => (voices ? recording : [])) : []
  warnings.push(...twoVoicesNotes(project, parted))
  const twoVoices = parted.length > 0 ? new Set(parted.map(({ speakerId }) => speakerId)).size : undefined
  return { units, normalise, twoVoices, leftOut, inputs: unitsFingerprint(states, choice), warnings }
}
