export default {
  'keeps the F0 that was imported for its earlier audio': '以前の音声に対して読み込んだF0がそのまま残ります',
  'The files accepted so far stay accepted.': 'ここまでに採用したファイルはそのまま残ります。',
  'Reading the new audio': '新しい音声を読み込み中',
  'this is not audio': '音声ではありません',
  'has not changed': '変更されていません',
  'lasts {now} s and not {before} s, so check that the labels still fit':
    '長さが{before}秒から{now}秒に変わりました。ラベルが合っているか確認してください',
  'there is no such project, and no backup of one.': 'そのプロジェクトも、そのバックアップもありません。',
  'The project is as it was.': 'プロジェクトは元のままです。',
  'there is no backup "{name}" in {folder}': '{folder}にバックアップ「{name}」はありません',
  'Restoring the backup': 'バックアップを復元中',
  'Comparing files of the same name': '同じ名前のファイルを比較中',
  'Looking for renamed files': '名前が変わったファイルを検索中',
  'this file exists already. Choose another name.': 'このファイルはすでにあります。別の名前を選んでください。',
  'the project was not packed, since {cause}. Verify it.':
    'パックを作成しませんでした：{cause}。プロジェクトを検査してください。',
  '{path} could not be read ({cause})': '{path}を読み込めませんでした（{cause}）',
  Packing: 'パックを作成中',
  'the audio is missing': '音声が見つかりません',
  'No zip was written.': 'zipファイルは書き出していません。',
  'a file of this name has appeared meanwhile': '途中で同じ名前のファイルが作成されました',
  'has changed since it was imported, and was packed as it is now':
    '読み込み後に変更されています。現在の内容でパックに入れました',
  'Nothing was relinked.': '何も再リンクしていません。',
  'Listing files': 'ファイルを列挙中',
  'an entry would lie outside the folder ({cause})': 'フォルダーの外に展開される項目があります（{cause}）',
  'this is not a whole zip file. Choose the pack as it was sent, or ask for it again.':
    '完全なzipファイルではありません。送られたままのパックを選ぶか、再送を依頼してください。',
  'this is not a whole zip file ({cause})': '完全なzipファイルではありません（{cause}）',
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
  Unpacking: 'パックを展開中',
  'the project in this pack is damaged; ask for the pack again':
    'パック内のプロジェクトが破損しています。パックをもう一度入手してください',
  'Nothing was unpacked.': '何も展開していません。',
  'Restore a backup from before the damage; the present file is kept.':
    '破損前のバックアップを復元してください。現在のファイルも残ります。',
  'There is no backup. Look the tier through, or add it again from its label file.':
    'バックアップがありません。層の内容を見直すか、ラベルファイルから追加し直してください。',
  'There is no backup. Keep this file, and go back to a copy of your own.':
    'バックアップがありません。このファイルは残したまま、お手元のコピーに戻ってください。',
  'There is no backup. Export the labels and import them into a new project.':
    'バックアップがありません。ラベルを書き出して、新しいプロジェクトに読み込んでください。',
  'Nothing was changed.': '何も変更していません。',
  'this is not a project file.': 'プロジェクトファイルではありません。',
  'there is no such project.': 'そのプロジェクトはありません。',
  '{cause} A backup of it can be restored.': '{cause}バックアップから復元できます。',
  'Checking the project file': 'プロジェクトファイルを検査中',
  'Checking the audio': '音声を検査中',
  'the audio has changed since it was imported': '読み込み後に音声が変更されています',
  'the audio cannot be read ({cause})': '音声を読み込めません（{cause}）',
  'Check its permissions and its disk.': 'アクセス権とディスクを確認してください。',
}
