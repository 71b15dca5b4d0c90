/** SVG lengths are 96 to the inch; journals ask for 600 dots an inch in line art. */
const PRINT_ZOOM = 600 / 96

/** The image takes four bytes a pixel while it is drawn. */
const MOST_PIXELS = 16_000_000

/** A figure on white, at 600 dots an inch or as near as 16 megapixels allow. Text is set in the system's fonts. */
export async function svgToPng(svg: string): Promise<Uint8Array> {
  const { Resvg, renderAsync } = await import('@resvg/resvg-js')
  const { width, height } = new Resvg(svg, { font: { loadSystemFonts: false }, logLevel: 'off' })
  const zoom = Math.min(PRINT_ZOOM, Math.sqrt(MOST_PIXELS / ((width + 1) * (height + 1))))
  const image = await renderAsync(svg, { background: 'white', fitTo: { mode: 'zoom', value: zoom }, logLevel: 'off' })
  return image.asPng()
}
