import type { TierRole, TierType } from '../../../methods/annotation/tier.ts'
import { countsOf } from '../../../methods/numerics/counts.ts'
import { byPath, type FileNote } from '../../../output/file-notes.ts'
import { english, msg } from '../../../output/message.ts'
import type { EncodingSample } from '../../../runtime/files/encoding-sample.ts'
import type { ImportPlan, PlannedRecording, ReadTable, SpeakerUpdate, TierUpdate } from './import-plan.ts'
import { importedAttributes, type ImportedAttribute } from './plan-attributes.ts'
import type { SpeakerReading } from './speakers/describe-reading.ts'

export interface ImportReport {
  /** New recordings. Here and in the next counts, a dialogue is one. */
  imported: number
  /** Recordings that the project had already, and how many of them gain labels. */
  known: number
  labelsAdded: number
  /** Known recordings in which a refresh changes or removes a tier. */
  refreshed: number
  /** Recordings that get a side for one more speaker, at least. */
  dialogues: number
  /** The tiers under their names in the files, with the speakers that they have in dialogues. */
  tierSpeakers: { tier: string; speaker: string | null; files: number }[]
  skipped: FileNote[]
  /** Imported all the same. */
  unlabelled: FileNote[]
  warnings: FileNote[]
  speakers: { name: string; corpus: string; recordings: number; phoneSet: string | null; phoneSets: string[] }[]
  /** Those that are new. `position` is given where a recording has several of the name. */
  tiers: { name: string; position?: number; type: TierType; role: TierRole | null; recordings: number }[]
  /** For the recordings whose speaker nobody named, one for each way in which their files are named. */
  speakerReadings: SpeakerReading[]
  /** In known recordings. */
  updates: (TierUpdate & { recording: string; speaker: string })[]
  speakerUpdates: SpeakerUpdate[]
  attributes: ImportedAttribute[]
  /** Values that were typed in the project and stay, though a path or a table gives another. */
  typedAttributes: number
  tables: ReadTable[]
  /** The label files that leave their encoding open. */
  encodings: (EncodingSample & { path: string })[]
  /** Nothing was written. */
  preview: boolean
  /** Names the changes to known recordings for `undo`. */
  batch: string | null
}

/** A file that labels many recordings may earn one note from each. */
function distinct(notes: FileNote[]): FileNote[] {
  return [...new Map(notes.map((note) => [`${note.path}\n${english(note.reason)}`, note])).values()].sort(byPath)
}

function countOf(sides: PlannedRecording[], kind: 'audio' | 'existing'): number {
  return new Set(sides.map((it) => it.side?.dialogue ?? it).filter(({ source }) => kind in source)).size
}

export function reportOf(plan: ImportPlan): Omit<ImportReport, 'encodings' | 'preview' | 'batch'> {
  const { recordings, skipped, warnings, speakerUpdates = [] } = plan
  const fresh = recordings.filter(({ source }) => 'audio' in source)
  const known = recordings.filter(({ source }) => 'existing' in source)
  const speakers = Map.groupBy(fresh, ({ corpus, speaker }) => JSON.stringify([corpus, speaker]))
  const allTiers = recordings.flatMap((recording) => {
    const { tiers, side } = recording
    const names = countsOf(tiers.map(({ name }) => name))
    return tiers.map(({ name, number, type, role }) => ({
      tier: { name, ...(names.get(name) !== 1 && { position: number }), type, role },
      of: side?.dialogue ?? recording,
    }))
  })
  const tiers = Map.groupBy(allTiers, ({ tier }) => JSON.stringify(tier))
  const updatesOf = ({ name, speaker, updates = [] }: PlannedRecording): ImportReport['updates'] =>
    updates.map((update) => ({ recording: name, speaker, ...update }))
  return {
    imported: countOf(recordings, 'audio'),
    known: countOf(recordings, 'existing'),
    labelsAdded: countOf(
      recordings.filter(({ tiers }) => tiers.length > 0),
      'existing',
    ),
    refreshed: countOf(
      known.filter(({ changes }) => changes?.length),
      'existing',
    ),
    dialogues: new Set(recordings.flatMap(({ side }) => (side?.newcomer ? side.dialogue : []))).size,
    tierSpeakers: [...Map.groupBy(plan.tierSpeakers ?? [], (it) => JSON.stringify(it)).values()].map((same) => ({
      ...same[0],
      files: same.length,
    })),
    skipped: distinct(skipped),
    unlabelled: fresh
      .filter(({ labelFiles }) => labelFiles.length === 0)
      .map(({ audioPath, name }) => ({
        path: audioPath,
        reason: msg('no readable label file is named {name}', { name }),
      })),
    warnings: distinct(warnings),
    speakers: [...speakers.values()].map((group) => ({
      name: group[0].speaker,
      corpus: group[0].corpus,
      recordings: group.length,
      phoneSet: group.find(({ phoneSet }) => phoneSet)?.phoneSet?.name ?? null,
      phoneSets: [...new Set(group.flatMap(({ phoneSet }) => phoneSet?.name ?? []))],
    })),
    tiers: [...tiers.values()].map((alike) => ({
      ...alike[0].tier,
      recordings: new Set(alike.map(({ of }) => of)).size,
    })),
    updates: known.flatMap(updatesOf),
    speakerUpdates,
    speakerReadings: plan.speakerReadings ?? [],
    attributes: importedAttributes(plan),
    tables: plan.tables ?? [],
    typedAttributes: plan.typedAttributes ?? 0,
  }
}
