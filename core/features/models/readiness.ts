import { timingExamples } from '../../methods/hsmm/timing/timing-examples.ts'
import type { UnitKind } from '../../methods/hsmm/units.ts'
import { sum } from '../../methods/numerics/statistics.ts'
import { labelsOf } from '../../project/recording-labels.ts'
import { storedPhoneSets } from '../../project/recordings.ts'
import { defineCall } from '../../runtime/call.ts'
import { selectedStates } from '../../runtime/selection/selection.ts'
import { readinessInput } from './inputs.ts'
import { missingRequirementsOf } from './missing-requirements.ts'
import type { Readiness } from './outputs.ts'
import { isXJToBI, toneTierNames, unitSchemeOf } from './unit-scheme.ts'
import { hasDraftTones, hasSegments, usableRecordings } from './usable-recordings.ts'

export const modelReadiness = defineCall({
  summary: 'Say which model sets the corpus can train, and what it lacks',
  input: readinessInput,
  run(input, { projects }): Readiness {
    const project = projects.get(input.project)
    const states = selectedStates(project, input)
    const readinessFor = (unit: UnitKind): Readiness['units'][UnitKind] => {
      const scheme = unitSchemeOf(project, states, { unit, tier: input.tier })
      const usable = usableRecordings(states, scheme)
      const seconds = sum(usable.map(({ recording }) => recording.seconds))
      return {
        usable: usable.length,
        seconds,
        lacks: missingRequirementsOf(project, states, scheme),
        tier: scheme.tier,
      }
    }
    const phoneSets = storedPhoneSets(project)
    const prosodic = readinessFor('prosodic')
    const { tier } = prosodic
    const tiers = toneTierNames(states)
    return {
      recordings: states.length,
      units: { prosodic, phone: readinessFor('phone'), syllable: readinessFor('syllable') },
      tiers,
      xJToBITiers: tiers.filter((name) => isXJToBI(states, name)),
      canPredictTiming: usableRecordings(states, { unit: 'prosodic', tier }).some((state) =>
        tier === undefined
          ? timingExamples(labelsOf(project, state.recording, phoneSets)).length > 0
          : hasSegments(state, { unit: 'syllable' }),
      ),
      draftTones: states.some((state) => hasDraftTones(project, state, tier)),
    }
  },
})
