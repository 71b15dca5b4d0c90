import { readdir } from 'node:fs/promises'
import { resolve } from 'node:path'
import { z } from 'zod'
import { usageError } from '../../../errors.ts'
import { psolaVariants } from '../../../methods/voice/resynthesis/psola.ts'
import { removeOutput } from '../../../output/files/write-output.ts'
import { msg } from '../../../output/message.ts'
import { writeTable } from '../../../output/table-file.ts'
import { defineCall, defineJob, outField } from '../../../runtime/call.ts'
import { withSignal } from '../../../runtime/recording-signal.ts'
import type { Need } from '../../../runtime/updates.ts'
import { peakOf, writeSound, type Sound } from '../../voice/index.ts'
import { continuumInput, type ContinuumInput } from './continuum-input.ts'
import { planContinuum, type ContinuumPlan } from './plan-continuum.ts'
import { stepFile, stepsTable } from './steps-table.ts'

/** A sound that is cut out of a recording would begin and end with a click. */
const FADE_SECONDS = 0.005

const needs = ({ from, to }: ContinuumInput): Need[] => ([from, to].includes('skeleton') ? ['f0', 'skeletons'] : ['f0'])

async function soundsOf({ recording, track, span, part, steps }: ContinuumPlan): Promise<(index: number) => Sound> {
  const { sampleRate, seconds } = recording
  const render = await withSignal(recording, (signal) => psolaVariants(signal, track, { span, part }))
  return (index) => {
    const samples = render(steps[index].variant)
    for (let at = 0, width = FADE_SECONDS * sampleRate; at < width; at++) {
      if (span.start > 0) samples[at] *= at / width
      if (span.end < seconds) samples[samples.length - 1 - at] *= at / width
    }
    return { samples, sampleRate }
  }
}

export const previewContinuum = defineCall({
  summary: 'The values and the contour of each step of a continuum',
  input: continuumInput,
  needs,
  async run(input, context) {
    const { span, varied, steps, cautions } = await planContinuum(input, context)
    const shown = steps.map(({ shiftMs, semitones, stretch, mix, line }) => ({
      shiftMs,
      semitones,
      stretch,
      mix,
      line,
    }))
    return { span, varied, steps: shown, cautions }
  },
})

export const playStep = defineCall({
  summary: 'The samples of one step of a continuum, for playing',
  input: continuumInput.safeExtend({ step: z.int().min(1) }),
  needs,
  async run({ step, ...input }, context) {
    const plan = await planContinuum(input, context)
    if (step > plan.steps.length) throw usageError('There are only {count} steps.', { count: plan.steps.length })
    const { samples, sampleRate } = (await soundsOf(plan))(step - 1)
    const peak = Math.max(1, peakOf(samples))
    return { samples: samples.map((value) => value / peak), sampleRate }
  },
})

export const saveContinuum = defineJob({
  summary: 'Write a continuum: a stretch moved in time or height, or changed in length, in equal steps',
  input: continuumInput.safeExtend({ out: outField }),
  whenCancelled: msg('The files written so far are complete.'),
  needs,
  async run({ out, ...input }, context) {
    const plan = await planContinuum(input, context)
    const [soundAt, count] = [await soundsOf(plan), plan.steps.length]
    async function advance(done: number): Promise<void> {
      context.job.report(msg('Resynthesising'), done / (2 * count))
      await context.job.yieldOrCancel()
    }
    // If one step would clip, all are turned down alike, or loudness would be a cue.
    let peak = 1
    for (let index = 0; index < count; index++) {
      await advance(index)
      peak = Math.max(peak, peakOf(soundAt(index).samples))
    }

    // An earlier table must not describe these sounds if the work stops, nor earlier sounds pass for steps.
    await removeOutput(resolve(out, 'steps.csv'))
    const names = plan.steps.map((_, index) => stepFile(index, count))
    for (const name of await readdir(out).catch(() => []))
      if (/^\d{2,3}\.wav$/.test(name) && !names.includes(name)) await removeOutput(resolve(out, name))
    const files: string[] = []
    for (const [index, name] of names.entries()) {
      await advance(count + index)
      const { samples, sampleRate } = soundAt(index)
      const path = resolve(out, name)
      if (await writeSound(path, { samples: samples.map((value) => value / peak), sampleRate })) files.push(path)
    }
    const { columns, rows } = stepsTable(plan)
    const written = rows.filter((_, index) => files.includes(resolve(out, names[index])))
    if (written.length > 0) files.push(...(await writeTable(out, 'steps.csv', () => ({ columns, rows: written }))))
    const warnings = plan.cautions.map((reason) => ({ path: plan.recording.audioPath, reason }))
    return { out: resolve(out), steps: count, excerpt: plan.span, files, warnings }
  },
})
