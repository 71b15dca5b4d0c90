/** Names the tiers that a label file gives a recording, and says whose they are. */
import { basename, dirname } from 'node:path'
import type { ExportedTier } from '../../../formats/label-manifest.ts'
import { fillGaps } from '../../../methods/annotation/fill-gaps.ts'
import { freeName } from '../../../methods/annotation/free-name.ts'
import type { Tier } from '../../../methods/annotation/tier.ts'
import { folderIdentityOf } from '../../../output/files/same-file.ts'
import type { LabelFile, StoredLabelFile } from '../../../project/label-files.ts'
import type { TierHead } from '../../../project/tiers.ts'
import { newUid } from '../../../project/uid.ts'
import { fileChecksumOf } from '../../labels/index.ts'
import type { PlannedRecording, PlannedTier } from './import-plan.ts'
import { precisionOf } from './inherit-labels.ts'
import type { LabelSource } from './label-sources.ts'

/** What a recording in the project has already. */
export interface EarlierLabels {
  files: StoredLabelFile[]
  tiers: TierHead[]
  readTiers?(): Tier[]
}

export interface TierOptions {
  refresh: boolean
  /** The second labeller, where the user has named one. */
  owner?: string
  projectUid?: string
}

type FileTier = Tier & Pick<PlannedTier, 'exported'>

const folderOf = (path: string): string => basename(dirname(path))

/** Under the names and types that the project gave them, where the format could not keep those. */
export function tiersOf({ tiers, exported: file }: LabelSource): FileTier[] {
  const open = new Set<ExportedTier>(file?.tiers)
  return tiers.map((tier) => {
    const isAlone = tiers.length === 1 && file?.tiers.length === 1
    const fits = ({ name, nameInFile = name, type }: ExportedTier): boolean =>
      nameInFile === tier.name && (isAlone || type === tier.type)
    const exported = [...open].find(fits)
    if (!exported) return tier
    open.delete(exported)
    const { name, type } = exported
    const items = type === tier.type ? tier.items : tier.items.map((item) => ({ ...item, end: item.start }))
    return { name, type, items, exported: { ...exported, isUnchanged: fileChecksumOf(tier) === exported.fileChecksum } }
  })
}

/** The folder that names a second labeller. In an export, the folders inside it are those of speakers and tiers. */
function labellersFolder({ path, exported }: LabelSource): string {
  return exported ? basename(exported.folder) : folderOf(path)
}

/** The same file as the recording knows it, in this place or before its folder was moved. */
function knownAs(path: string, { files }: EarlierLabels): StoredLabelFile | undefined {
  const folder = folderIdentityOf(dirname(path))
  const isMoved = (file: LabelFile): boolean =>
    folder !== null && file.folder === folder && basename(file.path) === basename(path)
  return files.find((file) => file.path === path) ?? files.find(isMoved)
}

/** The second labeller whose work the file is, if it is one's. */
function ownerOf(
  recording: PlannedRecording,
  source: LabelSource,
  tiers: FileTier[],
  earlier: EarlierLabels,
  options: TierOptions,
): string | null {
  const known = [knownAs(source.path, earlier)].find((file) => !file?.isUndone)
  if (options.owner) return options.owner
  const folder = labellersFolder(source)
  // An export that holds their tiers beside the others is of the whole recording, and each tier goes back to itself.
  if (options.refresh && tiers.some(({ exported }) => exported?.owner === (known?.owner ?? folder))) return null
  if (known?.owner) return known.owner
  const others = [...earlier.files, ...recording.labelFiles].filter(({ path }) => path !== source.path)
  const isNamed = (name: string): boolean => tiers.some((tier) => tier.name === name)
  const rivals = recording.tiers.filter(
    ({ name, file }) => isNamed(name) && dirname(file.path) !== dirname(source.path),
  )
  if (options.refresh) {
    const isTheirs = earlier.tiers.some(({ apart, owner }) => apart && owner === folder)
    const isShared = others.some(({ path, owner }) => folderOf(path) === folder && owner === null)
    return (isTheirs && !isShared) || (rivals.length > 0 && !known) ? folder : null
  }
  const isOurs = source.exported !== undefined && source.exported.project === options.projectUid
  const clashes = earlier.tiers.some(({ name, computedFrom }) => isNamed(name) && (computedFrom === null || isOurs))
  return clashes || rivals.length > 0 ? folder : null
}

function labelFileOf(
  { file, exported }: LabelSource,
  owner: string | null,
  earlier: EarlierLabels,
  projectUid?: string,
): LabelFile {
  const { path, hash } = file
  const [uid, folder] = [knownAs(path, earlier)?.uid ?? newUid(), folderIdentityOf(dirname(path))]
  return { path, hash, uid, folder, owner, exported: exported !== undefined && exported.project === projectUid }
}

/** @returns the tiers that it added to the plan */
export function planTiers(
  recording: PlannedRecording,
  source: LabelSource,
  earlier: EarlierLabels,
  options: TierOptions,
): PlannedTier[] {
  const { refresh, projectUid } = options
  const tiers = tiersOf(source)
  const firstPart = recording.labelFiles.find(({ path }) => path === source.path)
  const file =
    firstPart ?? labelFileOf(source, ownerOf(recording, source, tiers, earlier, options), earlier, projectUid)
  if (!firstPart) recording.labelFiles.push(file)
  const { owner } = file
  const planned = recording.tiers.map(({ name }) => name)
  const folder = folderOf(file.path)
  const sharesFolder = earlier.files.some(({ path }) => path !== file.path && folderOf(path) === folder)
  // A tier that the program made gives way to the first labeller's, but not to a second's.
  const taken = earlier.tiers.flatMap(({ name, computedFrom }) => (computedFrom === null || owner ? name : []))
  const standing = earlier.files.filter(({ isUndone }) => !isUndone)

  for (const { exported, ...tier } of tiers) {
    const marked = `${tier.name} (${(firstPart && source.speaker) || (owner ?? folder)})`
    const isOwn = earlier.tiers.some((it) => it.name === tier.name && it.apart && it.owner === owner)
    const isTaken =
      refresh && !owner
        ? !exported && taken.includes(marked) && !earlier.tiers.some(({ name, apart }) => name === marked && apart)
        : taken.includes(tier.name) && !(refresh && isOwn)
    const isMarked = planned.includes(tier.name) || isTaken || (refresh && owner !== null && taken.includes(marked))
    if (earlier.tiers.some(({ name }) => name === tier.name)) recording.isUpdatable = true
    const others = [...(refresh ? [] : [...taken, ...planned]), ...tiers.map(({ name }) => name)]
    const name = freeName(marked, (it) => others.includes(it))
    const tierOwner = owner ?? (file.exported ? undefined : exported?.owner) ?? null
    recording.tiers.push({
      ...fillGaps(tier, recording.seconds),
      ...{
        name: isMarked ? name : tier.name,
        nameInFile: tier.name,
        number: recording.tiers.length + 1,
        role: null,
        owner: tierOwner,
        apart: tierOwner !== null,
      },
      otherName: isMarked && !owner && (sharesFolder || source.part !== undefined) ? tier.name : undefined,
      ...{ file, exported, precision: precisionOf(source.file.format) },
      source: source.exported ? `${file.uid} ${source.exported.export}` : file.uid,
      isFromOldFile: earlier.files.some(({ hash }) => hash === file.hash),
      isFromKnownFile: standing.some(({ uid }) => uid === file.uid),
    })
  }
  return recording.tiers.slice(planned.length)
}
