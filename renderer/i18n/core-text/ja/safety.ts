import type { Catalogue } from '../template.ts'

/** The project file, its backups and packs, and the audio that it points to. */
export const SAFETY: Catalogue = {
  'this is not a Tonewright project': 'Tonewrightのプロジェクトではありません',
  'the project file is damaged; restore a backup from before the damage. "tonewright backups" lists those in {folder}':
    'プロジェクトファイルが破損しています。破損前のバックアップを復元してください。{folder}にあるバックアップは「tonewright backups」で一覧できます',
  'the project file is damaged, and there is no backup of it in {folder}. Keep the file, and go back to a copy of your own.':
    'プロジェクトファイルが破損しており、{folder}にバックアップもありません。このファイルは残したまま、お手元のコピーを使ってください。',
  'it has been cut short': '途中で切れています',
  'the project in this pack is damaged; ask for the pack again':
    'パック内のプロジェクトが破損しています。パックをもう一度入手してください',
  'the disk is full; the last change was not made': 'ディスクに空きがありません。最後の変更は反映されていません',
  'the project or its folder is read-only, or the file was moved while it was open':
    'プロジェクトかそのフォルダーが読み取り専用であるか、開いている間にファイルが移動されました',
  'the project cannot be opened; check that its folder may be written to':
    'プロジェクトを開けません。フォルダーに書き込めるか確認してください',
  'another program is writing to the project; try again when it has finished':
    '別のプログラムがプロジェクトに書き込んでいます。終わってからもう一度お試しください',
  'database is locked': 'データベースがロックされています',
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
  'a newer Tonewright wrote this project (format {found}; this one reads up to {known}). Update Tonewright to open it. The file was not changed.':
    '新しいTonewrightで作成されたプロジェクトです（形式{found}、この版は形式{known}まで対応）。開くにはTonewrightを更新してください。ファイルは変更していません。',
  'an earlier Tonewright wrote this project, and updating it needs a file and a folder that may be written to. Copy it, with its audio, to such a place. The file was not changed.':
    '以前のTonewrightで作成されたプロジェクトで、更新するにはファイルとフォルダーへの書き込みが必要です。音声と一緒に、書き込める場所へコピーしてください。ファイルは変更していません。',
  'a backup is being restored; try again in a moment': 'バックアップを復元中です。少し待ってからもう一度お試しください',
  'this file exists already. Open it, or choose another name.':
    'このファイルはすでにあります。開くか、別の名前を選んでください。',
  'this file exists already. Choose another name.': 'このファイルはすでにあります。別の名前を選んでください。',
  'The files accepted so far stay accepted.': 'ここまでに採用したファイルはそのまま残ります。',
  'Reading the new audio': '新しい音声を読み込み中',
  'this is not audio': '音声ではありません',
  'has not changed': '変更されていません',
  'lasts {now} s and not {before} s, so check that the labels still fit':
    '長さが{before}秒から{now}秒に変わりました。ラベルが合っているか確認してください',
  'Put it back, or relink it from the folder to which it has moved.':
    '元の場所に戻すか、移動先のフォルダーから再リンクしてください。',
  'Put the original back, or accept the new file, which keeps the labels.':
    '元のファイルを戻すか、新しいファイルを採用してください。採用してもラベルは残ります。',
  'the audio is missing': '音声が見つかりません',
  'the audio is missing.': '音声が見つかりません。',
  'the audio has changed since it was imported': '読み込み後に音声が変更されています',
  'the audio has changed since it was imported.': '読み込み後に音声が変更されています。',
  'the audio has changed since it was imported, so its labels may not fit; put the original back, or accept the new file':
    '読み込み後に音声が変更されたため、ラベルが合わないおそれがあります。元のファイルを戻すか、新しいファイルを採用してください',
  'the audio cannot be read ({+cause})': '音声を読み込めません（{cause}）',
  'Check its permissions and its disk.': 'アクセス権とディスクを確認してください。',
  '{path} has no backup from the last day. Make one with "tonewright backup".':
    '{path}には過去1日のバックアップがありません。「tonewright backup」で作成してください。',
  'Your work is saved, but no backup could be made.':
    '作業内容は保存されていますが、バックアップを作成できませんでした。',
  'the project is damaged, so the copy was set apart and the earlier backups were kept. Verify the project.':
    'プロジェクトが破損しているため、コピーは別に保管し、以前のバックアップを残しました。プロジェクトを検査してください。',
  'Copying the project': 'プロジェクトをコピー中',
  'Checking the copy': 'コピーを検査中',
  'No backup was made.': 'バックアップは作成していません。',
  'there is no such project, and no backup of one.': 'そのプロジェクトも、そのバックアップもありません。',
  'The project is as it was.': 'プロジェクトは元のままです。',
  'there is no backup "{name}" in {folder}': '{folder}にバックアップ「{name}」はありません',
  'Restoring the backup': 'バックアップを復元中',
  'the backup {name} cannot be used: {+cause}. Choose another.':
    'バックアップ{name}は使用できません：{cause}。別のものを選んでください。',
  Packing: 'パックを作成中',
  'the project was not packed, since {+cause}. Verify it.':
    'パックを作成しませんでした：{cause}。プロジェクトを検査してください。',
  '{path} could not be read ({+cause})': '{path}を読み込めませんでした（{cause}）',
  'No zip was written.': 'zipファイルは書き出していません。',
  'a file of this name has appeared meanwhile': '途中で同じ名前のファイルが作成されました',
  'has changed since it was imported, and was packed as it is now':
    '読み込み後に変更されています。現在の内容でパックに入れました',
  'Nothing was relinked.': '何も再リンクしていません。',
  'Listing files': 'ファイルを列挙中',
  'Comparing files of the same name': '同じ名前のファイルを比較中',
  'Looking for renamed files': '名前が変わったファイルを検索中',
  Unpacking: 'パックを展開中',
  'an entry would lie outside the folder ({+cause})': 'フォルダーの外に展開される項目があります（{cause}）',
  'this is not a whole zip file ({+cause})': '完全なzipファイルではありません（{cause}）',
  'a pack has at most {n} entries': 'パックの項目は{n}個までです',
  'the entry {name} is a link': '項目{name}はリンクです',
  "the entry {name} cannot be a file's name": '項目{name}はファイル名にできません',
  'the entry {name} is damaged; ask for the pack again': '項目{name}が破損しています。パックをもう一度入手してください',
  'a pack holds one Tonewright project, and this has {n}':
    'パックに入るTonewrightのプロジェクトは1つですが、これには{n}個あります',
  "the entry {name} lies outside the project's folder": '項目{name}がプロジェクトのフォルダーの外にあります',
  'it would unpack to {size}, over {n} times its size, as no pack does':
    '展開すると元の{n}倍を超える{size}になります。正しいパックではありえない大きさです',
  'it needs {size}, and {folder} has room for {room}': '{size}が必要ですが、{folder}の空きは{room}です',
  'Nothing was unpacked.': '何も展開していません。',
  'Restore a backup from before the damage; the present file is kept.':
    '破損前のバックアップを復元してください。現在のファイルも残ります。',
  'There is no backup. Look the tier through, or add it again from its label file.':
    'バックアップがありません。層の内容を見直すか、ラベルファイルから追加し直してください。',
  'There is no backup. Keep this file, and go back to a copy of your own.':
    'バックアップがありません。このファイルは残したまま、お手元のコピーに戻ってください。',
  'There is no backup. Export the labels and import them into a new project.':
    'バックアップがありません。ラベルを書き出して、新しいプロジェクトに読み込んでください。',
  'this is not a project file.': 'プロジェクトファイルではありません。',
  'there is no such project.': 'そのプロジェクトはありません。',
  '{=cause} A backup of it can be restored.': '{cause}バックアップから復元できます。',
  'Checking the project file': 'プロジェクトファイルを検査中',
  'Checking the audio': '音声を検査中',
  'the file is damaged ({+cause})': 'ファイルが破損しています（{cause}）',
  '{#n} of the rows in {table} belong to {parent} that are gone': '{table}の{n}行が、すでにない{parent}に属しています',
  '{#n} of the values in {table}.{column} cannot be read': '{table}.{column}の値{n}個を読み込めません',
  'the labels of tier "{tier}" are not those that were saved': '層「{tier}」のラベルが保存時と異なります',
  'the F0 corrections are not those that were saved': 'F0の修正が保存時と異なります',
  'the F0 track is not as long as the recording': 'F0の長さが録音と一致しません',
  'the outline of the waveform is incomplete': '波形の概形が不完全です',
  'the inventory "{name}" lacks values for some of its units': 'クラス体系「{name}」の一部の単位に値がありません',
  'the listening test "{name}" has a sound that is cut short': '聴取実験「{name}」に途中で切れた刺激音があります',
  'the model set "{name}" has a contour that cannot be read': 'モデルセット「{name}」に読み込めない曲線があります',
  'the file holds no Tonewright project': 'ファイルにTonewrightのプロジェクトが入っていません',
}
