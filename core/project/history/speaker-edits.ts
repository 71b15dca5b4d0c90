/** Changes to speakers as steps of undo. The history stores them as JSON, so their shape is part of the project format. */
import { isDeepStrictEqual } from 'node:util'
import { freeName } from '../../methods/annotation/free-name.ts'
import type { PitchRange } from '../../methods/pitch/track.ts'
import type { Register } from '../../methods/skeleton/skeleton.ts'
import { applyAttributeChange, watchAttributes, type AttributeChange } from './attribute-edits.ts'
import { log, type Authorship } from './history.ts'
import type { Project } from '../project.ts'
import { chooseRegister } from '../registers.ts'
import { setOneVoice } from '../second-voices.ts'
import { chooseRange, listSpeakers, setSpeakerName } from '../speakers.ts'

/** What a person can choose for a speaker. Null stands for the estimate. */
export interface SpeakerState {
  name: string
  formerNames: string | null
  range: PitchRange | null
  register: Register | null
  /** Absent in the entries of older formats. */
  isOneVoice?: 0 | 1
}

export type SpeakerChange =
  | AttributeChange
  | { kind: 'speaker'; speakerId: number; before: SpeakerState; after: SpeakerState }
  /** The two sides are speakers' ids. */
  | { kind: 'assignment'; recordingId: number; before: number; after: number }

export function speakerStates(project: Project): Map<number, SpeakerState> {
  const rows = project.sql<[number, string]>(`
    SELECT id, json_object('name', name, 'formerNames', former_names, 'isOneVoice', is_one_voice,
      'range', iif(chosen_floor_hz, json_object('floorHz', chosen_floor_hz, 'ceilingHz', chosen_ceiling_hz), NULL),
      'register', iif(bottom_hz, json_object('bottomHz', bottom_hz, 'topHz', top_hz), NULL))
    FROM speakers LEFT JOIN registers ON speaker_id = id AND estimated_from IS NULL`)
  return new Map(
    rows
      .raw()
      .all()
      .map(([id, state]) => [id, JSON.parse(state) as SpeakerState]),
  )
}

export function speakersOfRecordings(project: Project): Map<number, number> {
  return new Map(project.sql<[number, number]>('SELECT id, speaker_id FROM recordings').raw().all())
}

/** The ids of the recordings that a person has given to a speaker. */
export function assignedByPerson(project: Project): Set<number> {
  const ids = project.sql<number>(`
    SELECT change.value ->> 'recordingId' FROM history h, json_each(h.changes) change
    WHERE subject = 'speakers' AND origin = 'person' AND stack = 'undo' AND change.value ->> 'kind' = 'assignment'`)
  return new Set(ids.pluck().all())
}

/**
 * Whatever `work` does to the speakers and to attributes becomes one step of undo.
 * @returns its batch, or null if it changed nothing
 */
export function editSpeakers(
  project: Project,
  by: Required<Authorship>,
  work: () => void,
  origin: 'person' | 'file' = 'person',
): string | null {
  return project.transaction(() => {
    const [states, owners] = [speakerStates(project), speakersOfRecordings(project)]
    const attributeChanges = watchAttributes(project)
    work()
    const changes: SpeakerChange[] = [
      ...[...speakerStates(project)].flatMap(([speakerId, after]) => {
        const before = states.get(speakerId) ?? { ...after, formerNames: '[]' }
        return isDeepStrictEqual(before, after) ? [] : { kind: 'speaker' as const, speakerId, before, after }
      }),
      ...[...speakersOfRecordings(project)].flatMap(([recordingId, after]) => {
        const before = owners.get(recordingId) ?? after
        return before === after ? [] : { kind: 'assignment' as const, recordingId, before, after }
      }),
      ...attributeChanges(),
    ]
    if (changes.length === 0) return null
    log(project, 'speakers', { ...by, kind: 'edit', origin }, changes)
    return by.batch
  })
}

/** An import may have changed speakers since, so only what the change itself altered is touched. */
export function applySpeakerChange(project: Project, change: SpeakerChange): void {
  if (change.kind === 'attribute') return applyAttributeChange(project, change)
  if (change.kind === 'assignment') {
    const move = 'UPDATE recordings SET speaker_id = :after WHERE id = :recordingId AND speaker_id = :before'
    project.sql(move).run(change)
    return
  }
  const { speakerId, before, after } = change
  const isAltered = (field: keyof SpeakerState): boolean => !isDeepStrictEqual(before[field], after[field])
  if (isAltered('name')) {
    const taken = new Set(listSpeakers(project).flatMap(({ id, name }) => (id === speakerId ? [] : name)))
    setSpeakerName(
      project,
      speakerId,
      freeName(after.name, (name) => taken.has(name)),
    )
  }
  if (isAltered('formerNames'))
    project.sql('UPDATE speakers SET former_names = ? WHERE id = ?').run(after.formerNames, speakerId)
  if (isAltered('range'))
    chooseRange(project, speakerStates(project).get(speakerId)?.name ?? after.name, after.range ?? undefined)
  if (isAltered('isOneVoice')) setOneVoice(project, speakerId, after.isOneVoice === 1)
  if (isAltered('register')) chooseRegister(project, speakerId, after.register ?? undefined)
}
