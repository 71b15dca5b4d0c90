export const STATUSES = ['todo', 'done', 'flagged'] as const
export type Status = (typeof STATUSES)[number]

/** Where the labelling of a recording stands. */
export interface Review {
  status: Status
  note: string
}
