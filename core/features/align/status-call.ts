import { guessLanguage } from '../../methods/pronunciation/guess-language.ts'
import type { Message } from '../../output/message.ts'
import { alignmentRecordOf } from '../../project/alignments.ts'
import type { Recording } from '../../project/recordings.ts'
import { readSetting } from '../../project/settings.ts'
import { checksumOfItems } from '../../project/tiers.ts'
import { defineCall } from '../../runtime/call.ts'
import { selectedStates, selectionInput } from '../../runtime/selection/selection.ts'
import { misfitNote } from './store-alignment.ts'
import { sampleOfText, transcriptOf } from './transcripts.ts'

export const alignmentStatus = defineCall({
  summary: 'Which recordings have a transcript that waits to be aligned, and in what language',
  input: selectionInput,
  run(input, { projects }) {
    const project = projects.get(input.project)
    const states = selectedStates(project, input)
    const [waiting, aligned]: Recording[][] = [[], []]
    const misfits: { id: number; path: string; reason: Message }[] = []
    for (const { recording, tiers } of states) {
      const record = alignmentRecordOf(project, recording)
      const hasPhones = tiers.some(({ role, labelled }) => role === 'phone' && labelled > 0)
      const transcript = hasPhones && !record?.misfits ? undefined : transcriptOf(project, recording, tiers)
      if (transcript && record?.misfits?.checksum === checksumOfItems(transcript.items)) {
        const reason = misfitNote(record.misfits.starts, hasPhones)
        if (recording.status === 'flagged')
          misfits.push({ id: recording.id, path: `${recording.speaker}/${recording.name}`, reason })
        aligned.push(recording)
      } else if (transcript) waiting.push(recording)
      else if (record && hasPhones) aligned.push(recording)
    }
    const sampled = [waiting, aligned].find((some) => some.length > 0) ?? states.map(({ recording }) => recording)
    return {
      waiting: waiting.map(({ id }) => id),
      aligned: aligned.map(({ id }) => id),
      misfits,
      guessed: guessLanguage(sampleOfText(project, sampled)),
      last: readSetting(project, 'alignment') ?? null,
    }
  },
})
