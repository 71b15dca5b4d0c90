const SVG_DPI = 96
/** As journals ask for line art. */
const PRINT_DPI = 600

/** The image takes four bytes a pixel while it is drawn. */
const MOST_PIXELS = 16_000_000

/**
 * A figure on white, at 600 dots an inch or TONEWRIGHT_PNG_DPI, or as near as 16 megapixels allow. Text is set in the
 * system's fonts.
 */
export async function svgToPng(svg: string): Promise<Uint8Array> {
  const { Resvg, renderAsync } = await import('@resvg/resvg-js')
  const { width, height } = new Resvg(svg, { font: { loadSystemFonts: false }, logLevel: 'off' })
  const chosenDpi = Number(process.env.TONEWRIGHT_PNG_DPI)
  const zoom = Math.min(
    (chosenDpi >= 1 ? chosenDpi : PRINT_DPI) / SVG_DPI,
    Math.sqrt(MOST_PIXELS / ((width + 1) * (height + 1))),
  )
  const image = await renderAsync(svg, { background: 'white', fitTo: { mode: 'zoom', value: zoom }, logLevel: 'off' })
  return image.asPng()
}
