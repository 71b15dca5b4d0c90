export default {
  'the program uses this name itself; choose another': 'この名前はプログラムが使います。別の名前にしてください',
  'tiers are kept or hidden only in a blind share': '層を残したり隠したりできるのは、ブラインドの場合だけです',
  'name a folder, since each labeller gets a zip': 'ラベラーごとにzipを作るので、フォルダーを指定してください',
  'name each labeller once': '同じラベラーを二度指定しないでください',
  'The zips written so far stay.': 'ここまでに書き出したzipは残ります。',
  'there are too few recordings ({n}) to give each labeller one': '録音が少なく（{n}件）、全員に行き渡りません',
  'nothing was merged, since {cause}. Ask for it again.':
    '何もマージしていません（{cause}）。ファイルをもう一度入手してください。',
  'this is neither a pack nor a Tonewright project': 'パックでもTonewrightのプロジェクトでもありません',
  'is not in this project, so its work was not taken': 'このプロジェクトにないため、作業を取り込んでいません',
  'has been divided among speakers that this project lacks, so its work was not taken':
    'このプロジェクトにない話者に分割されているため、作業を取り込んでいません',
  'and {n} other recordings are not in this project, so their work was not taken':
    'ほか{n}件の録音はこのプロジェクトにないため、作業を取り込んでいません',
  Merging: 'マージ中',
  'Nothing was merged.': '何もマージしていません。',
  'Merge a colleague’s work': '同僚の作業をマージ',
  'it has no recording in common with this project, so nothing was merged':
    'このプロジェクトと共通の録音がないため、何もマージしていません',
  '(nothing)': '（なし）',
  '(deleted)': '（削除）',
  'to do': '未完了',
  done: '完了',
  flagged: '要確認',
  'made unvoiced': '無声に修正',
  'as tracked': '抽出されたまま',
  'another speaker': '別の話者',
  'Settle a difference': '相違を解決',
  'there is no open difference "{id}"': '未解決の相違「{id}」はありません',
}
