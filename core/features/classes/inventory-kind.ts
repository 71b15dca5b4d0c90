/** An inventory as a stored result. */
import { createHash } from 'node:crypto'
import { DERIVED_TIER_NAMES } from '../../methods/annotation/derived-tiers.ts'
import type { UnitSelection } from '../../methods/annotation/selection.ts'
import { msg } from '../../output/message.ts'
import type { RecordingState } from '../../project/analysis-state.ts'
import { column } from '../../project/integrity.ts'
import type { Project } from '../../project/project.ts'
import { CHOSEN } from '../../project/removal/removed-results.ts'
import { readResult, type ResultKind } from '../../project/results.ts'
import { voicesVersion } from '../../project/second-voices.ts'
import { fingerprintOf } from '../../project/staleness.ts'
import { statesIn } from '../../runtime/selection/selection.ts'
import { tierCalled } from '../../runtime/selection/tier-items.ts'
import { readsPhones } from '../../runtime/selection/unit-parts.ts'
import { readInventories, type Inventory } from './queries/inventories.ts'
import { putBackUnits, takeOutUnits, unitsLost } from './queries/remove-units.ts'

export function unitsFingerprint(
  selected: RecordingState[],
  { tier, where, unitPart = 'whole' }: UnitSelection,
): string {
  const hash = createHash('sha256')
  const readsAll = where !== undefined || DERIVED_TIER_NAMES.includes(tier)
  const names = readsPhones(unitPart) ? [tier, 'phone'] : [tier]
  for (const { recording, track, tiers, voices } of selected) {
    const read = readsAll ? tiers : names.flatMap((name) => tierCalled(tiers, name) ?? [])
    if (track && read.length > 0)
      hash.update(
        `${recording.speakerId} ${track.version} ${read.map(({ checksum }) => checksum).join(' ')}${voicesVersion(voices)}\n`,
      )
  }
  return fingerprintOf('classes', hash.digest('hex'))
}

const INCOMPLETE = `
  SELECT name FROM (
    SELECT id, name, leaves, 4 * (SELECT count(*) FROM inventory_units WHERE inventory_id = i.id) AS bytes
    FROM inventories i) i
  WHERE length(leaves) != bytes
    OR EXISTS (SELECT 1 FROM inventory_units WHERE inventory_id = i.id AND length(cents) % 4 != 0)
    OR EXISTS (SELECT 1 FROM inventory_states
               WHERE inventory_id = i.id AND (length(class_ids) != bytes OR length(rms_cents) != bytes))`
const IS_PART = `inventory_id IN ${CHOSEN}`

export const INVENTORY: ResultKind<Inventory> = {
  table: 'inventories',
  noun: msg('inventory'),
  whenNone: msg('there is no class inventory yet. Learn classes first.'),
  list: readInventories,
  inputsOf({ inputs, settings }, all) {
    const sources = statesIn(all, settings)
    return { stored: inputs, current: unitsFingerprint(sources, settings), sources }
  },
  parts: { inventory_units: IS_PART, inventory_steps: IS_PART, inventory_states: IS_PART },
  jsonColumns: { inventories: ['run'], inventory_steps: ['step'], inventory_states: ['error', 'classes'] },
  names: {
    speaker: [['run', '$.settings.speakers']],
    corpus: [['run', '$.settings.corpus']],
    attribute: [['run', '$.settings.attributes']],
  },
  findDamage: (database) =>
    column<string>(database, INCOMPLETE).map((name) =>
      msg('the inventory "{name}" lacks values for some of its units', { name }),
    ),
  lossesOf: (project, ids) => ({ inventories: unitsLost(project, ids) }),
  takeOutRecordings: (...given) => takeOutUnits(INVENTORY, ...given),
  putBackRecordings: (...given) => putBackUnits(INVENTORY, ...given),
}

export const readInventory = (project: Project, name?: string): Inventory => readResult(project, INVENTORY, name)
