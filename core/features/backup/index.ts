export { BACKUP } from './manifest.ts'
