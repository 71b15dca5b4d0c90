export { exportCall } from './export-call.ts'
export { PROJECTS } from './manifest.ts'
