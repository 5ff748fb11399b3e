import { defineMessages } from '../language/messages';

export const messages = defineMessages({
  en: {
    skip: 'Skip to the content',
    courseNavigation: 'Course',
    account: 'Account',
    signOut: 'Sign out',
    dark: 'Use the dark theme',
    light: 'Use the light theme',
    courses: 'Your courses',
    noCourses: 'You are not in any course yet',
    noCoursesHint: 'A course appears here once its instructor adds you.',
    roles: { student: 'Student', ta: 'Teaching assistant', instructor: 'Instructor' },
    notFound: 'There is no such page',
    notFoundHint: 'The address may be mistyped, or the page may be for another course or role.',
    failed: 'This page could not be shown',
  },
  ro: {
    skip: 'Sari la conținut',
    courseNavigation: 'Curs',
    account: 'Cont',
    signOut: 'Ieși din cont',
    dark: 'Folosește aspectul întunecat',
    light: 'Folosește aspectul luminos',
    courses: 'Cursurile tale',
    noCourses: 'Nu ești încă în niciun curs',
    noCoursesHint: 'Un curs apare aici după ce profesorul te adaugă.',
    roles: { student: 'Student', ta: 'Asistent', instructor: 'Profesor' },
    notFound: 'Această pagină nu există',
    notFoundHint: 'Poate adresa este greșită, sau pagina este pentru alt curs ori alt rol.',
    failed: 'Pagina nu a putut fi afișată',
  },
});
