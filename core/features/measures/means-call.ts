import { z } from 'zod'
import { usageError } from '../../errors.ts'
import { F0_SCALES, usualScale, type F0Scale } from '../../methods/measures/f0-scales.ts'
import { figureSvg } from '../../output/figures/figure-svg.ts'
import { writeFiles } from '../../output/files/write-files.ts'
import { msg } from '../../output/message.ts'
import { tableCsv } from '../../output/table-file.ts'
import { defineJob, outField } from '../../runtime/call.ts'
import { figuresField } from '../../runtime/figures-field.ts'
import { measuredUnitsInput, USUAL_POINTS } from '../../runtime/selection/measured-units.ts'
import { selectionInput, selectionOf } from '../../runtime/selection/selection.ts'
import { requireRows } from './export-measures.ts'
import { meanContours } from './groups/contours.ts'
import { distributions } from './groups/distributions.ts'
import { factorOf, NO_FACTOR, tierNamesIn, toneKindsIn, usualFactor } from './groups/factors.ts'
import { SEQUENCE_SPANS } from './groups/sequences.ts'
import { arePoints, measuresFor, titleOf, type Measure } from './measure-columns.ts'
import { collectRows } from './units/collect-rows.ts'
import type { Row } from './units/token.ts'

export const tokensInput = selectionInput.extend({
  ...measuredUnitsInput.shape,
  scale: z
    .enum(F0_SCALES)
    .optional()
    .describe(
      'of F0: hertz, semitones re 100 Hz or re the speaker’s mean, or z (default: hz, or speaker-st for several)',
    ),
})

const meansInput = tokensInput.extend({
  by: z
    .string()
    .min(1)
    .optional()
    .describe(
      'group by a tier, an attribute, label or lexical-tone (also with previous- or next-), position-in-word, ' +
        'position-in-phrase, pitch-accent, edge-tones, speaker, corpus, recording or none ' +
        '(default: the tones, their pitch accents or the labels, if they are few)',
    ),
  part: z
    .string()
    .optional()
    .meta({ placeholder: 'pattern' })
    .describe('group by only the part of each label that fits this pattern, such as \\d'),
  panels: z.string().min(1).default(NO_FACTOR).describe('a second factor, with a panel for each of its values'),
  time: z.enum(['normalised', 'real']).default('normalised').describe('of the contours; around points it is real'),
  along: z.enum(SEQUENCE_SPANS).optional().describe('draw the units of each word, phrase or recording side by side'),
  neighbours: z.int().min(0).max(4).default(0).describe('draw so many units before and after each, side by side'),
  single: z.array(z.string()).default([]).describe('draw single contours of this group too; may be repeated'),
  measure: z
    .string()
    .optional()
    .describe('the column of measures.csv to summarise; without its unit it follows --scale (default: f0_mean)'),
  keepFlagged: z.boolean().default(false).describe('keep the tokens whose F0 is in doubt'),
  only: z.enum(['contours', 'distributions']).optional().describe('work out only this figure and its table'),
  figures: figuresField,
  out: outField.optional().describe('a folder for the tables as CSV, and the figures as SVG and PNG'),
})

export const scaleFor = (rows: readonly Row[], asked: F0Scale | undefined): F0Scale =>
  asked ?? usualScale(new Set(rows.map(({ voice }) => voice)).size)

/** Each once. A change in semitones is the same whatever they are counted from. */
export function measuresOnScale(measures: Measure[], scale: F0Scale): Measure[] {
  const ofChanges = scale === 'speaker-st' ? 'st' : scale
  return measures.filter((it) => !it.scale || it.scale === (it.key.startsWith('f0_') ? scale : ofChanges))
}

export const compareMeans = defineJob({
  summary: 'Draw mean F0 contours and the distribution of a measure, by any label or attribute',
  input: meansInput,
  whenCancelled: msg('Nothing was written.'),
  needs: () => ['analysis'],
  async run({ out, along, neighbours, single, ...input }, context) {
    if (along && neighbours > 0)
      throw usageError('Draw units side by side with their neighbours, or along a span, not both.')
    const project = context.projects.get(input.project)
    const { rows, warnings } = await collectRows(project, selectionOf(project, input), input, context)
    requireRows(project, rows)
    const ofPoints = arePoints(rows)
    if ((ofPoints && (along || neighbours > 0)) || (input.query !== undefined && neighbours > 0))
      throw usageError('Only the intervals of a tier can be drawn side by side.')
    const [scale, by, measures] = [
      scaleFor(rows, input.scale),
      input.by ?? usualFactor(project, rows),
      measuresFor(rows),
    ]
    const wanted = input.measure ?? 'f0_mean'
    const measure =
      measures.find(({ key }) => key === wanted) ?? measuresOnScale(measures, scale).find(({ stem }) => stem === wanted)
    if (!measure)
      throw usageError('There is no measure "{name}". Choose from: {names}.', {
        name: wanted,
        names: measures.map(({ key }) => key),
      })

    const comparison = {
      rows,
      by: factorOf(project, rows, by, input.part),
      panels: factorOf(project, rows, input.panels),
      keepsFlagged: input.keepFlagged,
    }
    const [time, points] = [ofPoints ? 'real' : input.time, input.points ?? USUAL_POINTS] as const
    const contourChoice = { scale, time, points, along, neighbours, single, withFarthest: out === undefined }
    const isWanted = (figure: typeof input.only): boolean => (input.only ?? figure) === figure
    const isDrawn = input.figures || out !== undefined
    const contours = isDrawn && isWanted('contours') ? meanContours(comparison, contourChoice) : undefined
    const spread = isWanted('distributions') ? distributions(comparison, measure) : undefined
    const files =
      out === undefined
        ? []
        : await writeFiles(out, {
            'mean-contours.csv': contours && tableCsv(contours.table),
            'mean-contours.svg': contours && figureSvg(contours.figure),
            'group-means.csv': spread && tableCsv(spread.table),
            'distributions.svg': spread && figureSvg(spread.figure),
          })
    const offered = {
      tiers: tierNamesIn(rows),
      toneKinds: toneKindsIn(rows),
      measures: measuresOnScale(measures, scale).map((it) => ({ key: it.stem ?? it.key, title: titleOf(it) })),
    }
    return {
      ...{ tokens: rows.length, flagged: rows.filter(({ token }) => token.pitch.flag).length, arePoints: ofPoints },
      ...{ by, scale, measure: measure.key, basis: spread?.basis, groups: spread?.table },
      notes: spread?.figure.notes ?? [],
      figures: input.figures
        ? {
            contours: contours && { ...contours, table: undefined },
            distributions: spread && { figure: spread.figure, picks: spread.picks, listed: spread.listed },
            offered,
          }
        : undefined,
      files,
      warnings,
    }
  },
})
