/**
 * English templates and their translations. A hole in the English is one of
 * - `{name}`: the user's own text, which is never translated;
 * - `{#name}`: a number;
 * - `{+name}`: more core text, or nothing; it stays English if it is unknown;
 * - `{=name}`: more core text, which must be known for the template to fit;
 * - `{*name}`: a list of core texts that end in brackets, as in `a (cause), b (cause)`.
 *
 * A translation writes each hole as `{name}`. In the English, `word(s)` and `stress(es)` stand for both singular and plural.
 */
export type Catalogue = Record<string, string>

export interface Template {
  /** The words before, between and after the holes. */
  fixed: string[]
  holes: { kind: string; name: string }[]
  translation: string
}

export const HOLE = /\{([#+=*]?)(\w+)\}/g
const PLURAL = /(?<=\S)\((e?s)\)/

function formsOf(english: string): string[] {
  return PLURAL.test(english) ? ['', '$1'].flatMap((ending) => formsOf(english.replace(PLURAL, ending))) : [english]
}

export function templatesOf(english: string, translation: string): Template[] {
  return formsOf(english).map((form) => ({
    fixed: form.split(HOLE).filter((_, index) => index % 3 === 0),
    holes: [...form.matchAll(HOLE)].map(([, kind, name]) => ({ kind, name })),
    translation,
  }))
}

export function filled({ holes, translation }: Template, values: string[]): string {
  return translation.replace(HOLE, (_, __, name) => values[holes.findIndex((hole) => hole.name === name)])
}
