import type { z } from 'zod'
import type { SpeechSettings } from '../../methods/voice/speak.ts'
import type { Project } from '../../project/project.ts'
import { readModelSet, readParameters } from '../models/index.ts'
import type { speechInput } from './inputs.ts'

export function speechSettings(project: Project, input: z.output<typeof speechInput>): SpeechSettings {
  const { durations, seed } = input
  const f0From =
    input.f0From === undefined ? undefined : readParameters(project, readModelSet(project, input.f0From).id)
  const timing = input.timing ?? (f0From ? 'predicted' : 'annotated')
  return { durations, timing, f0From, globalVariance: input.globalVariance === 'on', seed }
}
