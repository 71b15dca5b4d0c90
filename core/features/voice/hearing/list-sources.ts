import { z } from 'zod'
import { TIMINGS } from '../../../methods/hsmm/training.ts'
import { DURATION_SOURCES } from '../../../methods/voice/speak.ts'
import type { Message } from '../../../output/message.ts'
import type { Project } from '../../../project/project.ts'
import { isResultStale, type ResultKind } from '../../../project/results.ts'
import { peakCountsByRecording } from '../../../project/skeletons.ts'
import { trackHeadsByRecording } from '../../../project/tracks.ts'
import { projectField, type CallContext } from '../../../runtime/call.ts'
import { openRecording, recordingField } from '../../../runtime/recording-input.ts'
import { hasUnits, INVENTORY, learnableMappings, readInventories } from '../../classes/index.ts'
import { MODEL_SET, readModelSets, type ModelSetHead } from '../../models/index.ts'
import { describeSource, type ContourSource, type SoundSource } from './source-schema.ts'

/** Whether the recording, or without one any recording, is among the keys. */
function covers(keys: Pick<Set<number>, 'has' | 'size'>, recordingId?: number): boolean {
  return recordingId === undefined ? keys.size > 0 : keys.has(recordingId)
}

function classSources(project: Project, recordingId?: number): ContourSource[] {
  const inventories = readInventories(project).filter(({ id }) => hasUnits(project, id))
  const learnable = learnableMappings(project)
  return inventories
    .filter(({ id }) => hasUnits(project, id, recordingId))
    .flatMap(({ id, name }): ContourSource[] => [
      { kind: 'classes', name },
      ...inventories.flatMap((other) =>
        other.id === id ? [] : { kind: 'classes' as const, name, mappedTo: other.name },
      ),
      ...learnable
        .filter(({ from }) => from === name)
        .map(({ to }) => ({ kind: 'classes' as const, name, mappedTo: to, learnt: true })),
    ])
}

function timingsOf({ scores }: ModelSetHead): (typeof TIMINGS)[number][] {
  return scores?.predicted ? [...TIMINGS] : ['annotated']
}

function speechSources(sets: ModelSetHead[]): SoundSource[] {
  const prosodic = sets.filter(({ settings }) => settings.unit === 'prosodic')
  return sets
    .filter(({ settings }) => settings.spectrum)
    .flatMap((voice) =>
      [undefined, ...prosodic].flatMap((f0Set) =>
        timingsOf(f0Set ?? voice).flatMap((timing) =>
          DURATION_SOURCES.map((durations): SoundSource => ({
            ...{ kind: 'speech', name: voice.name, durations, timing },
            ...(f0Set && { f0From: f0Set.name }),
          })),
        ),
      ),
    )
}

function sourcesOf(project: Project, recordingId?: number): SoundSource[] {
  const sets = readModelSets(project)
  const speech = speechSources(sets)
  if (!covers(trackHeadsByRecording(project), recordingId)) return [{ kind: 'original' }, ...speech]
  const contours: ContourSource[] = [
    { kind: 'corrected' },
    ...classSources(project, recordingId),
    ...sets.flatMap((set) => timingsOf(set).map((timing) => ({ kind: 'generated' as const, name: set.name, timing }))),
    ...(covers(peakCountsByRecording(project), recordingId) ? [{ kind: 'skeleton' as const }] : []),
  ]
  return [
    { kind: 'original' },
    ...contours.map((contour) => ({ kind: 'resynthesis' as const, contour })),
    ...contours.map((contour) => ({ kind: 'hum' as const, contour })),
    { kind: 'vocoded' },
    ...speech,
  ]
}

function staleNames(project: Project, kind: ResultKind): Set<string | undefined> {
  return new Set(kind.list(project).flatMap((result) => (isResultStale(project, kind, result) ? result.name : [])))
}

export const sourcesInput = z.object({ project: projectField, recording: recordingField.optional() })

export function labelledSources(
  { project, recording }: z.output<typeof sourcesInput>,
  context: CallContext,
): { source: SoundSource; label: Message; stale: boolean }[] {
  const id = recording === undefined ? undefined : openRecording({ project, recording }, context).recording.id
  const open = context.projects.get(project)
  const [inventories, modelSets] = [staleNames(open, INVENTORY), staleNames(open, MODEL_SET)]
  function isStale(source: SoundSource | ContourSource): boolean {
    if ('contour' in source) return isStale(source.contour)
    if (source.kind === 'classes') return inventories.has(source.name) || inventories.has(source.mappedTo)
    return (
      'name' in source && (modelSets.has(source.name) || (source.kind === 'speech' && modelSets.has(source.f0From)))
    )
  }
  return sourcesOf(open, id).map((source) => ({ source, label: describeSource(source), stale: isStale(source) }))
}
