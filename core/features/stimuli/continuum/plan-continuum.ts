/** From what the user asked for to the steps, with all that can be found wrong before any sound is made. */
import { usageError, userError } from '../../../errors.ts'
import { extremeTime, type ContourStretch } from '../../../methods/pitch/landmarks.ts'
import { frameSpan, IRREGULAR, SILENCE, STEP_SECONDS, type Track } from '../../../methods/pitch/track.ts'
import { reachOf, stepLine, stepVariant, type Continuum } from '../../../methods/voice/continuum/step-contour.ts'
import { stepsOf, variedDimensions, type Dimension, type Step } from '../../../methods/voice/continuum/steps.ts'
import { HIGHEST_HZ, LOWEST_HZ, type Variant } from '../../../methods/voice/resynthesis/psola.ts'
import { mapTime } from '../../../methods/voice/resynthesis/time-map.ts'
import { msg, type Message } from '../../../output/message.ts'
import type { Recording } from '../../../project/recordings.ts'
import { openRecording } from '../../../runtime/recording-input.ts'
import { requireAnalysis } from '../../../runtime/recording-signal.ts'
import { spanWithin, type Span } from '../../../runtime/stretch-input.ts'
import type { SoundContext } from '../../voice/index.ts'
import { MOST_STEPS, type ContinuumInput } from './continuum-input.ts'
import { endContour } from './end-contours.ts'

const LONGEST_SOUND_SECONDS = 60
const [SHORTEST_STRETCH_SECONDS, LONGEST_STRETCH_SECONDS] = [0.02, 30]
/** In a long recording, a sound reaches to a pause of this length, if one is near enough. */
const [PAUSE_SECONDS, FARTHEST_PAUSE_SECONDS] = [0.25, 10]
/** A moved point stays this far from the edges. */
const LEAST_SLOPE_SECONDS = 0.01
const NOTABLE_CREAK_SHARE = 0.2

export interface PlannedStep extends Step {
  variant: Variant
  /** Its F0, in its own times, wherever any step differs from the recording. */
  line: ContourStretch
  /** Where the stretch's F0 now lies. */
  moved: Span
  /** Where the moved point now lies. */
  point?: number
}

export interface ContinuumPlan {
  recording: Recording
  track: Track
  /** What is saved, and the part of that which changes. */
  span: Span
  part: Span
  varied: Dimension[]
  steps: PlannedStep[]
  cautions: Message[]
}

function checkedSteps({
  shiftMs,
  semitones,
  stretch,
  from = 'recorded',
  to = from,
  steps: counts,
  together,
}: ContinuumInput): {
  varied: Dimension[]
  steps: Step[]
} {
  const ranges = { shiftMs, semitones, stretch, mix: to === from ? undefined : [0, 1] }
  const varied = variedDimensions(ranges)
  if (varied.length === 0)
    throw usageError(
      'Nothing changes from step to step. Give two values of time, height or length, or a second contour.',
    )
  const axes = together ? 1 : varied.length
  if (counts.length > 1 && axes !== 2) throw usageError('Two numbers of steps go with two dimensions that are crossed.')
  const count = counts.length > 1 ? counts[0] * counts[1] : counts[0] ** axes
  if (count > MOST_STEPS)
    throw usageError('That makes {count} sounds, and a continuum has at most {most}.', { count, most: MOST_STEPS })
  return { varied, steps: stepsOf(ranges, counts, together) }
}

function checkedPoint(
  contour: ContourStretch,
  at: ContinuumInput['at'],
  { start, end }: Span,
  steps: Step[],
): number | undefined {
  const point = typeof at === 'string' ? extremeTime(contour, at, start, end) : at
  if (point === undefined) return undefined
  const time = point.toFixed(3)
  if (point < start + LEAST_SLOPE_SECONDS || point > end - LEAST_SLOPE_SECONDS)
    throw userError('The point at {time} s must lie inside the stretch, whose edges stay. Widen the stretch.', { time })
  for (const { shiftMs, stretch } of steps) {
    const [earlier, later] = [point - start, end - point].map((room) => 1000 * (stretch * room - LEAST_SLOPE_SECONDS))
    if (-shiftMs > earlier + 1e-6 || shiftMs > later + 1e-6)
      throw userError('The point at {time} s can move {earlier} ms earlier and {later} ms later. Widen the stretch.', {
        time,
        earlier: Math.floor(earlier + 1e-6),
        later: Math.floor(later + 1e-6),
      })
  }
  return point
}

function speechAround({ classes }: Track, part: Span, seconds: number): Span {
  const [start, end] = [-1, 1].map((side) => {
    const edge = side < 0 ? part.start : part.end
    let [distance, silent] = [0, 0]
    for (; distance < FARTHEST_PAUSE_SECONDS && silent < PAUSE_SECONDS; distance += STEP_SECONDS)
      silent = classes[Math.round((edge + side * distance) / STEP_SECONDS)] === SILENCE ? silent + STEP_SECONDS : 0
    return Math.min(seconds, Math.max(0, edge + side * (distance - silent / 4)))
  })
  return { start, end }
}

function savedSpan({ excerpt }: ContinuumInput, recording: Recording, track: Track, stretch: Span, part: Span): Span {
  const { seconds } = recording
  if (!excerpt) return seconds > LONGEST_SOUND_SECONDS ? speechAround(track, part, seconds) : spanWithin(recording)
  const [start, end] = excerpt
  if (!(start <= stretch.start && end >= stretch.end && end - start <= LONGEST_SOUND_SECONDS))
    throw usageError('The excerpt must hold the stretch, and last at most {most} s.', { most: LONGEST_SOUND_SECONDS })
  return spanWithin(recording, { start, end })
}

function cautionsOf({ classes }: Track, { start, end }: Span, steps: PlannedStep[]): Message[] {
  const own = classes.subarray(...frameSpan(start, end, classes.length))
  const creak = own.filter((index) => index === IRREGULAR).length / own.length
  const unheard = steps.flatMap(({ point, line }, index) =>
    point === undefined || line.voiced[Math.round((point - line.start) / STEP_SECONDS)] ? [] : index + 1,
  )
  return [
    creak > NOTABLE_CREAK_SHARE &&
      msg('{percent} % of the stretch is creak, which keeps its own F0 unless it is marked as voiced', {
        percent: Math.round(100 * creak),
      }),
    unheard.length > 0 && msg('the point falls where there is no voice in these steps: {steps}', { steps: unheard }),
  ].filter((caution) => caution !== false)
}

export async function planContinuum(input: ContinuumInput, context: SoundContext): Promise<ContinuumPlan> {
  const { varied, steps } = checkedSteps(input)
  const { project, recording } = openRecording(input, context)
  const stretch = spanWithin(recording, input)
  const length = stretch.end - stretch.start
  if (length < SHORTEST_STRETCH_SECONDS - 1e-9 || length > LONGEST_STRETCH_SECONDS)
    throw userError('The stretch must last from {least} to {most} s.', {
      least: SHORTEST_STRETCH_SECONDS,
      most: LONGEST_STRETCH_SECONDS,
    })
  const { track } = requireAnalysis(project, recording)
  const { f0Hz: recordedHz, voiced } = track
  const isVoiced = voiced.subarray(...frameSpan(stretch.start, stretch.end, voiced.length)).includes(1)
  if (!isVoiced && varied.some((dimension) => dimension !== 'stretch'))
    throw userError('{recording} has no voice from {start} to {end} s.', { recording: recording.name, ...stretch })

  const source = { project, recording, span: stretch, recordedHz, inventory: input.inventory }
  const fromHz = await endContour(source, input.from ?? 'recorded', context)
  const toHz = input.to === undefined ? fromHz : await endContour(source, input.to, context)
  const point = checkedPoint({ start: 0, stepSeconds: STEP_SECONDS, f0Hz: fromHz, voiced }, input.at, stretch, steps)
  const continuum: Continuum = { ...stretch, point, glideSeconds: input.glideMs / 1000, recordedHz, fromHz, toHz }
  const part = reachOf(continuum, steps)

  const planned = steps.map((step): PlannedStep => {
    const variant = stepVariant(continuum, step)
    const line = stepLine(variant, voiced, part)
    if (line.f0Hz.some((hz, frame) => line.voiced[frame] && (hz < LOWEST_HZ || hz > HIGHEST_HZ)))
      throw userError('F0 must stay between {least} and {most} Hz.', { least: LOWEST_HZ, most: HIGHEST_HZ })
    const shift = step.shiftMs / 1000
    const [start, end] = variant.times.to.map((time) => time + (point === undefined ? shift : 0))
    return { ...step, variant, line, moved: { start, end }, point: point && mapTime(variant.times, point) + shift }
  })
  const span = savedSpan(input, recording, track, stretch, part)
  return { recording, track, span, part, varied, steps: planned, cautions: cautionsOf(track, stretch, planned) }
}
