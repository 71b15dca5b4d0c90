import type * as Pngjs from 'pngjs'
import { loadOnDemand } from '../../load-on-demand.ts'

const GREYSCALE = 0

/** @param greys rows × columns from the top row down, with 0 for black */
export function greyPng(greys: Uint8Array, columns: number, rows: number): Buffer {
  const { PNG } = loadOnDemand('pngjs') as typeof Pngjs
  const image = { width: columns, height: rows, data: greys } as Pngjs.PNG
  return PNG.sync.write(image, { colorType: GREYSCALE, inputColorType: GREYSCALE, inputHasAlpha: false })
}
