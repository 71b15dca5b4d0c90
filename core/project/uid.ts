import { createHash, randomUUID } from 'node:crypto'

/** An identity. Unlike a name or a row's id, it means the same in every copy, pack and export of a project. */
export const newUid = (): string => randomUUID().replaceAll('-', '')

/** An identity that each copy of a project arrives at by itself. */
export const derivedUid = (...parts: unknown[]): string =>
  createHash('sha256').update(JSON.stringify(parts)).digest('hex').slice(0, 32)
