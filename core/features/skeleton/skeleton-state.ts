/** Whether a skeleton still answers to the track, labels, register and settings that a fit would take now. */
import { sum } from '../../methods/numerics/statistics.ts'
import type { Register } from '../../methods/skeleton/skeleton.ts'
import { hasStaleAnalysis, recordingStates, type RecordingState } from '../../project/analysis-state.ts'
import type { Project } from '../../project/project.ts'
import { storedPhoneSets } from '../../project/recordings.ts'
import { applicableRegisters } from '../../project/registers.ts'
import { peakCountsByRecording, readFit, type SkeletonFit } from '../../project/skeletons.ts'
import { fingerprintOf, isStale } from '../../project/staleness.ts'

export type FitSettings = Pick<SkeletonFit, 'detail' | 'valleys'>
type FitSources = Pick<RecordingState, 'recording' | 'tiers' | 'track'>

/** Those that are given, else those of the recording's last fit, else the defaults. */
export function fitSettings(last: SkeletonFit | undefined, given: Partial<FitSettings> = {}): FitSettings {
  return { detail: given.detail ?? last?.detail ?? 0, valleys: given.valleys ?? last?.valleys ?? 'slope' }
}

/** What fits depend on across recordings. Each register is read once, so keep this no longer than one call. */
export class FitInputs {
  readonly #phoneSets: Map<number, { name: string }>
  readonly #registerOf: ReturnType<typeof applicableRegisters>

  constructor(project: Project) {
    this.#registerOf = applicableRegisters(project)
    this.#phoneSets = storedPhoneSets(project)
  }

  register({ recording }: FitSources): Register {
    return this.#registerOf(recording)
  }

  phoneSetName({ recording: { phoneSetId } }: FitSources): string | undefined {
    return phoneSetId === null ? undefined : this.#phoneSets.get(phoneSetId)?.name
  }

  /** Changes with the corrected track, and with the tiers that `expectedPeaks` reads. */
  fingerprint(sources: FitSources): string {
    const roles = this.phoneSetName(sources) === 'pinyin' ? ['tone', 'phone', 'syllable'] : ['tone']
    const checksums = roles.map((wanted) => sources.tiers.find(({ role }) => role === wanted)?.checksum ?? 0)
    return fingerprintOf('skeleton', [sources.track?.version ?? '-', ...checksums].join(' '))
  }

  /** Peaks that were all placed by hand have no fit, and nothing to be stale against. */
  isStale(state: RecordingState, fit: SkeletonFit | undefined): boolean {
    if (!fit) return false
    const within = (inputs: string, { bottomHz, topHz }: Register): string => `${inputs} ${bottomHz} ${topHz}`
    const current = within(this.fingerprint(state), this.register(state))
    return isStale(within(fit.inputs, fit.register), current, hasStaleAnalysis(state))
  }
}

export function skeletonCounts(project: Project): { recordings: number; stale: number; peaks: number } {
  const [counts, inputs] = [peakCountsByRecording(project), new FitInputs(project)]
  const states = recordingStates(project).filter(({ recording }) => counts.has(recording.id))
  return {
    recordings: counts.size,
    stale: states.filter((state) => inputs.isStale(state, readFit(project, state.recording.id))).length,
    peaks: sum([...counts.values()]),
  }
}
