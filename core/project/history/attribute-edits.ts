/** Changes to attributes as parts of an edit to speakers. Their shape is part of the project format. */
import {
  ATTRIBUTE_HOLDERS,
  storeAttribute,
  storedAttribute,
  storedAttributes,
  type StoredAttribute,
} from '../attributes.ts'
import type { Project } from '../project.ts'

export type AttributeChange = ({ speakerId: number } | { recordingId: number }) & {
  kind: 'attribute'
  name: string
  before: StoredAttribute | null
  after: StoredAttribute | null
}

const isSame = (a: StoredAttribute | null, b: StoredAttribute | null): boolean =>
  a?.value === b?.value && a?.origin === b?.origin

/** @returns a function that gives the changes since */
export function watchAttributes(project: Project): () => AttributeChange[] {
  const earlier = ATTRIBUTE_HOLDERS.map((holder) => storedAttributes(project, holder))
  return () =>
    ATTRIBUTE_HOLDERS.flatMap((holder, index) => {
      const sides = [earlier[index], storedAttributes(project, holder)]
      return [...new Set(sides.flatMap((side) => [...side.keys()]))].flatMap((id) => {
        const owner = holder === 'speaker' ? { speakerId: id } : { recordingId: id }
        const [was, is] = sides.map((side) => side.get(id) ?? new Map<string, StoredAttribute>())
        return [...new Set([...was.keys(), ...is.keys()])].flatMap((name): AttributeChange[] => {
          const [before, after] = [was.get(name) ?? null, is.get(name) ?? null]
          return isSame(before, after) ? [] : [{ kind: 'attribute', ...owner, name, before, after }]
        })
      })
    })
}

export function applyAttributeChange(project: Project, change: AttributeChange): void {
  const [holder, id] =
    'speakerId' in change ? (['speaker', change.speakerId] as const) : (['recording', change.recordingId] as const)
  // An import may have brought a value since, which gives way only to a person's.
  const isAsLeft = isSame(storedAttribute(project, holder, id, change.name), change.before)
  if (isAsLeft || change.after?.origin === 'person') storeAttribute(project, holder, id, change.name, change.after)
}
