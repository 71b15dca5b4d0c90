// Paths through three-state HMMs, in the boundary form that ../path-weights.ts sets out. Lanes hold doubles,
// so that the labels are those that any other implementation finds.

export { describe, firstFreeByte } from './contours/records'
export { label } from './contours/labelling'
export { expect } from './contours/expected-counts'
