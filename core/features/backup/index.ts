export { BACKUP } from './manifest.ts'
export { extractProject } from './unpack-call.ts'
export { writePack, type Pack } from './write-pack.ts'
