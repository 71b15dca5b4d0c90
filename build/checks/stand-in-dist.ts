/** The least that electron-builder accepts as Electron's files. Nothing in it can run. */
import { mkdirSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { NtExecutable, NtExecutableResource, Resource } from 'resedit'
import type { Target } from '../desktop/native-addons.ts'

/** As Electron's binary holds it: a marker, the version, the count, and each fuse at its default. */
const FUSE_WIRE = Buffer.from('dL7pKGdnNz796PbbjQWNKmHXBZaB9tsX\x01\x0810110001')
const EMPTY_PLIST = '<?xml version="1.0" encoding="UTF-8"?><plist version="1.0"><dict></dict></plist>'
const ENGLISH = { lang: 1033, codepage: 1200 }

function windowsProgram(): Buffer {
  const program = NtExecutable.createEmpty(false, false)
  const resources = NtExecutableResource.from(program)
  const version = Resource.VersionInfo.create(ENGLISH.lang, {}, [{ ...ENGLISH, values: { ProductName: 'Electron' } }])
  version.outputToResourceEntries(resources.entries)
  resources.entries.push({ type: 10, id: 1, bin: Uint8Array.from(FUSE_WIRE).buffer, ...ENGLISH })
  resources.outputResource(program)
  return Buffer.from(program.generate())
}

const FILES: Record<Target['platform'], () => Record<string, string | Buffer>> = {
  linux: () => ({ electron: FUSE_WIRE, 'resources/empty': '' }),
  win32: () => ({ 'electron.exe': windowsProgram(), 'resources/empty': '' }),
  darwin: () => ({
    'Electron.app/Contents/Info.plist': EMPTY_PLIST,
    'Electron.app/Contents/MacOS/Electron': '',
    'Electron.app/Contents/Resources/empty': '',
    'Electron.app/Contents/Frameworks/Electron Framework.framework/Electron Framework': FUSE_WIRE,
    'Electron.app/Contents/Frameworks/Electron Helper.app/Contents/Info.plist': EMPTY_PLIST,
    'Electron.app/Contents/Frameworks/Electron Helper.app/Contents/MacOS/Electron Helper': '',
  }),
}

export function writeStandInDist(folder: string, { platform }: Target): void {
  for (const [path, content] of Object.entries(FILES[platform]())) {
    mkdirSync(dirname(join(folder, path)), { recursive: true })
    writeFileSync(join(folder, path), content)
  }
}
