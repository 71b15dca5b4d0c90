import { z } from 'zod'
import { parseVocabulary } from '../../methods/annotation/parse-vocabulary.ts'
import type { Vocabulary } from '../../methods/annotation/vocabulary.ts'
import { concerning, userError } from '../../errors.ts'
import { msg } from '../../output/message.ts'
import { readJsonFile } from '../../runtime/files/user-file.ts'
import { shippedVocabularies } from '../../runtime/files/vocabulary-files.ts'
import type { Project } from '../../project/project.ts'
import { listRecordings, storedPhoneSets } from '../../project/recordings.ts'
import { readSetting } from '../../project/settings.ts'
import { saveVocabulary, storedVocabularies } from './stored-vocabularies.ts'
import { defineCall, pathField, projectField } from '../../runtime/call.ts'

export function vocabulariesOf(project: Project | undefined): Vocabulary[] {
  return [...shippedVocabularies(), ...(project ? storedVocabularies(project) : [])]
}

/** Whether it was aligned as English, or has English phones only. */
export function isEnglish(project: Project): boolean {
  const sets = storedPhoneSets(project)
  const used = listRecordings(project).flatMap(({ phoneSetId }) => sets.get(phoneSetId ?? NaN)?.name ?? [])
  const language = readSetting(project, 'alignment')?.language
  return language ? language === 'en' : used.length > 0 && used.every((name) => name === 'arpabet')
}

function addOwn(project: Project, vocabulary: Vocabulary): { name: string; labels: number } {
  if (shippedVocabularies().some(({ name }) => name === vocabulary.name)) {
    throw userError('"{name}" is the name of a shipped vocabulary; choose another', { name: vocabulary.name })
  }
  saveVocabulary(project, vocabulary)
  return { name: vocabulary.name, labels: vocabulary.labels.length }
}

export const listVocabularies = defineCall({
  summary: 'The shipped vocabularies and the project’s own',
  input: z.object({ project: projectField }),
  run: ({ project }, { projects }) => ({
    shipped: shippedVocabularies(),
    own: storedVocabularies(projects.get(project)),
    isEnglish: isEnglish(projects.get(project)),
  }),
})

export const addVocabulary = defineCall({
  summary: 'Add a vocabulary of your own to a project, or replace it',
  input: z.object({ project: projectField, file: pathField.describe('a vocabulary file') }),
  writes: true,
  async run({ file, ...input }, { projects }) {
    const project = projects.get(input.project)
    const { content } = await readJsonFile(file, msg('a vocabulary file'), parseVocabulary)
    return concerning(file, () => addOwn(project, content))
  },
})

export const defineVocabulary = defineCall({
  summary: 'Add or replace a vocabulary, given as the content of its file',
  input: z.object({ project: projectField, definition: z.record(z.string(), z.unknown()) }),
  writes: true,
  run: ({ project, definition }, { projects }) =>
    addOwn(projects.get(project), parseVocabulary(JSON.stringify(definition))),
})
