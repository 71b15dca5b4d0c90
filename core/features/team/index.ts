export { TEAM } from './manifest.ts'
