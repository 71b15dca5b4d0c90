import { existsSync } from 'node:fs'
import { dirname, relative, resolve } from 'node:path'
import { sidesOf } from './dialogues/sides.ts'
import { labelFilesOf } from './label-files.ts'
import type { Project } from './project.ts'
import { relinkAudio, type Recording } from './recordings.ts'
import { extendSetting, readSetting } from './settings.ts'

/** Relinks audio to its new paths, and with it the label and F0 files that made the same move. */
export function followMoves(project: Project, moves: Map<Recording, string>): void {
  const folders = new Map<string, string>()
  function movedTo(path: string, from: string, to: string): string | undefined {
    const moved = resolve(to, relative(from, path))
    return !existsSync(path) && existsSync(moved) ? project.storedPath(moved) : undefined
  }

  project.transaction(() => {
    const ofSides = [...moves].flatMap(([moved, found]) => sidesOf(project, moved).map((side) => ({ ...side, found })))
    for (const { id, audioPath, found } of ofSides) {
      relinkAudio(project, id, found)
      folders.set(dirname(audioPath), dirname(found))
      for (const { path } of labelFilesOf(project, id)) {
        const moved = movedTo(path, dirname(audioPath), dirname(found))
        const update = 'UPDATE OR IGNORE label_files SET path = ? WHERE recording_id = ? AND path = ?'
        if (moved) project.sql(update).run(moved, id, project.storedPath(path))
      }
    }
    const lostF0 = (readSetting(project, 'f0Files') ?? [])
      .map((path) => project.diskPath(path))
      .filter((path) => !existsSync(path))
    const foundF0 = lostF0.flatMap((path) => [...folders].flatMap(([from, to]) => movedTo(path, from, to) ?? []))
    extendSetting(project, 'f0Files', foundF0)
  })
}
