import { randomUUID } from 'node:crypto'

/** An identity. Unlike a name or a row's id, it means the same in every copy, pack and export of a project. */
export const newUid = (): string => randomUUID().replaceAll('-', '')
