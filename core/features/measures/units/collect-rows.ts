/** The measured tokens of a selection. Only the recordings that have changed since the last call are measured again. */
import { usageError, userErrorAt } from '../../../errors.ts'
import { derivationSources, DERIVED_TIER_NAMES } from '../../../methods/annotation/derived-tiers.ts'
import type { Hit } from '../../../methods/annotation/search/find-hits.ts'
import { parseQuery } from '../../../methods/annotation/search/query-text.ts'
import type { Selection } from '../../../methods/annotation/selection.ts'
import { middleOf } from '../../../methods/annotation/xjtobi/spans.ts'
import { semitoneSums, voiceLevelOf, type SemitoneSums } from '../../../methods/measures/f0-scales.ts'
import { voicedContour } from '../../../methods/measures/voiced-contour.ts'
import { frameSpan } from '../../../methods/pitch/track.ts'
import { voiceAt } from '../../../methods/speakers/voice-spans.ts'
import type { FileNote } from '../../../output/file-notes.ts'
import { msg } from '../../../output/message.ts'
import { recordingStates, type RecordingState } from '../../../project/analysis-state.ts'
import { readHistory } from '../../../project/history/history.ts'
import type { Project } from '../../../project/project.ts'
import { storedPhoneSets } from '../../../project/recordings.ts'
import { twoVoicesNotes } from '../../../project/second-voices.ts'
import { readTrack } from '../../../project/tracks.ts'
import type { JobContext } from '../../../runtime/call.ts'
import type { MeasuredUnits } from '../../../runtime/selection/measured-units.ts'
import { statesIn } from '../../../runtime/selection/selection.ts'
import { inTurn } from '../../../runtime/stage-progress.ts'
import { searchProject, unitFilter } from '../../labels/index.ts'
import { updateVoices } from '../../pitch/index.ts'
import { RecordingTokens } from './measure-recording.ts'
import type { Row, Token } from './token.ts'

export interface MeasuredRows {
  rows: Row[]
  warnings: FileNote[]
}

interface Measured {
  /** Of all that the rest follows from. */
  fingerprint: string
  sums: { voice?: number; sums: SemitoneSums }[]
  /** What was asked for, and its tokens. These are absent where the recording lacks the tier. */
  units?: string
  tokens?: Token[]
}

const measuredRecordings = new WeakMap<Project, Map<number, Measured>>()
const lastCollected = new WeakMap<Project, { request: string; measured: MeasuredRows }>()

function voiceName({ recording }: RecordingState, voice: number | undefined): string {
  return voice === undefined ? recording.speaker : `${recording.speaker} (${voice + 1})`
}

function sumsOf({ voices }: RecordingState, contour: Float32Array): Measured['sums'] {
  if (!voices) return [{ sums: semitoneSums(contour) }]
  return voices.map(({ start, end, voice }) => ({
    voice,
    sums: semitoneSums(contour.subarray(...frameSpan(start, end, contour.length))),
  }))
}

/** With the derived ones. */
export function tierNamesOf(states: RecordingState[]): string[] {
  const names = states.flatMap(({ tiers }) => [
    ...tiers.map(({ name }) => name),
    ...(derivationSources(tiers).tones ? DERIVED_TIER_NAMES : []),
  ])
  return [...new Set(names)]
}

async function hitsOf(
  project: Project,
  query: string,
  selection: Selection,
  context: JobContext,
): Promise<Map<number, Hit[]>> {
  const hits = new Map<number, Hit[]>()
  for await (const found of searchProject(project, { query: parseQuery(query), selection }, context))
    hits.set(found.recording.id, found.hits)
  return hits
}

/** A voice's level is that of all its speech in the project, so the speakers' other recordings are read too. */
async function measureRecordings(
  project: Project,
  chosen: RecordingState[],
  selection: Selection,
  { tier = 'syllable', query, unitPart }: MeasuredUnits,
  context: JobContext,
): Promise<Map<RecordingState, Measured>> {
  const [isChosen, speakers] = [new Set(chosen), new Set(chosen.map(({ recording }) => recording.speakerId))]
  const states = recordingStates(project).filter(({ recording, track }) => track && speakers.has(recording.speakerId))
  const hits = query === undefined ? undefined : await hitsOf(project, query, selection, context)
  const [sets, units] = [storedPhoneSets(project), JSON.stringify([tier, query, unitPart])]
  const known = measuredRecordings.get(project)
  const results = new Map<RecordingState, Measured>()
  for await (const [state] of inTurn(context.job, msg('Measuring'), states)) {
    const { id, phoneSetId, status } = state.recording
    // Marking it done, or done again, vouches for its blanks and drafts.
    const doneAt = status === 'done' && readHistory(project, id, 1).map((entry) => entry.id)
    const fingerprint = JSON.stringify([state.track?.version, state.tiers, state.voices, phoneSetId, doneAt])
    const last = known?.get(id)?.fingerprint === fingerprint ? known.get(id) : undefined
    const isCurrent = last && (last.units === units || !isChosen.has(state))
    const track = isCurrent ? undefined : readTrack(project, id)
    if (isCurrent) results.set(state, last)
    if (!track) continue
    const contour = voicedContour(track)
    const measured: Measured = { fingerprint, sums: last?.sums ?? sumsOf(state, contour) }
    results.set(state, measured)
    if (!isChosen.has(state)) continue
    const maker = (): RecordingTokens => new RecordingTokens(project, state, { track, contour }, sets)
    measured.units = units
    measured.tokens = !hits
      ? maker().ofTier(tier, unitPart)
      : hits.has(id)
        ? maker().ofHits(hits.get(id) ?? [], unitPart)
        : []
  }
  measuredRecordings.set(project, new Map([...results].map(([{ recording }, measured]) => [recording.id, measured])))
  return results
}

function warningsOf(project: Project, all: RecordingState[], lacking: number, tier: string): FileNote[] {
  const { path } = project
  const n = all.filter(({ track }) => !track).length
  const reasons = [
    n > 0 && msg('{n} of {all} recordings are not analysed, and were left out', { n, all: all.length }),
    lacking > 0 && msg('{n} of {all} recordings have no tier "{tier}"', { n: lacking, all: all.length, tier }),
  ]
  const parted = all.flatMap(({ recording, voices }) => (voices ? recording : []))
  return [...reasons.flatMap((reason) => (reason ? { path, reason } : [])), ...twoVoicesNotes(project, parted)]
}

async function collect(
  project: Project,
  selection: Selection,
  units: MeasuredUnits,
  context: JobContext,
): Promise<MeasuredRows> {
  const { tier = 'syllable', label: labels = [], where } = units
  if (units.query !== undefined && units.tier !== undefined) throw usageError('Measure a tier or a search, not both.')
  const all = statesIn(recordingStates(project), selection)
  if (all.length === 0) throw userErrorAt(project.path, 'there are no recordings yet. Import some first.')
  const chosen = all.filter(({ track }) => track)
  if (chosen.length === 0) throw userErrorAt(project.path, 'no chosen recording has been analysed yet. Analyse first.')
  const measured = await measureRecordings(project, chosen, selection, units, context)
  const lacking = chosen.filter((state) => !measured.get(state)?.tokens).length
  if (lacking === chosen.length)
    throw userErrorAt(project.path, 'there is no {kind} "{name}". Choose from: {names}.', {
      kind: msg('tier'),
      name: tier,
      names: tierNamesOf(chosen),
    })

  const parts = [...measured].flatMap(([state, { sums }]) => sums.map((it) => ({ ...it, state })))
  const byVoice = Map.groupBy(parts, ({ state, voice }) => voiceName(state, voice))
  const levels = new Map([...byVoice].map(([voice, own]) => [voice, voiceLevelOf(own.map(({ sums }) => sums))]))
  const isUnit = await unitFilter(project, { ...selection, labels: [], where }, context)
  const rows: Row[] = []
  for (const state of chosen) {
    const { recording, voices } = state
    for (const token of measured.get(state)?.tokens ?? []) {
      if ((labels.length > 0 && !labels.includes(token.label)) || !isUnit(recording.id, token)) continue
      const voice = voiceName(state, voices && voiceAt(voices, middleOf(token)))
      const level = levels.get(voice) ?? { mean: NaN, sd: NaN }
      rows.push({ token, recordingId: recording.id, recording, voice, level })
    }
  }
  return { rows, warnings: warningsOf(project, all, lacking, tier) }
}

/** In corpus order. The result is shared: do not change it. */
export async function collectRows(
  project: Project,
  selection: Selection,
  { tier, query, label, where, unitPart }: MeasuredUnits,
  context: JobContext,
): Promise<MeasuredRows> {
  const units = { tier, query, label, where, unitPart }
  const requestNow = (): string => JSON.stringify([project.version(), selection, units])
  const last = lastCollected.get(project)
  if (last?.request === requestNow()) return last.measured
  await updateVoices(project, context)
  const request = requestNow()
  const measured = await collect(project, selection, units, context)
  lastCollected.set(project, { request, measured })
  return measured
}
