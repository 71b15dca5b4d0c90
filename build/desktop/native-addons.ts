import { globSync, readFileSync } from 'node:fs'
import { join, sep } from 'node:path'

export interface Target {
  platform: 'linux' | 'darwin' | 'win32'
  arch: 'x64' | 'arm64'
}

/** npm installs resvg's addon for one system only, so a package is built on the kind of computer that it is for. */
export const THIS_COMPUTER = { platform: process.platform, arch: process.arch } as Target

const ADDONS = ['@resvg', 'better-sqlite3']
const PROCESSORS: Record<number, string> = {
  ...{ 0x3e: 'x64', 0x8664: 'x64', 0x0100_0007: 'x64' },
  ...{ 0xb7: 'arm64', 0xaa64: 'arm64', 0x0100_000c: 'arm64' },
}

/** The system and processor that an ELF, Mach-O or PE file's header names. */
function builtFor(binary: Buffer): string {
  if (binary.toString('latin1', 1, 4) === 'ELF') return `linux-${PROCESSORS[binary.readUInt16LE(18)]}`
  if (binary.readUInt32LE(0) === 0xfeed_facf) return `darwin-${PROCESSORS[binary.readUInt32LE(4)]}`
  if (binary.toString('latin1', 0, 2) !== 'MZ') return 'an unknown system'
  return `win32-${PROCESSORS[binary.readUInt16LE(binary.readUInt32LE(0x3c) + 4)]}`
}

/** Throws unless the packages under `folder` hold exactly one build of each addon, and that one for the target. */
export function checkAddons(folder: string, { platform, arch }: Target): void {
  const modules = join(folder, 'node_modules')
  const found = globSync('**/*.node', { cwd: modules })
    .map((path) => `${path.split(sep)[0]} for ${builtFor(readFileSync(join(modules, path)))}`)
    .sort()
    .join(', ')
  const wanted = ADDONS.map((name) => `${name} for ${platform}-${arch}`).join(', ')
  if (found !== wanted) throw new Error(`The package needs the addons ${wanted}, but has ${found || 'none'}.`)
}
