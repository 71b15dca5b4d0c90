import { crc32 } from 'node:zlib'
import { unpackedPath } from '../../installation.ts'

const SVG_DPI = 96
/** As journals ask for line art. */
const PRINT_DPI = 600
const INCHES_IN_METRE = 1 / 0.0254

/** The image takes four bytes a pixel while it is drawn. */
const MOST_PIXELS = 16_000_000
/** The signature and the header chunk, with which every PNG begins. */
const HEAD_BYTES = 33

/** Adds a pHYs chunk, without which a word processor takes the figure for six times as large. */
function withResolution(png: Buffer, dotsPerInch: number): Buffer {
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
 * bundled Noto Sans, and what that lacks, such as kana, in the system's fonts.
 */
export async function svgToPng(svg: string): Promise<Uint8Array> {
  const { Resvg, renderAsync } = await import('@resvg/resvg-js')
  const { width, height } = new Resvg(svg, { font: { loadSystemFonts: false }, logLevel: 'off' })
  const chosenDpi = Number(process.env.TONEWRIGHT_PNG_DPI)
  const zoom = Math.min(
    (chosenDpi >= 1 ? chosenDpi : PRINT_DPI) / SVG_DPI,
    Math.sqrt(MOST_PIXELS / ((width + 1) * (height + 1))),
  )
  const font = { fontDirs: [unpackedPath('dist', 'fonts')] }
  const image = await renderAsync(svg, {
    background: 'white',
    fitTo: { mode: 'zoom', value: zoom },
    font,
    logLevel: 'off',
  })
  return withResolution(image.asPng(), zoom * SVG_DPI)
}
