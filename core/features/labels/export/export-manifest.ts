/** Keeps the manifest of an export of labels, by which its files are known when they come back. */
import { extname, join } from 'node:path'
import type { PraatClock } from '../../../audio/praat-clock.ts'
import { timedByAudio, type LabelledAudio } from '../../../formats/labels/audio-timing.ts'
import { tiersInUse } from '../../../methods/annotation/consensus/versions.ts'
import type { EditableTier } from '../../../methods/annotation/edits/change.ts'
import { TONE_RULES } from '../../../methods/annotation/origin.ts'
import type { Item, Tier } from '../../../methods/annotation/tier.ts'
import { manifestIn, manifestKey } from '../../../runtime/files/manifest-files.ts'
import { writeBookkeeping } from '../../../output/files/write-output.ts'
import { readAnnotation } from '../../../formats/annotation.ts'
import {
  MANIFEST_NAME,
  writeManifest,
  type ExportedFile,
  type ExportedTier,
  type Manifest,
} from '../../../formats/label-manifest.ts'
import { checksumOf } from '../../../project/checksum.ts'
import type { Project } from '../../../project/project.ts'
import type { Recording } from '../../../project/recordings.ts'
import { readSetting } from '../../../project/settings.ts'
import { listSpeakers } from '../../../project/speakers.ts'
import { tierIdentitiesOf } from '../../../project/tier-identities.ts'
import { checksumOfItems, readTiers } from '../../../project/tiers.ts'
import { newUid } from '../../../project/uid.ts'

/** A tier under the name that it is written with. */
export interface OutgoingTier extends EditableTier {
  recording: Recording
  nameInProject: string
}

/** Notes a file that has been written, with the tiers that went into it, of which there is at least one. */
export type NoteExported = (path: string, content: string, tiers: OutgoingTier[], praatClock?: PraatClock) => void

/** Sample times often end on half a microsecond, where rounding would turn on the last digit that a program keeps. */
const microseconds = (seconds: number): number => Math.round(seconds * 1e6 + 0.123)

/** The same after a program has opened and saved the file, and changed nothing in this tier. */
export function fileChecksumOf({ type, items }: Tier): number {
  const labels = items.filter(({ text }) => text !== '' || type === 'point')
  return checksumOf(labels, ({ start, end, text }) => `${microseconds(start)} ${microseconds(end)} ${text}`)
}

function readBack(path: string, content: string, audio: LabelledAudio): Tier[] {
  try {
    return timedByAudio(readAnnotation(Buffer.from(content), { extension: extname(path) }), audio).tiers
  } catch {
    // A file past the limits of an import cannot come back, and is worth writing all the same.
    return []
  }
}

function draftsOf(items: Item[]): ExportedTier['drafts'] {
  const byProducer = Map.groupBy(
    items.filter(({ draft }) => draft),
    ({ by }) => by ?? TONE_RULES,
  )
  const tuples = (drafts: Item[]): [number, number, string, number?][] =>
    drafts.map(({ start, end, text, confidence }) =>
      confidence === undefined ? [start, end, text] : [start, end, text, confidence],
    )
  return byProducer.size > 0
    ? Object.fromEntries([...byProducer].map(([by, drafts]) => [by, tuples(drafts)]))
    : undefined
}

/** A file has a consensus under the name of the tier that it settles. The manifest has what each tier is in the project. */
export function tiersForExport(project: Project, recording: Recording): OutgoingTier[] {
  const stored = readTiers(project, recording.id)
  return tiersInUse(stored).map((tier) => {
    const { name, apart } = stored.find(({ id }) => id === tier.id) ?? tier
    return { ...tier, recording, nameInProject: name, apart }
  })
}

function replacedOf(earlier: ExportedFile | undefined, uid: string, checksum: number): ExportedTier['replaced'] {
  const tier = earlier?.tiers.find((it) => it.uid === uid)
  if (!earlier || !tier) return undefined
  return tier.checksum === checksum ? tier.replaced : { export: earlier.export, checksum: tier.checksum }
}

/** Formats round times and rename tiers, so what a file holds is found by reading it. */
function exportedTiers(
  tiers: OutgoingTier[],
  inFile: Tier[],
  identityOf: (tier: OutgoingTier) => Pick<ExportedTier, 'uid' | 'side'>,
  earlier?: ExportedFile,
): ExportedTier[] {
  const open = new Set(inFile)
  return tiers.flatMap((tier) => {
    const { name, nameInProject, type, items, computedFrom, apart, owner } = tier
    const fitting = [...open].filter(
      (it) => tiers.length === 1 || (it.type === type && it.name.startsWith(name.trim())),
    )
    const written = fitting.find((it) => it.name === name) ?? (items.length > 0 ? fitting.at(0) : undefined)
    if (!written) return []
    open.delete(written)
    const [{ uid, side }, checksum] = [identityOf(tier), checksumOfItems(items)]
    return {
      ...{
        uid,
        side,
        name: nameInProject,
        type,
        nameInFile: written.name === nameInProject ? undefined : written.name,
      },
      ...{ checksum, fileChecksum: fileChecksumOf(written), replaced: replacedOf(earlier, uid, checksum) },
      computed: computedFrom === null ? undefined : true,
      owner: (apart && owner) || undefined,
      drafts: draftsOf(items),
    }
  })
}

/** The manifest is written however `work` ends, and keeps what it said of the files that `work` does not write. */
export async function withManifest<Result>(
  project: Project,
  out: string,
  work: (note: NoteExported) => Promise<Result>,
): Promise<Result> {
  const manifest: Manifest = await manifestIn(out).catch(() => new Map())
  const speakers = new Map(listSpeakers(project).map(({ id, uid }) => [id, uid]))
  const origin = { project: readSetting(project, 'uid') ?? '', export: newUid() }
  const sideOf = ({ uid, speakerId, channel }: Recording): NonNullable<ExportedTier['side']> => {
    return { recording: uid, speaker: speakers.get(speakerId) ?? '', channel }
  }
  const identityOf = ({ id, recording }: OutgoingTier): Pick<ExportedTier, 'uid' | 'side'> => ({
    uid: tierIdentitiesOf(project, recording.id).get(id)?.uid ?? '',
    side: recording.dialogue === null ? undefined : sideOf(recording),
  })
  let isChanged = false
  try {
    return await work((path, content, tiers, praatClock) => {
      const [key, [{ recording: first }]] = [manifestKey(out, path), tiers]
      const { audioHash: audio, seconds, sampleRate } = first
      const inFile = readBack(path, content, { sampleRate, seconds, praatClock })
      manifest.set(key, {
        ...{ ...origin, ...sideOf(first), audio, seconds, praatClock },
        tiers: exportedTiers(tiers, inFile, identityOf, manifest.get(key)),
      })
      isChanged = true
    })
  } finally {
    if (isChanged) await writeBookkeeping(join(out, MANIFEST_NAME), writeManifest(manifest))
  }
}
