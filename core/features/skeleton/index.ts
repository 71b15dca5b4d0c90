export { SKELETON } from './manifest.ts'
export { skeletonCounts } from './skeleton-state.ts'
