import { timingExamples } from '../../models/timing/timing-examples.ts'
import type { UnitKind } from '../../models/units.ts'
import { sum } from '../../numerics/statistics.ts'
import { storedPhoneSets } from '../../store/recordings.ts'
import { defineCall } from '../call.ts'
import { recordingStates } from '../corpus/analysis-state.ts'
import { checkedChoice, choiceOf } from '../corpus/recording-choice.ts'
import { labelsOf } from '../recording/recording-labels.ts'
import { readinessInput } from './inputs.ts'
import { lacksOf } from './lacks.ts'
import type { Readiness } from './outputs.ts'
import { hasDraftTones, usableRecordings } from './usable-recordings.ts'

export const modelReadiness = defineCall({
  summary: 'Say which model sets the corpus can train, and what it lacks',
  input: readinessInput,
  run(input, { projects }): Readiness {
    const project = projects.get(input.project)
    const choice = choiceOf(input)
    const states = checkedChoice(project.path, recordingStates(project), choice)
    const readinessFor = (unit: UnitKind): Readiness['units'][UnitKind] => {
      const usable = usableRecordings(states, unit, choice)
      const seconds = sum(usable.map(({ recording }) => recording.seconds))
      return { usable: usable.length, seconds, lacks: lacksOf(project, states, unit) }
    }
    const phoneSets = storedPhoneSets(project)
    return {
      recordings: states.length,
      units: { prosodic: readinessFor('prosodic'), phone: readinessFor('phone') },
      canPredictTiming: usableRecordings(states, 'prosodic', choice).some(
        ({ recording }) => timingExamples(labelsOf(project, recording, phoneSets)).length > 0,
      ),
      draftTones: states.some(hasDraftTones),
    }
  },
})
