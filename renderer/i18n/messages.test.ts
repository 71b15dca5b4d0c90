import { globSync, readFileSync } from 'node:fs'
import ts from 'typescript'
import { expect, it } from 'vitest'
import { installedPath } from '../../core/installation.ts'
import { CATALOGUES, JAPANESE } from './messages.ts'

const read = (file) => readFileSync(installedPath(file), 'utf8')
const find = (pattern) =>
  globSync(pattern, { cwd: installedPath() }).filter((file) => !/\.test\.|\btesting\b/.test(file))

/** Which argument is the key, for each function that takes one. */
const KEY_ARGUMENT = {
  msg: 0,
  phrase: 0,
  userError: 0,
  usageError: 0,
  formatError: 0,
  userErrorAt: 1,
  formatErrorAt: 1,
}
const TAKES_KEY = new RegExp(`\\b(${Object.keys(KEY_ARGUMENT).join('|')})\\(`)

/** The key of each such call; undefined where that is not written out. */
function keysIn(file) {
  const keys = []
  const source = read(file)
  if (!TAKES_KEY.test(source)) return keys
  const tree = ts.createSourceFile(file, source.replace(/^<script.*|<\/script>[^]*/g, ''), ts.ScriptTarget.Latest)
  function visit(node) {
    if (
      ts.isCallExpression(node) &&
      ts.isIdentifier(node.expression) &&
      Object.hasOwn(KEY_ARGUMENT, node.expression.text)
    ) {
      const key = node.arguments[KEY_ARGUMENT[node.expression.text]]
      const passesOn = file.replaceAll('\\', '/') === 'core/errors.ts' && key.getText(tree) === '...wording'
      if (!passesOn) keys.push({ file, key: ts.isStringLiteralLike(key) ? key.text : undefined })
    }
    ts.forEachChild(node, visit)
  }
  visit(tree)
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
