import { inflateSync } from 'node:zlib'
import { Resvg } from '@resvg/resvg-js'
import { PNG } from 'pngjs'
import { afterEach, beforeEach, expect, it, vi } from 'vitest'
import { installedPath } from '../../installation.ts'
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

it('records its resolution in a file that another program reads', async () => {
  const png = await blankPng(96, 48)
  const at = png.indexOf('pHYs')
  // 600 dots an inch, a metre at a time, and the checksum.
  expect(png.toString('hex', at + 4, at + 17)).toBe('00005c4600005c460114944341')
  expect(PNG.sync.read(png).width).toBe(600)
})

it('sets the IPA in the bundled font', async () => {
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="96" height="24"><text y="16" font-family="Noto Sans">sing ʃɪŋ ɐ̃ tʰ n̥</text></svg>`
  const font = { loadSystemFonts: false, fontFiles: [installedPath('dist', 'fonts', 'NotoSans_400Regular.ttf')] }
  const alone = new Resvg(svg, { font, background: 'white', fitTo: { mode: 'width', value: 600 } }).render().pixels
  expect(alone.includes(0)).toBe(true)
  expect(PNG.sync.read(Buffer.from(await svgToPng(svg))).data.equals(alone)).toBe(true)
})

it.each(['font-weight="400"', 'font-weight="700"', 'font-style="italic"'])(
  'draws hanzi and kana, with %s',
  async (look) => {
    const drawn = async (text) =>
      Buffer.from(
        await svgToPng(
          `<svg xmlns="http://www.w3.org/2000/svg" width="48" height="24"><text y="16" font-family="Noto Sans" ${look}>1 ${text}</text></svg>`,
        ),
      )
    // A font that lacks them gives the same box for each.
    const [one, other] = await Promise.all(['妈ア', '马イ'].map(drawn))
    expect(one.equals(other)).toBe(false)
  },
)
