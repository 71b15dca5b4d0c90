import { svgToPng } from './svg-to-png.ts'
import { writeOutputs } from './write-output.ts'

export const pngPathOf = (svgPath: string): string => svgPath.replace(/\.svg$/, '.png')

/** Writes an SVG file, and a PNG of it beside it, which may be under way already. @returns the paths written */
export async function writeFigure(svgPath: string, svg: string, png = svgToPng(svg)): Promise<string[]> {
  return writeOutputs([
    [svgPath, svg],
    [pngPathOf(svgPath), await png],
  ])
}
