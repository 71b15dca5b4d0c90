export default {
  'Too few syllables to learn classes: found {n}, and at least {least} are needed. Import and analyse more recordings.':
    'クラスの学習には音節が{least}個以上必要ですが、{n}個しかありません。録音をさらに読み込んで分析してください。',
  'Too few syllables: {training} for training and {validation} for validation make {wanted}, but there are only {n}. Ask for fewer, or give neither number to divide them all 8:3.':
    '音節が足りません。学習用{training}と検証用{validation}で計{wanted}個必要ですが、{n}個しかありません。数を減らすか、両方を空欄にして全体を8:3に分けてください。',
  'at least {n}': '{n}以上',
  'Too few syllables in a set: {training} for training and {validation} for validation. Ask for at least {least} and {leastValidation}.':
    '音節が少なすぎます（学習用{training}個、検証用{validation}個）。それぞれ{least}個以上、{leastValidation}個以上にしてください。',
  'Another class is named "{name}".': '「{name}」という名前のクラスがほかにあります。',
  'Merging takes two classes or more.': '統合には2つ以上のクラスが必要です。',
  '{name} cannot be split: its members are too few, or all alike.':
    '{name}は分割できません。メンバーが少なすぎるか、すべて同じ形です。',
  'There is no unit {n}; they are numbered from 0 to {last}.': '単位{n}はありません。番号は0〜{last}です。',
  'Too many units for hierarchical clustering: {n} to train on, and the most is {most}. Train on fewer (the others still get the nearest class), or use the method kmeans.':
    '階層的クラスタリングには単位が多すぎます（学習用{n}個、上限{most}個）。学習用の数を減らすか（残りにも最も近いクラスが付きます）、手法kmeansを使ってください。',
  'Too few syllables for {classes} classes: there are {n} to train on. Ask for fewer classes, or train on more syllables.':
    '{classes}クラスには音節が足りません（学習用{n}個）。クラス数を減らすか、学習用の音節を増やしてください。',
  classes: 'クラス',
  'classes to split at each step': '各段階で分割するクラス',
  'training syllables': '学習用の音節',
  'validation syllables': '検証用の音節',
  'The number of {what} must be a whole number above zero, not {n}.':
    '{what}の数は1以上の整数にしてください（指定は{n}）。',
}
