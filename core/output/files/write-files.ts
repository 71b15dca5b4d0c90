import { resolve } from 'node:path'
import type { FileContent } from './output-writer.ts'
import { svgToPng } from './svg-to-png.ts'
import { pngPathOf, writeFigure } from './write-figure.ts'
import { removeOutput, writeOutput } from './write-output.ts'

/** A figure whose PNG is being drawn. */
export interface StartedFigure {
  svg: string
  png: Promise<Uint8Array>
}

/** For a large figure, which can be drawn while the other files are prepared. */
export function startFigure(svg: string): StartedFigure {
  const png = svgToPng(svg)
  // A failure is met where the figure is written, unless something has stopped the writing before.
  png.catch(() => undefined)
  return { svg, png }
}

/** By relative path. Undefined stands for a file that some results of this kind have, and this one has not. */
export type FileContents = Record<string, FileContent | undefined>

/**
 * Writes the files of one result, each SVG with its PNG. An earlier result's file that this one lacks is
 * deleted, or it would pass for a part of this one.
 * @param beforeEach hears how much is done, and may throw to stop
 * @returns the paths written, in order
 */
export async function writeFiles(
  folder: string,
  contents: FileContents,
  beforeEach?: (fraction: number) => Promise<void>,
  started?: StartedFigure,
): Promise<string[]> {
  const entries = Object.entries(contents)
  const written: string[] = []
  const svgs = entries.flatMap(([file, content]) =>
    file.endsWith('.svg') && typeof content === 'string' ? content : [],
  )
  const drawNext = (): Promise<Uint8Array> | undefined => {
    const svg = svgs.shift()
    return svg === undefined ? undefined : (svg === started?.svg ? started : startFigure(svg)).png
  }
  // Other threads draw the next two figures while this one writes.
  const pngs = [drawNext(), drawNext()]
  for (const [index, [file, content]] of entries.entries()) {
    await beforeEach?.(index / entries.length)
    const path = resolve(folder, file)
    const isFigure = file.endsWith('.svg')
    if (content === undefined) {
      for (const old of isFigure ? [path, pngPathOf(path)] : [path]) await removeOutput(old)
    } else if (isFigure && typeof content === 'string') {
      written.push(...(await writeFigure(path, content, pngs.shift())))
      pngs.push(drawNext())
    } else if (await writeOutput(path, content)) {
      written.push(path)
    }
  }
  return written
}
