/** Clusters under one linkage. Each goes by the index of one of its points, and at first every point is one. */
export interface Clusters {
  /** The closest other cluster among those not marked in `barred`; at an infinite distance if there is none. */
  nearest(cluster: number, barred: Uint8Array): { cluster: number; distance: number }
  /** The union goes by the name `kept`. */
  merge(kept: number, absorbed: number): void
}
