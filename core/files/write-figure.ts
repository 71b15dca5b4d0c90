import { svgToPng } from './svg-to-png.ts'
import { writeAtomically } from './write-atomically.ts'

/** Writes an SVG file, and a PNG of it beside it. @returns both paths */
export async function writeFigure(svgPath: string, svg: string): Promise<string[]> {
  const pngPath = svgPath.replace(/\.svg$/, '.png')
  await writeAtomically(svgPath, svg)
  await writeAtomically(pngPath, await svgToPng(svg))
  return [svgPath, pngPath]
}
