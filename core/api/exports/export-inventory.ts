import { join } from 'node:path'
import { REFERENCE_HZ } from '../../classes/prepare-contour.ts'
import { writeAtomically } from '../../files/write-atomically.ts'
import { writeCsv } from '../../formats/csv.ts'
import { readInventory, readMembers, type Inventory, type NamedMember } from '../../store/inventories.ts'
import type { Project } from '../../store/project.ts'

const rounded = (value: number): number => Math.round(value * 1000) / 1000

function inventoryJson(inventory: Inventory): string {
  const { name, created, programVersion, settings, stoppedBy, counts, classes, history } = inventory
  const content = {
    name,
    created,
    programVersion,
    referenceHz: REFERENCE_HZ,
    settings,
    stoppedBy,
    counts,
    classes,
    history,
  }
  return `${JSON.stringify(content, null, 2)}\n`
}

function* contourLines(members: NamedMember[]): Generator<string> {
  // Lines are joined in batches, since each string that is yielded costs a write.
  for (let first = 0; first < members.length; first += 1000) {
    const lines = members.slice(first, first + 1000).map((member) => {
      const { recording, speaker, start, end, label, set, classId, offsetCents } = member
      // Nine digits give back the same single-precision number.
      const cents = Array.from(member.cents, (value) => Number(value.toPrecision(9)))
      return `${JSON.stringify({ recording, speaker, start, end, label, set, class: classId, offsetCents, cents })}\n`
    })
    yield lines.join('')
  }
}

function classesCsv({ classes }: Inventory): string {
  const states = (stem: string): string[] => [1, 2, 3].map((state) => `${stem}${state}_cents`)
  return writeCsv(
    ['class', 'name', 'count', ...states('mean'), ...states('sd')],
    classes.map(({ id, name, count, meansCents, variances }) => {
      return [id, name, count, ...[...meansCents, ...variances.map(Math.sqrt)].map(rounded)]
    }),
  )
}

function historyCsv({ history }: Inventory): string {
  return writeCsv(
    ['classes', 'rms_hz', 'rms_hz_ci95', 'rms_cents', 'rms_cents_ci95'],
    history.map((step) =>
      [step.classes, step.rmsHz, step.rmsHzInterval, step.rmsCents, step.rmsCentsInterval].map(rounded),
    ),
  )
}

function unitsCsv(members: NamedMember[]): string {
  return writeCsv(
    ['recording', 'speaker', 'start_s', 'end_s', 'label', 'set', 'class', 'rms_cents'],
    members.map((it) => [
      it.recording,
      it.speaker,
      it.start,
      it.end,
      it.label,
      it.set,
      it.classId,
      rounded(it.rmsCents),
    ]),
  )
}

/** @returns the paths written, inventory.json first */
export async function exportInventory(
  project: Project,
  { name, out }: { name?: string; out: string },
): Promise<string[]> {
  const inventory = readInventory(project, name)
  const members = readMembers(project, inventory.id)
  const files = {
    'inventory.json': inventoryJson(inventory),
    'contours.jsonl': contourLines(members),
    'classes.csv': classesCsv(inventory),
    'history.csv': historyCsv(inventory),
    'units.csv': unitsCsv(members),
  }
  for (const [file, content] of Object.entries(files)) await writeAtomically(join(out, file), content)
  return Object.keys(files).map((file) => join(out, file))
}
