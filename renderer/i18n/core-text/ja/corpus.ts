import type { Catalogue } from '../template.ts'

/** Importing, analysing, removing and exporting recordings. */
export const CORPUS: Catalogue = {
  'neither audio nor labels in a known format': '対応する形式の音声でもラベルでもありません',
  'holds a track, not labels; if it is F0, `tonewright import-f0` reads it':
    'ラベルではなくトラックです。F0であれば「tonewright import-f0」で読み込めます',
  'changed while it was being read; try again': '読み込み中に変更されました。もう一度お試しください',
  'this is audio, not F0': 'F0ではなく音声です',
  'the file changed during the import; import it again': '読み込み中にファイルが変更されました。読み込み直してください',
  'There is no phone set "{name}". Choose one of {names}, or give a phone-set file.':
    '音素セット「{name}」はありません。{names}から選ぶか、音素セットのファイルを指定してください。',
  'a label cannot be empty or contain spaces': 'ラベルは空にできず、空白も使えません',
  'list at least one vowel': '母音を1つ以上挙げてください',
  '"{label}" is already among the {group}': '「{label}」はすでに{group}に含まれています',
  '"{label}" is not one of this set\'s consonants': '「{label}」はこのセットの子音ではありません',
  'its speaker was changed during the analysis; analyse again': '分析中に話者が変更されました。分析し直してください',
  'Tracking F0': 'F0を抽出中',
  'Finding syllables': '音節を検出中',
  'Finding each speaker’s range': '話者ごとのF0範囲を推定中',
  'silent: no voiced speech was found, so it has no contours to classify':
    '無音です。有声音が見つからないため、分類できる曲線がありません',
  'silent or whispered: no voiced speech was found, so it has no contours to classify':
    '無音かささやき声です。有声音が見つからないため、分類できる曲線がありません',
  'What was analysed so far is kept; analyse again to carry on.':
    'ここまでの分析結果は残ります。もう一度分析すると続きから再開します。',
  'the project': 'プロジェクト',
  'repeats {tiers} of {+files}': '{tiers}が{files}と重複しています',
  '{=repeated}; it adds only {tiers}': '{repeated}。{tiers}だけを追加します',
  'channel {n} of the dialogue is used, which its XML labels': 'XMLがラベル付けしている、対話のチャネル{n}を使います',
  'channel {n} of the dialogue is used, which its XML labels, and not {chosen}':
    'チャネル{chosen}ではなく、XMLがラベル付けしている対話のチャネル{n}を使います',
  'channel {n} of the dialogue is used, but no XML says which is labelled; in CSJ that is usually channel 2':
    '対話のチャネル{n}を使いますが、ラベルの対象を示すXMLがありません。CSJでは通常チャネル2です',
  'one side of a dialogue; {file} is used': '対話の片側です。{file}を使います',
  'fits several recordings equally; name the speaker, or put it in a folder named as its audio’s is':
    '複数の録音に同じように当てはまります。話者を指定するか、音声と同じ名前のフォルダーに入れてください',
  'no recording is named {name}': '{name}という名前の録音はありません',
  '{audio} has a nearer F0 file, or is another speaker’s':
    '{audio}には、より近くに別のF0ファイルがあるか、別の話者のものです',
  '{audio} has several speakers; name the speaker': '{audio}には複数の話者がいます。話者を指定してください',
  '{recording} takes the {format} in {path}': '{recording}には{path}の{format}を使います',
  'there is a speaker "{speaker}" already. To merge the two, assign the recordings.':
    '話者「{speaker}」はすでにいます。統合するには、録音の話者を変更してください。',
  'The labels run to {end} s, but the audio ends at {seconds} s.':
    'ラベルは{end}秒までありますが、音声は{seconds}秒で終わっています。',
  'there is no speaker "{speaker}"': '話者「{speaker}」はいません',
  'there is no speaker "{speaker}". Its speakers are: {names}.':
    '話者「{speaker}」はいません。登録されている話者：{names}。',
  'the audio ends at {+time}': '音声は{time}で終わります',
  '{recording} has this F0 already': '{recording}にはすでにこのF0があります',
  'it starts at {+time}, but {=end}; times must be in seconds':
    '{time}から始まりますが、{end}。時刻の単位は秒にしてください',
  'it runs to {+time}, but {=end}': '{time}まで続きますが、{end}',
  'it has no voiced frame': '有声フレームがありません',
  'it replaces the F0 imported from {path}': '{path}から読み込んだF0を置き換えます',
  'no frame of the {format} has an F0': '{format}のどのフレームにもF0がありません',
  'of its {n} contours, the {format} "{name}" was used': '{n}本の曲線のうち、{format}「{name}」を使いました',
  'Nothing was imported.': '何も読み込んでいません。',
  'What was imported so far is kept; import again to carry on.':
    'ここまでに読み込んだ内容は残ります。もう一度読み込むと続きから再開します。',
  'Importing F0': 'F0を読み込み中',
  'The recordings that were not reached keep their imported F0.': '未処理の録音には、読み込んだF0がそのまま残ります。',
  'an encoding is given for this file, but it is not imported.':
    '文字コードが指定されていますが、このファイルは読み込みの対象ではありません。',
  'no readable label file is named {name}': '{name}という名前の読み込めるラベルファイルがありません',
  '"{tier}" of {recording}': '{recording}の「{tier}」',
  ' and {#n} more': 'ほか{n}件',
  'Nothing was imported: the refresh would replace edits made in the project to {+tiers}{+more}. Look at them with --preview, then choose --edits keep or --edits replace.':
    '何も読み込んでいません。更新すると、プロジェクト内での編集（{tiers}{more}）が置き換えられます。プレビューで確認し、編集を残すか置き換えるかを選んでください。',
  Storing: '保存中',
  'no readable audio is named {name}': '{name}という名前の読み込める音声がありません',
  'no readable audio is named {name} or {other}': '{name}または{other}という名前の読み込める音声がありません',
  'fits {audio} and {rival} equally; import it together with its own audio alone':
    '{audio}と{rival}に同じように当てはまります。対応する音声だけと一緒に読み込んでください',
  '{audio} has a nearer {extension} file': '{audio}には、より近くに別の{extension}ファイルがあります',
  '{audio} is another speaker’s': '{audio}は別の話者のものです',
  'the same as {path}': '{path}と同じ内容です',
  'has changed since it was imported; the project keeps its labels unless you refresh them':
    '読み込み後に変更されています。更新しない限り、プロジェクトのラベルはそのままです',
  'the labels': 'ラベル',
  'the labels of {part}': '{part}のラベル',
  '{=labels} run to {end} s, but the audio ends at {time} s':
    '{labels}は{end}秒まで続きますが、音声は{time}秒で終わります',
  'has no labels for {part}': '{part}のラベルがありません',
  'labels channel {labelled}, but the recording was imported with channel {imported}':
    'チャネル{labelled}のラベルですが、録音はチャネル{imported}で読み込まれています',
  '{#n} of its {all} parts is left out': '{all}部分のうち{n}部分を除外します',
  '{#n} of its {all} parts are left out': '{all}部分のうち{n}部分を除外します',
  'read as {encoding}, which is a guess; choose the encoding if it is wrong':
    '文字コードを{encoding}と推定して読み込みました。違う場合は文字コードを選んでください',
  'read as {encoding}, which is a guess': '文字コードを{encoding}と推定して読み込みました',
  'already in the project': 'すでにプロジェクトにあります',
  '{=known}, which now finds it here': '{known}。今後はこの場所を参照します',
  'the recording is silent: every sample is zero': '録音が無音です。すべてのサンプルが0です',
  'has {#n} channels; the first is used': '{n}チャネルあります。最初のチャネルを使います',
  '{file} beside it is used': '同じ場所の{file}を使います',
  'has changed since it was imported; rename it to import it as a new recording':
    '読み込み後に変更されています。新しい録音として読み込むには名前を変えてください',
  'The role {role} needs a tier of {=type}s, and "{tier}" is not one.':
    '役割{role}には{type}の層が必要ですが、「{tier}」は違います。',
  'No label file has a tier "{tier}". The tiers are: {names}.':
    '層「{tier}」のあるラベルファイルがありません。存在する層：{names}。',
  'the phone set {name} lacks these labels of speaker {speaker}: {labels}':
    '音素セット{name}には、話者{speaker}の次のラベルがありません：{labels}',
  'no phone set fits the labels of speaker {speaker}, so syllables come from the signal; choose a phone set':
    '話者{speaker}のラベルに合う音素セットがないため、音節は信号から求めます。音素セットを選んでください',
  'import the table by itself, or refresh, to apply it': '適用するには、表だけを読み込むか、更新してください',
  'several recordings are named {name}; give its folder too':
    '{name}という名前の録音が複数あります。フォルダーも指定してください',
  'the speaker’s name is too long': '話者名が長すぎます',
  '{recording} is given to {speaker} already': '{recording}はすでに{speaker}に割り当てられています',
  'the project gives {recording} to {speaker}; {=advice}':
    'プロジェクトでは{recording}は{speaker}に割り当てられています。{advice}',
  'lists speakers, but neither their recordings nor their ranges': '話者は挙げられていますが、録音もF0範囲もありません',
  'a range needs a floor below a ceiling, both from 30 to 1600 Hz':
    '範囲は下限を上限より低くし、どちらも30〜1600 Hzにしてください',
  'no recording is of speaker {speaker}': '話者{speaker}の録音はありません',
  '{speaker} is given {range} already': '{speaker}にはすでに{range}が指定されています',
  'the project gives {speaker} {#floor}–{ceiling}; {=advice}':
    'プロジェクトでは{speaker}の範囲は{floor}〜{ceiling}です。{advice}',
  'The classifier is as it was.': '識別器は元のままです。',
  '{#n} frames have a corrected class, and retraining needs {least}. Correct more in Label.':
    '種別を修正したフレームは{n}個ですが、再学習には{least}個必要です。「ラベル」画面でさらに修正してください。',
  'Measuring corrected frames': '修正済みフレームを計測中',
  'Retraining the classifier': '識別器を再学習中',
  'there are no corrected frames to learn from': '学習に使える修正済みフレームがありません',
  'the frame classifier is damaged or was made by another version; retrain it':
    'フレーム識別器が破損しているか、別の版で作成されています。再学習してください',
  'give both limits, or neither': '下限と上限は、両方指定するか両方省いてください',
  'the floor must lie below the ceiling': '下限は上限より低くしてください',
  'F0 cannot be tracked from {floor} to {ceiling} Hz: the floor must be below the ceiling, and both between {least} and {most} Hz.':
    '{floor}〜{ceiling} HzではF0を抽出できません。下限を上限より低くし、どちらも{least}〜{most} Hzにしてください。',
  'Nothing was imported: {path} changed during the import. Import again.':
    '何も読み込んでいません。読み込み中に{path}が変更されました。読み込み直してください。',
  'name the recordings, a speaker or a corpus': '録音、話者、コーパスのいずれかを指定してください',
  'no recording is of that speaker and corpus.': 'その話者とコーパスに該当する録音はありません。',
  'Several recordings are named "{name}". Say which with --speaker or --corpus.':
    '「{name}」という名前の録音が複数あります。話者かコーパスを指定してください。',
  'Nothing was removed.': '何も削除していません。',
  'Nothing was removed: {+cause}': '何も削除していません：{cause}',
  'Removing recordings': '録音を削除中',
  'Nothing was removed: the recordings were changed during the backup. Try again.':
    '何も削除していません。バックアップ中に録音が変更されました。もう一度お試しください。',
  'there is no recording "{name}"': '録音「{name}」はありません',
  'there is no recording {#id}': '録音{id}はありません',
  'Several recordings are named "{name}". Write {speaker}/{recording}, say.':
    '「{name}」という名前の録音が複数あります。{speaker}/{recording}のように指定してください。',
  '{recording} has no F0 yet. Analyse it first.': '{recording}にはまだF0がありません。先に分析してください。',
  'there are no recordings yet. Import some first.': '録音がまだありません。先に読み込んでください。',
  'there are no recordings. Import some first.': '録音がありません。先に読み込んでください。',
  'has no tiers yet': '層がまだありません',
  'has no labels yet': 'ラベルがまだありません',
  'has not been analysed yet': 'まだ分析されていません',
  'has not been analysed yet, or has no voiced frame': 'まだ分析されていないか、有声フレームがありません',
  'Recordings can be chosen only for an export of labels, F0 or skeletons.':
    '録音を選べるのは、ラベル、F0、骨格の書き出しだけです。',
  'there is nothing to export. Import and analyse first.':
    '書き出すものがありません。先に読み込みと分析を行ってください。',
  'is empty': '空です',
  'was added during the export': '書き出し中に追加されました',
  'tier "{tier}" {=cause}, and has no file': '層「{tier}」は{cause}。ファイルは作成していません',
  'tier "{tier}" is empty, so it has no rows': '層「{tier}」は空のため、行がありません',
}
