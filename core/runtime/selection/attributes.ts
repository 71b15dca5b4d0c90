/** Attributes as parts of a selection, as columns of a table, and as factors to group by. */
import { userErrorAt } from '../../errors.ts'
import {
  ATTRIBUTE_PREFIX,
  attributeNamesOf,
  attributeOf,
  attributeValuesOf,
  splitAttribute,
} from '../../methods/annotation/attributes.ts'
import { msg } from '../../output/message.ts'
import type { RowAttributes } from '../../output/table.ts'
import { recordingStates } from '../../project/analysis-state.ts'
import type { Project } from '../../project/project.ts'
import type { Recording } from '../../project/recordings.ts'

const CHOICES_SHOWN = 40
const RECORDING_FIELDS = { speaker: 'speaker', corpus: 'corpus', recording: 'name' } as const

const recordingsOf = (project: Project): Recording[] => recordingStates(project).map(({ recording }) => recording)

/** Letter case matters only where it tells two apart. */
function spelling(wanted: string, known: string[]): string | undefined {
  const alike = known.filter((it) => it.toLowerCase() === wanted.toLowerCase())
  return alike.length === 1 ? alike[0] : alike.find((it) => it === wanted)
}

export function knownAttributeName(project: Project, names: string[], name: string): string {
  const found = spelling(name, names)
  if (found !== undefined) return found
  if (names.length === 0) throw userErrorAt(project.path, 'there are no attributes yet. Import or type some first.')
  throw userErrorAt(project.path, 'there is no {kind} "{name}". Choose from: {names}.', {
    kind: msg('attribute'),
    name,
    names,
  })
}

/** Each `NAME=VALUE` as the project spells it. */
export function knownAttributes(project: Project, all: Recording[], pairs: string[]): string[] {
  return pairs.map(splitAttribute).map(([given, value]) => {
    const name = knownAttributeName(project, attributeNamesOf(all), given)
    const values = attributeValuesOf(all, name)
    const found = value === '' ? '' : spelling(value, values)
    if (found !== undefined) return `${name}=${found}`
    const names = values.length > CHOICES_SHOWN ? [...values.slice(0, CHOICES_SHOWN), '…'] : values
    throw userErrorAt(project.path, 'there is no {kind} "{name}". Choose from: {names}.', {
      kind: name,
      name: value,
      names,
    })
  })
}

/** For `tableOf`. Every table has all the project's attributes, so that a script finds the same columns whatever is selected. */
export function rowAttributes(project: Project): RowAttributes<{ recordingId: number }> {
  const recordings = recordingsOf(project)
  const byId = new Map(recordings.map(({ id, attributes }) => [id, attributes]))
  return { names: attributeNamesOf(recordings), of: ({ recordingId }) => byId.get(recordingId) ?? {} }
}

/** What recordings can be grouped by. */
export function recordingFactors(project: Project): string[] {
  return [...Object.keys(RECORDING_FIELDS), ...attributeNamesOf(recordingsOf(project))]
}

/**
 * A recording's speaker, corpus, name or attribute. `attribute_NAME` always means the attribute.
 * @param isTaken whether the name means something else here, such as a tier
 */
export function recordingFactor(
  project: Project,
  by: string,
  isTaken = false,
): ((recording: Recording) => string) | undefined {
  if (Object.hasOwn(RECORDING_FIELDS, by))
    return (recording) => recording[RECORDING_FIELDS[by as keyof typeof RECORDING_FIELDS]]
  const [names, wanted] = [attributeNamesOf(recordingsOf(project)), by.normalize('NFC')]
  const prefixed = wanted.startsWith(ATTRIBUTE_PREFIX)
    ? spelling(wanted.slice(ATTRIBUTE_PREFIX.length), names)
    : undefined
  const name = prefixed ?? (isTaken ? undefined : spelling(wanted, names))
  return name === undefined ? undefined : ({ attributes }) => attributeOf(attributes, name)
}

/** For a call that groups by nothing else. */
export function requireFactor(project: Project, by: string): (recording: Recording) => string {
  const factor = recordingFactor(project, by)
  if (factor) return factor
  const values = { kind: msg('attribute'), name: by, names: recordingFactors(project) }
  throw userErrorAt(project.path, 'there is no {kind} "{name}". Choose from: {names}.', values)
}
