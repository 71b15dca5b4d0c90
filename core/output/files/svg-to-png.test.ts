import { inflateSync } from 'node:zlib'
import { afterEach, beforeEach, expect, it, vi } from 'vitest'
import { svgToPng } from './svg-to-png.ts'

async function blankPng(width: number, height: number): Promise<Buffer> {
  return Buffer.from(await svgToPng(`<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}"/>`))
}

const sizeOf = (png: Buffer) => [png.readUInt32BE(16), png.readUInt32BE(20)]

beforeEach(() => void vi.stubEnv('TONEWRIGHT_PNG_DPI', undefined))
afterEach(() => vi.unstubAllEnvs())

it('draws an inch as 600 pixels, on opaque white', async () => {
  const png = await blankPng(96, 48)
  expect(sizeOf(png)).toEqual([600, 300])
  const data = png.indexOf('IDAT')
  const rows = inflateSync(png.subarray(data + 4, data + 4 + png.readUInt32BE(data - 4)))
  // No PNG filter alters the first pixel.
  expect([...rows.subarray(1, 5)]).toEqual([255, 255, 255, 255])
})

it.each([
  ['300', 300],
  ['-1', 600],
  ['fine', 600],
])('takes TONEWRIGHT_PNG_DPI=%s as %i', async (chosen, width) => {
  vi.stubEnv('TONEWRIGHT_PNG_DPI', chosen)
  expect(sizeOf(await blankPng(96, 48))[0]).toBe(width)
})

it('keeps a large figure within 16 megapixels', async () => {
  const [width, height] = sizeOf(await blankPng(10_000, 40_000))
  expect(width * height).toBeLessThanOrEqual(16_000_000)
  expect(height / width).toBeCloseTo(4, 2)
})
