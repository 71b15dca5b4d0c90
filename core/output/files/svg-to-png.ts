import { once } from 'node:events'
import { Worker } from 'node:worker_threads'
import { crc32 } from 'node:zlib'
import { threadScript, unpackedPath } from '../../installation.ts'
import type { DrawnPng, PngRequest } from './png-worker.ts'

const SVG_DPI = 96
/** As journals ask for line art. */
const PRINT_DPI = 600
const INCHES_IN_METRE = 1 / 0.0254

/** The signature and the header chunk, with which every PNG begins. */
const HEAD_BYTES = 33

/** Adds a pHYs chunk, without which a word processor takes the figure for six times as large. */
function withResolution(png: Uint8Array, dotsPerInch: number): Buffer {
  const chunk = Buffer.alloc(21)
  chunk.writeUInt32BE(9)
  chunk.write('pHYs', 4)
  for (const offset of [8, 12]) chunk.writeUInt32BE(Math.round(dotsPerInch * INCHES_IN_METRE), offset)
  // The unit is the metre.
  chunk[16] = 1
  chunk.writeUInt32BE(crc32(chunk.subarray(4, 17)), 17)
  return Buffer.concat([png.subarray(0, HEAD_BYTES), chunk, png.subarray(HEAD_BYTES)])
}

/**
 * A figure on white, at 600 dots an inch or TONEWRIGHT_PNG_DPI, or as near as 16 megapixels allow. Text is set in the
 * bundled Noto Sans and Noto Sans SC, and what those lack in the system's fonts.
 */
export async function svgToPng(svg: string): Promise<Uint8Array> {
  const chosenDpi = Number(process.env.TONEWRIGHT_PNG_DPI)
  const workerData: PngRequest = {
    svg,
    zoom: (chosenDpi >= 1 ? chosenDpi : PRINT_DPI) / SVG_DPI,
    fontFolder: unpackedPath('dist', 'fonts'),
  }
  // Not in the pool, where a figure would wait for a training run to end.
  const thread = new Worker(threadScript('core/output/files/png-worker.ts'), { workerData })
  const [{ png, zoom }] = (await once(thread, 'message')) as [DrawnPng]
  return withResolution(png, zoom * SVG_DPI)
}
