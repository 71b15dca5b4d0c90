import type { Project } from './project.ts'

export interface TierIdentity {
  uid: string
  /** For a second labeller's tier that began as an export: its checksum without their work. */
  handedOut: number | null
}

/** By tier id, deleted tiers too. */
export function tierIdentitiesOf(project: Project, recordingId: number): Map<number, TierIdentity> {
  const rows = project.sql<TierIdentity & { id: number }>(
    'SELECT tier_id AS id, uid, handed_out AS handedOut FROM tier_identities WHERE recording_id = ?',
  )
  return new Map(rows.all(recordingId).map(({ id, ...identity }) => [id, identity]))
}

/** What is left out stays as it is. */
export function setTierIdentity(project: Project, tierId: number, { uid, handedOut }: Partial<TierIdentity>): void {
  project
    .sql('UPDATE tier_identities SET uid = coalesce(?, uid), handed_out = coalesce(?, handed_out) WHERE tier_id = ?')
    .run(uid ?? null, handedOut ?? null, tierId)
}
