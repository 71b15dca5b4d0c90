import { cpSync } from 'node:fs'
import { installedPath } from '../installation.ts'
import type { Scratch } from './scratch.ts'

/** A copy of the frozen project of a format, with its synthetic audio where it expects it. @returns its path */
export function releasedProject(scratch: Scratch, format: number) {
  const project = `core/project/fixtures/format-${format}.tonewright`
  for (const path of [project, 'resources/demo/japanese-synthetic'])
    cpSync(installedPath(path), scratch.path(path), { recursive: true })
  return scratch.path(project)
}
