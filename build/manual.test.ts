import { existsSync, globSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { expect, it } from 'vitest'
import { installedPath } from '../core/installation.ts'
import { commandReference, REFERENCE_PATH } from './command-reference.ts'

const read = (path) => readFileSync(installedPath(path), 'utf8')
const find = (pattern) => globSync(pattern, { cwd: installedPath() })
const anchorsOf = (page) =>
  [...read(page).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\p{L}\p{N} -]/gu, '')
      .replaceAll(' ', '-'),
  )

it('lists the commands as they are; build/command-reference.ts writes the page again', () => {
  expect(readFileSync(REFERENCE_PATH, 'utf8')).toBe(commandReference())
})

it('links only to pages, headings and pictures that exist', () => {
  const links = find(['*.md', 'docs/**/*.md']).flatMap((page) =>
    [...read(page).matchAll(/\]\(([^)#\s]*)(?:#([^)\s]+))?\)/g)].map(([link, path, anchor]) => ({
      link: `${page}: ${link}`,
      target: path ? join(dirname(page), path) : page,
      anchor,
    })),
  )
  const broken = links.filter(
    ({ target, anchor }) => !existsSync(installedPath(target)) || (anchor && !anchorsOf(target).includes(anchor)),
  )
  expect(links.length).toBeGreaterThan(50)
  expect(broken.map(({ link }) => link)).toEqual([])
})

it('has every page that a comment in the source names', () => {
  const sources = find('{core,cli,electron,renderer,build,bench}/**/*.{ts,js,vue}')
  const named = new Set(sources.flatMap((path) => read(path).match(/docs\/[\w/-]+\.md/g) ?? []))
  expect(named.size).toBeGreaterThan(0)
  expect([...named].filter((page) => !existsSync(installedPath(page)))).toEqual([])
})
