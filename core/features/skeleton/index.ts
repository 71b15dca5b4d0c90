export { completeSkeletons } from './fit-recordings.ts'
export { SKELETON } from './manifest.ts'
export { skeletonCounts } from './skeleton-state.ts'
