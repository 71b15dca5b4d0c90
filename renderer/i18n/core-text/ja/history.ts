import type { Catalogue } from '../template.ts'

/** Edits to the project as a whole, their undo, and labels that come back from an export. */
export const HISTORY: Catalogue = {
  'X-JToBI rules': 'X-JToBI規則',
  'Add labels from files': 'ファイルからラベルを追加',
  'Remove a recording': '録音を削除',
  'Remove {#count} recordings': '録音{count}件を削除',
  'Set the F0 range of {speaker}': '{speaker}のF0範囲を設定',
  'Set the register of {speaker}': '{speaker}の声域を設定',
  'Give recordings to {speaker}': '録音の話者を{speaker}に変更',
  'Rename the speaker {speaker} to {name}': '話者{speaker}の名前を{name}に変更',
  'Delete the inventory {name}': 'クラス体系{name}を削除',
  'Delete the model set {name}': 'モデルセット{name}を削除',
  'Delete the listening test {name}': '聴取実験{name}を削除',
  'Merge {names}': '{names}を統合',
  'Split {name}': '{name}を分割',
  'Rename {name} to {other}': '{name}の名前を{other}に変更',
  'Move {label} of {recording} to {name}': '{recording}の{label}を{name}へ移動',
  'Go to {#count} classes': '{count}クラスの段階へ移動',
  'Later changes depend on this one. Take those back first.':
    'この変更に依存する後の変更があります。先にそちらを元に戻してください。',
  'The inventory of that edit is no longer as it was.': 'その編集の対象だったクラス体系は、すでに変わっています。',
  'What that edit removed is no longer in the project.': 'その編集で削除したものは、すでにプロジェクトにありません。',
  'The removal was made, but traces of it may stay in the project file. {+cause}':
    '削除しましたが、プロジェクトファイルに痕跡が残っているおそれがあります。{cause}',
  'this file held what was removed, and is gone or unusable. A backup from before the removal may have it.':
    '削除した内容を保持していたファイルがないか、使えません。削除前のバックアップに残っている場合があります。',
  '{name} has been imported again and edited since. Undo those edits first.':
    '{name}はその後に再び読み込まれ、編集されています。先にその編集を元に戻してください。',
  'Nothing was imported: another import has added {name} meanwhile. Import again.':
    '何も読み込んでいません。その間に別の読み込みが{name}を追加しました。もう一度読み込んでください。',
  'was exported from a recording that is no longer in the project':
    'すでにプロジェクトにない録音から書き出されたファイルです',
  'was exported from other audio than {audio}': '{audio}とは別の音声から書き出されたファイルです',
  'lies with the audio in {folder}, which has no readable {name}; {audio} is another speaker’s':
    '{folder}の音声に属しますが、そこには読める{name}がありません。{audio}は別の話者のものです',
  'this manifest is damaged, or from a newer Tonewright': 'このマニフェストは壊れているか、新しいTonewrightのものです',
  '{+cause}, so its files are paired by their names': '{cause}。そのため、ファイルは名前で対応付けます',
  'No recording has been worked on in both "{first}" and "{second}". Drafts count once they are accepted or edited, or the recording is marked done.':
    '「{first}」と「{second}」の両方で作業された録音がありません。下書きは、承認か編集をするか、録音を完了にすると対象になります。',
}
