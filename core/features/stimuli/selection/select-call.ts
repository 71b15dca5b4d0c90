import { resolve } from 'node:path'
import { z } from 'zod'
import { addDistance, chosenContour, distanceOf, noDistance } from '../../../methods/unit-selection/chosen-contour.ts'
import { TARGETS } from '../../../methods/unit-selection/search.ts'
import type { FileNote } from '../../../output/file-notes.ts'
import { recordingStems } from '../../../output/files/output-names.ts'
import { writeOutputs } from '../../../output/files/write-output.ts'
import { msg, phrase } from '../../../output/message.ts'
import { rowsCsv } from '../../../output/table-file.ts'
import { listRecordings } from '../../../project/recordings.ts'
import { defineJob, outField } from '../../../runtime/call.ts'
import { openRecording } from '../../../runtime/recording-input.ts'
import { selectedRecordings, selectionInput } from '../../../runtime/selection/selection.ts'
import { optionalStretchInput, readableStretch, stretchInput } from '../../../runtime/stretch-input.ts'
import { writeSound } from '../../voice/index.ts'
import { chooseUnits } from './choose-units.ts'
import { eachSentence } from './each-sentence.ts'
import { choiceFigure } from './figure.ts'
import { soundOfChoice, tierField } from './joined-sound.ts'
import { distinctNames, SELECTION_COLUMNS, UNIT_COLUMNS, unitRows, type UnitRow } from './tables.ts'

const targetField = z.enum(TARGETS).describe('the contour that guides the choice')

export const selectUnits = defineJob({
  summary: 'Join each recording from units of the speaker’s other recordings',
  input: selectionInput
    .extend({
      target: targetField,
      out: outField,
      tier: tierField,
      start: optionalStretchInput.shape.start,
      end: optionalStretchInput.shape.end,
    })
    .refine(({ start, end = Infinity }) => start < end, phrase('the start must come before the end')),
  whenCancelled: msg('The files written so far are complete.'),
  async run({ target, tier, start, end = Infinity, ...input }, context) {
    const project = context.projects.get(input.project)
    const all = listRecordings(project)
    const [nameOf, stems] = [distinctNames(all), recordingStems(all)]
    const stemOf = new Map(all.map(({ id }, index) => [id, stems[index]]))
    const [files, rows, warnings]: [string[], UnitRow[][], FileNote[]] = [[], [], []]
    const sums = noDistance()
    const request = { targets: [target], tier, span: { start, end } }
    const skipped = await eachSentence(
      project,
      selectedRecordings(project, input),
      request,
      context,
      async ([choice]) => {
        const { speech, wanted, chosen } = choice
        const sound = await soundOfChoice(choice, context)
        const path = resolve(input.out, `${stemOf.get(speech.recording.id)}.wav`)
        if (await writeSound(path, sound)) files.push(path)
        rows.push(unitRows(choice, sound.starts, nameOf))
        addDistance(sums, speech, chosenContour(wanted, chosen, speech.voiced.length))
        const labels = [...new Set(wanted.flatMap(({ label }, slot) => (label === chosen[slot].label ? [] : label)))]
        const reason = msg('no other recording has {labels}, so similar labels stand in', { labels })
        if (labels.length > 0) warnings.push({ path: speech.recording.audioPath, reason })
      },
    )
    const units = rows.flat()
    const tables = await writeOutputs([
      [resolve(input.out, 'selection.csv'), rowsCsv(units, SELECTION_COLUMNS)],
      [resolve(input.out, 'units.csv'), rowsCsv(units, UNIT_COLUMNS)],
    ])
    return {
      ...{ out: resolve(input.out), target, recordings: rows.length, units: units.length, ...distanceOf(sums) },
      ...{ files: [...files, ...tables], skipped, warnings },
    }
  },
})

export const previewSelection = defineJob({
  summary: 'A stretch as joined from other recordings: its sound, units and contour',
  input: readableStretch(stretchInput.safeExtend({ target: targetField, tier: tierField })),
  whenCancelled: msg('Nothing was written.'),
  async run({ target, tier, start, end, ...input }, context) {
    const { project, recording } = openRecording(input, context)
    const [choice] = await chooseUnits(project, { recording, tier, span: { start, end } }, [target], context)
    const { starts, ...sound } = await soundOfChoice(choice, context)
    const contour = chosenContour(choice.wanted, choice.chosen, choice.speech.voiced.length)
    return {
      sound,
      units: unitRows(choice, starts, ({ name }) => name),
      figure: choiceFigure(choice, contour, target),
      ...distanceOf(addDistance(noDistance(), choice.speech, contour)),
      warnings: context.warnings,
    }
  },
})
