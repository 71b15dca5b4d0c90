const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', "'": '&#39;' }

/** Control characters, halves of surrogate pairs and the two non-characters: XML cannot hold them, even escaped. */
const UNWRITABLE = /[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu

/** Any text as the content of an SVG or HTML element or attribute. */
export function escaped(text: string): string {
  return text
    .replace(/\s/g, (space) => (space < ' ' ? ' ' : space))
    .replace(UNWRITABLE, '\uFFFD')
    .replace(/[&<>"']/g, (character) => ENTITIES[character])
}

export type Attributes = Record<string, string | number | undefined>

/** Attribute values are escaped here. The children are markup, so text among them must have been `escaped`. */
export function element(tag: string, attributes: Attributes, ...children: (string | string[])[]): string {
  const written = Object.entries(attributes).map(([name, value]) => {
    if (value === undefined) return ''
    return ` ${name}="${typeof value === 'number' ? Number(value.toFixed(2)) : escaped(value)}"`
  })
  return `<${tag}${written.join('')}>${children.flat().join('')}</${tag}>`
}
