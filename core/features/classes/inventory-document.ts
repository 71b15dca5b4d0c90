import { REFERENCE_HZ } from '../../methods/classes/prepare-contour.ts'
import { readTrack } from '../../project/tracks.ts'
import { rowAttributes } from '../../runtime/selection/attributes.ts'
import type { InventoryDocument } from './files/document.ts'
import type { Project } from '../../project/project.ts'
import { dendrogramOf, profiledClasses, rankedMembers, type OpenInventory } from './open-inventory.ts'
import type { InventorySummary } from './summaries.ts'

/** All that the files and figures of an inventory are made from. */
export function documentOf(
  project: Project,
  open: OpenInventory,
  summary: InventorySummary,
  ranked = rankedMembers(open),
): InventoryDocument {
  const { inventory, units, state } = open
  const { classes, rmsHz, rmsCents, rmsHzInterval, rmsCentsInterval, silhouette, stepClasses, edits } = summary
  const { name, created, programVersion, settings, origin, stoppedBy, counts, history, stability } = inventory
  const distances = new Float64Array(units.length)
  for (const { unit, distanceCents } of [...ranked.values()].flat()) distances[unit] = distanceCents
  return {
    ...{ name, created, programVersion, referenceHz: REFERENCE_HZ, settings, origin },
    ...{ stoppedBy, counts, history, stability, stepClasses, edits },
    error: { classes, rmsHz, rmsCents, rmsHzInterval, rmsCentsInterval, silhouette },
    dendrogram: dendrogramOf(project, open),
    classes: profiledClasses(open),
    attributes: rowAttributes(project),
    units: units.map((unit, index) => ({
      ...unit,
      classId: state.classIds[index],
      rmsCents: state.rmsCents[index],
      distanceCents: distances[index],
    })),
    // A track takes several queries, each of which would lock the file anew.
    trackOf: ({ recordingId }) => project.reading(() => readTrack(project, recordingId)),
  }
}
