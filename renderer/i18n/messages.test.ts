import { globSync, readFileSync } from 'node:fs'
import ts from 'typescript'
import { expect, it } from 'vitest'
import { installedPath } from '../../core/installation.ts'
import { CATALOGUES, JAPANESE } from './messages.ts'

const read = (file) => readFileSync(installedPath(file), 'utf8')
const find = (pattern) =>
  globSync(pattern, { cwd: installedPath() }).filter((file) => !/\.test\.|\btesting\b/.test(file))

/** The first argument of each `msg` and `phrase`; undefined where that is not written out. */
function keysIn(file) {
  const keys = []
  const source = read(file)
  if (!/\b(msg|phrase)\(/.test(source)) return keys
  function visit(node) {
    if (ts.isCallExpression(node) && ts.isIdentifier(node.expression) && /^(msg|phrase)$/.test(node.expression.text))
      keys.push({ file, key: ts.isStringLiteralLike(node.arguments[0]) ? node.arguments[0].text : undefined })
    ts.forEachChild(node, visit)
  }
  visit(ts.createSourceFile(file, source.replace(/^<script.*|<\/script>[^]*/g, ''), ts.ScriptTarget.Latest))
  return keys
}

const used = find('{cli,core,renderer}/**/*.{ts,vue}').flatMap(keysIn)
const holesOf = (text) => [...new Set(text.match(/\{\w+\}/g))].sort().join()

it('has the Japanese for every message, with the same values', () => {
  const untranslated = used.filter(({ key }) => key === undefined || !Object.hasOwn(JAPANESE, key))
  expect(untranslated.map(({ file, key }) => `${file}: ${key}`)).toEqual([])
  expect(Object.entries(JAPANESE).filter(([key, japanese]) => holesOf(key) !== holesOf(japanese))).toEqual([])
})

it('gives each key one translation', () => {
  const keys = CATALOGUES.flatMap((catalogue) => Object.keys(catalogue))
  expect(keys.filter((key, index) => keys.indexOf(key) !== index)).toEqual([])
})

it('has no Japanese that nothing says', () => {
  const keys = new Set(used.map(({ key }) => key))
  const resources = find('resources/{phone-sets,vocabularies}/*.json').map(read).join()
  expect(Object.keys(JAPANESE).filter((key) => !keys.has(key) && !resources.includes(JSON.stringify(key)))).toEqual([])
})
