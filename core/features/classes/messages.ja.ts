export default {
  'There is no tier "{tier}". Choose from: {names}.': '層「{tier}」はありません。次から選んでください：{names}。',
  'Stability was not measured.': '安定性は測定していません。',
  'The classes of "{name}" were learnt elsewhere, so there is no run to repeat.':
    '「{name}」のクラスは別の場所で学習されたため、繰り返せる学習がありません。',
  'One class is the same with every seed.': 'クラスが1つの場合、どの乱数シードでも結果は同じです。',
  'Learning with other seeds': '別の乱数シードで学習中',
  inventory: 'クラス体系',
  'there are no recordings yet. Import some first.': '録音がまだありません。先に読み込んでください。',
  'no chosen recording has been analysed yet. Analyse first.':
    '選んだ録音はどれもまだ分析されていません。先に分析してください。',
  'the recordings have no voiced speech, so there are no syllables to learn from.':
    '録音に有声音がないため、学習に使える音節がありません。',
  '{n} of {all} recordings are not analysed, and were left out': '録音{all}件のうち{n}件は未分析のため、除外しました',
  'Preparing contours': '曲線を準備中',
  'there is no interval tier "{tier}". Choose from: {names}.':
    '区間層「{tier}」はありません。次から選んでください：{names}。',
  'no unit of the tier "{tier}" has those labels, or lies at a hit of that search.':
    '層「{tier}」には、そのラベルを持つ単位も、その検索の該当箇所にある単位もありません。',
  'This needs {what}.': '{what}の指定が必要です。',
  'a class': 'クラス',
  'Merge {names}': '{names}を統合',
  'Split {name}': '{name}を分割',
  'a new name (--to)': '新しい名前',
  'Rename {name} to {other}': '{name}の名前を{other}に変更',
  'a unit (--unit)': '単位',
  'Move {label} of {recording} to {name}': '{recording}の{label}を{name}へ移動',
  'The run has no step with {n} classes, only with {counts}.':
    'この学習にクラス数{n}の段階はありません。あるのは{counts}です。',
  'Go to {count} classes': '{count}クラスの段階へ移動',
  'These classes were learnt elsewhere, so there are no steps.':
    '別の場所で学習されたクラスのため、途中の段階はありません。',
  'a number of classes (--classes)': 'クラス数',
  'the entry': '入口',
  'state {n}': '状態{n}',
  'the exit': '出口',
  'a class cannot go from {from} to {to}, so number {n} must be 0':
    '{from}から{to}へは遷移できないため、{n}番目の値は0でなければなりません',
  'the probabilities add up to {total}, not 1': '確率の合計が1ではなく{total}です',
  '{state} is never left': '{state}から出る遷移がありません',
  'a probability cannot be negative': '確率は負にできません',
  'a probability cannot exceed 1': '確率は1を超えられません',
  'this is no pitch in cents': 'セント単位のピッチとしてありえない値です',
  'a variance must be at least 0.000001 square cents': '分散は0.000001平方セント以上でなければなりません',
  'this is too large for a variance in square cents': '平方セント単位の分散としては大きすぎます',
  'there must be three numbers, one for each state': '状態ごとに1つ、計3つの数値が必要です',
  'a row must have five numbers: entry, three states, exit': '各行に5つの数値（入口、3状態、出口）が必要です',
  'there must be five rows: entry, three states, exit': '5つの行（入口、3状態、出口）が必要です',
  'ids count from 1': 'IDは1から始まります',
  'an id cannot exceed a million': 'IDは100万を超えられません',
  'there must be at least one class': 'クラスが1つ以上必要です',
  '{id} is used twice': '{id}が重複しています',
  'No inventory was stored or replaced.': 'クラス体系の保存や置き換えは行っていません。',
  'give a number above zero, or all': '0より大きい数かallを指定してください',
  'The inventory "{name}" has been edited by hand. Choose another name, or delete it first.':
    'クラス体系「{name}」は手で編集されています。別の名前を選ぶか、先に削除してください。',
  'Learning classes': 'クラスを学習中',
  'only {n} of {wanted} classes were found: too few units for another':
    '{wanted}クラスのうち{n}クラスしか得られませんでした。これ以上分けるには単位が足りません',
  'There is no class "{name}". The classes are: {names}.': 'クラス「{name}」はありません。存在するクラス：{names}。',
  'there is no class inventory yet. Learn classes first.': 'クラス体系がまだありません。先にクラスを学習してください。',
  'Write the classes of {name}': '{name}のクラスを層に書き込み',
  '{recording} has a tier "{tier}" already. Choose another name.':
    '{recording}にはすでに層「{tier}」があります。別の名前を選んでください。',
  'Too few units to classify: found {n}.': '分類する単位が足りません（{n}個）。',
  'the new inventory needs a name of its own': '新しいクラス体系には別の名前が必要です',
  'No inventory was stored.': 'クラス体系は保存していません。',
  'read as {encoding}, which is a guess; check the class names':
    '文字コードを{encoding}と推定して読み込みました。クラス名を確認してください',
  'Mean RMS error': '平均RMS誤差',
  '± at 95 %': '±（95%）',
  Classes: 'クラス数',
  Silhouette: 'シルエット係数',
}
