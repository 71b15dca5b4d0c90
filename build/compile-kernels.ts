import { mkdirSync, readdirSync } from 'node:fs'
import { basename, join } from 'node:path'
import { main as compile } from 'assemblyscript/asc'
import { installedPath } from '../core/installation.ts'

const SOURCES = installedPath('core', 'methods', 'kernels', 'assembly')
const OUTPUT = installedPath('dist', 'kernels')
// Kernels work on memory that their caller lays out, so they need no allocator and import nothing else.
const FLAGS = ['-O3', '--enable', 'simd', '--runtime', 'stub', '--noAssert', '--use', 'abort=', '--importMemory']
/** Kernels can share a memory, so each has a place of its own for its constants. */
const CONSTANT_BYTES = 1024

/** Compiles the named kernels, or every one, to dist/kernels. */
export async function compileKernels(names: string[] = []): Promise<void> {
  mkdirSync(OUTPUT, { recursive: true })
  const all = readdirSync(SOURCES).flatMap((file) => (file.endsWith('.ts') ? [basename(file, '.ts')] : []))
  for (const name of names.length > 0 ? names : all) {
    const flags = [...FLAGS, '--memoryBase', String(CONSTANT_BYTES * (1 + all.indexOf(name)))]
    const { error, stderr } = await compile([join(SOURCES, `${name}.ts`), '-o', join(OUTPUT, `${name}.wasm`), ...flags])
    if (error) throw new Error(`Kernel ${name} does not compile:\n${stderr.toString()}`)
  }
}

if (import.meta.main) await compileKernels(process.argv.slice(2))
