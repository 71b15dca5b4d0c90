import { z } from 'zod'
import { UserError } from '../../errors.ts'
import { corpusFit, worstFirst, type RecordingSums } from '../../methods/skeleton/describe/corpus-fit.ts'
import {
  AMPLITUDE_SCALES,
  inSemitones,
  parameterGroup,
  parameterGroups,
  peakParameters,
  type ParameterGroup,
} from '../../methods/skeleton/describe/parameter-table.ts'
import { LEXICAL_TONE } from '../../methods/skeleton/describe/peak-labels.ts'
import { typicalPeaks } from '../../methods/skeleton/describe/typical-peaks.ts'
import type { Register } from '../../methods/skeleton/skeleton.ts'
import { figureSvg } from '../../output/figures/figure-svg.ts'
import { writeFiles } from '../../output/files/write-files.ts'
import { at, msg } from '../../output/message.ts'
import { tableCsv } from '../../output/table-file.ts'
import { syllableTierOf, type RecordingState } from '../../project/analysis-state.ts'
import type { Project } from '../../project/project.ts'
import { readSkeleton } from '../../project/skeletons.ts'
import { readTrack } from '../../project/tracks.ts'
import { defineCall, outField } from '../../runtime/call.ts'
import { figuresField } from '../../runtime/figures-field.ts'
import { rowAttributes } from '../../runtime/selection/attributes.ts'
import { selectedStates, selectionInput } from '../../runtime/selection/selection.ts'
import { tablesField } from '../../runtime/tables-field.ts'
import { partsFitting } from '../labels/index.ts'
import { recoveredFigure } from './figures/recovered-figure.ts'
import { skeletonFigures } from './figures/skeleton-figures.ts'
import { groupingsOf, peakLabeller } from './peak-groupings.ts'
import { recoveredTraces } from './recovered-traces.ts'
import { skeletonSums } from './skeleton-errors.ts'
import { FitInputs } from './skeleton-state.ts'
import { errorsTable, parameterTable, peakParametersTable, type PeakRow } from './tables.ts'

/** From the valley before a peak to the one after. */
interface Example {
  recordingId: number
  recording: string
  start: number
  end: number
  hz: number
}

type MeasuredPeak = PeakRow & Example & { register: Register }

/** Of the recordings that have both a skeleton and a track. */
function measureSkeletons(
  project: Project,
  states: RecordingState[],
  labellerOf: ReturnType<typeof peakLabeller>,
): { peaks: MeasuredPeak[]; measured: RecordingSums[]; stale: number } {
  const peaks: MeasuredPeak[] = []
  const measured: RecordingSums[] = []
  const inputs = new FitInputs(project)
  let stale = 0
  for (const state of states) {
    const { id, name: recording, speaker } = state.recording
    const skeleton = readSkeleton(project, id)
    const track = skeleton && readTrack(project, id)
    if (!skeleton || !track) continue
    const { register } = skeleton
    const labelAt = labellerOf(
      state,
      skeleton.peaks.map(({ time }) => time),
    )
    for (const peak of skeleton.peaks) {
      const { time, hz } = peak
      const place = { recordingId: id, start: Math.max(0, peak.rise.time), end: peak.fall.time }
      peaks.push({
        recording,
        speaker,
        time,
        hz,
        ...place,
        label: labelAt(time),
        register,
        ...peakParameters(peak, register),
      })
    }
    if (inputs.isStale(state, skeleton.fit)) stale++
    const { recovered, fitted } = skeletonSums(track, skeleton)
    const syllables = syllableTierOf(state)?.labelled ?? 0
    measured.push({ recordingId: id, recording, speaker, peaks: skeleton.peaks.length, syllables, recovered, fitted })
  }
  return { peaks, measured, stale }
}

/** Of each group or, without groups, of the whole. */
function examplesOf(
  peaks: MeasuredPeak[],
  groups: ParameterGroup[],
  most: number,
): { label: string; peaks: Example[] }[] {
  const members = Map.groupBy(peaks, ({ label }) => label)
  return (groups.length > 0 ? groups : [parameterGroup('', peaks)]).map((group) => ({
    label: group.label,
    peaks: typicalPeaks(members.get(group.label) ?? [], group, most).map(
      ({ recordingId, recording, start, end, hz }) => ({ recordingId, recording, start, end, hz }),
    ),
  }))
}

/** Leaves each with only the part of its label that fits the pattern, if there is one. */
function relabelled<Labelled extends { label: string }>(all: Labelled[], part: string | undefined): Labelled[] {
  const parts = part
    ? partsFitting(
        part,
        all.map(({ label }) => label),
      )
    : []
  for (const [index, label] of parts.entries()) all[index].label = label
  return all
}

export const tabulateSkeletons = defineCall({
  summary: 'Tabulate the response times and amplitudes of rises and falls, fitted against predicted',
  input: selectionInput.extend({
    by: z
      .string()
      .min(1)
      .optional()
      .describe(
        `group the peaks by a tier’s name or role, by an attribute, or by ${LEXICAL_TONE}, speaker, corpus or recording`,
      ),
    part: z
      .string()
      .optional()
      .meta({ placeholder: 'pattern' })
      .describe('group by only the part of each label that fits this pattern, such as \\d'),
    within: z
      .number()
      .positive()
      .optional()
      .describe('for a point tier: pair each point with one peak, at most this many seconds away'),
    scale: z.enum(AMPLITUDE_SCALES).default('rondo').describe('the unit of the amplitudes'),
    keepStale: z.boolean().default(false).describe('take stale skeletons as they stand, and do not fit them again'),
    plots: z.boolean().default(false).describe('include the plots in the JSON, as SVG'),
    figures: figuresField,
    tables: tablesField,
    examples: z.int().min(0).default(0).describe('include so many typical peaks of each group in the JSON'),
    out: outField.optional().describe('a folder for the tables as CSV, and the plots as SVG and PNG'),
  }),
  needs: ({ keepStale }) => (keepStale ? [] : ['skeletons']),
  async run({ by, part, within, scale, out, ...input }, { projects }) {
    if (part && !by) throw new UserError(msg('A part of which label? Say what to group by, too.'))
    const project = projects.get(input.project)
    const states = selectedStates(project, input)
    const labellerOf = by === undefined ? () => () => '' : peakLabeller(project, states, by, within)

    const { peaks: onRondo, measured, stale } = measureSkeletons(project, states, labellerOf)
    relabelled(onRondo, part)
    const peaks = scale === 'rondo' ? onRondo : onRondo.map((it) => ({ ...it, ...inSemitones(it, it.register) }))
    const overall = peaks.length > 0 ? parameterGroup('All', peaks) : null
    const groups = by === undefined ? [] : parameterGroups(peaks)
    const recordings = worstFirst(measured)
    if (out && !overall)
      throw new UserError(at(input.project, msg('there are no peaks to tabulate. Fit skeletons first.')))
    const isDrawn = overall && (out || input.plots || input.figures)
    const figures = isDrawn ? skeletonFigures(peaks, overall, groups, scale === 'rondo' ? undefined : onRondo) : null
    // A mountain is a rise and a fall whatever its tone, so a tier's labels get their contours in its place.
    const traces = figures && by !== undefined ? relabelled(recoveredTraces(project, states, by), part) : []
    if (figures && traces.length > 0) figures.mountains = recoveredFigure(traces)
    const plots =
      figures && (out || input.plots)
        ? Object.fromEntries(Object.entries(figures).map(([name, figure]) => [name, figureSvg(figure)]))
        : null
    const unanalysed = states.filter(({ track }) => !track).length
    const attributes = rowAttributes(project)
    const tables = overall && {
      parameters: parameterTable(overall, groups, scale),
      errors: errorsTable(recordings, attributes),
    }
    return {
      ...corpusFit(measured),
      missing: { unanalysed, unfitted: states.length - unanalysed - measured.length, stale },
      groupings: groupingsOf(project, states),
      scale,
      overall,
      groups,
      recordings,
      examples: overall && input.examples > 0 ? examplesOf(peaks, groups, input.examples) : [],
      plots: input.plots ? plots : null,
      figures: input.figures ? figures : undefined,
      tables: input.tables ? tables : undefined,
      files:
        out && tables && plots
          ? await writeFiles(out, {
              'skeleton-table.csv': tableCsv(tables.parameters),
              'skeleton-parameters.csv': tableCsv(peakParametersTable(peaks, scale, attributes)),
              'skeleton-errors.csv': tableCsv(tables.errors),
              ...Object.fromEntries(Object.entries(plots).map(([name, svg]) => [`skeleton-${name}.svg`, svg])),
            })
          : [],
    }
  },
})
