import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { installedPath } from '../core/installation.ts'

interface Manifest {
  name: string
  version: string
  license?: string
  author?: string | { name: string }
  repository?: string | { url: string }
}

const INTRODUCTION = `The licences of Tonewright and of all that comes with it.

Packages under the LGPL or MPL are never bundled: each is a folder in node_modules, which you may
replace with your own build. The demo's speech has its own notice, resources/demo/NOTICE.`
const RULE = `\n\n${'='.repeat(100)}\n`
const COPYLEFT = /GPL|MPL/
/** Its manifest says MIT, but its WebAssembly is mpg123. */
const HOLDS_COPYLEFT = 'mpg123-decoder'

const read = (...parts: string[]): string => readFileSync(join(...parts), 'utf8').trim()
const manifestIn = (folder: string): Manifest => JSON.parse(read(folder, 'package.json')) as Manifest

/** The folders of the packages that are installed beside the program. Those for one system share their parent's terms. */
function runtimePackages(): string[] {
  const { packages } = JSON.parse(read(installedPath('package-lock.json'))) as {
    packages: Record<string, { dev?: true; optional?: true; devOptional?: true }>
  }
  return Object.entries(packages)
    .filter(([path, { dev, optional, devOptional }]) => path && !dev && !optional && !devOptional)
    .map(([path]) => installedPath(path))
}

function noticeOf(folder: string): string {
  const { name, version, license, author, repository } = manifestIn(folder)
  const files = readdirSync(folder).filter((file) => /^(licen[cs]e|copying|notice)/i.test(file))
  if (!license && files.length === 0) throw new Error(`${folder}: the package states no licence.`)
  return [
    `${name} ${version} (${license ?? 'see below'})`,
    typeof author === 'object' ? author.name : author,
    typeof repository === 'object' ? repository.url : repository,
    ...files.map((file) => `\n${read(folder, file)}`),
  ]
    .filter(Boolean)
    .join('\n')
}

/** Writes dist/LICENCES.txt, given the paths of all the files that went into the bundles. */
export function writeLicences(bundledFiles: string[]): void {
  const bundled = bundledFiles
    .flatMap((file) => /^.*\/node_modules\/(@[^/]+\/)?[^/]+/.exec(file.replaceAll('\\', '/'))?.[0] ?? [])
    .map((folder) => join(folder))
  for (const { name, license = '' } of [...new Set(bundled)].map(manifestIn)) {
    if (COPYLEFT.test(license) || name === HOLDS_COPYLEFT) throw new Error(`${name} must stay out of the bundles.`)
  }
  const texts = installedPath('build', 'licences')
  const sections = [
    INTRODUCTION,
    `Tonewright\n\n${read(installedPath('LICENSE'))}`,
    ...[...new Set([...bundled, ...runtimePackages()])].sort().map(noticeOf),
    ...readdirSync(texts)
      .sort()
      .map((name) => read(texts, name)),
  ]
  writeFileSync(installedPath('dist', 'LICENCES.txt'), `${sections.join(RULE)}\n`)
}
