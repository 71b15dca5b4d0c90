export const safety = {
  menu: 'Project',
  packTitle: 'Choose a folder for the pack',
  packed:
    'Packed the project and {count} audio file into {file} | Packed the project and {count} audio files into {file}',
  packLacks: 'The pack lacks {count} audio file: {path} | The pack lacks {count} audio files, such as {path}',
  backups: {
    title: 'Backups of {name}',
    none: 'There are none yet. One is made after a change, at most every ten minutes.',
    hint: 'Restoring keeps the present state as another backup.',
    now: 'Back up now',
    restore: 'Restore',
    restored: 'Restored the backup of {time}.',
    losses: 'The backup has less than the project has now. {losses}.',
    fewer: '{what} {now} → {then}',
    unreadable: 'Cannot be read',
    columns: {
      time: 'Time',
      kind: 'Kind',
      recordings: 'Recordings',
      labels: 'Labels',
      edits: 'Edits',
      inventories: 'Inventories',
      modelSets: 'Model sets',
      peaks: 'Peaks',
      answers: 'Listeners’ answers',
    },
    kinds: {
      automatic: 'Automatic',
      manual: 'On request',
      'before-restore': 'Before a restore',
      'before-removal': 'Before a removal',
      damaged: 'Damaged',
    },
  },
  verify: {
    title: 'Problems in the project',
    count: '{count} problem | {count} problems',
    whole:
      'The project is whole, with {count} audio file present and unchanged. | The project is whole, with {count} audio files present and unchanged.',
  },
  audio: {
    missing: 'The audio of {names} is missing. | The audio of {count} recordings is missing: {names}',
    changed:
      'The audio of {names} has changed since it was imported, so its labels may not fit. | The audio of {count} recordings has changed since it was imported: {names}',
    missingHere: 'The audio is missing: {path}',
    changedHere: 'The audio has changed since it was imported, so the labels may not fit: {path}',
    find: 'Find it…',
    findOriginal: 'Find the original…',
    findTitle: 'Choose a folder to search for the audio',
    accept: 'Accept the new file | Accept the new files',
    acceptHint: 'Keeps the labels. F0 must be analysed again.',
    accepted: 'Accepted {count} file. Analyse it again. | Accepted {count} files. Analyse them again.',
    inPlace: 'All the audio is in place.',
    relinked: 'Found the audio of {count} recording. | Found the audio of {count} recordings.',
    notFound:
      'The audio of {count} recording is not in that folder. | The audio of {count} recordings is not in that folder.',
  },
}
