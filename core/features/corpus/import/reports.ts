import { counted, noted, oneLine, type Report } from '../../../output/report.ts'
import type { Reported } from '../../../runtime/call.ts'
import type { importCorpus } from './import.ts'

type Import = Reported<typeof importCorpus>

const ACTIONS = { add: 'new', change: 'changed', remove: 'removed' }

function describeUpdate(update: Import['updates'][number], preview: boolean): string[] {
  const { recording, speaker, tier, action, edited, kept, examples } = update
  const counts = (['added', 'changed', 'removed'] as const).flatMap((it) => (update[it] ? `${update[it]} ${it}` : []))
  const fate = kept ? '; left out, to keep the edits made in the project' : '; REPLACES EDITS MADE IN THE PROJECT'
  const quoted = (text: string | null): string => (text === null ? 'nothing' : `"${oneLine(text)}"`)
  return [
    `  ${recording} (${speaker}), ${ACTIONS[action]} tier ${tier}: ${counts.join(', ') || 'empty'}${edited ? fate : ''}`,
    ...(preview && action === 'change' ? examples : []).map(({ time, before, after }) => {
      return `    ${time.toFixed(3)} s: ${quoted(before)} ${before === after ? 'moves' : `→ ${quoted(after)}`}`
    }),
  ]
}

function describeSpeakerUpdate({ speaker, moved, range }: Import['speakerUpdates'][number]): string {
  return moved
    ? `  ${moved.name} goes from speaker ${moved.from} to ${speaker}`
    : `  Range of ${speaker}: ${range?.floorHz}–${range?.ceilingHz} Hz`
}

function describeAttribute({ name, of, count, distinct, examples }: Import['attributes'][number]): string {
  const more = distinct > examples.length ? ` and ${distinct - examples.length} more` : ''
  return `  Attribute ${name}, for ${counted(count, of)}: ${examples.join(', ')}${more}`
}

export function reportImport(report: Import): Report {
  const { imported, known, labelsAdded, refreshed, skipped, unlabelled, speakers, tiers } = report
  const { updates, speakerUpdates, attributes, typedAttributes, tables, encodings, preview, batch } = report
  const total = [
    `${preview ? 'Would import' : 'Imported'} ${imported === 0 && attributes.length > 0 ? counted(attributes.length, 'attribute') : counted(imported, 'recording')}`,
    labelsAdded > 0 && `${preview ? 'add' : 'added'} labels to ${labelsAdded}`,
    refreshed > 0 && `${preview ? 'refresh' : 'refreshed'} the labels of ${refreshed}`,
    skipped.length > 0 && `${preview ? 'skip' : 'skipped'} ${counted(skipped.length, 'file')}`,
  ]
  const atRisk = preview ? updates.filter(({ edited, kept }) => edited && !kept).length : 0
  const risk = `Warning: this would replace edits in ${counted(atRisk, 'tier')}. It needs --edits replace, or --edits keep.`
  const typed = `Kept ${counted(typedAttributes, 'value')} typed in the project. --replace-typed takes those of the files instead.`
  const samples = encodings.flatMap(({ path, encoding, text }) =>
    text !== null ? { path, reason: `${encoding} gives "${text}"` } : [],
  )
  const listed = preview || batch ? updates : updates.filter(({ kept }) => kept)
  return {
    lines: [
      `${total.filter(Boolean).join('; ')}.`,
      ...report.speakerReadings.map(({ summary }) => `  ${summary}`),
      ...speakers.map(({ name, corpus, recordings, phoneSets }) => {
        return `  Speaker ${name} (${corpus}): ${counted(recordings, 'recording')}${phoneSets.length > 0 ? `, ${phoneSets.join(', ')} phones` : ''}`
      }),
      report.dialogues > 0 && `  ${counted(report.dialogues, 'recording')} divided among several speakers`,
      ...tiers.map(
        ({ name, position, role, recordings }) =>
          `  Tier ${name}${position ? ` (position ${position})` : ''}: ${role ?? 'no'} role, in ${counted(recordings, 'recording')}`,
      ),
      ...speakerUpdates.map(describeSpeakerUpdate),
      ...tables
        .filter(({ used }) => used > 0)
        .map(
          ({ path, keys, rows, used }) =>
            `  Table ${path}: ${used} of ${counted(rows, 'row')}, by ${keys.join(' and ')}`,
        ),
      ...attributes.map(describeAttribute),
      ...listed.flatMap((update) => describeUpdate(update, preview)),
      ...(batch ? [`To take the changes back: tonewright undo PROJECT --batch ${batch}`] : []),
    ],
    notes: [
      ...noted('Without labels', unlabelled),
      ...noted('Encoding', samples),
      atRisk > 0 && risk,
      typedAttributes > 0 && typed,
    ],
    failure:
      imported + known + speakerUpdates.length + attributes.length === 0 &&
      !tables.some(({ used }) => used > 0) &&
      'no recording could be imported.',
  }
}
