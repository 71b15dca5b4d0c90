export default {
  'a vocabulary file': '語彙ファイル',
  'name two different tiers': '異なる2つの層を指定してください',
  'No recording has labels in both "{first}" and "{second}". The tiers are: {names}.':
    '「{first}」と「{second}」の両方にラベルのある録音がありません。存在する層：{names}。',
  'No recording has been worked on in both "{first}" and "{second}". Drafts count once they are accepted or edited, or the recording is marked done.':
    '「{first}」と「{second}」の両方で作業された録音がありません。下書きは、承認か編集をするか、録音を完了にすると対象になります。',
  'No recording has labels by two labellers in "{tiers}". The tiers are: {names}.':
    '「{tiers}」に2人のラベラーのラベルがある録音がありません。存在する層：{names}。',
  'No recording has labels in "{tier}" and in another of the tiers.':
    '「{tier}」とほかの層の両方にラベルのある録音がありません。',
  '"{tier}" and "{version}" are one tier in some recordings. Name each tier with its labeller, or give "{tier}" alone for all its versions.':
    '一部の録音では「{tier}」と「{version}」が同じ層です。各層をラベラー名付きで指定するか、「{tier}」だけを指定してすべての版を比較してください。',
  'has no intervals in "{unit}"': '「{unit}」に区間がありません',
  'No recording has intervals in "{unit}" to count by. The interval tiers are: {names}.':
    '数える単位にする「{unit}」の区間がどの録音にもありません。存在する区間層：{names}。',
  Agree: '一致率',
  '95 % interval': '95 %区間',
  'Cohen’s κ': 'Cohenのκ',
  'Fleiss’s κ': 'Fleissのκ',
  'Krippendorff’s α': 'Krippendorffのα',
  'Agreement on': '一致の対象',
  'All labels': 'すべてのラベル',
  'Marked or not': 'ラベルの有無',
  'Which label, where marked': 'ラベルがある箇所での種類',
  'Times given': '付与数',
  'Given by the other too': '相手も付与',
  Labeller: 'ラベラー',
  Against: '相手',
  '(all others)': '（ほかの全員）',
  Items: '項目数',
  Recordings: '録音数',
  'Settle the difference in {tier} at {time} s': '{tier}の{time}秒の相違を裁定',
  'Settle differences between labellers': 'ラベラー間の相違を裁定',
  'choose one way to settle the differences': '相違を裁定する方法を1つだけ選んでください',
  '--label goes with --at': '--labelは--atと一緒に指定してください',
  '--at goes with one recording': '--atには録音を1つ指定してください',
  'There is no open difference at {time} s.': '{time}秒に未裁定の相違はありません。',
  'Several differences are open at {time} s. Give --tier, and the recording as SPEAKER/NAME.':
    '{time}秒には未裁定の相違が複数あります。--tierを指定し、録音は「話者/名前」と書いてください。',
  'There is no version by "{name}". The labellers are: {names}.': '「{name}」の版はありません。ラベラー：{names}。',
  'The check was stopped.': '検査を中止しました。',
  'Checking labels': 'ラベルを検査中',
  'has no accent phrases to draft from: it needs an aligned Japanese transcript, HTS Japanese labels, or word and break tiers with accent marks':
    '下書きの元になるアクセント句がありません。アラインメント済みの日本語の書き起こし、日本語のHTSラベル、またはアクセント記号付きの単語層とBI層が必要です',
  'has a tier "speech" with a person’s labels; rename that tier to find the stretches again':
    '人が付けたラベルのある層「speech」があります。発話区間を検出し直すには、その層の名前を変えてください',
  'holds no speech': '発話がありません',
  'Find the stretches of speech': '発話区間を検出',
  'Finding speech': '発話区間を検出中',
  'has no interval tier "{tier}"': '区間層「{tier}」がありません',
  'no interval of "{tier}" is chosen. The interval tiers are: {names}.':
    '「{tier}」に該当する区間がありません。存在する区間層：{names}。',
  'has a person’s tones': '人が付けたトーンがあります',
  'has drafts already': 'すでに下書きがあります',
  'The drafts made so far are kept.': 'ここまでの下書きは残ります。',
  'Draft tones and breaks': 'トーンとBIを下書き',
  'Drafting tones': 'トーンを下書き中',
  'the text holds a broken character': '文字列に壊れた文字があります',
  'an item cannot end before it starts': '終了を開始より前にはできません',
  'a point must lie above 0 Hz': '点は0 Hzより高くしてください',
  'a point must lie below 20 kHz': '点は20 kHzより低くしてください',
  'a peak lies between its valleys in time': '山の時刻は両側の谷の間にしてください',
  'new items must be in order, and start between from and to': '新しい項目は時刻順に並べ、fromとtoの間で始めてください',
  'a new tier has a negative id': '新しい層のIDは負の数にしてください',
  'a tier keeps its type': '層の種類は変更できません',
  'new peaks must be in order, each at a time of its own between from and to':
    '新しい山は時刻順に並べ、fromとtoの間の互いに異なる時刻に置いてください',
  'Mark as to do': '状態を「未完了」に変更',
  'Mark as done': '状態を「完了」に変更',
  'Mark as flagged': '状態を「要確認」に変更',
  'a peak or valley at {time} s would lie outside the recording.': '{time}秒の山または谷が録音の範囲外になります。',
  'Edit the note': 'メモを編集',
  'There is nothing to undo.': '元に戻す操作はありません。',
  'There is nothing to redo.': 'やり直す操作はありません。',
  'Another window or command has edited this recording. Look at it before you undo.':
    '別のウィンドウかコマンドがこの録音を編集しました。元に戻す前に確認してください。',
  'Another window or command has edited this recording. Look at it before you redo.':
    '別のウィンドウかコマンドがこの録音を編集しました。やり直す前に確認してください。',
  'Later changes depend on this one. Take those back first.':
    'この変更に依存する後の変更があります。先にそちらを元に戻してください。',
  'has no tiers yet': '層がまだありません',
  'tier {tier} is empty, and has no file': '層{tier}は空のため、ファイルは作成していません',
  'tier {tier} was added during the export, and has no file':
    '層{tier}は書き出し中に追加されたため、ファイルは作成していません',
  'tier {tier} is empty, so it has no rows': '層{tier}は空のため、行がありません',
  'has no labels yet': 'ラベルがまだありません',
  'Find moras': 'モーラを検出',
  'Find syllables': '音節を検出',
  'The search was stopped.': '検索を中止しました。',
  'A replacement is for one label at a time, not a sequence.':
    '置換できるのは1つのラベルで、ラベルの並びは置換できません。',
  'The tier {tier} follows from the tones; replace those instead.':
    '層{tier}はトーンから導かれます。トーンのほうを置換してください。',
  'Nothing was replaced.': '何も置換していません。',
  'Replace {query} with “{replacement}”': '{query}を「{replacement}」に置換',
  '{pattern} took too long on the label "{label}"; use fewer repeats, and none inside another as in (a+)+':
    '{pattern}は、ラベル「{label}」で時間がかかりすぎたため中止しました。繰り返しを減らし、(a+)+のような入れ子は避けてください',
  'No recording has a tier "{tier}". The tiers are: {names}.':
    '層「{tier}」のある録音がありません。存在する層：{names}。',
  Searching: '検索中',
  'There is no vocabulary "{name}". The vocabularies are: {names}.':
    '語彙「{name}」はありません。存在する語彙：{names}。',
  'The type, role and vocabulary of the tier do not go together.': '層の種類、役割、語彙の組み合わせが合いません。',
  'Add the tier {tier}': '層「{tier}」を追加',
  'Add the X-JToBI tiers': 'X-JToBIの層を追加',
  'Show the tier {tier}': '層「{tier}」を表示',
  'Hide the tier {tier}': '層「{tier}」を非表示',
  '"{name}" is the name of a shipped vocabulary; choose another':
    '「{name}」は付属の語彙の名前です。別の名前を選んでください',
}
