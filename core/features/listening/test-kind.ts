/** A listening test as a stored result. It holds its sounds, so it is never stale and loses nothing with a recording. */
import { msg } from '../../output/message.ts'
import { column } from '../../project/integrity.ts'
import type { Project } from '../../project/project.ts'
import { CHOSEN } from '../../project/removal/removed-results.ts'
import { readResult, type ResultKind } from '../../project/results.ts'
import { readListeningTests, type ListeningTest } from './queries/listening-tests.ts'

const CUT_SHORT = `
  SELECT DISTINCT name FROM listening_stimuli JOIN listening_tests t ON t.id = test_id WHERE length(wav) < 44`
const ITEMS_HELD = `
  SELECT name, count(*) AS items FROM listening_tests t, json_each(t.items) item
  WHERE item.value ->> 'recordingId' IN ${CHOSEN} GROUP BY t.id`

export const LISTENING_TEST: ResultKind<ListeningTest> = {
  table: 'listening_tests',
  noun: msg('listening test'),
  whenNone: msg('there is no listening test yet. Build one first.'),
  list: readListeningTests,
  parts: {
    listening_stimuli: `test_id IN ${CHOSEN}`,
    listeners: `test_id IN ${CHOSEN}`,
    listening_answers: `listener_id IN (SELECT id FROM listeners WHERE test_id IN ${CHOSEN})`,
  },
  jsonColumns: { listening_tests: ['plan', 'items', 'settings'], listeners: ['trials'] },
  names: {
    speaker: [
      ['items', '$', 'speaker'],
      ['settings', '$.speaker'],
    ],
    corpus: [['settings', '$.corpus']],
    attribute: [['settings', '$.attributes']],
    recording: [['items', '$']],
  },
  findDamage: (database) =>
    column<string>(database, CUT_SHORT).map((name) =>
      msg('the listening test "{name}" has a sound that is cut short', { name }),
    ),
  lossesOf: (project, ids) => ({
    listeningTests: project.sql<{ name: string; items: number }>(ITEMS_HELD).all({ ids }),
  }),
}

export const readListeningTest = (project: Project, name?: string): ListeningTest =>
  readResult(project, LISTENING_TEST, name)
