import type { Catalogue } from '../template.ts'

/** What the readers of TextGrids, Pitch and PitchTier files find wrong, and the values that they name. */
export const PRAAT_FILES: Catalogue = {
  'a number': '数値',
  'a flag': 'フラグ',
  'a text': '文字列',
  'a name': '名前',
  'a time': '時刻',
  'the file type': 'ファイルの種類',
  'the name of the object': 'オブジェクトの名前',
  'the class of the object': 'オブジェクトのクラス',
  'the number of objects': 'オブジェクトの数',
  'this Praat file holds a "{name}" object, not a Pitch or PitchTier':
    'このPraatファイルの内容は「{name}」オブジェクトで、PitchでもPitchTierでもありません',
  'this Praat file holds a "{name}" object, not a PitchTier':
    'このPraatファイルの内容は「{name}」オブジェクトで、PitchTierではありません',
  'this Praat file holds a "{name}" object, and no TextGrid':
    'このPraatファイルの内容は「{name}」オブジェクトで、TextGridではありません',
  'this Praat Collection holds no Pitch or PitchTier': 'このPraat CollectionにはPitchもPitchTierもありません',
  'this Praat Collection holds no TextGrid': 'このPraat CollectionにはTextGridがありません',
  '{#n} of the Collection’s {all} objects hold no F0, and were not read':
    'Collectionのオブジェクト{all}個のうち{n}個はF0を含まないため、読み込みませんでした',
  '{#n} of the Collection’s {all} objects are no TextGrids, and were not read':
    'Collectionのオブジェクト{all}個のうち{n}個はTextGridではないため、読み込みませんでした',
  'this is a TextGrid, not a Pitch or PitchTier': 'これはTextGridで、PitchでもPitchTierでもありません',
  'the text that opens here has no closing quote': 'ここで始まる文字列に閉じ引用符がありません',
  'the text that opens here is followed by "{next}" with no space between':
    'ここで始まる文字列の直後に、空白なしで「{next}」が続いています',
  '{+cause}; its closing quote is missing, or a quote inside it is not doubled':
    '{cause}。閉じ引用符がないか、文字列内の引用符が二重になっていません',
  '"{word}" is not a number': '「{word}」は数値ではありません',
  '{=what} is not a number': '{what}が数値ではありません',
  'the file ends before {+what}': '{what}の前でファイルが終わっています',
  'the number {#n}': '数値{n}',
  'the text "{text}"': '文字列「{text}」',
  'expected {=what}, but found {+found}': '{what}があるはずの位置に{found}があります',
  'the start time': '開始時刻',
  'the end time': '終了時刻',
  'the number of points': '点の数',
  'the time of point {#n}': '点{n}の時刻',
  'the F0 of point {#n}': '点{n}のF0',
  'the PitchTier has no points': 'PitchTierに点がありません',
  '{=what} cannot be {#value}': '{what}に{value}は使えません',
  '"{name}" is a later version of Pitch than can be read': '「{name}」は、読み込める版より新しいPitchです',
  'the number of frames': 'フレーム数',
  'the time step': '時間ステップ',
  'the time step cannot be {value}': '時間ステップに{value}は使えません',
  'the time of the first frame': '最初のフレームの時刻',
  'the ceiling': '上限',
  'the greatest number of candidates': '候補の最大数',
  'frame {#n}': 'フレーム{n}',
  'the intensity of {=frame}': '{frame}のインテンシティ',
  'the number of candidates of {=frame}': '{frame}の候補数',
  'a frequency of {=frame}': '{frame}の周波数',
  'a strength of {=frame}': '{frame}の強さ',
  'a further frame': '次のフレーム',
  'the Pitch declares {n} frames but holds more':
    'Pitchのフレーム数は{n}と記されていますが、実際はそれより多くあります',
  'the start time of {=owner}': '{owner}の開始時刻',
  'the end time of {=owner}': '{owner}の終了時刻',
  'the time of {=item}': '{item}の時刻',
  'the text of {=item}': '{item}の文字列',
  'the class of tier {#n}': '層{n}のクラス',
  'the name of tier {#n}': '層{n}の名前',
  'tier {#n} is of class "{name}", not IntervalTier or TextTier':
    '層{n}のクラスは「{name}」で、IntervalTierでもTextTierでもありません',
  'tier {#n}': '層{n}',
  'tier "{tier}"': '層「{tier}」',
  interval: '区間',
  point: '点',
  'interval {#n} of tier "{tier}"': '層「{tier}」の区間{n}',
  'point {#n} of tier "{tier}"': '層「{tier}」の点{n}',
  '{=item} ends at {end} s, before it starts at {start} s': '{item}の終了（{end}秒）が開始（{start}秒）より前です',
  'the TextGrid': 'TextGrid',
  'the number of tiers': '層の数',
  'the number of {=type}s of {=tier}': '{tier}の{type}の数',
  '{=tier} declares {#declared} {=type}s but holds {n}; all were read':
    '{tier}の{type}は{declared}個と記されていますが、実際は{n}個です。すべて読み込みました',
  'the file declares {declared} tiers but holds {n}; all were read':
    '層は{declared}個と記されていますが、実際は{n}個です。すべて読み込みました',
  'the number of a tier': '層の番号',
  'there is no tier {n}: the file declares {declared}': '層{n}はありません。ファイルに記された層は{declared}個です',
  'the name of the TextGrid': 'TextGridの名前',
  'a TextGrid begins with File type = "ooTextFile", not with "{text}"':
    'TextGridの先頭はFile type = "ooTextFile"のはずですが、「{text}」になっています',
}
