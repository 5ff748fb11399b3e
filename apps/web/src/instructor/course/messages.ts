import { defineMessages } from '../../language';

export const messages = defineMessages({
  en: {
    courses: 'Courses',
    newCourse: 'New course',
    title: 'Title',
    timeZone: 'Time zone',
    timeZoneHint: 'Deadlines and late days run by this clock.',
    timeZoneChange: 'Existing deadlines keep their instant, so their time of day will change.',
    shipped: 'Start from the shipped course',
    shippedHint: 'Its problems and labs, with an unpublished set for each chapter.',
    create: 'Create the course',
    settings: 'Course settings',
    save: 'Save',
    saved: 'Saved.',
    files: 'Keep the course in git',
    filesHint: 'These commands copy the problems and sets to a folder, and send your changes back.',
  },
  ro: {
    courses: 'Cursuri',
    newCourse: 'Curs nou',
    title: 'Titlu',
    timeZone: 'Fus orar',
    timeZoneHint: 'Termenele și zilele de întârziere se socotesc după acest ceas.',
    timeZoneChange: 'Termenele existente rămân în același moment, deci ora lor afișată se schimbă.',
    shipped: 'Pornește de la cursul inclus',
    shippedHint: 'Problemele și laboratoarele lui, cu câte o temă nepublicată pe capitol.',
    create: 'Creează cursul',
    settings: 'Setările cursului',
    save: 'Salvează',
    saved: 'Salvat.',
    files: 'Ține cursul în git',
    filesHint:
      'Comenzile copiază problemele și temele într-un dosar și trimit înapoi modificările.',
  },
});
