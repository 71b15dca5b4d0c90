/** The attributes of speakers and recordings, as they are stored. `Recording.attributes` has the two together. */
import { compareAttributes, type Attributes } from '../methods/annotation/attributes.ts'
import type { Project } from './project.ts'

/** A later one replaces an earlier one, but not the reverse. */
export const ATTRIBUTE_ORIGINS = ['path', 'table', 'person'] as const

export interface StoredAttribute {
  /** Empty where a person has cleared it. */
  value: string
  origin: (typeof ATTRIBUTE_ORIGINS)[number]
}

export type AttributeHolder = 'speaker' | 'recording'
export const ATTRIBUTE_HOLDERS: AttributeHolder[] = ['speaker', 'recording']

/** SQL for the JSON of a holder's own values. */
export const attributesSql = (holder: AttributeHolder, id: string): string =>
  `(SELECT json_group_object(a.name, a.value) FROM ${holder}_attributes a WHERE a.${holder}_id = ${id})`

/** Of what `attributesSql` gives. */
export function parseAttributes(json: string): Attributes {
  if (json === '{}') return {}
  return Object.fromEntries(Object.entries(JSON.parse(json) as Attributes).filter(([, value]) => value !== ''))
}

/** By the holder's id, and then by name. */
export function storedAttributes(project: Project, holder: AttributeHolder): Map<number, Map<string, StoredAttribute>> {
  const all = new Map<number, Map<string, StoredAttribute>>()
  const rows = project.sql<[number, string, string, StoredAttribute['origin']]>(
    `SELECT ${holder}_id, name, value, origin FROM ${holder}_attributes`,
  )
  for (const [id, name, value, origin] of rows.raw().all())
    all.set(id, (all.get(id) ?? new Map<string, StoredAttribute>()).set(name, { value, origin }))
  return all
}

export function storedAttribute(
  project: Project,
  holder: AttributeHolder,
  id: number,
  name: string,
): StoredAttribute | null {
  const select = `SELECT value, origin FROM ${holder}_attributes WHERE ${holder}_id = ? AND name = ?`
  return project.sql<StoredAttribute>(select).get(id, name) ?? null
}

/** Null takes it away. */
export function storeAttribute(
  project: Project,
  holder: AttributeHolder,
  id: number,
  name: string,
  stored: StoredAttribute | null,
): void {
  const table = `${holder}_attributes`
  if (stored) project.sql(`REPLACE INTO ${table} VALUES (?, ?, ?, ?)`).run(id, name, stored.value, stored.origin)
  else project.sql(`DELETE FROM ${table} WHERE ${holder}_id = ? AND name = ?`).run(id, name)
}

/** With those whose every value has been cleared. */
export function storedAttributeNames(project: Project): string[] {
  const names = project.sql<string>(`
    SELECT name FROM recording_attributes
    UNION SELECT name FROM speaker_attributes WHERE speaker_id IN (SELECT speaker_id FROM recordings)`)
  return names.pluck().all().sort(compareAttributes)
}

/** It shows in all their recordings, but for those that a person has given another value. */
export function typeSpeakerAttribute(project: Project, speakerId: number, name: string, value: string): void {
  const { changes } = project
    .sql(
      `DELETE FROM recording_attributes WHERE name = :name AND (origin != 'person' OR value IN ('', :value))
         AND recording_id IN (SELECT id FROM recordings WHERE speaker_id = :speakerId)`,
    )
    .run({ name, value, speakerId })
  if (value !== '' || changes > 0 || storedAttribute(project, 'speaker', speakerId, name))
    storeAttribute(project, 'speaker', speakerId, name, { value, origin: 'person' })
}

export function typeRecordingAttribute(
  project: Project,
  { id, speakerId }: { id: number; speakerId: number },
  name: string,
  value: string,
): void {
  const inherited = storedAttribute(project, 'speaker', speakerId, name)?.value ?? ''
  if ((storedAttribute(project, 'recording', id, name)?.value ?? inherited) === value) return
  const isInherited = value !== '' && value === inherited
  storeAttribute(project, 'recording', id, name, isInherited ? null : { value, origin: 'person' })
}

export function removeAttribute(project: Project, name: string): void {
  for (const holder of ATTRIBUTE_HOLDERS) project.sql(`DELETE FROM ${holder}_attributes WHERE name = ?`).run(name)
}

/** For two speakers who are one person. Where the two differ, the recordings that move keep the value that they had. */
export function mergeAttributes(project: Project, fromId: number, intoId: number, recordingIds: number[]): void {
  const rows = project.sql<StoredAttribute & { name: string }>(
    "SELECT name, value, origin FROM speaker_attributes WHERE speaker_id = ? AND value != ''",
  )
  for (const { name, ...stored } of rows.all(fromId)) {
    const theirs = storedAttribute(project, 'speaker', intoId, name)
    if (!theirs) storeAttribute(project, 'speaker', intoId, name, stored)
    else if (theirs.value !== stored.value)
      for (const id of recordingIds.filter((it) => !storedAttribute(project, 'recording', it, name)))
        storeAttribute(project, 'recording', id, name, stored)
  }
}
