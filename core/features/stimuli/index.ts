export { STIMULI } from './manifest.ts'
export { describeJoined, joinedSound, joinedSourceSchema, type JoinedSource } from './selection/joined-sound.ts'
