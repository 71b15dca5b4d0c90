/** The one way in which calls and commands are told which recordings, and which units of them, to work on. */
import { z } from 'zod'
import { userErrorAt } from '../../errors.ts'
import { knownAttributes } from './attributes.ts'
import { isSelectedBy, type Selection, type UnitSelection } from '../../methods/annotation/selection.ts'
import { msg, phrase } from '../../output/message.ts'
import { recordingStates, type RecordingState } from '../../project/analysis-state.ts'
import type { Project } from '../../project/project.ts'
import { listRecordings, type Recording } from '../../project/recordings.ts'
import { nameField, projectField } from '../call.ts'
import { recordingField, recordingsMatching } from '../recording-input.ts'

export const selectionInput = z.object({
  project: projectField,
  recordings: z.array(recordingField).default([]).describe('only these recordings, each as NAME or SPEAKER/NAME'),
  speaker: z.array(nameField).default([]).describe('only this speaker; may be repeated'),
  corpus: nameField.optional().describe('only this corpus'),
  attribute: z
    .array(z.string().regex(/.=/s, phrase('write NAME=VALUE')))
    .optional()
    .meta({ placeholder: 'name=value' })
    .describe('only recordings with this attribute; may be repeated, and values of one name are alternatives'),
})
export type SelectionInput = Omit<z.output<typeof selectionInput>, 'project'>

export const unitSelectionInput = selectionInput.extend({
  tier: z.string().default('syllable').describe('the interval tier whose items are the units, by name or role'),
  label: z.array(z.string()).default([]).describe('only units with this label; may be repeated'),
  where: z.string().optional().meta({ placeholder: 'query' }).describe('only units at the hits of this search'),
})

export function selectsAll({ recordings, speaker, corpus, attribute = [] }: SelectionInput): boolean {
  return recordings.length + speaker.length + attribute.length === 0 && corpus === undefined
}

/** For a call that must not reach every recording by an oversight. */
export const someSelectionInput = selectionInput.refine(
  (input) => !selectsAll(input),
  phrase('name the recordings, a speaker, a corpus or an attribute'),
)

const FIELDS = { speaker: msg('speaker'), corpus: msg('corpus') }

function knownNames(project: Project, all: Recording[], field: keyof typeof FIELDS, wanted: string[]): string[] {
  const known = new Map(all.map((recording) => [recording[field].normalize('NFC'), recording[field]]))
  return wanted.map((name) => {
    const found = known.get(name.normalize('NFC'))
    if (found !== undefined) return found
    const values = { kind: FIELDS[field], name, names: [...known.values()] }
    throw userErrorAt(project.path, 'there is no {kind} "{name}". Choose from: {names}.', values)
  })
}

/** Whatever the input names must be in the project, and some recording must fit all of it. */
export function selectionOf(project: Project, input: SelectionInput): Selection {
  if (selectsAll(input)) return { speakers: [], corpus: undefined, recordings: undefined, attributes: undefined }
  const all = listRecordings(project)
  const speakers = knownNames(project, all, 'speaker', input.speaker)
  const corpus = knownNames(project, all, 'corpus', [input.corpus ?? []].flat()).at(0)
  const attributes = input.attribute?.length ? knownAttributes(project, all, input.attribute) : undefined
  const fitting = all.filter(isSelectedBy({ speakers, corpus, attributes }))
  if (fitting.length === 0 && attributes)
    throw userErrorAt(project.path, 'no recording fits all of {parts}.', {
      parts: [...speakers, corpus ?? [], ...attributes].flat(),
    })
  if (fitting.length === 0) throw userErrorAt(project.path, 'no recording is of that speaker and corpus.')
  const ids = recordingsMatching(project, input.recordings, fitting).map(({ id }) => id)
  return { speakers, corpus, recordings: ids.length > 0 ? ids : undefined, attributes }
}

export function unitSelectionOf(
  project: Project,
  input: Omit<z.output<typeof unitSelectionInput>, 'project'>,
): UnitSelection {
  return { tier: input.tier, ...selectionOf(project, input), labels: input.label, where: input.where }
}

export function selectedRecordings(project: Project, input: SelectionInput): Recording[] {
  return listRecordings(project).filter(isSelectedBy(selectionOf(project, input)))
}

export function statesIn(states: RecordingState[], selection: Selection): RecordingState[] {
  const isSelected = isSelectedBy(selection)
  return states.filter(({ recording }) => isSelected(recording))
}

export function selectedStates(project: Project, input: SelectionInput): RecordingState[] {
  return statesIn(recordingStates(project), selectionOf(project, input))
}
