/** HTK's master label file: for each recording a quoted name, its labels, and a line with a full stop. */
import { formatErrorAt } from '../../errors.ts'
import { readHtk } from '../htk.ts'
import { excerpt, folderIn, inParts, type Labels, type Line } from '../label-syntax.ts'
import { at, msg } from '../../output/message.ts'

export function readMlf(lines: Line[]): Labels {
  const entries: { name: string; folder?: string; body: Line[] }[] = []
  let isOpen = false
  for (const line of lines) {
    const [, pattern, rest] = /^"([^"]*)"(.*)$/.exec(line.text) ?? []
    if (line.text === '#!MLF!#' || line.text === '.') isOpen = false
    else if (pattern !== undefined) {
      if (rest.trim())
        throw formatErrorAt(line.place, 'this entry only points to other label files; import those instead')
      entries.push({ name: pattern.replace(/^.*[\\/]|\.[^.\\/]*$/g, ''), folder: folderIn(pattern), body: [] })
      isOpen = true
    } else if (isOpen) entries[entries.length - 1].body.push(line)
    else
      throw formatErrorAt(line.place, 'expected the quoted name of a label file, but found {text}', {
        text: excerpt(line.text),
      })
  }
  if (entries.length === 0) throw formatErrorAt(lines.at(-1)?.place, 'the master label file has no entries')

  const warnings = isOpen
    ? [at(lines[lines.length - 1].place, msg('no full stop closes the last entry, so the file may be cut short'))]
    : []
  const parts = entries.map(({ name, folder, body }) => {
    if (body.length === 0) return { name, tiers: [] }
    const labels = readHtk(body)
    warnings.push(...labels.warnings)
    return { name, ...(folder && { folder }), tiers: labels.tiers }
  })
  return inParts('HTK master label file', parts, warnings)
}
