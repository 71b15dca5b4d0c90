/** Measuring a label takes longer than drawing it, and a tier repeats few labels many times. */
const MOST_KEPT = 5000
const widths = new Map<string, number>()

/** @param font the context's, which is slow to read back */
export function textWidth(context: CanvasRenderingContext2D, font: string, text: string): number {
  const key = `${font}\n${text}`
  let width = widths.get(key)
  if (width === undefined) {
    if (widths.size >= MOST_KEPT) forgetTextWidths()
    widths.set(key, (width = context.measureText(text).width))
  }
  return width
}

/** Once a font has arrived, what was measured in its fallback is wrong. */
export function forgetTextWidths(): void {
  widths.clear()
}
