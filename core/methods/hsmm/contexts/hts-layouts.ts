/** The layouts of HTS full-context labels. */
import type { ContextKey } from './catalogue.ts'
import { field, type Slot } from './label.ts'

interface Layout {
  expression: RegExp
  fields: { key: string; slot: Slot }[]
  /** What stands where a context does not apply. */
  blank: string
}

/** Between braces stands a context's key, or nothing for a field that is not asked about. */
function layoutOf(template: string, blank: string, last = ''): Layout {
  const parts = template.split(/[{}]/)
  const fields: Layout['fields'] = []
  const source = parts.map((part, index) => {
    if (index % 2 === 0) return part.replace(/[$^+|]/g, '\\$&')
    fields.push({ key: part, slot: { before: parts[index - 1], after: parts[index + 1] || last, minus: '-' } })
    if (part === 'endTone') return '([\\w%!+-]+)'
    return part === 'mA' ? '(-?\\w+)' : '([\\p{L}\\p{N}\\p{M}]+)'
  })
  // Compiling it would slow the start of every command and thread.
  let expression: RegExp | undefined
  return {
    get expression(): RegExp {
      return (expression ??= new RegExp(`^${source.join('')}$`, 'u'))
    },
    fields,
    blank,
  }
}

const QUIN = '{ll}^{l}-{c}+{r}={rr}'

const JAPANESE =
  `${QUIN}/A:{mA}+{maF}+{maB}/B:{Lpos}-{Linfl}_{Lform}/C:{pos}_{infl}+{form}/D:{Rpos}+{Rinfl}_{Rform}` +
  '/E:{LaNm}_{LaType}!{LaQ}_{}-{Ljoin}/F:{aNm}_{aType}#{aQ}_{}@{abF}_{abB}|{ambF}_{ambB}' +
  '/G:{RaNm}_{RaType}%{RaQ}_{}_{Rjoin}/H:{LbNa}_{LbNm}/I:{bNa}-{bNm}@{buF}+{buB}&{bauF}-{bauB}|{bmuF}+{bmuB}' +
  '/J:{RbNa}_{RbNm}/K:{uNb}+{uNa}-{uNm}'

/** Releases of the English recipe differ in two separators. */
const english = (inH: string, inI: string): string =>
  `${QUIN}@{psF}_{psB}/A:{Lstr}_{Lacc}_{LsNp}/B:{str}-{acc}-{sNp}@{swF}-{swB}&{srF}-{srB}#{strsF}-{strsB}` +
  '${accsF}-{accsB}!{strL}-{strR};{accL}-{accR}|{vowel}/C:{Rstr}+{Racc}+{RsNp}/D:{Lpos}_{LwNs}' +
  '/E:{pos}+{wNs}@{wrF}+{wrB}&{consF}+{consB}#{conL}+{conR}/F:{Rpos}_{RwNs}/G:{LrNs}_{LrNw}' +
  `/H:{rNs}={rNw}${inH}{ruF}={ruB}|{endTone}/I:{RrNs}${inI}{RrNw}/J:{uNs}+{uNw}-{uNr}`

const NAMED_LAYOUTS = [
  layoutOf(JAPANESE, 'xx'),
  ...['@', '^'].flatMap((inH) => ['=', '_'].map((inI) => layoutOf(english(inH, inI), 'x'))),
]

/** The head of a label that Tonewright made. Any value that `encodeValue` gives may stand in it. */
export const OWN_LAYOUTS: Layout[] = [
  { ...layoutOf(QUIN, '', '/'), expression: /^([^-^+=/]+)\^([^-^+=/]+)-([^-^+=/]+)\+([^-^+=/]+)=([^-^+=/]+)$/ },
]

/** Undefined for a label of none of the layouts. A value is undefined where its context does not apply. */
export function htsFieldsOf(
  label: string,
  layouts = NAMED_LAYOUTS,
): { key: string; slot: Slot; value: string | undefined }[] | undefined {
  for (const { expression, fields, blank } of layouts) {
    const match = expression.exec(label)
    if (!match) continue
    return fields.map(({ key, slot }, at) => ({
      key,
      slot,
      value: match[at + 1] === blank ? undefined : match[at + 1],
    }))
  }
  return undefined
}

export function hasNamedLayout(label: string): boolean {
  return NAMED_LAYOUTS.some(({ expression }) => expression.test(label))
}

/** A hyphen is a sign only where it follows another separator. */
const VALUE = /(?<![\p{L}\p{N}\p{M}])-\d+(?![\p{L}\p{M}])|[\p{L}\p{N}\p{M}]+/gu
const QUIN_START = /^(?:[^-^+=/]+\^)?[^-^+=/]+-[^-^+=/]+\+[\p{L}\p{N}\p{M}]+(?:=[\p{L}\p{N}\p{M}]+)?/u

/**
 * The values of a label of any other layout, after its phones, as keyed fields: `fB.2` is the second after `/B:`. They
 * are written again because nothing shows that the label's own separators tell its fields apart.
 */
export function numberedFields(label: string): string {
  const parts = ['', ...label.replace(QUIN_START, '').split(/\/([A-Za-z0-9]{1,8}):/)]
  const counts = new Map<string, number>()
  let fields = ''
  for (let at = 0; at < parts.length; at += 2) {
    for (const value of parts[at + 1].match(VALUE) ?? []) {
      const place = (counts.get(parts[at]) ?? 0) + 1
      counts.set(parts[at], place)
      const key: ContextKey = `f${parts[at]}.${place}`
      fields += field(key, /^(?:0|-?[1-9]\d*)$/.test(value) ? Number(value) : value)
    }
  }
  return fields
}
