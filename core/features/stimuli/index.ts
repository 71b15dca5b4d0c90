export { STIMULI } from './manifest.ts'
