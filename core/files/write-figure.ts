import { svgToPng } from './svg-to-png.ts'
import { writeAtomically } from './write-atomically.ts'

export const pngPathOf = (svgPath: string): string => svgPath.replace(/\.svg$/, '.png')

/** Writes an SVG file, and a PNG of it beside it. @returns both paths */
export async function writeFigure(svgPath: string, svg: string): Promise<string[]> {
  const pngPath = pngPathOf(svgPath)
  await writeAtomically(svgPath, svg)
  await writeAtomically(pngPath, await svgToPng(svg))
  return [svgPath, pngPath]
}
