export { LISTENING } from './manifest.ts'
export { describeTest } from './reports.ts'
export { testSummaries } from './summaries.ts'
