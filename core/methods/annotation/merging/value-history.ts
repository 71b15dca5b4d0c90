/**
 * One value, such as an attribute, across copies. Each edit replaces the versions that its labeller had, and a merge
 * keeps those that neither side has replaced, which comes to the same in any order. Part of the project format.
 */
import { compareText } from './side.ts'

export interface ValueVersion {
  /** The uid of its edit or, for a value from before any, a digest of it. */
  id: string
  value: unknown
  labeller: string
  time: string
}

export interface ValueHistory {
  /** The one in force first. */
  versions: ValueVersion[]
  /** Ids only, since a former name or attribute may be private. */
  replaced: string[]
}

export const NO_VALUE: ValueHistory = { versions: [], replaced: [] }

export const sameValue = (a: unknown, b: unknown): boolean => JSON.stringify(a ?? null) === JSON.stringify(b ?? null)

/** An attribute that came from a path or a table gives way to a person's. */
const isImported = ({ value }: ValueVersion): boolean =>
  typeof value === 'object' && value !== null && 'origin' in value && value.origin !== 'person'

const orderOf = (version: ValueVersion): string =>
  `${Number(isImported(version))} ${version.time || 'never'} ${version.id}`

export function mergeValues(a: ValueHistory, b: ValueHistory): ValueHistory {
  const replaced = new Set([...a.replaced, ...b.replaced])
  // A blind share does not know who set a value.
  const named = [...b.versions, ...a.versions].sort((x, y) => Number(x.labeller !== '') - Number(y.labeller !== ''))
  const versions = [...new Map(named.map((version) => [version.id, version])).values()]
  return {
    versions: versions.filter(({ id }) => !replaced.has(id)).sort((x, y) => compareText(orderOf(x), orderOf(y))),
    replaced: [...replaced].sort(),
  }
}

/** The versions that differ from the one in force. */
export function rivalsOf({ versions: [first, ...others] }: ValueHistory): ValueVersion[] {
  return others.filter(
    (version, at) =>
      isImported(version) === isImported(first) &&
      ![first, ...others.slice(0, at)].some(({ value }) => sameValue(value, version.value)),
  )
}
