/** Finds the manifests that exports of labels leave. */
import { existsSync } from 'node:fs'
import { readFile } from 'node:fs/promises'
import { dirname, join, relative, sep } from 'node:path'
import { causeOf } from '../../errors.ts'
import { MANIFEST_NAME, readManifest, type ExportedFile, type Manifest } from '../../formats/label-manifest.ts'
import { decodeText } from '../../formats/text.ts'
import type { FileNote } from '../../output/file-notes.ts'
import { msg } from '../../output/message.ts'

/** An export's deepest files lie in SPEAKER/TIER/. */
const FOLDERS_UP = 3

export const manifestKey = (folder: string, path: string): string =>
  relative(folder, path).split(sep).join('/').normalize('NFC')

/** Empty for a folder that has none. */
export async function manifestIn(folder: string): Promise<Manifest> {
  const path = join(folder, MANIFEST_NAME)
  return existsSync(path) ? readManifest(decodeText(await readFile(path), 'UTF-8').text) : new Map()
}

export interface FoundExport extends ExportedFile {
  /** The manifest's. */
  folder: string
}

/** What the manifests beside or above the files say of them, by path. One that cannot be read is noted in `warnings`. */
export async function exportedFilesAmong(paths: string[], warnings: FileNote[]): Promise<Map<string, FoundExport>> {
  const manifests = new Map<string, Manifest | undefined>()
  const found = new Map<string, FoundExport>()
  for (const path of paths) {
    for (let [up, folder] = [0, dirname(path)]; up < FOLDERS_UP && !found.has(path); up++, folder = dirname(folder)) {
      if (!manifests.has(folder)) {
        const manifest = await manifestIn(folder).catch((error: unknown) => {
          const reason = msg('{cause}, so its files are paired by their names', { cause: causeOf(error) })
          return void warnings.push({ path: join(folder, MANIFEST_NAME), reason })
        })
        manifests.set(folder, manifest?.size ? manifest : undefined)
      }
      const file = manifests.get(folder)?.get(manifestKey(folder, path))
      if (file) found.set(path, { ...file, folder })
    }
  }
  return found
}
