export default {
  'The tier "{tier}" still has open differences between labellers in {count} recording, where the labels of {names} were used. Adjudicate them first. | The tier "{tier}" still has open differences between labellers in {count} recordings, where the labels of {names} were used. Adjudicate them first.':
    '層「{tier}」には、{count}件の録音でラベラー間の相違が未裁定のまま残っており、そこでは{names}のラベルを使いました。先に裁定してください。',
  'In {count} recording, no labeller’s version of "{tier}" was used, since it has no consensus yet. Adjudicate it first. | In {count} recordings, no labeller’s version of "{tier}" was used, since it has no consensus yet. Adjudicate it first.':
    '{count}件の録音では、層「{tier}」の合意がまだないため、どのラベラーの版も使っていません。先に裁定してください。',
  'the record of merged edits is incomplete': 'マージした編集の記録が不完全です',
  'the speaker {speaker} holds two voices, around {low} and {high} Hz, and each is normalised apart. Split them in Corpus, or with `tonewright split-voices`.':
    '話者{speaker}には約{low} Hzと約{high} Hzの二つの声があり、それぞれ別に正規化します。コーパス画面または`tonewright split-voices`で分けてください。',
  'there is no {kind} "{name}". Choose from: {names}.': '{kind}「{name}」はありません。次から選んでください：{names}',
  'it has been cut short': '途中で切れています',
  'the backup {name} cannot be used: {cause}. Choose another.':
    'バックアップ{name}は使用できません：{cause}。別のものを選んでください。',
  'the project file is damaged; restore a backup from before the damage. "tonewright backups" lists those in {folder}':
    'プロジェクトファイルが破損しています。破損前のバックアップを復元してください。{folder}にあるバックアップは「tonewright backups」で一覧できます',
  'the project file is damaged, and there is no backup of it in {folder}. Keep the file, and go back to a copy of your own.':
    'プロジェクトファイルが破損しており、{folder}にバックアップもありません。このファイルは残したまま、お手元のコピーを使ってください。',
  '{recording} was changed by another window or command meanwhile, so this edit was not made.':
    '{recording}が別のウィンドウかコマンドで変更されたため、この編集は行われませんでした。',
  'The inventory of that edit is no longer as it was.': 'その編集の対象だったクラス体系は、すでに変わっています。',
  'The recording’s history has no entry {n}.': 'この録音の履歴に項目{n}はありません。',
  'Restore the first state': '最初の状態に復元',
  'Restore state {n}': '状態{n}に復元',
  'the file is damaged ({cause})': 'ファイルが破損しています（{cause}）',
  '{n} of the rows in {table} belong to {parent} that are gone': '{table}の{n}行が、すでにない{parent}に属しています',
  '{n} of the values in {table}.{column} cannot be read': '{table}.{column}の値{n}個を読み込めません',
  'the labels of tier "{tier}" are not those that were saved': '層「{tier}」のラベルが保存時と異なります',
  'the F0 corrections are not those that were saved': 'F0の修正が保存時と異なります',
  'the F0 track is not as long as the recording': 'F0の長さが録音と一致しません',
  'the outline of the waveform is incomplete': '波形の概形が不完全です',
  'the inventory "{name}" lacks values for some of its units': 'クラス体系「{name}」の一部の単位に値がありません',
  'the listening test "{name}" has a sound that is cut short': '聴取実験「{name}」に途中で切れた刺激音があります',
  'the model set "{name}" has a contour that cannot be read': 'モデルセット「{name}」に読み込めない曲線があります',
  'the file holds no Tonewright project': 'ファイルにTonewrightのプロジェクトが入っていません',
  'this is not a Tonewright project': 'Tonewrightのプロジェクトではありません',
  'a newer Tonewright wrote this project (format {found}; this one reads up to {known}). Update Tonewright to open it. The file was not changed.':
    '新しいTonewrightで作成されたプロジェクトです（形式{found}、この版は形式{known}まで対応）。開くにはTonewrightを更新してください。ファイルは変更していません。',
  'an earlier Tonewright wrote this project, and updating it needs a file and a folder that may be written to. Copy it, with its audio, to such a place. The file was not changed.':
    '以前のTonewrightで作成されたプロジェクトで、更新するにはファイルとフォルダーへの書き込みが必要です。音声と一緒に、書き込める場所へコピーしてください。ファイルは変更していません。',
  'the disk is full; the last change was not made': 'ディスクに空きがありません。最後の変更は反映されていません',
  'the project or its folder is read-only, or the file was moved while it was open':
    'プロジェクトかそのフォルダーが読み取り専用であるか、開いている間にファイルが移動されました',
  'the project cannot be opened; check that its folder may be written to':
    'プロジェクトを開けません。フォルダーに書き込めるか確認してください',
  'another program is writing to the project; try again when it has finished':
    '別のプログラムがプロジェクトに書き込んでいます。終わってからもう一度お試しください',
  'the disk failed to read or write; the last change was not made':
    'ディスクの読み書きに失敗しました。最後の変更は反映されていません',
  'something that this needs was removed from the project meanwhile; try again':
    '必要なものが途中でプロジェクトから削除されました。もう一度お試しください',
  'there is no such project. Importing recordings creates one.':
    'そのプロジェクトはありません。録音を読み込むと作成されます。',
  'this is a folder. Name a project file, such as study{extension}.':
    'これはフォルダーです。study{extension}のようなプロジェクトファイルを指定してください。',
  'the project was closed or restored from a backup meanwhile; try again':
    '途中でプロジェクトが閉じられたか、バックアップから復元されました。もう一度お試しください',
  'The removal was made, but traces of it may stay in the project file. {cause}':
    '削除しましたが、プロジェクトファイルに痕跡が残っているおそれがあります。{cause}',
  'there is no recording {id}': '録音{id}はありません',
  'What that edit removed is no longer in the project.': 'その編集で削除したものは、すでにプロジェクトにありません。',
  'this file held what was removed, and is gone or unusable. A backup from before the removal may have it.':
    '削除した内容を保持していたファイルがないか、使えません。削除前のバックアップに残っている場合があります。',
  '{name} has been imported again and edited since. Undo those edits first.':
    '{name}はその後に再び読み込まれ、編集されています。先にその編集を元に戻してください。',
  'there is no speaker "{speaker}". Its speakers are: {names}.':
    '話者「{speaker}」はいません。登録されている話者：{names}。',
  'there is a speaker "{speaker}" already. To merge the two, assign the recordings.':
    '話者「{speaker}」はすでにいます。統合するには、録音の話者を変更してください。',
  'A temporary file could not be used ({cause}). Make room in the temporary folder, or name another in TMPDIR (on Windows, TMP).':
    '一時ファイルを使用できませんでした（{cause}）。一時フォルダーに空きを作るか、TMPDIR（WindowsではTMP）で別のフォルダーを指定してください。',
  'Move a unit of a removed recording': '削除した録音の単位を移動',
  'no syllables: the tier "{tier}" has no labels; label it, or take its role away to have them found':
    '音節がありません：層「{tier}」にラベルがありません。ラベルを付けるか、役割を外して自動で求めてください',
  'no syllables: its phone set finds no vowel in the tier "{tier}"; check the labels and the phone set':
    '音節がありません：この音素セットでは層「{tier}」に母音が見つかりません。ラベルと音素セットを確認してください',
  'no syllables: no speech was found under the words of the tier "{tier}"':
    '音節がありません：層「{tier}」の単語の区間に音声が見つかりません',
  'no syllables: its voiced sounds are too short or too weak': '音節がありません：有声音が短すぎるか弱すぎます',
}
