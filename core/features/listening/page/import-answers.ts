import { resolve } from 'node:path'
import { isDeepStrictEqual } from 'node:util'
import { z } from 'zod'
import { userError } from '../../../errors.ts'
import { readSavedAnswers } from '../../../formats/saved-answers.ts'
import { freeName } from '../../../methods/annotation/free-name.ts'
import { isChoice, type SavedAnswers } from '../../../methods/listening/blind-test.ts'
import type { Trial } from '../../../methods/listening/design.ts'
import { isSameListener } from '../../../methods/listening/listener-name.ts'
import { noteFailure, type FileNote } from '../../../output/file-notes.ts'
import { msg } from '../../../output/message.ts'
import type { Project } from '../../../project/project.ts'
import { defineCall, pathField, projectField } from '../../../runtime/call.ts'
import { findFiles } from '../../../runtime/files/find-files.ts'
import { readUserFile } from '../../../runtime/files/user-file.ts'
import {
  addAnswer,
  addListener,
  readListeners,
  readReplies,
  removeListener,
  type Listener,
} from '../queries/listening-answers.ts'
import { readListeningTests, type ListeningTest } from '../queries/listening-tests.ts'
import { pageId, pageKey } from './page-key.ts'

interface Removed {
  test: string
  listener: string
}

interface Imported extends Removed {
  /** The name in the file, where someone else of the test has that. */
  givenName?: string
  /** Answers that the project lacked, without the practice. */
  added: number
}

interface Sitting {
  test: ListeningTest
  trials: Trial[]
  /** Its listener, if the project has it already. */
  known?: Listener
}

/** A sitting is known by its order and the moment of its first answer, since two people may type one name. */
function sittingOf(project: Project, saved: SavedAnswers): Sitting {
  const test = readListeningTests(project).find((it) => pageId(it) === saved.test)
  if (!test)
    throw userError('these answers are to a test that is not in this project, or that has been built again since.')
  const { plan } = test
  const trials = pageKey(test).unseal(saved.order)
  if (!trials || saved.answers.length > trials.length || !saved.answers.every(({ choice }) => isChoice(plan, choice)))
    throw userError('these answers are cut short or have been changed. Ask the listener to save them again.')
  if (saved.answers.length === 0) throw userError('the listener saved this before giving any answer.')

  const known = readListeners(project, test.id).find(
    (it) =>
      isDeepStrictEqual(it.trials, trials) &&
      readReplies(project, it.id)[0]?.answeredAt === saved.answers[0].answeredAt,
  )
  const stored = known ? readReplies(project, known.id) : []
  if (known && saved.answers.some((it, at) => at < stored.length && it.choice !== stored[at].choice))
    throw userError('these answers differ from those that the project has of "{name}" in the same sitting.', {
      name: known.name,
    })
  return { test, trials, known }
}

/** A later file of the same sitting adds what is new. */
function storeAnswers(project: Project, saved: SavedAnswers): Imported {
  const { test, trials, known } = sittingOf(project, saved)
  const [earlier, stored] = [readListeners(project, test.id), known?.answered ?? 0]
  const name =
    known?.name ?? freeName(saved.listener, (wanted) => earlier.some((it) => isSameListener(it.name, wanted)))
  const id = known?.id ?? addListener(project, test.id, name, trials)
  for (const [position, { answeredAt, ...reply }] of saved.answers.entries())
    if (position >= stored) addAnswer(project, id, { position, ...reply }, answeredAt)
  return {
    ...{ test: test.name, listener: name, givenName: known || name === saved.listener ? undefined : saved.listener },
    added: Math.max(0, saved.answers.length - Math.max(stored, test.plan.practice)),
  }
}

/** Only what the file holds is removed, so importing it again brings all back. */
function removeAnswers(project: Project, saved: SavedAnswers): Removed {
  const { test, known } = sittingOf(project, saved)
  if (!known) throw userError('the project does not have these answers.')
  if (known.answered > saved.answers.length)
    throw userError('the project has later answers of "{name}" too. Give their last file, or leave them out.', {
      name: known.name,
    })
  removeListener(project, test, known)
  return { test: test.name, listener: known.name }
}

export const importAnswers = defineCall({
  summary: 'Take in the answers that listeners saved from an exported test',
  input: z.object({
    project: projectField,
    paths: z.array(pathField).min(1).describe('files of answers, or folders of them'),
    remove: z.boolean().default(false).describe('take these files’ listeners and answers out of the project again'),
  }),
  writes: true,
  async run({ paths, remove, ...input }, { projects }) {
    const project = projects.get(input.project)
    const named = paths.map((path) => resolve(path))
    const files = (await findFiles(named)).files.filter((path) => named.includes(path) || /\.json$/i.test(path))
    if (files.length === 0) throw userError('No file of answers was found there. Their names end in .json.')
    const [imported, failed, warnings]: [(Imported & { path: string })[], FileNote[], FileNote[]] = [[], [], []]
    const removed: (Removed & { path: string })[] = []
    for (const path of files) {
      await noteFailure(failed, path, async () => {
        const { saved } = await readUserFile(path, (bytes) => ({ saved: readSavedAnswers(bytes), warnings: [] }))
        if (remove) return void removed.push({ path, ...project.transaction(() => removeAnswers(project, saved)) })
        const { givenName, ...result } = project.transaction(() => storeAnswers(project, saved))
        imported.push({ path, ...result })
        if (givenName === undefined) return
        const reason = msg('the test has another "{given}", so this listener is "{name}"', {
          given: givenName,
          name: result.listener,
        })
        warnings.push({ path, reason })
      })
    }
    return { imported, removed, failed, warnings }
  },
})
