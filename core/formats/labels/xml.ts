/** XML as a tree. Only the five predefined entities and character references are expanded; a DTD is never read. */
import { SaxesParser } from 'saxes'
import { FormatError, linePlace } from '../../errors.ts'
import { excerpt, numberIn } from '../label-syntax.ts'
import { msg, type Message } from '../../output/message.ts'

const DEEPEST = 64
const MOST_ELEMENTS = 2_000_000

export interface XmlElement {
  name: string
  attributes: Record<string, string | undefined>
  children: XmlElement[]
  text: string
  line: number
}

export function parseXml(text: string): XmlElement {
  const parser = new SaxesParser()
  const open: XmlElement[] = [{ name: '', attributes: {}, children: [], text: '', line: 1 }]
  let elements = 0
  // XML allows nothing before its declaration, but editors leave blank lines there.
  const skipped = text.slice(0, text.length - text.trimStart().length).split('\n').length - 1
  const refuse = (cause: Message): never => {
    throw new FormatError(cause, linePlace(parser.line + skipped))
  }
  const addText = (content: string): void => void (open[open.length - 1].text += content)
  parser.on('error', ({ message }) =>
    refuse(msg('the XML is not well formed: {cause}', { cause: message.replace(/^\d+:\d+: |\.$/g, '') })),
  )
  parser.on('opentag', ({ name, attributes }) => {
    if (open.length > DEEPEST) refuse(msg('XML may be nested at most {n} deep', { n: DEEPEST }))
    if (++elements > MOST_ELEMENTS) refuse(msg('an XML file may have at most {n} elements', { n: MOST_ELEMENTS }))
    const element = { name, attributes, children: [], text: '', line: parser.line + skipped }
    open[open.length - 1].children.push(element)
    open.push(element)
  })
  parser.on('closetag', () => void open.pop())
  parser.on('text', addText)
  parser.on('cdata', addText)
  parser.write(text.trimStart()).close()
  return open[0].children[0]
}

/** The elements of that name below `element`, in the order of the file, but none inside another. */
export function descendants(element: XmlElement, name: RegExp | string): XmlElement[] {
  const isWanted = (child: XmlElement): boolean =>
    typeof name === 'string' ? child.name === name : name.test(child.name)
  return element.children.flatMap((child) => (isWanted(child) ? child : descendants(child, name)))
}

export function refusal({ line }: XmlElement, cause: Message): FormatError {
  return new FormatError(cause, linePlace(line))
}

export function numberAttribute(element: XmlElement, name: string): number {
  const word = element.attributes[name]
  const value = numberIn(word?.trim())
  if (value !== undefined) return value
  const values = { element: element.name, attribute: name }
  if (word === undefined) throw refusal(element, msg('{element} has no {attribute}', values))
  throw refusal(
    element,
    msg('{element} has {word} for {attribute}, which is no number', { ...values, word: excerpt(word) }),
  )
}

/** The encoding that an XML declaration names, unless it is unknown or one that the bytes themselves would have shown. */
export function declaredEncoding(preview: string): string | undefined {
  try {
    const { encoding } = new TextDecoder(/^<\?xml[^>]*encoding=["']([\w-]+)/.exec(preview)?.[1])
    return encoding.startsWith('utf') ? undefined : encoding
  } catch {
    return undefined
  }
}
