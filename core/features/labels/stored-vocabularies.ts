import { vocabularySchema } from '../../methods/annotation/parse-vocabulary.ts'
import type { Vocabulary } from '../../methods/annotation/vocabulary.ts'
import type { Project } from '../../project/project.ts'

/** The project's own. */
export function storedVocabularies(project: Project): Vocabulary[] {
  const definitions = project.sql<string>('SELECT definition FROM vocabularies ORDER BY name').pluck().all()
  return definitions.map((definition) => vocabularySchema.parse(JSON.parse(definition)))
}

export function saveVocabulary(project: Project, vocabulary: Vocabulary): void {
  project.insert('INSERT OR REPLACE INTO vocabularies VALUES (?, ?)', vocabulary.name, JSON.stringify(vocabulary))
}
