/** Which recordings a model set can be trained or scored on, judged without reading their labels. */
import { createHash } from 'node:crypto'
import { derivationSources } from '../../methods/annotation/derived-tiers.ts'
import type { RecordingChoice } from '../../methods/hsmm/describe/model-run.ts'
import type { UnitKind } from '../../methods/hsmm/units.ts'
import { chosenRecordings } from '../../runtime/selection/unit-choice.ts'
import type { RecordingState } from '../../project/analysis-state.ts'

export function hasLabelsFor(unit: UnitKind, { tiers }: RecordingState): boolean {
  const tier = unit === 'prosodic' ? derivationSources(tiers).tones : tiers.find(({ role }) => role === 'phone')
  return (tier?.labelled ?? 0) > 0
}

export function hasDraftTones({ tiers }: RecordingState): boolean {
  return (derivationSources(tiers).tones?.drafts ?? 0) > 0
}

export function usableRecordings(all: RecordingState[], unit: UnitKind, choice: RecordingChoice): RecordingState[] {
  return chosenRecordings(all, choice).filter((state) => state.track && hasLabelsFor(unit, state))
}

/** Changes whenever the units, their contexts or their F0 might. */
export function inputsDigest(usable: RecordingState[]): string {
  const hash = createHash('sha256')
  for (const { recording, track, tiers } of usable) {
    const read = tiers.filter(({ role }) => role !== null && role !== 'misc')
    const versions = read.map(({ role, vocabulary, checksum }) => `${role} ${vocabulary} ${checksum}`).sort()
    hash.update(`${recording.speakerId} ${recording.phoneSetId} ${track?.version} ${versions.join(' ')}\n`)
  }
  return hash.digest('hex')
}
