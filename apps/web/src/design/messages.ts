import { defineMessages } from '../language/messages';

export const messages = defineMessages({
  en: {
    loading: 'Loading…',
    retry: 'Try again',
    close: 'Close',
    copy: 'Copy',
    copied: 'Copied',
    breadcrumbs: 'You are here',
    pages: 'Pages',
    previous: 'Previous',
    next: 'Next',
    range: (first: number, last: number, total: number) => `${first}–${last} of ${total}`,
    offline: 'Cotes cannot be reached. Check your connection.',
    unexpected: 'Something went wrong on this page.',
  },
  ro: {
    loading: 'Se încarcă…',
    retry: 'Încearcă din nou',
    close: 'Închide',
    copy: 'Copiază',
    copied: 'Copiat',
    breadcrumbs: 'Te afli aici',
    pages: 'Pagini',
    previous: 'Înapoi',
    next: 'Înainte',
    range: (first, last, total) => `${first}–${last} din ${total}`,
    offline: 'Cotes nu poate fi contactat. Verifică-ți conexiunea.',
    unexpected: 'Ceva nu a mers bine pe această pagină.',
  },
});

/** By a refusal's code. Any other is shown in the server's own words, which are English. */
export const refusals = defineMessages<Record<string, string | undefined>>({
  en: {
    unauthenticated: 'Your session has ended. Sign in again.',
    forbidden: 'Your role does not allow this.',
    closed: 'This set has closed.',
    'not-open': 'This set is not open yet.',
    'unreadable-answer':
      'An answer could not be read, so nothing was submitted and no attempt was used.',
    'variant-changed':
      'This problem has changed since you opened it. Check your answers against the new statement.',
  },
  ro: {
    unauthenticated: 'Sesiunea ta s-a încheiat. Autentifică-te din nou.',
    forbidden: 'Rolul tău nu permite acest lucru.',
    closed: 'Această temă s-a închis.',
    'not-open': 'Această temă nu s-a deschis încă.',
    'unreadable-answer':
      'Un răspuns nu a putut fi citit, așa că nu s-a trimis nimic și nu ai pierdut nicio încercare.',
    'variant-changed':
      'Problema s-a schimbat de când ai deschis-o. Verifică-ți răspunsurile după noul enunț.',
    'not-released': 'Rezolvarea nu îți este încă disponibilă.',
    'mixed-languages': 'Scrie toate programele unei încercări în același limbaj.',
    'already-requested': 'Cererea ta despre acest punct așteaptă încă un răspuns.',
    'too-many-open': 'Ai prea multe cereri deschise. Așteaptă răspunsul la una dintre ele.',
    'already-resolved': 'Altcineva a răspuns deja la această cerere.',
    'not-graded': 'Această încercare nu a fost încă evaluată.',
    'wrong-criteria': 'Baremul s-a schimbat. Reîncarcă pagina.',
    'too-many-points': 'Punctajul depășește maximul.',
    'not-found': 'Nu am găsit ce cauți.',
    'no-attempts-left': 'Nu mai ai nicio încercare.',
    'wrong-credentials': 'Adresa de e-mail sau parola este greșită.',
    'link-expired': 'Linkul este greșit, folosit sau expirat.',
    'slug-taken': 'Acest identificator este deja folosit.',
    'name-taken': 'Există deja o grupă cu acest nume.',
    'number-taken': 'Altcineva din curs are acest număr matricol.',
    'already-enrolled': 'Această persoană este deja în curs.',
    'last-instructor': 'Cursul trebuie să aibă cel puțin un profesor.',
    'shared-account': 'Contul nu ține doar de acest curs. Cere-i asta unui administrator.',
    'stale-preview': 'Tema a trecut între timp la altă versiune. Începe o renotare nouă.',
    'regrade-under-way': 'O renotare a acestei probleme se aplică chiar acum.',
    'email-taken': 'Există deja un cont cu această adresă.',
    'too-many-requests': 'Prea multe cereri. Așteaptă puțin și încearcă din nou.',
    'too-large': 'Ce ai trimis depășește mărimea permisă.',
    'faulty-problem': 'Problema are o greșeală. Anunță-ți profesorul.',
    unavailable: 'Serverul nu este disponibil acum. Încearcă din nou în câteva clipe.',
    internal: 'A apărut o eroare pe server. A fost înregistrată.',
  },
});
