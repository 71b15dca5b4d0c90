import { resolve } from 'node:path'
import { removeFile, writeAtomically, type FileContent } from './write-atomically.ts'
import { pngPathOf, writeFigure } from './write-figure.ts'

/** By relative path. Undefined stands for a file that some results of this kind have, and this one has not. */
export type FileContents = Record<string, FileContent | undefined>

/**
 * Writes the files of one result, each SVG with its PNG. One that this result lacks is deleted, or an earlier result's
 * would pass for a part of it.
 * @param beforeEach hears how much is done, and may throw to stop
 * @returns the paths written, in order
 */
export async function writeFiles(
  folder: string,
  contents: FileContents,
  beforeEach?: (fraction: number) => Promise<void>,
): Promise<string[]> {
  const entries = Object.entries(contents)
  const written: string[] = []
  for (const [index, [file, content]] of entries.entries()) {
    await beforeEach?.(index / entries.length)
    const path = resolve(folder, file)
    const isFigure = file.endsWith('.svg')
    if (content === undefined) {
      for (const old of isFigure ? [path, pngPathOf(path)] : [path]) await removeFile(old)
    } else if (isFigure && typeof content === 'string') {
      written.push(...(await writeFigure(path, content)))
    } else {
      await writeAtomically(path, content)
      written.push(path)
    }
  }
  return written
}
