import type { InventoryDocument } from './document.ts'
import { rounded } from '../../../output/figures/numbers.ts'

/** The models keep every digit, so that an imported inventory labels as this one does. */
export function inventoryJson(document: InventoryDocument): string {
  const { name, created, programVersion, referenceHz, settings, origin, stoppedBy, counts } = document
  const { speakers, history, error, edits, stability } = document
  const classes = document.classes.map(({ id, name, count, meansCents, variances, transitions, profile, ...own }) => ({
    ...{ id, name, count, meansCents, variances, transitions },
    ...{ knotsCents: own.knotsCents, shapeCents: own.shapeCents },
    chao: profile.chao,
    meanSeconds: rounded(profile.meanSeconds),
    sdSeconds: rounded(profile.sdSeconds),
    contourMeanCents: profile.meanCents.map(rounded),
    contourSdCents: profile.sdCents.map(rounded),
  }))
  const provenance = { name, created, programVersion, referenceHz, settings, origin, stoppedBy, counts }
  return `${JSON.stringify({ ...provenance, speakers, classes, history, error, edits, stability }, null, 2)}\n`
}
