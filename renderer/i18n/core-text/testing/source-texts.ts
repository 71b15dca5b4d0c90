/** The strings in the core's source, as templates in which `{}` is a hole. */
import { globSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import ts from 'typescript'

export const ROOT = join(import.meta.dirname, '..', '..', '..', '..')

export interface SourceText {
  /** From the root, with forward slashes. */
  file: string
  shape: string
  /** Internal are help, SQL, faults in the program, keys, and what is only compared. Most texts have no known role. */
  role?: 'internal' | 'message'
}

const NOT_PRODUCT = /\.(test|d)\.ts$|\/(testing|assembly|migrations)\//
const INTERNAL_CALLEE = /^(Error|RangeError|TypeError|RegExp)$|\.(describe|prepare|exec|pragma|startsWith|includes)$/
const INTERNAL_PROPERTY = /^(summary|transform)$/
const MESSAGE_PROPERTY = /^(reason|message|problem|advice|description|whenCancelled)$/

function joined(parts: string[][]): string[] {
  return parts.reduce((heads, tails) => heads.flatMap((head) => tails.map((tail) => head + tail)), [''])
}

function isText(node: ts.Node): boolean {
  if (ts.isBinaryExpression(node))
    return node.operatorToken.kind === ts.SyntaxKind.PlusToken && (isText(node.left) || isText(node.right))
  return ts.isStringLiteralLike(node) || ts.isTemplateExpression(node)
}

/** Every shape that `node` can take. What only fills a hole is passed to `onHole`. */
function shapesOf(node: ts.Node, onHole: (node: ts.Node) => void): string[] {
  const of = (part: ts.Node): string[] => shapesOf(part, onHole)
  if (ts.isStringLiteralLike(node)) return [node.text]
  if (ts.isParenthesizedExpression(node)) return of(node.expression)
  if (ts.isConditionalExpression(node)) return [...of(node.whenTrue), ...of(node.whenFalse)]
  if (ts.isBinaryExpression(node) && isText(node)) return joined([of(node.left), of(node.right)])
  if (ts.isTemplateExpression(node))
    return joined([[node.head.text], ...node.templateSpans.flatMap((it) => [of(it.expression), [it.literal.text]])])
  if (ts.isCallExpression(node)) {
    const [callee, noun] = [node.expression.getText(), node.arguments[1]]
    if (callee === 'excerpt' || callee === 'JSON.stringify') return ['"{}"']
    if (callee === 'counted' && ts.isStringLiteral(noun)) return [`{} ${noun.text}`, `{} ${noun.text}s`]
  }
  onHole(node)
  return ['{}']
}

function textsIn(file: string): SourceText[] {
  const options = { languageVersion: ts.ScriptTarget.Latest, jsDocParsingMode: ts.JSDocParsingMode.ParseNone }
  const source = ts.createSourceFile(file, readFileSync(join(ROOT, file), 'utf8'), options, true)
  const texts: SourceText[] = []
  function visit(node: ts.Node, role: SourceText['role']): void {
    if (ts.isImportDeclaration(node) || ts.isTypeNode(node)) return
    if (isText(node) || (ts.isCallExpression(node) && node.expression.getText() === 'counted')) {
      const onHole = (hole: ts.Node): void => ts.forEachChild(hole, (child) => visit(child, role))
      for (const shape of shapesOf(node, onHole)) texts.push({ file, shape, role })
    } else if (ts.isPropertyAssignment(node)) {
      const key = ts.isStringLiteral(node.name) ? node.name.text : node.name.getText()
      texts.push({ file, shape: key, role: 'internal' })
      const isMessage = MESSAGE_PROPERTY.test(key) && isText(node.initializer)
      visit(node.initializer, INTERNAL_PROPERTY.test(key) ? 'internal' : (role ?? (isMessage ? 'message' : undefined)))
    } else if (ts.isCallExpression(node) || ts.isNewExpression(node)) {
      visit(node.expression, role)
      const isInternalCall = INTERNAL_CALLEE.test(node.expression.getText())
      for (const argument of node.arguments ?? []) visit(argument, isInternalCall ? 'internal' : role)
    } else ts.forEachChild(node, (child) => visit(child, role))
  }
  visit(source, undefined)
  return texts
}

export function sourceTexts(): SourceText[] {
  return globSync('core/**/*.ts', { cwd: ROOT })
    .map((file) => file.replaceAll('\\', '/'))
    .filter((file) => !NOT_PRODUCT.test(file))
    .sort()
    .flatMap(textsIn)
}
