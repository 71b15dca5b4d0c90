/** Redraws build/icons and resources/icon.png from the window's mark: `node build/make-icons.ts`. */
import { readFileSync, writeFileSync } from 'node:fs'
import { Resvg } from '@resvg/resvg-js'
import { installedPath } from '../core/installation.ts'

const WINDOWS_PIXELS = [16, 24, 32, 48, 64, 128, 256]
const LINUX_PIXELS = [...WINDOWS_PIXELS, 512]
/** The kinds of ICNS entry that hold a PNG. macOS scales these down for its two smallest sizes. */
const MAC_PIXELS = { ic11: 32, ic12: 64, ic07: 128, ic08: 256, ic13: 256, ic09: 512, ic14: 512, ic10: 1024 }

const mark = readFileSync(installedPath('renderer', 'shell', 'mark.svg'), 'utf8')
/** macOS icons share a grid, on which the shape takes 824 of 1024 units. */
const macMark = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 1024 1024">${mark.replace(
  '<svg ',
  '<svg x="100" y="100" width="824" height="824" ',
)}</svg>`

function png(svg: string, pixels: number): Buffer {
  return new Resvg(svg, { fitTo: { mode: 'width', value: pixels }, font: { loadSystemFonts: false } }).render().asPng()
}

function ico(): Buffer {
  const images = WINDOWS_PIXELS.map((pixels) => png(mark, pixels))
  const directory = Buffer.alloc(6 + 16 * images.length)
  directory.writeUInt16LE(1, 2)
  directory.writeUInt16LE(images.length, 4)
  let offset = directory.length
  images.forEach((image, index) => {
    const entry = directory.subarray(6 + 16 * index)
    // Width and height (0 stands for 256), no palette, one plane of 32 bits.
    entry.set([WINDOWS_PIXELS[index] % 256, WINDOWS_PIXELS[index] % 256, 0, 0, 1, 0, 32, 0])
    entry.writeUInt32LE(image.length, 8)
    entry.writeUInt32LE(offset, 12)
    offset += image.length
  })
  return Buffer.concat([directory, ...images])
}

function icnsBlock(kind: string, content: Buffer): Buffer {
  const head = Buffer.alloc(8)
  head.write(kind)
  head.writeUInt32BE(head.length + content.length, 4)
  return Buffer.concat([head, content])
}

function icns(): Buffer {
  const entries = Object.entries(MAC_PIXELS).map(([kind, pixels]) => icnsBlock(kind, png(macMark, pixels)))
  return icnsBlock('icns', Buffer.concat(entries))
}

const write = (name: string, bytes: Buffer): void => writeFileSync(installedPath('build', 'icons', name), bytes)
write('icon.ico', ico())
write('icon.icns', icns())
for (const pixels of LINUX_PIXELS) write(`${pixels}x${pixels}.png`, png(mark, pixels))
writeFileSync(installedPath('resources', 'icon.png'), png(mark, 128))
