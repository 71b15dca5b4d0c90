export { ALIGN } from './manifest.ts'
