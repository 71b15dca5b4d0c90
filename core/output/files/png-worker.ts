/** The thread that draws one figure. The image is freed when it ends, which the garbage collector would be slow to do. */
import { parentPort, workerData } from 'node:worker_threads'
import { Resvg } from '@resvg/resvg-js'

export interface PngRequest {
  svg: string
  zoom: number
  fontFolder: string
}

export interface DrawnPng {
  png: Uint8Array
  /** Less than was asked for, where the figure is large. */
  zoom: number
}

/** The image takes four bytes a pixel while it is drawn. */
const MOST_PIXELS = 16_000_000

const { svg, zoom: wanted, fontFolder } = workerData as PngRequest
const { width, height } = new Resvg(svg, { font: { loadSystemFonts: false }, logLevel: 'off' })
const zoom = Math.min(wanted, Math.sqrt(MOST_PIXELS / ((width + 1) * (height + 1))))
const figure = new Resvg(svg, {
  background: 'white',
  fitTo: { mode: 'zoom', value: zoom },
  font: { fontDirs: [fontFolder] },
  logLevel: 'off',
})
parentPort?.postMessage({ png: figure.render().asPng(), zoom } satisfies DrawnPng)
