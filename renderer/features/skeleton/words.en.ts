export const skeletons = {
  loading: 'Measuring…',
  export: 'Export…',
  empty: {
    title: 'No skeletons yet',
    hint: 'A skeleton is an F0 contour reduced to its peaks and valleys. Fit them to compare rises and falls across tones, labels or speakers.',
    unvoiced: 'No peaks were found, since no recording has voiced speech.',
  },
  missing: {
    import: 'The project has no recordings.',
    analyse: '{count} recording has no F0 yet. | {count} recordings have no F0 yet.',
    fit: '{count} recording has no skeleton yet. | {count} recordings have no skeleton yet.',
    refit:
      '{count} skeleton is stale: its F0, labels or register changed. A new fit keeps checked peaks. | {count} skeletons are stale: their F0, labels or register changed. A new fit keeps checked peaks.',
  },
  fixes: { import: 'Import a folder…', analyse: 'Analyse and fit', fit: 'Fit all', refit: 'Fit again' },
  fit: {
    title: 'The fit',
    recordings: 'Recordings',
    peaks: 'Peaks',
    density: 'Peaks a syllable',
    errors: 'Mean error, Hz per 100 Hz',
    recovered: 'From peaks and valleys',
    fitted: 'From fitted parameters',
    save: 'Save this list as CSV',
    worst: 'Worst fitted first',
    open: 'Open {name} in Label; error {error} Hz per 100 Hz',
  },
  grouping: {
    by: 'Group by',
    nothing: 'Nothing',
    tone: 'By tone',
    fields: { 'lexical-tone': 'Lexical tone', speaker: 'Speaker', corpus: 'Corpus', recording: 'Recording' },
    within: 'Within (ms)',
    paired:
      'A point and a peak are paired if each is the other’s nearest. A low tone’s group shows the peaks beside it, not its own shape.',
    nearest: 'Each peak takes the label of the nearest point, however far, so a group is not the shape of its tone.',
    tiers: 'Tiers',
  },
  advanced: 'Advanced',
  rondoHint:
    'The RONDO scale runs from 1 at the top of each speaker’s register to 2 at its bottom. Label shows it too.',
  comparisonHint: 'Fitted: what the model found. Predicted: what the peaks and valleys alone give.',
  scale: 'Scale of pitch',
  scales: { rondo: 'RONDO scale', semitones: 'Semitones and Hz' },
  scaleHints: { rondo: 'Amplitudes are on the RONDO scale, which spans 1.', semitones: 'Amplitudes are in semitones.' },
  tabs: {
    table: 'Table',
    examples: 'Examples',
    mountains: 'Mean shapes',
    distributions: 'Distributions',
    agreement: 'Fitted against predicted',
  },
  hints: {
    table: 'How long and how large the rise to each peak and the fall from it are.',
    examples:
      'The peaks whose rise and fall lie nearest to their group’s means, the most typical first. Each opens in Label.',
    mountains:
      'By tone or tier: the recovered contour beside the measured one. Otherwise: the rise and fall that the mean parameters describe.',
    distributions: 'A time is how long a slope takes to cover 95 % of its amplitude.',
    agreement: 'The nearer the points lie to the dashed line, the less is lost by keeping only peaks and valleys.',
  },
  table: {
    title: 'Response times and amplitudes',
    group: 'Group',
    mean: 'Mean',
    save: 'Save as CSV, with the plots…',
    unlabelled: '(no label)',
    byHand:
      '{count} peak was placed or moved by hand. It has no fitted parameters, and counts under Predicted only. | {count} peaks were placed or moved by hand. They have no fitted parameters, and count under Predicted only.',
  },
}
