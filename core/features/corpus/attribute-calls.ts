import { randomUUID } from 'node:crypto'
import { z } from 'zod'
import {
  attributeNamesOf,
  attributeOf,
  compareAttributes,
  firstSpelling,
  isAttributeName,
  LONGEST_ATTRIBUTE_VALUE,
  splitAttribute,
  tidyAttribute,
} from '../../methods/annotation/attributes.ts'
import { msg, phrase } from '../../output/message.ts'
import { writeTable } from '../../output/table-file.ts'
import { tableOf, type Table } from '../../output/table.ts'
import {
  removeAttribute,
  storedAttributeNames,
  typeRecordingAttribute,
  typeSpeakerAttribute,
} from '../../project/attributes.ts'
import { editSpeakers } from '../../project/history/speaker-edits.ts'
import { listSpeakers } from '../../project/speakers.ts'
import { defineCall, outField, projectField } from '../../runtime/call.ts'
import { labellerField } from '../../runtime/labeller.ts'
import { knownAttributeName } from '../../runtime/selection/attributes.ts'
import {
  selectedRecordings,
  selectionInput,
  selectsAll,
  someSelectionInput,
} from '../../runtime/selection/selection.ts'

export interface AttributeLevel {
  name: string
  /** Null for the recordings that have none. */
  value: string | null
  recordings: number
  speakers: number
}

export function levelsTable(levels: AttributeLevel[]): Table {
  return tableOf(levels, [
    ['attribute', 'name', { title: 'Attribute' }],
    ['value', 'value', { title: 'Value' }],
    ['recordings', 'recordings', { title: 'Recordings' }],
    ['speakers', 'speakers', { title: 'Speakers' }],
  ])
}

export const listAttributes = defineCall({
  summary: 'List the attributes, and how many recordings and speakers have each value',
  input: selectionInput.extend({ out: outField.optional().describe('a folder for attributes.csv and speakers.csv') }),
  async run({ out, ...input }, { projects }) {
    const project = projects.get(input.project)
    const recordings = selectedRecordings(project, input)
    const levels = attributeNamesOf(recordings).flatMap((name) =>
      [...Map.groupBy(recordings, ({ attributes }) => attributeOf(attributes, name))]
        .sort(([a], [b]) => compareAttributes(a, b))
        .map(([value, own]): AttributeLevel => {
          const speakers = new Set(own.map(({ speakerId }) => speakerId)).size
          return { name, value: value || null, recordings: own.length, speakers }
        }),
    )
    const speakerIds = new Set(recordings.map(({ speakerId }) => speakerId))
    const speakers = listSpeakers(project).flatMap(({ id, name, attributes }) =>
      speakerIds.has(id) ? { name, attributes } : [],
    )
    const files = [
      ...(await writeTable(out, 'attributes.csv', () => levelsTable(levels))),
      ...(await writeTable(out, 'speakers.csv', () =>
        tableOf(speakers, [['speaker', 'name']], { names: attributeNamesOf(speakers), of: (it) => it.attributes }),
      )),
    ]
    return { levels, speakers, files }
  },
})

const settingField = z
  .string()
  .refine((pair) => pair.includes('='), phrase('write NAME=VALUE'))
  .refine((pair) => {
    const [name, value] = splitAttribute(pair)
    return isAttributeName(name) && value.length <= LONGEST_ATTRIBUTE_VALUE
  }, phrase('give a name of 1 to 100 characters, and a value of at most 2000'))

export const setAttributes = defineCall({
  summary: 'Set attributes of speakers, if only speakers are named, or else of the recordings selected',
  input: someSelectionInput.safeExtend({
    values: z.array(settingField).min(1).describe('each as NAME=VALUE; NAME= clears it'),
    labeller: labellerField,
  }),
  writes: true,
  run({ values, labeller, ...input }, { projects }) {
    const project = projects.get(input.project)
    const recordings = selectedRecordings(project, input)
    const speakerIds = selectsAll({ ...input, speaker: [] }) ? new Set(recordings.map((it) => it.speakerId)) : undefined
    const spelt = firstSpelling(storedAttributeNames(project))
    const settings = values.map(splitAttribute).map(([name, value]) => [spelt(name), value])
    const description = msg('Set {names}', { names: settings.map(([name]) => name) })
    const batch = editSpeakers(project, { labeller, description, batch: randomUUID() }, () => {
      for (const [name, value] of settings) {
        if (speakerIds) for (const id of speakerIds) typeSpeakerAttribute(project, id, name, value)
        else for (const recording of recordings) typeRecordingAttribute(project, recording, name, value)
      }
    })
    const of = speakerIds ? ('speaker' as const) : ('recording' as const)
    return { description, of, count: speakerIds?.size ?? recordings.length, batch }
  },
})

export const dropAttribute = defineCall({
  summary: 'Take an attribute away from all speakers and recordings',
  input: z.object({ project: projectField, name: z.string().describe('the attribute'), labeller: labellerField }),
  writes: true,
  run({ labeller, ...input }, { projects }) {
    const project = projects.get(input.project)
    const name = knownAttributeName(project, storedAttributeNames(project), tidyAttribute(input.name))
    const description = msg('Remove the attribute {name}', { name })
    const by = { labeller, description, batch: randomUUID() }
    return { description, batch: editSpeakers(project, by, () => removeAttribute(project, name)) }
  },
})
