import { resolve } from 'node:path'
import { z } from 'zod'
import { foldsOf, scoreConversions } from '../../../methods/classes/mapping/score-mapping.ts'
import { spreadOver } from '../../../methods/numerics/spread-over.ts'
import { figureSvg } from '../../../output/figures/figure-svg.ts'
import { writeFigure } from '../../../output/files/write-figure.ts'
import { writeTable } from '../../../output/table-file.ts'
import { defineCall, nameField, outField, projectField } from '../../../runtime/call.ts'
import { figuresField } from '../../../runtime/figures-field.ts'
import { openInventory } from '../open-inventory.ts'
import type { StoredUnit } from '../queries/inventories.ts'
import { learntMapping, type SharedPair } from './learnt-mapping.ts'
import {
  mappingFigure,
  mappingTable,
  overviewTable,
  scoresTable,
  unitsTable,
  type MappingSides,
} from './mapping-views.ts'

const MOST_EXAMPLES = 200
/** Of a long passage, this many units are played. */
const MOST_EXAMPLE_UNITS = 40
const MARGIN_SECONDS = 0.15

type Stretch = Pick<StoredUnit, 'recordingId' | 'recording' | 'start' | 'end'>

/** The reading that holds a unit, from its start. */
function readingAt(units: StoredUnit[], unit: number): Stretch {
  const { recordingId, recording } = units[unit]
  const heard = units.filter((it) => it.recordingId === recordingId).slice(0, MOST_EXAMPLE_UNITS)
  const [start, end] = [heard[0].start - MARGIN_SECONDS, heard[heard.length - 1].end + MARGIN_SECONDS]
  return { recordingId, recording, start: Math.max(0, start), end }
}

/** Where both readings of a sentence can be heard. */
function examplesOf(pairs: SharedPair[], [own, other]: MappingSides): { own: Stretch; other: Stretch }[] {
  const readings = Map.groupBy(pairs, ({ units }) => own.units[units.from].recordingId)
  return spreadOver([...readings.values()], MOST_EXAMPLES).map(([{ units }]) => ({
    own: readingAt(own.units, units.from),
    other: readingAt(other.units, units.to),
  }))
}

export const learnClassMapping = defineCall({
  summary: 'Learn what one speaker’s classes become in another’s speech, from sentences that both read',
  input: z.object({
    project: projectField,
    from: nameField.describe('one speaker’s inventory'),
    to: nameField.describe('the other speaker’s'),
    figures: figuresField,
    out: outField.optional().describe('a folder for the mapping, its units and its scores as CSV, and its figure'),
  }),
  async run({ out, ...input }, { projects }) {
    const project = projects.get(input.project)
    const sides: MappingSides = [openInventory(project, input.from), openInventory(project, input.to)]
    const learnt = learntMapping(...sides)
    const { pairs, mapping } = learnt
    const scores = scoreConversions(foldsOf(pairs), learnt.from, learnt.to)
    const figure = mappingFigure(learnt, sides)
    const files = [
      ...(await writeTable(out, 'mapping.csv', () => mappingTable(learnt, sides))),
      ...(await writeTable(out, 'mapping-units.csv', () => unitsTable(learnt, sides))),
      ...(await writeTable(out, 'mapping-scores.csv', () => scoresTable(scores))),
      ...(out ? await writeFigure(resolve(out, 'mapping.svg'), figureSvg(figure)) : []),
    ]
    return {
      ...{
        sentences: new Set(pairs.map(({ sentence }) => sentence)).size,
        pairs: pairs.length,
        scores,
        mapping,
        files,
      },
      tables: { overview: overviewTable(learnt, sides), scores: scoresTable(scores) },
      ...(input.figures && { figure, examples: examplesOf(pairs, sides) }),
    }
  },
})
