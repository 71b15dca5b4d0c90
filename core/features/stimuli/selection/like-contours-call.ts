import { z } from 'zod'
import { userError } from '../../../errors.ts'
import { semitoneSums, voiceLevelOf, type SemitoneSums } from '../../../methods/measures/f0-scales.ts'
import { voicedContour } from '../../../methods/measures/voiced-contour.ts'
import { frameSpan } from '../../../methods/pitch/track.ts'
import { LEVELS, meanOffset, unlikeness, voicedPart } from '../../../methods/unit-selection/like-contours.ts'
import { within, type UnitPitch } from '../../../methods/unit-selection/units.ts'
import { msg, phrase } from '../../../output/message.ts'
import { writeTable } from '../../../output/table-file.ts'
import type { RecordingState } from '../../../project/analysis-state.ts'
import type { Project } from '../../../project/project.ts'
import { defineJob, outField, secondsField, type JobContext } from '../../../runtime/call.ts'
import { openRecording, recordingField } from '../../../runtime/recording-input.ts'
import { selectedRecordings, unitSelectionInput, unitSelectionOf } from '../../../runtime/selection/selection.ts'
import { inTurn } from '../../../runtime/stage-progress.ts'
import { readableStretch, spanWithin, type Span } from '../../../runtime/stretch-input.ts'
import { unitFilter } from '../../labels/index.ts'
import { readSpeech, readSpoken, statesOfSpeakers, voiceOf, type Speech } from './speech.ts'
import { likeContourTable, type LikeContour } from './tables.ts'

const overlaps = (a: Span, b: Span): boolean => a.start < b.end && b.start < a.end
const keyOf = (speech: Speech, span: Span): string => `${speech.recording.speakerId} ${voiceOf(speech, span)}`
const contourOf = ({ semitones, voiced }: UnitPitch, offset = 0): (number | null)[] =>
  semitones.map((value, point) => (voiced[point] ? value - offset : null))

/** With the mean of each voice in semitones, over all its speech. */
async function readSpeakers(
  project: Project,
  states: RecordingState[],
  { job }: JobContext,
): Promise<{ speeches: Map<number, [Speech, RecordingState]>; means: Map<string, number> }> {
  const [speeches, sums] = [new Map<number, [Speech, RecordingState]>(), [] as [string, SemitoneSums][]]
  for await (const [state] of inTurn(job, msg('Reading the units'), states)) {
    const speech = readSpeech(project, state)
    if (!speech) continue
    speeches.set(state.recording.id, [speech, state])
    const contour = voicedContour(speech)
    for (const span of speech.voices ?? [{ start: 0, end: Infinity }])
      sums.push([
        keyOf(speech, span),
        semitoneSums(contour.subarray(...frameSpan(span.start, span.end, contour.length))),
      ])
  }
  const byVoice = [...Map.groupBy(sums, ([key]) => key)]
  return { speeches, means: new Map(byVoice.map(([key, own]) => [key, voiceLevelOf(own.map((it) => it[1])).mean])) }
}

export const findLikeContours = defineJob({
  summary: 'List the units whose F0 contour is most like that of a stretch',
  input: readableStretch(
    unitSelectionInput
      .extend({
        recording: recordingField,
        start: secondsField.min(0).describe('where the stretch starts'),
        end: secondsField.describe('where it ends; over several units, it is compared with runs of as many'),
        normalise: z
          .enum(LEVELS)
          .default('speaker')
          .describe('take heights from the speaker’s mean, from the unit’s own (shape only), or as they are'),
        limit: z.int().min(1).max(1000).default(20).describe('how many to list'),
        out: outField.optional(),
      })
      .refine(({ start, end }) => start < end, phrase('the start must come before the end')),
  ),
  whenCancelled: msg('Nothing was written.'),
  async run({ start, end, normalise, limit, out, ...input }, context) {
    const { project, recording } = openRecording(input, context)
    const [span, among] = [spanWithin(recording, { start, end }), selectedRecordings(project, input)]
    const states = await statesOfSpeakers(project, [recording, ...among], context)
    const { speeches, means } = await readSpeakers(project, states, context)
    const [own, ownState] = speeches.get(recording.id) ?? []
    if (!own || !ownState)
      throw userError('{recording} has no F0 yet. Analyse it first.', { recording: recording.name })
    const count = Math.max(1, within(readSpoken(project, ownState, input.tier), span).length)
    const wanted = voicedPart(own, span, count)
    if (!wanted?.pitch.voiced.includes(1))
      throw userError('The stretch has too little voiced speech to give a contour.')
    const meanOf = (speech: Speech, at: Span): number => means.get(keyOf(speech, at)) ?? 0

    const isUnit = await unitFilter(project, unitSelectionOf(project, input), context)
    let hits: LikeContour[] = []
    let [compared, hasTier] = [0, false]
    for await (const [{ id, name, speaker }] of inTurn(context.job, msg('Comparing contours'), among)) {
      const [speech, state] = speeches.get(id) ?? []
      if (!speech || !state) continue
      const items = readSpoken(project, state, input.tier)
      hasTier ||= items.length > 0
      const found: LikeContour[] = []
      for (let first = 0; first + count <= items.length; first++) {
        const run = items.slice(first, first + count)
        const at = { start: run[0].start, end: run[count - 1].end }
        if ((id === recording.id && overlaps(at, span)) || !run.some((item) => isUnit(id, item, () => false))) continue
        const part = voicedPart(speech, at, count)
        if (!part) continue
        compared++
        const byVoice = normalise === 'speaker' ? meanOf(speech, at) - meanOf(own, span) : 0
        const offset = normalise === 'unit' ? meanOffset(wanted.pitch, part.pitch) : byVoice
        const { semitones, cost } = unlikeness(wanted, part, offset)
        if (hits.length === limit && cost >= hits[limit - 1].cost) continue
        const label = run.map(({ text }) => text.trim()).join(' · ')
        const contour = contourOf(part.pitch, offset)
        found.push({ recordingId: id, recording: name, speaker, ...at, label, semitones, cost, contour })
      }
      // Of runs that overlap, only the best is a hit.
      const apart: LikeContour[] = []
      for (const hit of found.sort((a, b) => a.cost - b.cost))
        if (apart.length < limit && !apart.some((other) => overlaps(hit, other))) apart.push(hit)
      hits = [...hits, ...apart].sort((a, b) => a.cost - b.cost).slice(0, limit)
    }
    if (!hasTier) throw userError('No analysed recording has labelled intervals of "{tier}".', { tier: input.tier })
    const files = await writeTable(out, 'like-contours.csv', () => likeContourTable(hits))
    return { units: count, compared, contour: contourOf(wanted.pitch), hits, files, warnings: context.warnings }
  },
})
