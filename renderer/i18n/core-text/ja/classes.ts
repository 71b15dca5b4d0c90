import type { Catalogue } from '../template.ts'

/** Contour classes and their inventory files. */
export const CLASSES: Catalogue = {
  'no chosen recording has been analysed yet. Analyse first.':
    '選んだ録音はどれもまだ分析されていません。先に分析してください。',
  'the recordings have no voiced speech, so there are no syllables to learn from.':
    '録音に有声音がないため、学習に使える音節がありません。',
  '{#n} of {all} recordings are not analysed, and were left out': '録音{all}件のうち{n}件は未分析のため、除外しました',
  'the analysis of {n} of {all} recordings is out of date': '録音{all}件のうち{n}件の分析は更新が必要です',
  'Preparing contours': '曲線を準備中',
  'there is no interval tier "{tier}". Choose from: {names}.':
    '区間層「{tier}」はありません。次から選んでください：{names}。',
  'no unit of the tier "{tier}" has those labels, or lies at a hit of that search.':
    '層「{tier}」には、そのラベルを持つ単位も、その検索の該当箇所にある単位もありません。',
  'There is no tier "{tier}". Choose from: {names}.': '層「{tier}」はありません。次から選んでください：{names}。',
  'Stability was not measured.': '安定性は測定していません。',
  'The classes of "{name}" were learnt elsewhere, so there is no run to repeat.':
    '「{name}」のクラスは別の場所で学習されたため、学習を繰り返せません。',
  'One class is the same with every seed.': 'クラスが1つの場合、どの乱数シードでも結果は同じです。',
  'Learning with other seeds': '別の乱数シードで学習中',
  'there is no class inventory yet. Learn classes first.': 'クラス体系がまだありません。先にクラスを学習してください。',
  'there is no inventory "{name}". Its inventories are: {names}.':
    'クラス体系「{name}」はありません。存在するクラス体系：{names}。',
  'This needs {=what}.': '{what}の指定が必要です。',
  'a class': 'クラス',
  'a new name (--to)': '新しい名前',
  'a unit (--unit)': '単位',
  'a number of classes (--classes)': 'クラス数',
  'The run has no step with {n} classes, only with {counts}.':
    'この学習にクラス数{n}の段階はありません。あるのは{counts}です。',
  'These classes were learnt elsewhere, so there are no steps.':
    '別の場所で学習されたクラスのため、途中の段階はありません。',
  'No inventory was stored or replaced.': 'クラス体系の保存や置き換えは行っていません。',
  'No inventory was stored.': 'クラス体系は保存していません。',
  'The inventory "{name}" has been edited by hand. Choose another name, or delete it first.':
    'クラス体系「{name}」は手で編集されています。別の名前を選ぶか、先に削除してください。',
  'Learning classes': 'クラスを学習中',
  'only {n} of {wanted} classes were found: too few units for another':
    '{wanted}クラスのうち{n}クラスしか得られませんでした。これ以上分けるには単位が足りません',
  'There is no class "{name}". The classes are: {names}.': 'クラス「{name}」はありません。存在するクラス：{names}。',
  '{recording} has a tier "{tier}" already. Choose another name.':
    '{recording}にはすでに層「{tier}」があります。別の名前を選んでください。',
  'Too few units to classify: found {n}.': '分類する単位が足りません（{n}個）。',
  'the new inventory needs a name of its own': '新しいクラス体系には別の名前が必要です',
  'read as {encoding}, which is a guess; check the class names':
    '文字コードを{encoding}と推定して読み込みました。クラス名を確認してください',
  'there is no {=field} "{name}". Choose from: {names}.':
    '{field}「{name}」はありません。次から選んでください：{names}。',
  speaker: '話者',
  corpus: 'コーパス',
  'the corpus has changed since "{name}" was learnt, and the export shows it as it was then':
    '「{name}」の学習後にコーパスが変更されています。書き出されるのは学習時の内容です',
  'Too few syllables to learn classes: found {n}, and at least {least} are needed. Import and analyse more recordings.':
    'クラスの学習には音節が{least}個以上必要ですが、{n}個しかありません。録音をさらに読み込んで分析してください。',
  'Too few syllables: {+training} for training and {+validation} for validation make {wanted}, but there are only {n}. Ask for fewer, or give neither number to divide them all 8:3.':
    '音節が足りません。学習用{training}と検証用{validation}で計{wanted}個必要ですが、{n}個しかありません。数を減らすか、両方を空欄にして全体を8:3に分けてください。',
  'at least {#n}': '{n}以上',
  'Too few syllables in a set: {training} for training and {validation} for validation. Ask for at least {least} and {leastValidation}.':
    '音節が少なすぎます（学習用{training}個、検証用{validation}個）。それぞれ{least}個以上、{leastValidation}個以上にしてください。',
  'Another class is named "{name}".': '「{name}」という名前のクラスがほかにあります。',
  'some of its recordings need analysis. Analyse the project, then learn the classes again':
    '分析が必要な録音があります。プロジェクトを分析してから、クラスを学習し直してください',
  'Merging takes two classes or more.': '統合には2つ以上のクラスが必要です。',
  '{name} cannot be split: its members are too few, or all alike.':
    '{name}は分割できません。メンバーが少なすぎるか、すべて同じ形です。',
  'There is no unit {n}; they are numbered from 0 to {last}.': '単位{n}はありません。番号は0〜{last}です。',
  'Too many units for hierarchical clustering: {n} to train on, and the most is {most}. Train on fewer (the others still get the nearest class), or use the method refined.':
    '階層的クラスタリングには単位が多すぎます（学習用{n}個、上限{most}個）。学習用の数を減らすか（残りにも最も近いクラスが付きます）、手法refinedを使ってください。',
  'Too few syllables for {classes} classes: there are {n} to train on. Ask for fewer classes, or train on more syllables.':
    '{classes}クラスには音節が足りません（学習用{n}個）。クラス数を減らすか、学習用の音節を増やしてください。',
  classes: 'クラス',
  'classes to split at each step': '各段階で分割するクラス',
  'training syllables': '学習用の音節',
  'validation syllables': '検証用の音節',
  'The number of {+what} must be a whole number above zero, not {n}.':
    '{what}の数は1以上の整数にしてください（指定は{n}）。',
  'Unit {n} has fewer than {least} frames.': '単位{n}のフレーム数が{least}未満です。',
  'Unit {n} has a value that is not finite.': '単位{n}に有限でない値があります。',
  'the entry': '入口',
  'state {#n}': '状態{n}',
  'the exit': '出口',
  'a class cannot go from {=from} to {=to}, so number {n} must be 0':
    '{from}から{to}へは遷移できないため、{n}番目の値は0でなければなりません',
  'the probabilities add up to {total}, not 1': '確率の合計が1ではなく{total}です',
  '{=state} is never left': '{state}から出る遷移がありません',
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
  '{#id} is used twice': '{id}が重複しています',
}
