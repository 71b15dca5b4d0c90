/** What a study knows of its speakers and recordings, such as sex, condition or item. */

/** Values by name. None is empty. */
export type Attributes = Record<string, string>

/** Goes before the name of an attribute that a column or a tier has too. */
export const ATTRIBUTE_PREFIX = 'attribute_'
export const LONGEST_ATTRIBUTE_NAME = 100
export const LONGEST_ATTRIBUTE_VALUE = 2000

/** Empty where there is none. An attribute may be named `constructor`. */
export function attributeOf(attributes: Attributes, name: string): string {
  return Object.hasOwn(attributes, name) ? attributes[name] : ''
}

/** As it is stored: on one line, in one Unicode form, and without full-width letters. NFKC would spoil IPA's `ʰ` too. */
export const tidyAttribute = (text: string): string =>
  text
    .normalize('NFC')
    .replace(/[０-９Ａ-Ｚａ-ｚ]|(?<=[０-９])．(?=[０-９])/g, (it) => it.normalize('NFKC'))
    .replace(/\s+/g, ' ')
    .trim()

/** `=` parts a name from its value. Between threads, `__proto__` is refused as a key, and `messageKey` marks a message. */
export function isAttributeName(name: string): boolean {
  return name.length <= LONGEST_ATTRIBUTE_NAME && !/=|^(|__proto__|messageKey)$/.test(name)
}

/** Of `NAME=VALUE`. */
export function splitAttribute(pair: string): [name: string, value: string] {
  const sign = pair.indexOf('=')
  return [tidyAttribute(pair.slice(0, sign)), tidyAttribute(pair.slice(sign + 1))]
}

/** Each name of the `NAME=VALUE` pairs must have one of its values. */
export function hasAttributes(pairs: readonly string[]): (attributes: Attributes) => boolean {
  const wanted = [...Map.groupBy(pairs.map(splitAttribute), ([name]) => name)]
  return (attributes) => wanted.every(([name, own]) => own.some(([, value]) => value === attributeOf(attributes, name)))
}

const collator = new Intl.Collator('en', { numeric: true })
const NUMBER = /^-?\d+(\.\d+)?$/
const rankOf = (text: string): number => (text === '' ? 0 : NUMBER.test(text) ? 1 : 2)

/** The same on every machine: numbers by size, and then text, with item 2 before item 10. */
export function compareAttributes(a: string, b: string): number {
  return rankOf(a) - rankOf(b) || (rankOf(a) === 1 && Number(a) - Number(b)) || collator.compare(a, b)
}

export function attributeNamesOf(holders: readonly { attributes: Attributes }[]): string[] {
  const names = new Set<string>()
  for (const { attributes } of holders) for (const name in attributes) names.add(name)
  return [...names].sort(compareAttributes)
}

/** In order, and without the empty one. */
export function attributeValuesOf(holders: readonly { attributes: Attributes }[], name: string): string[] {
  const values = new Set(holders.map(({ attributes }) => attributeOf(attributes, name)))
  return [...values].filter(Boolean).sort(compareAttributes)
}

/** `Sex` and `sex` are one attribute. @returns a function that gives a name as it was first spelt */
export function firstSpelling(known: readonly string[]): (name: string) => string {
  const spellings = new Map(known.map((name) => [name.toLowerCase(), name]))
  return (name) => {
    const key = name.toLowerCase()
    if (!spellings.has(key)) spellings.set(key, name)
    return spellings.get(key) ?? name
  }
}

/** The headings of attributes that stand after other columns. R and spreadsheets' filters want no two alike. */
export function attributeKeys(names: readonly string[], others: readonly string[]): string[] {
  const builtIn = new Set(others.map((key) => key.toLowerCase()))
  const taken = new Set([...builtIn, ...names.map((name) => name.toLowerCase())])
  return names.map((name) => {
    if (!builtIn.has(name.toLowerCase())) return name
    let key = name
    while (taken.has(key.toLowerCase())) key = ATTRIBUTE_PREFIX + key
    taken.add(key.toLowerCase())
    return key
  })
}
