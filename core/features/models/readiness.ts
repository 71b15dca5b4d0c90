import { timingExamples } from '../../methods/hsmm/timing/timing-examples.ts'
import type { UnitKind } from '../../methods/hsmm/units.ts'
import { sum } from '../../methods/numerics/statistics.ts'
import { labelsOf } from '../../project/recording-labels.ts'
import { storedPhoneSets } from '../../project/recordings.ts'
import { defineCall } from '../../runtime/call.ts'
import { selectedStates, selectionInput } from '../../runtime/selection/selection.ts'
import { missingRequirementsOf } from './missing-requirements.ts'
import type { Readiness } from './outputs.ts'
import { hasDraftTones, usableRecordings } from './usable-recordings.ts'

export const modelReadiness = defineCall({
  summary: 'Say which model sets the corpus can train, and what it lacks',
  input: selectionInput,
  run(input, { projects }): Readiness {
    const project = projects.get(input.project)
    const states = selectedStates(project, input)
    const readinessFor = (unit: UnitKind): Readiness['units'][UnitKind] => {
      const usable = usableRecordings(states, unit)
      const seconds = sum(usable.map(({ recording }) => recording.seconds))
      return { usable: usable.length, seconds, lacks: missingRequirementsOf(project, states, unit) }
    }
    const phoneSets = storedPhoneSets(project)
    return {
      recordings: states.length,
      units: { prosodic: readinessFor('prosodic'), phone: readinessFor('phone') },
      canPredictTiming: usableRecordings(states, 'prosodic').some(
        ({ recording }) => timingExamples(labelsOf(project, recording, phoneSets)).length > 0,
      ),
      draftTones: states.some(hasDraftTones),
    }
  },
})
