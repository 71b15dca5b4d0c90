import { mkdirSync, readdirSync, readFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { main as compile } from 'assemblyscript/asc'
import { installedPath } from '../core/installation.ts'

const SOURCES = installedPath('core', 'methods', 'kernels', 'assembly')
const OUTPUT = installedPath('dist', 'kernels')
// Kernels work on memory that their caller lays out, so they need no allocator and import nothing else.
const FLAGS = ['-O3', '--enable', 'simd', '--runtime', 'stub', '--noAssert', '--use', 'abort=', '--importMemory']
const CONSTANT_BYTES = 1024

/** Scratch kernels share a memory, so each has its own place for constants, and does not compile if they overflow it. */
function placeOfConstants(source: string, index: number): string[] {
  const hasOwnMemory = readFileSync(source, 'utf8').includes('firstFreeByte')
  const base = CONSTANT_BYTES * (1 + index)
  return hasOwnMemory ? [] : ['--memoryBase', String(base), '--lowMemoryLimit', String(base + CONSTANT_BYTES)]
}

/** Compiles the named kernels, or every one, to dist/kernels. */
export async function compileKernels(names: string[] = []): Promise<void> {
  mkdirSync(OUTPUT, { recursive: true })
  const all = readdirSync(SOURCES).flatMap((file) => (file.endsWith('.ts') ? [basename(file, '.ts')] : []))
  for (const name of names.length > 0 ? names : all) {
    const source = join(SOURCES, `${name}.ts`)
    const flags = [...FLAGS, ...placeOfConstants(source, all.indexOf(name))]
    const { error, stderr } = await compile([source, '-o', join(OUTPUT, `${name}.wasm`), ...flags])
    if (error) throw new Error(`Kernel ${name} does not compile:\n${stderr.toString()}`)
  }
}

if (import.meta.main) await compileKernels(process.argv.slice(2))
