/** The exports of labels. Each leaves a manifest. */
import { basename, dirname, isAbsolute, relative, sep } from 'node:path'
import type { PraatClock } from '../../../audio/praat-clock.ts'
import { writeElan } from '../../../formats/labels/elan-writer.ts'
import { writeHtk } from '../../../formats/labels/htk-writer.ts'
import { writeLabelsCsv } from '../../../formats/labels/labels-csv.ts'
import type { WrittenLabels } from '../../../formats/labels/written-labels.ts'
import { writeXwaves } from '../../../formats/labels/xwaves-writer.ts'
import { writeTextGrid } from '../../../formats/textgrid-writer.ts'
import { isXJToBITones } from '../../../methods/annotation/derived-tiers.ts'
import type { EditableTier } from '../../../methods/annotation/edits/change.ts'
import { joinSimultaneousTones } from '../../../methods/annotation/xjtobi/tones.ts'
import { msg, type Message } from '../../../output/message.ts'
import { nameInDialogue, namingOf, sidesOf } from '../../../project/dialogues/sides.ts'
import type { Project } from '../../../project/project.ts'
import type { Recording } from '../../../project/recordings.ts'
import { exportEach, type Export } from '../../../runtime/export.ts'
import { rowAttributes } from '../../../runtime/selection/attributes.ts'
import { clockForPraat } from '../../../runtime/files/praat-clock-file.ts'
import { tiersForExport, withManifest, type OutgoingTier } from './export-manifest.ts'
import { fileForEachTier } from './export-tier-files.ts'

type LabelFile = Partial<WrittenLabels> & { content: string; praatClock?: PraatClock }
type LabelWriter = (
  tiers: OutgoingTier[],
  recording: Recording,
  path: string,
  attributeNames: string[],
) => LabelFile | undefined | Promise<LabelFile>

/** @param isShared the file holds other speakers' tiers too, so a side's are named as in the dialogue's own files */
function outgoingTiers(project: Project, recording: Recording, isShared: boolean): OutgoingTier[] {
  const naming = isShared ? namingOf(project, recording.id) : undefined
  return tiersForExport(project, recording).map((tier) => ({
    ...tier,
    name: naming ? nameInDialogue(naming, recording.speaker, tier.name) : tier.name,
  }))
}

function fileForEach(extension: string, whyNone: Message, write: LabelWriter, joinsSides = true): Export {
  return {
    needs: ['syllables'],
    write: (project, target, job) => {
      const { names } = rowAttributes(project)
      return withManifest(project, target.out, (noteExported) =>
        exportEach(project, target, job, {
          ...{ extension, whyNone, joinsSides },
          async fileOf(recording, path) {
            const sides = joinsSides ? sidesOf(project, recording).filter((side) => target.isWanted(side)) : [recording]
            const tiers = sides.flatMap((side) => outgoingTiers(project, side, joinsSides))
            const file = tiers.length > 0 ? await write(tiers, recording, path, names) : undefined
            return file && { ...file, onWritten: () => noteExported(path, file.content, tiers, file.praatClock) }
          },
        }),
      )
    },
  }
}

/** Praat has one point at a time. */
export function tiersForPraat(tiers: EditableTier[]): EditableTier[] {
  return tiers.map((tier) =>
    tier.type === 'point' && isXJToBITones(tier) ? { ...tier, items: joinSimultaneousTones(tier.items) } : tier,
  )
}

const asTextGrid: LabelWriter = async (tiers, { seconds, audioPath }) => {
  const { praatClock, warnings } = await clockForPraat(audioPath)
  return { content: writeTextGrid(tiersForPraat(tiers), seconds, praatClock), praatClock, warnings }
}

/** A tier that has no role, and whose name has no speaker's part, may be nobody's. */
function participantOf({ recording, role, name, nameInProject }: OutgoingTier): string | undefined {
  const isTheirs = name !== nameInProject || (role !== null && role !== 'misc')
  return recording.dialogue !== null && isTheirs ? recording.speaker : undefined
}

const asElan: LabelWriter = (tiers, { audioPath }, path) => {
  const route = relative(dirname(path), audioPath)
  // No relative path leads to another drive, and ELAN then looks for the name beside the file, or asks.
  const steps = (isAbsolute(route) ? basename(route) : route).split(sep)
  const spoken = tiers.map((tier) => ({ ...tier, speaker: participantOf(tier) }))
  return writeElan(spoken, (steps[0] === '..' ? steps : ['.', ...steps]).join('/'), new Date())
}

const asTable: LabelWriter = (tiers, recording, _, attributeNames) => {
  const empty = tiers.filter(({ items }) => items.length === 0)
  const warnings = empty.map(({ name }) =>
    msg('tier {tier} is empty, so it has no rows', { tier: JSON.stringify(name) }),
  )
  return empty.length < tiers.length
    ? { content: writeLabelsCsv(tiers, recording, attributeNames), warnings }
    : undefined
}

export const LABEL_EXPORTS = {
  textgrid: fileForEach('.TextGrid', msg('has no tiers yet'), asTextGrid),
  elan: fileForEach('.eaf', msg('has no tiers yet'), asElan),
  xwaves: fileForEachTier(writeXwaves),
  // An HTK file without a line would be refused by any reader.
  htk: fileForEachTier((tier) => (tier.items.length > 0 ? writeHtk(tier) : undefined)),
  csv: fileForEach('.csv', msg('has no labels yet'), asTable, false),
}
