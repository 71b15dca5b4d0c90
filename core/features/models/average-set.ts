/** The model set that a training adapts. */
import type { z } from 'zod'
import { userError } from '../../errors.ts'
import type { ModelSettings } from '../../methods/hsmm/describe/model-run.ts'
import type { ModelSet } from '../../methods/hsmm/model-set.ts'
import { UNIT_WORDS } from '../../methods/hsmm/units.ts'
import { msg, type Message } from '../../output/message.ts'
import type { Project } from '../../project/project.ts'
import { selectedStates } from '../../runtime/selection/selection.ts'
import type { trainInput } from './inputs.ts'
import { readModelSet } from './model-set-kind.ts'
import { readParameters, readScoredSpeech, readTrainedOn } from './queries/model-sets.ts'
import type { ReadRecording } from './read-recordings.ts'
import { audioKeyOf } from './store-result.ts'
import { unitSchemeOf } from './unit-scheme.ts'

export interface AverageSet {
  model: ModelSet
  /** Those that made its trees, and so hold for the adapted set too. */
  settings: Pick<
    ModelSettings,
    'unit' | 'tier' | 'voicing' | 'unvoiced' | 'mdlFactor' | 'minimumCount' | 'iterations'
  > & {
    adaptFrom: string
  }
  trainedOn: string[]
  trainedUnits?: string[]
}

export function readAverageSet(project: Project, wanted: string, input: z.output<typeof trainInput>): AverageSet {
  const { id, name, settings } = readModelSet(project, wanted)
  const { unit, tier, voicing, unvoiced, mdlFactor, minimumCount, iterations } = settings
  if (name === input.name)
    throw userError('The adapted set needs a name of its own, or it would replace "{name}".', { name })
  const askedTier =
    input.tier === undefined
      ? tier
      : unitSchemeOf(project, selectedStates(project, input), { unit, tier: input.tier }).tier
  if ((input.unit ?? unit) !== unit || askedTier !== tier)
    throw userError('An adapted set keeps the units and the tier of "{name}": {kind} units, tier {tier}.', {
      name,
      kind: UNIT_WORDS[unit],
      tier: tier ?? '–',
    })
  return {
    model: readParameters(project, id),
    settings: { unit, tier, voicing, unvoiced, mdlFactor, minimumCount, iterations, adaptFrom: name },
    trainedOn: readTrainedOn(project, id),
    trainedUnits: readScoredSpeech(project, id).trainedUnits,
  }
}

/** Refuses several speakers, and says what else the user should know. */
export function adaptationCautions({ model, settings, trainedOn }: AverageSet, recordings: ReadRecording[]): Message[] {
  const [name, names] = [settings.adaptFrom, [...new Set(recordings.map(({ speaker }) => speaker))]]
  if (names.length > 1) throw userError('A model set is adapted to one speaker. Choose one of: {names}.', { names })
  const known = new Set(trainedOn)
  const seen = recordings.filter((recording) => known.has(audioKeyOf(recording))).length
  return [
    seen > 0 &&
      msg(
        '"{name}" was trained on {n} of these recordings, which flatters the scores. Train it without this speaker.',
        { name, n: seen },
      ),
    model.voice &&
      msg('only the F0 and the durations of "{name}" were adapted, so this set is no whole voice', { name }),
  ].flatMap((caution) => caution || [])
}
