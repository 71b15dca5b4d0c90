import { basename, dirname, join, resolve } from 'node:path'
import { encodeFaithfulWav } from '../../../audio/encode-wav.ts'
import type { Signal } from '../../../audio/signal.ts'
import { userErrorAt } from '../../../errors.ts'
import { writeTextGrid } from '../../../formats/textgrid-writer.ts'
import { attributeNamesOf } from '../../../methods/annotation/attributes.ts'
import type { EditableTier } from '../../../methods/annotation/edits/change.ts'
import { tierExcerpt } from '../../../methods/annotation/excerpt.ts'
import { spokenItems } from '../../../methods/annotation/syllables/pauses.ts'
import { SPEECH, type Item, type Tier } from '../../../methods/annotation/tier.ts'
import { noteFailure, type FileNote } from '../../../output/file-notes.ts'
import { recordingStems } from '../../../output/files/output-names.ts'
import { writeOutput } from '../../../output/files/write-output.ts'
import { msg } from '../../../output/message.ts'
import { writeTable } from '../../../output/table-file.ts'
import { tableOf } from '../../../output/table.ts'
import { listRecordings, type Recording } from '../../../project/recordings.ts'
import { readTiersInUse } from '../../../project/tiers.ts'
import { defineJob, outField, secondsField } from '../../../runtime/call.ts'
import { withSignal } from '../../../runtime/recording-signal.ts'
import { selectedStates, unitSelectionInput, unitSelectionOf } from '../../../runtime/selection/selection.ts'
import { readTierCalled } from '../../../runtime/selection/tier-items.ts'
import { stageProgress } from '../../../runtime/stage-progress.ts'
import { tiersForPraat } from '../export/label-exports.ts'
import { unitFilter } from '../search/selected-units.ts'

const LABEL_LETTERS_IN_NAME = 24
const FILES_AT_ONCE = 16

interface Cut {
  recording: Recording
  item: Item
  /** From the output folder, without an extension. */
  file: string
  /** Samples `[first, pastLast]` of the recording. */
  range: [number, number]
}

/** Numbered among all the tier's labelled intervals, so that a file has one name whatever else is chosen. */
function cutsOf(recording: Recording, stem: string, { items, role }: EditableTier, marginSeconds: number): Cut[] {
  const labelled = spokenItems(items, role)
  const digits = Math.max(3, String(labelled.length).length)
  const sampleAt = (time: number): number =>
    Math.round(Math.min(recording.seconds, Math.max(0, time)) * recording.sampleRate)
  return labelled.map((item, index) => {
    const letters = item.text === SPEECH ? [] : [...item.text.normalize('NFC')].slice(0, LABEL_LETTERS_IN_NAME)
    const words = letters.join('').match(/[\p{L}\p{M}\p{N}]+/gu) ?? []
    const name = [basename(stem), String(index + 1).padStart(digits, '0'), words.join('-')].filter(Boolean).join('_')
    const range: Cut['range'] = [sampleAt(item.start - marginSeconds), sampleAt(item.end + marginSeconds)]
    return { recording, item, file: join(dirname(stem), name), range }
  })
}

/** @returns the files written. Labels are not written beside a sound that is somebody else's. */
async function writeCut(out: string, { file, range }: Cut, signal: Signal, tiers: Tier[]): Promise<string[]> {
  const [sound, labels] = ['.wav', '.TextGrid'].map((extension) => resolve(out, file + extension))
  const [start, end] = range.map((sample) => sample / signal.sampleRate)
  const samples = await signal.read(range[0], range[1] - range[0])
  if (!(await writeOutput(sound, encodeFaithfulWav(samples, signal.sampleRate)))) return []
  const excerpts = tiers.map((tier) => tierExcerpt(tier, start, end))
  return (await writeOutput(labels, writeTextGrid(excerpts, end - start))) ? [sound, labels] : [sound]
}

export const cutIntervals = defineJob({
  summary: 'Write each labelled interval of a tier as a sound of its own, with a TextGrid',
  input: unitSelectionInput.extend({
    tier: unitSelectionInput.shape.tier.unwrap().default(SPEECH).describe('the interval tier, by name or role'),
    margin: secondsField.min(0).max(60).default(0).describe('sound to keep before and after each interval'),
    out: outField,
  }),
  whenCancelled: msg('The files written so far are complete.'),
  needs: () => ['syllables'],
  async run({ out, margin, ...input }, context) {
    const project = context.projects.get(input.project)
    const isUnit = await unitFilter(project, unitSelectionOf(project, input), context)
    const all = listRecordings(project)
    const stems = new Map(recordingStems(all).map((stem, index) => [all[index].id, stem]))
    const states = selectedStates(project, input)
    const [skipped, failed]: FileNote[][] = [[], []]
    const planned = states.flatMap((state) => {
      const [{ recording }, tier] = [state, readTierCalled(project, state, input.tier)]
      if (tier?.type !== 'interval') {
        skipped.push({ path: recording.audioPath, reason: msg('has no interval tier "{tier}"', { tier: input.tier }) })
        return []
      }
      const cuts = cutsOf(recording, stems.get(recording.id) ?? '', tier, margin)
      return [{ recording, cuts: cuts.filter(({ item, range }) => range[1] > range[0] && isUnit(recording.id, item)) }]
    })
    if (planned.every(({ cuts }) => cuts.length === 0)) {
      const tiers = states.flatMap((state) => state.tiers).filter(({ type }) => type === 'interval')
      const values = { tier: input.tier, names: [...new Set(tiers.map(({ name }) => name))] }
      throw userErrorAt(project.path, 'no interval of "{tier}" is chosen. The interval tiers are: {names}.', values)
    }

    const [files, written]: [string[], Cut[]] = [[], []]
    const sizes = planned.map(({ cuts }) => cuts.length)
    const advance = stageProgress(context.job, msg('Writing sounds'), sizes)
    for (const [index, { recording, cuts }] of planned.entries()) {
      if (cuts.length === 0) continue
      const tiers = tiersForPraat(readTiersInUse(project, recording.id))
      await noteFailure(failed, recording.audioPath, () =>
        withSignal(recording, async (signal) => {
          for (let done = 0; done < cuts.length; done += FILES_AT_ONCE) {
            advance(index, done / cuts.length)
            await context.job.yieldOrCancel()
            const some = cuts.slice(done, done + FILES_AT_ONCE)
            const paths = await Promise.all(some.map((cut) => writeCut(out, cut, signal, tiers)))
            files.push(...paths.flat())
            written.push(...some.filter((_, at) => paths[at].length > 0))
          }
        }),
      )
    }
    const table = tableOf(
      written,
      [
        ['file', ({ file }) => `${file.replaceAll('\\', '/')}.wav`],
        ['recording', ({ recording }) => recording.name],
        ['speaker', ({ recording }) => recording.speaker],
        ['start_s', ({ item }) => item.start, { fileDecimals: 6 }],
        ['end_s', ({ item }) => item.end, { fileDecimals: 6 }],
        ['label', ({ item }) => item.text],
        ['file_start_s', ({ range, recording }) => range[0] / recording.sampleRate, { fileDecimals: 6 }],
      ],
      { names: attributeNamesOf(all), of: ({ recording }) => recording.attributes },
    )
    if (written.length > 0) files.push(...(await writeTable(out, 'intervals.csv', () => table)))
    return { out: resolve(out), sounds: written.length, files, skipped, failed }
  },
})
