import { z } from 'zod'
import { fileStem } from '../../output/files/output-names.ts'
import { writeTable } from '../../output/table-file.ts'
import { defineCall, nameField, outField, projectField } from '../../runtime/call.ts'
import { rowAttributes } from '../../runtime/selection/attributes.ts'
import { labellerField } from '../../runtime/labeller.ts'
import { removeResult } from '../../runtime/remove-result.ts'
import { soundsTable } from './folder/tables.ts'
import { listenerNames } from './queries/listening-answers.ts'
import { readStimulus, refuseLossOfAnswers, saveLeftOut } from './queries/listening-tests.ts'
import { testSummaries } from './summaries.ts'
import { itemsTable } from './tables.ts'
import { LISTENING_TEST, readListeningTest } from './test-kind.ts'

export const testInput = z.object({
  project: projectField,
  name: nameField.optional().describe('the listening test (default: the newest)'),
})

export const discardAnswersField = z.boolean().default(false).describe('go ahead even if answers are lost by it')

export const listTests = defineCall({
  summary: 'List the listening tests, and how far each listener has got',
  input: z.object({ project: projectField }),
  run: (input, { projects }) => ({ tests: testSummaries(projects.get(input.project)) }),
})

export const getTestItems = defineCall({
  summary: 'List the stretches of speech in a listening test, or the sounds from its folder',
  input: testInput.extend({ out: outField.optional().describe('a folder for the items as CSV') }),
  async run(input, { projects }) {
    const { name, items, plan } = readListeningTest(projects.get(input.project), input.name)
    const sounds = plan.layout && soundsTable(plan, plan.layout)
    return {
      items,
      sounds,
      files: await writeTable(
        input.out,
        `${fileStem(name)}-items.csv`,
        () => sounds ?? itemsTable(items, rowAttributes(projects.get(input.project))),
      ),
    }
  },
})

export const getStimulus = defineCall({
  summary: 'One stored sound of a listening test, as a WAV file',
  input: testInput.extend({
    item: z.int().describe('from 0'),
    condition: z.int().describe('from 0, or -1 for the reference'),
  }),
  run({ name, item, condition, ...input }, { projects }) {
    const project = projects.get(input.project)
    return { wav: readStimulus(project, readListeningTest(project, name).id, item, condition) }
  },
})

export const leaveOutListeners = defineCall({
  summary: 'Say which listeners, such as pilots, count in no result of a test; their answers are kept',
  input: testInput.extend({
    listeners: z.array(nameField).default([]).describe('all who are left out; without any, everyone counts again'),
  }),
  writes: true,
  run({ name, listeners, ...input }, { projects }) {
    const project = projects.get(input.project)
    return project.transaction(() => {
      const test = readListeningTest(project, name)
      const leftOut = listenerNames(project, test, listeners)
      saveLeftOut(project, test.id, leftOut)
      return { test: test.name, leftOut }
    })
  },
})

export const removeTest = defineCall({
  summary: 'Delete a listening test with its sounds',
  input: z.object({
    project: projectField,
    name: nameField.describe('the listening test'),
    discardAnswers: discardAnswersField,
    labeller: labellerField,
  }),
  writes: true,
  run(input, { projects }) {
    const project = projects.get(input.project)
    if (!input.discardAnswers) refuseLossOfAnswers(project, readListeningTest(project, input.name).name)
    return removeResult(project, LISTENING_TEST, input)
  },
})
