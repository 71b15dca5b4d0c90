import { Resvg } from '@resvg/resvg-js'
import { expect, it } from 'vitest'
import { greyPng } from './grey-png.ts'

it('writes greys that another decoder reads back, row by row', () => {
  const greys = [0, 50, 100, 150, 200, 255]
  const href = `data:image/png;base64,${greyPng(Uint8Array.from(greys), 3, 2).toString('base64')}`
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="3" height="2"><image width="3" height="2" href="${href}"/></svg>`
  const { pixels } = new Resvg(svg, { font: { loadSystemFonts: false } }).render()
  expect([...pixels]).toEqual(greys.flatMap((grey) => [grey, grey, grey, 255]))
})
