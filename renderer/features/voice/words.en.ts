export const hearing = {
  title: 'Hear',
  save: 'Save as WAV',
  hear: {
    original: 'Hear the original',
    resynthesis: 'Hear the recording with: {label}',
    hum: 'Hear a hum of: {label}',
  },
  keys: '{original} plays the original, {resynthesis} the recording with the contour, {hum} a hum.',
  corrected: 'Corrected F0',
  choose: 'Choose {label} for hearing',
  member: '{label} as {name}',
  typicalMember: 'Most typical member',
  mapHint: 'Each class’s most typical member can be heard with the other class, in its own speaker’s register.',
  openMapped: 'Open {label} in Label, with both class sequences',
  classes: {
    inventory: 'Class sequence',
    learnFirst: 'Learn classes in Classes first.',
    mappedTo: 'Also mapped to',
    own: 'Classes of {name}',
    mapped: 'Mapped to {name}',
    learnt: 'Mapped to {name} as learnt',
  },
}
