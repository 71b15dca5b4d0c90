import { describeTiming, type TimingDescription } from '../../models/timing/describe-timing.ts'
import { readModelSet, readParameters } from '../../store/model-sets.ts'
import { defineCall } from '../call.ts'
import { modelSetInput } from './inputs.ts'

export const modelTiming = defineCall({
  summary: 'Say in plain words how a model set predicts tones, if it does',
  input: modelSetInput,
  run(input, { projects }): { name: string; timing: TimingDescription | null } {
    const project = projects.get(input.project)
    const { id, name } = readModelSet(project, input.name)
    const { timing } = readParameters(project, id)
    return { name, timing: timing ? describeTiming(timing) : null }
  },
})
