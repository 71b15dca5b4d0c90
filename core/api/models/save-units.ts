import { resolve } from 'node:path'
import { writeAtomically } from '../../files/write-atomically.ts'
import { writeFigure } from '../../files/write-figure.ts'
import { unitsCsv, unitsSvg } from '../../formats/model/unit-inventory.ts'
import { readModelSet, readScoredSpeech } from '../../store/model-sets.ts'
import { defineCall, outField } from '../call.ts'
import { fileStem } from '../files/save-calls.ts'
import { modelSetInput } from './inputs.ts'

export const saveUnits = defineCall({
  summary: 'Save a model set’s unit inventory as CSV, SVG and PNG',
  input: modelSetInput.extend({ out: outField }),
  async run(input, { projects }) {
    const project = projects.get(input.project)
    const { id, name, settings } = readModelSet(project, input.name)
    const { units } = readScoredSpeech(project, id)
    const stem = resolve(input.out, `${fileStem(name)}-units`)
    const svg = unitsSvg(name, settings.unit, units)
    await writeAtomically(`${stem}.csv`, unitsCsv(units))
    return { files: [`${stem}.csv`, ...(svg ? await writeFigure(`${stem}.svg`, svg) : [])] }
  },
})
