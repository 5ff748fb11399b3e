import { defineMessages } from '../../language';

export const messages = defineMessages({
  en: {
    cancel: 'Cancel',
    leaveTitle: 'Leave without saving?',
    leaveHint: 'Your changes on this page will be lost.',
    leave: 'Leave',
    title: 'Title',
    slug: 'Id',
    slugHint:
      'Lower-case letters, digits and hyphens. It is part of the address and cannot change.',
  },
  ro: {
    cancel: 'Renunță',
    leaveTitle: 'Pleci fără să salvezi?',
    leaveHint: 'Modificările de pe această pagină se vor pierde.',
    leave: 'Pleacă',
    title: 'Titlu',
    slug: 'Identificator',
    slugHint: 'Litere mici, cifre și cratime. Face parte din adresă și nu se mai poate schimba.',
  },
});
