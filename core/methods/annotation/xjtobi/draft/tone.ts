export interface Tone {
  time: number
  /** With its x or ? mark. */
  label: string
}
