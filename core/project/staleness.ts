/** The one test of whether something that was computed still answers to the project. */

/**
 * Raise a method's revision when a change of code or weights alters what it gives. All that it made before is then
 * stale. The tracker's revision is among its settings, which are a track's fingerprint.
 */
export const REVISIONS = { syllables: 2, register: 1, skeleton: 3, classes: 1, models: 2, prints: 1 }

/** Stored with a result. `inputs` is any text that changes whenever the result might. */
export function fingerprintOf(method: keyof typeof REVISIONS, inputs: string): string {
  return REVISIONS[method] === 1 ? inputs : `revision ${REVISIONS[method]}: ${inputs}`
}

/** @param hasStaleSource it was made from something that is itself stale */
export function isStale(stored: string | null | undefined, current: string, hasStaleSource = false): boolean {
  return hasStaleSource || stored !== current
}
