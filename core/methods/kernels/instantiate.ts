import { readFileSync } from 'node:fs'
import { installedPath } from '../../installation.ts'
import { collectGarbage } from './collect-garbage.ts'

const compiled = new Map<string, WebAssembly.Module>()

/** Electron allows 124 memories in a process. Dead ones count, and only their own thread can free them. */
const MEMORIES_BETWEEN_COLLECTIONS = 4
let memoriesMade = 0

function newMemory(): WebAssembly.Memory {
  if (++memoriesMade % MEMORIES_BETWEEN_COLLECTIONS === 0) collectGarbage('all')
  return new WebAssembly.Memory({ initial: 1 })
}

/** A fresh instance of the kernel that the build compiled from `assembly/NAME.ts`, by default with its own memory. */
export function instantiateKernel<Exports>(
  name: string,
  memory = newMemory(),
): Exports & { memory: WebAssembly.Memory } {
  const module =
    compiled.get(name) ?? new WebAssembly.Module(readFileSync(installedPath('dist', 'kernels', `${name}.wasm`)))
  compiled.set(name, module)
  return new WebAssembly.Instance(module, { env: { memory } }).exports as Exports & { memory: WebAssembly.Memory }
}

/** Grows a kernel's memory to hold at least `bytes`. Views made before the call may be detached by it. */
export function reserveMemory(memory: WebAssembly.Memory, bytes: number): void {
  const missing = bytes - memory.buffer.byteLength
  if (missing > 0) memory.grow(Math.ceil(missing / 65536))
}
