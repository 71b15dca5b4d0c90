export default {
  'The demo carries on from here when it is started again.': 'デモをもう一度始めると、続きから再開します。',
  'The files written so far are complete.': 'ここまでに書き出したファイルは完全です。',
  'Recordings can be chosen only for an export of labels, F0, measures or skeletons.':
    '録音を選べるのは、ラベル、F0、測定値、骨格の書き出しだけです。',
  'A tier, its items and their part can be chosen only for an export of measures.':
    '層、項目、その部分を選べるのは、測定値の書き出しだけです。',
  'this file exists already. Open it, or choose another name.':
    'このファイルはすでにあります。開くか、別の名前を選んでください。',
}
