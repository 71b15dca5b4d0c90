export default {
  'Set {names}': '{names}の設定',
  'Remove the attribute {name}': '属性{name}の削除',
  'give a name of 1 to 100 characters, and a value of at most 2000': '名前は1〜100文字、値は2000文字以内にしてください',
  'give the two voices different names': '二つの声には別々の名前を付けてください',
  'Nothing was split.': '何も分けていません。',
  'Keep {speaker} as one voice': '{speaker}を一つの声のままにする',
  'Split {speaker} into two voices': '{speaker}を二つの声に分ける',
  'no two clearly different voices were found in the recordings of {speaker}. `tonewright assign` divides them by hand.':
    '{speaker}の録音には、はっきり異なる二つの声は見つかりませんでした。手動で分けるには`tonewright assign`を使います。',
  'this Praat Collection holds no TextGrid, Pitch or PitchTier':
    'このPraat CollectionにはTextGridもPitchもPitchTierもありません',
  'Several recordings are named "{name}". Say which with --speaker or --corpus.':
    '「{name}」という名前の録音が複数あります。話者かコーパスを指定してください。',
  'Nothing was removed.': '何も削除していません。',
  'Nothing was removed: {cause}': '何も削除していません：{cause}',
  'Removing recordings': '録音を削除中',
  'Remove a recording': '録音を削除',
  'Remove {count} recordings': '録音{count}件を削除',
  'Nothing was removed: the recordings were changed during the backup. Try again.':
    '何も削除していません。バックアップ中に録音が変更されました。もう一度お試しください。',
  'give both limits, or neither': '下限と上限は、両方指定するか両方省いてください',
  'Set the F0 range of {speaker}': '{speaker}のF0範囲を設定',
  'Give recordings to {speaker}': '録音の話者を{speaker}に変更',
  'Rename the speaker {speaker} to {name}': '話者{speaker}の名前を{name}に変更',
  'the recording holds no samples': '録音にサンプルがありません',
  'neither audio nor labels in a known format': '対応する形式の音声でもラベルでもありません',
  'holds a track, not labels; if it is F0, `tonewright import-f0` reads it':
    'ラベルではなくトラックです。F0であれば「tonewright import-f0」で読み込めます',
  'changed while it was being read; try again': '読み込み中に変更されました。もう一度お試しください',
  '{recording} is divided among its speakers already.': '{recording}はすでに話者ごとに分けられています。',
  'Divide recordings among their speakers': '録音を話者ごとに分割',
  'Give tiers to another speaker': '層を別の話者に割り当て',
  'No tier was moved.': '層は移動していません。',
  'The tier "{tier}" is the program’s, and follows the others.':
    '層「{tier}」はプログラムが作ったもので、ほかの層に従います。',
}
