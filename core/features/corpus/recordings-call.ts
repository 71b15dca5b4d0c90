import { attributeNamesOf } from '../../methods/annotation/attributes.ts'
import { writeTable } from '../../output/table-file.ts'
import { tableOf, type Table } from '../../output/table.ts'
import { defineJob, outField } from '../../runtime/call.ts'
import { rowAttributes } from '../../runtime/selection/attributes.ts'
import { selectedStates, selectionInput } from '../../runtime/selection/selection.ts'
import { msg } from '../../output/message.ts'
import { inTurn } from '../../runtime/stage-progress.ts'
import { problemsOf, vocabulariesOf } from '../labels/index.ts'
import { recordingRow, type RecordingRow } from './overview.ts'

type CheckedRecording = RecordingRow & { problems: number }

export function recordingsTable(
  recordings: Omit<CheckedRecording, 'whyNoSyllables'>[],
  names = attributeNamesOf(recordings),
): Table {
  return tableOf(
    recordings,
    [
      ['recording', 'name', { title: 'Recording' }],
      ['speaker', 'speaker', { title: 'Speaker' }],
      'corpus',
      ['duration_s', ({ seconds }) => Number(seconds.toFixed(3)), { title: 'Duration', unit: 's', decimals: 1 }],
      ['syllables', 'syllables', { title: 'Syllables' }],
      ['tiers', ({ tiers }) => tiers.join(', ')],
      ['analysis', 'analysis', { title: 'Analysis' }],
      ['problems', 'problems', { title: 'Problems' }],
      ['drafts', 'drafts', { title: 'Drafts' }],
      ['status', 'status', { title: 'Status' }],
      'note',
    ],
    { names, of: ({ attributes }) => attributes },
  )
}

export const tabulateRecordings = defineJob({
  summary: 'List the recordings, with how far the work on each has got',
  input: selectionInput.extend({ out: outField.optional().describe('a folder for recordings.csv') }),
  whenCancelled: msg('The check was stopped.'),
  async run(input, { projects, job }) {
    const project = projects.get(input.project)
    const vocabularies = vocabulariesOf(project)
    const recordings: CheckedRecording[] = []
    for await (const [state] of inTurn(job, msg('Checking labels'), selectedStates(project, input)))
      recordings.push({ ...recordingRow(project, state), problems: problemsOf(project, state, vocabularies).length })
    // The window names recordings by id, in the order in which it shows them.
    const places = new Map(input.recordings.map((id, place) => [id, place]))
    recordings.sort((a, b) => (places.get(a.id) ?? 0) - (places.get(b.id) ?? 0))
    return {
      recordings,
      files: await writeTable(input.out, 'recordings.csv', () =>
        recordingsTable(recordings, rowAttributes(project).names),
      ),
    }
  },
})
