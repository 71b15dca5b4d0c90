import { userErrorAt } from '../../errors.ts'
import { pauseTest } from '../../methods/annotation/syllables/pauses.ts'
import type { UnitChoice } from '../../methods/classes/corpus-units.ts'
import { declinationCents } from '../../methods/classes/declination.ts'
import type { Normalisation, Unit } from '../../methods/classes/inventory.ts'
import { lowered, normaliseUnits } from '../../methods/classes/normalise.ts'
import { mean } from '../../methods/numerics/statistics.ts'
import type { FileNote } from '../../output/file-notes.ts'
import { msg } from '../../output/message.ts'
import { recordingStates, type RecordingState } from '../../project/analysis-state.ts'
import type { Project } from '../../project/project.ts'
import { twoVoicesNotes } from '../../project/second-voices.ts'
import type { JobContext } from '../../runtime/call.ts'
import { statesIn } from '../../runtime/selection/selection.ts'
import { readTierCalled } from '../../runtime/selection/tier-items.ts'
import { inTurn } from '../../runtime/stage-progress.ts'
import { unitFilter } from '../labels/index.ts'
import { unitCutter, type Cut, type LeftOut } from './cut-units.ts'
import { updateVoices } from '../pitch/index.ts'
import { unitsFingerprint } from './inventory-kind.ts'
import type { NewUnit } from './queries/inventories.ts'
import { voiceKeys } from './speaker-pitches.ts'

type CutUnit = Omit<NewUnit, 'set'>

export interface CollectedUnits {
  units: CutUnit[]
  /** Each unit's contour before it was normalised. */
  contours: Float32Array[]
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

/** The line is fitted to all of an utterance's units, whichever of them are chosen. */
function withoutDeclination(states: RecordingState[], cuts: Cut[], chosen: CutUnit[]): Unit[] {
  const all = cuts.flatMap(({ unit }) => unit ?? [])
  const keys = voiceKeys(states, all)
  const lineAt = new Map<CutUnit, number>()
  for (const own of Map.groupBy(all, (_, unit) => keys[unit]).values()) {
    const levels = own.map(({ recordingId, start, end, cents }) => ({
      recordingId,
      start,
      end,
      levelCents: mean(cents),
    }))
    declinationCents(levels).forEach((cents, unit) => lineAt.set(own[unit], cents))
  }
  return chosen.map((unit) => lowered(unit.cents, lineAt.get(unit) ?? 0))
}

/** The prepared and normalised contour of every chosen unit. */
export async function collectUnits(
  project: Project,
  choice: UnitChoice,
  wanted: Normalisation | undefined,
  context: JobContext,
): Promise<CollectedUnits> {
  await updateVoices(project, context)
  const all = recordingStates(project)
  const warnings = checkRecordings(project.path, all, choice)
  const isUnit = await unitFilter(project, choice, context)
  const states = statesIn(all, choice)
  const leftOut: LeftOut = { tooShort: 0, unvoiced: 0, doubtful: 0 }
  const cut = unitCutter(project, choice)
  const found: Cut[][] = []
  const candidates: CutUnit[] = []
  for await (const [state] of inTurn(context.job, msg('Preparing contours'), states)) {
    const tier = readTierCalled(project, state, choice.tier)
    if (tier?.type !== 'interval') continue
    const cuts = cut(state, tier.items)
    found.push(cuts)
    const isPause = pauseTest(tier.items, tier.role)
    for (const it of cuts.filter(({ item }) => isUnit(state.recording.id, item, isPause))) {
      if (it.unit) candidates.push(it.unit)
      else leftOut[it.fault] = (leftOut[it.fault] ?? 0) + 1
    }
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

  if (candidates.length === 0 && (choice.labels.length > 0 || choice.where !== undefined)) {
    throw userErrorAt(project.path, 'no unit of the tier "{tier}" has those labels, or lies at a hit of that search.', {
      tier: choice.tier,
    })
  }
  const kept = candidates.filter(({ doubtful }) => !(doubtful && choice.leaveOutDoubtful))
  leftOut.doubtful = candidates.length - kept.length
  const keys = voiceKeys(states, kept)
  const contours = kept.map(({ cents }) => cents)
  const normalise = wanted ?? (keys.some((key) => key !== keys[0]) ? 'speaker' : 'none')
  const spoken = contours.map((cents, unit) => ({ cents, speaker: keys[unit] }))
  const normalised =
    normalise === 'declination' ? withoutDeclination(states, found.flat(), kept) : normaliseUnits(spoken, normalise)
  const units = normalised.map((unit, index) => Object.assign(kept[index], unit))
  const parted =
    normalise === 'speaker' || normalise === 'declination'
      ? states.flatMap(({ recording, voices }) => (voices ? recording : []))
      : []
  warnings.push(...twoVoicesNotes(project, parted))
  const twoVoices = parted.length > 0 ? new Set(parted.map(({ speakerId }) => speakerId)).size : undefined
  return { units, contours, normalise, twoVoices, leftOut, inputs: unitsFingerprint(states, choice), warnings }
}
