/**
 * After its header, the table of verdicts has a row for each file that Praat was given: the path within the folder,
 * `read` or another verdict, and a detail such as `Sound 800 samples 8000 Hz 2 ch`, `TextGrid tiers I3 P0` or
 * `Pitch NAME`.
 */
import { readFileSync } from 'node:fs'
import { relative, resolve, sep } from 'node:path'
import { Command } from 'commander'
import { createBackend } from '../core/backend.ts'
import type { OutputOf } from '../core/contract.ts'
import { findFiles } from '../core/runtime/files/find-files.ts'
import { inEnglish, type InEnglish } from '../core/output/message.ts'
import { printHead, printRow } from './support/markdown-table.ts'

function inPraatsWords(file: InEnglish<OutputOf<'files.inspect'>>): string {
  if (file.kind === 'audio') return `Sound ${file.samples} samples ${file.sampleRate} Hz ${file.channels} ch`
  if (file.kind !== 'annotation') return file.format
  const tiers = file.tiers.map(({ type, items }) => `${type === 'point' ? 'P' : 'I'}${items.length}`)
  return `${file.format.startsWith('TextGrid') ? 'TextGrid' : file.format} tiers ${tiers.join(' ')}`.trim()
}

const [folder, verdictsPath] = new Command()
  .description('Inspect every file of a folder, and list the refusals and the differences from Praat’s reading.')
  .argument('<folder>', 'files of any format')
  .argument('<verdicts>', 'a tab-separated table of what Praat makes of them')
  .parse().args
const rows = readFileSync(verdictsPath, 'utf8').trim().split(/\r?\n/).slice(1)
const verdicts = new Map(
  rows.map((row) => {
    const [name, verdict, detail = ''] = row.split('\t')
    // Of F0 the table gives only the class and a name.
    return [name, verdict === 'read' ? detail.trim().replace(/^(Pitch|PitchTier) .*/, '$1') : 'refused']
  }),
)

const counts = {
  agreeing: 0,
  differing: 0,
  'read, without a verdict': 0,
  'refused, without a verdict': 0,
  'refused without a place': 0,
}
const backend = createBackend({ threads: 1 })
printHead('File', 'Praat', 'Tonewright')
for (const file of (await findFiles([folder])).files) {
  if (file.endsWith('.md') || file === resolve(verdictsPath)) continue
  const name = relative(folder, file).split(sep).join('/')
  const outcome = inEnglish(await backend.call('files.inspect', { file }))
  const reading = outcome.ok ? (outcome.value as InEnglish<OutputOf<'files.inspect'>>) : undefined
  const [praats, ours] = [verdicts.get(name), reading ? inPraatsWords(reading) : 'refused']
  verdicts.delete(name)
  if (praats) counts[praats === ours ? 'agreeing' : 'differing']++
  else counts[reading ? 'read, without a verdict' : 'refused, without a verdict']++
  const cause = outcome.ok ? '' : outcome.failure.message.replace(`${file}: `, '')
  if (!outcome.ok && !(outcome.failure.message.startsWith(file) && /^(line|byte) \d+: ./.test(cause)))
    counts['refused without a place']++
  if (!reading || praats !== ours) printRow(name, praats ?? '–', [ours, ...(reading?.warnings ?? [cause])].join('; '))
}
await backend.close()
for (const [name, praats] of verdicts) printRow(name, praats, 'not in the folder')
console.log(
  `\n${Object.entries(counts)
    .map(([what, count]) => `${count} ${what}`)
    .join('; ')}`,
)
