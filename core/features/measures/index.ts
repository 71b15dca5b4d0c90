export { MEASURES } from './manifest.ts'
