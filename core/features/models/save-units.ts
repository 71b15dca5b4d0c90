import { fileStem } from '../../output/files/output-names.ts'
import { writeFiles } from '../../output/files/write-files.ts'
import { unitsCsv, unitsSvg } from './files/unit-inventory.ts'
import { readModelSet, readScoredSpeech } from './queries/model-sets.ts'
import { defineCall, outField } from '../../runtime/call.ts'
import { modelSetInput } from './inputs.ts'

export const saveUnits = defineCall({
  summary: 'Save a model set’s unit inventory as CSV, SVG and PNG',
  input: modelSetInput.extend({ out: outField }),
  async run(input, { projects }) {
    const project = projects.get(input.project)
    const { id, name, settings } = readModelSet(project, input.name)
    const { units } = readScoredSpeech(project, id)
    const stem = `${fileStem(name)}-units`
    const contents = { [`${stem}.csv`]: unitsCsv(units), [`${stem}.svg`]: unitsSvg(name, settings.unit, units) }
    return { files: await writeFiles(input.out, contents) }
  },
})
