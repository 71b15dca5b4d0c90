const TOKENS = [
  'font',
  'surface',
  'ground',
  'line',
  'line-strong',
  'text',
  'muted',
  'accent',
  'accent-soft',
  'warning',
  'warning-soft',
  'wave',
  'spectrum',
  'contour',
  'cursor',
  'classes',
  'mapped',
  'generated',
  'skeleton',
  'selection',
  'frame-voiced',
  'frame-mixed',
  'frame-irregular',
  'frame-unvoiced',
  'frame-silence',
] as const

/** The design tokens as values, for canvases, which cannot read CSS. */
export type Palette = Record<(typeof TOKENS)[number], string>

const palettes = new Map<boolean, Palette>()

export function paletteOf(isDark: boolean): Palette {
  const known = palettes.get(isDark)
  if (known) return known
  const style = getComputedStyle(document.documentElement)
  const palette = Object.fromEntries(
    TOKENS.map((name) => [name, style.getPropertyValue(`--${name}`).trim()]),
  ) as Palette
  palettes.set(isDark, palette)
  return palette
}
