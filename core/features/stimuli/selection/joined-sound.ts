/** The sound of chosen units. They keep their own F0 and lengths, as in the paper. */
import { z } from 'zod'
import { resampled } from '../../../audio/resample.ts'
import { concatenate, marginOf } from '../../../methods/unit-selection/concatenate.ts'
import { TARGETS, type Target } from '../../../methods/unit-selection/search.ts'
import { touches } from '../../../methods/unit-selection/units.ts'
import { msg, type Message } from '../../../output/message.ts'
import type { Project } from '../../../project/project.ts'
import type { Recording } from '../../../project/recordings.ts'
import type { JobContext } from '../../../runtime/call.ts'
import { withSignal } from '../../../runtime/recording-signal.ts'
import type { Span } from '../../../runtime/stretch-input.ts'
import type { Sound } from '../../voice/index.ts'
import { chooseUnits, type Choice } from './choose-units.ts'

export const tierField = z
  .string()
  .default('syllable')
  .describe('the units: syllable, phone, or another interval tier’s name')

/** Listening tests store these, so their shape is part of the project format. */
export const joinedSourceSchema = z.object({ kind: z.literal('joined'), target: z.enum(TARGETS), tier: tierField })
export type JoinedSource = z.output<typeof joinedSourceSchema>

export const TARGET_WORDS: Record<Target, Message> = {
  original: msg('Original contour'),
  fitted: msg('Fitted contour'),
  skeleton: msg('Skeleton’s contour'),
}

export function describeJoined({ target, tier }: JoinedSource): Message {
  return msg('Joined from other recordings ({tier}): {target}', { tier, target: TARGET_WORDS[target] })
}

/** At the sentence's sample rate, with silence for its pauses. `starts` has each unit's time in the sound. */
export async function soundOfChoice(
  { speech, span, wanted, chosen }: Choice,
  { pool }: JobContext,
): Promise<Sound & { starts: number[] }> {
  const { sampleRate } = speech.recording
  const margin = marginOf(sampleRate)
  /** Units that follow each other in their recording stay one piece. A pause has no recording. */
  const pieces: (Span & { recording?: Recording })[] = []
  function pause(before: Span, after: Span): void {
    if (!touches(before, after)) pieces.push({ start: before.end, end: after.start })
  }
  const places = chosen.map((unit, slot) => {
    pause(wanted[slot - 1] ?? { ...span, end: span.start }, wanted[slot])
    const last = pieces.at(-1)
    if (last?.recording && chosen[slot - 1].next === unit) last.end = unit.end
    else pieces.push({ start: unit.start, end: unit.end, recording: unit.source.recording })
    return pieces.length - 1
  })
  pause(wanted[wanted.length - 1], { ...span, start: span.end })

  const sounds: Float32Array[] = []
  await pool.each(pieces, async ({ start, end, recording }, index) => {
    const [first, pastLast] = [start, end].map((time) => Math.round(time * sampleRate))
    const count = pastLast - first + 2 * margin
    sounds[index] = recording
      ? await withSignal(recording, (signal) => resampled(signal, sampleRate).read(first - margin, count))
      : new Float32Array(count)
  })
  const { samples, starts } = concatenate(sounds, sampleRate)
  const startOf = (place: number, slot: number): number =>
    starts[place] / sampleRate + chosen[slot].start - pieces[place].start
  return { samples, sampleRate, starts: places.map(startOf) }
}

/** A recording, or a span of it, as joined from the speaker's other recordings. Its length is that of the chosen units. */
export async function joinedSound(
  project: Project,
  recording: Recording,
  { target, tier = 'syllable' }: { target: Target; tier?: string },
  span: Span | undefined,
  context: JobContext,
): Promise<Sound> {
  const [choice] = await chooseUnits(project, { recording, span, tier }, [target], context)
  const { samples, sampleRate } = await soundOfChoice(choice, context)
  return { samples, sampleRate }
}
