import assert from 'node:assert/strict'
import { hash } from 'node:crypto'
import { existsSync, globSync, readFileSync } from 'node:fs'
import { join, sep } from 'node:path'
import { extractFile, listPackage, statFile } from '@electron/asar'
import { FuseV1Options, getCurrentFuseWire } from '@electron/fuses'
import { installedPath } from '../../core/installation.ts'
import type { Target } from '../desktop/native-addons.ts'

export interface PackagedApp {
  program: string
  archive: string
}

const PLACES: Record<Target['platform'], PackagedApp> = {
  linux: { program: 'linux*-unpacked/tonewright-desktop', archive: '../resources/app.asar' },
  win32: { program: 'win*-unpacked/Tonewright.exe', archive: '../resources/app.asar' },
  darwin: { program: 'mac*/Tonewright.app/Contents/MacOS/Tonewright', archive: '../../Resources/app.asar' },
}
const FUSES = {
  RunAsNode: '0',
  EnableNodeOptionsEnvironmentVariable: '0',
  EnableNodeCliInspectArguments: '0',
  GrantFileProtocolExtraPrivileges: '0',
  OnlyLoadAppFromAsar: '1',
  EnableEmbeddedAsarIntegrityValidation: '1',
}
const ARCHIVED = /^(package\.json|dist\/(electron\.js|preload\.cjs|renderer\/.*))$/
const REPLACEABLE = ['mpg123-decoder', 'codec-parser', '@resvg/resvg-js']

/** The application in the folder that electron-builder wrote to. */
export function packagedAppIn(folder: string, { platform }: Target): PackagedApp {
  const [program] = globSync(PLACES[platform].program, { cwd: folder })
  assert(program, `${folder} holds no packaged application. Run "npm run dist" first.`)
  return { program: join(folder, program), archive: join(folder, program, PLACES[platform].archive) }
}

/** The files whose bytes are in the archive itself, and not beside it. */
export function archivedFiles(archive: string): string[] {
  return listPackage(archive, { isPack: false })
    .map((path) => path.slice(1))
    .filter((path) => {
      const entry = statFile(archive, path)
      return 'size' in entry && !entry.unpacked
    })
}

export async function checkContents({ program, archive }: PackagedApp): Promise<void> {
  const wire = await getCurrentFuseWire(program)
  for (const [name, state] of Object.entries(FUSES)) {
    assert.equal(String.fromCharCode(wire[FuseV1Options[name as keyof typeof FUSES]] ?? 0), state, `fuse ${name}`)
  }
  const misplaced = archivedFiles(archive).filter((path) => !ARCHIVED.test(path.replaceAll(sep, '/')))
  assert.deepEqual(misplaced, [], 'Threads cannot reach these files in the archive.')
  for (const path of archivedFiles(archive)) {
    // With the integrity fuse set, Electron ends at once on a file that differs from its hash.
    const { integrity } = statFile(archive, path) as { integrity?: { hash: string } }
    assert.equal(integrity?.hash, hash('sha256', extractFile(archive, path)), `the hash of ${path}`)
  }

  const unpacked = (...parts: string[]): string => join(`${archive}.unpacked`, ...parts)
  assert(!existsSync(unpacked('node_modules', 'node')), 'The package holds a second Node.')
  const licences = readFileSync(unpacked('dist', 'LICENCES.txt'), 'utf8')
  for (const name of REPLACEABLE)
    assert(existsSync(unpacked('node_modules', name)), `${name} is not a folder of its own.`)
  for (const manifest of globSync(['*/package.json', '@*/*/package.json'], { cwd: unpacked('node_modules') })) {
    const { name } = JSON.parse(readFileSync(unpacked('node_modules', manifest), 'utf8')) as { name: string }
    assert(licences.includes(`\n${name.replace(/(?<=resvg-js)-.*/, '')} `), `LICENCES.txt lacks ${name}.`)
  }
  for (const script of globSync('*.js', { cwd: unpacked('dist') })) {
    assert(
      !readFileSync(unpacked('dist', script), 'utf8').includes(installedPath('core')),
      `${script} names the checkout.`,
    )
  }
}
