import { createHash } from 'node:crypto';
import type { FastifyReply } from 'fastify';

const WORDS = {
  en: {
    title: 'Sign in with a link',
    spent: 'That link has been used or has expired.',
    failed: 'Rasid did not answer. Reload the page to try again.',
    moderator: 'Moderators: run this in your Discord server.',
    operator: 'Operator: open the link that Rasid printed when it started, or print a new one.',
    resume: 'Continue in your open session',
  },
  fr: {
    title: 'Connexion par lien',
    spent: 'Ce lien a déjà servi ou a expiré.',
    failed: 'Rasid n’a pas répondu. Rechargez la page pour réessayer.',
    moderator: 'Modération : lancez ceci dans votre serveur Discord.',
    operator: 'Administration : ouvrez le lien affiché au démarrage de Rasid, ou demandez-en un autre.',
    resume: 'Continuer dans la session ouverte',
  },
  ar: {
    title: 'الدخول برابط',
    spent: 'هذا الرابط استُعمل أو انتهت صلاحيته.',
    failed: 'لم يُجب راصد. أعد تحميل الصفحة للمحاولة من جديد.',
    moderator: 'للمشرفين: نفّذ هذا الأمر في خادم ديسكورد.',
    operator: 'للمشغّل: افتح الرابط الذي طبعه راصد عند تشغيله، أو اطبع رابطًا جديدًا.',
    resume: 'تابع في جلستك المفتوحة',
  },
};

const STYLE = `
:root { color-scheme: light dark; font: 16px/1.6 system-ui, sans-serif; background: #0b2b2c }
body { display: grid; place-items: center; min-height: 100vh; margin: 0; color: light-dark(#172626, #ebe8dd) }
main { max-width: 25rem; margin: 1rem; padding: 2rem; border-radius: 16px; background: light-dark(#fffefb, #142223) }
header, a { color: light-dark(#0e6b67, #5cc4b6); font-weight: 600 }
h1 { margin: .25rem 0 1rem; font-size: 1.5rem }
p { margin: 1rem 0 .5rem }
code { display: inline-block; padding: .25rem .75rem; border-radius: 8px; background: light-dark(#efebe0, #1c2d2e) }
[role=alert] { padding: .5rem .75rem; border-radius: 8px; background: light-dark(#f9e1d9, #44211a) }`;

const SCRIPT = `
const words = ${JSON.stringify(WORDS)};
const wanted = [localStorage.getItem('rasid.language'), ...navigator.languages.map((tag) => tag.slice(0, 2))];
const lang = wanted.find((tag) => tag in words) ?? 'en';
Object.assign(document.documentElement, { lang, dir: lang === 'ar' ? 'rtl' : 'ltr' });
for (const [id, text] of Object.entries(words[lang])) document.getElementById(id).textContent = text;
const show = (id, shown) => { document.getElementById(id).hidden = !shown; };
async function signIn() {
  const secret = location.pathname === '/login' && location.hash.slice(1);
  if (!secret) return;
  show('page', false);
  const request = { method: 'POST', headers: { 'content-type': 'application/json' }, body: JSON.stringify({ secret }) };
  const status = await fetch('/api/v1/session', request).then((answer) => answer.status, () => 503);
  if (status === 204) return location.replace('/');
  show('page', true);
  show('spent', status < 500);
  show('failed', status >= 500);
  show('resume', (await fetch('/api/v1/session')).ok);
}
addEventListener('hashchange', signIn);
signIn();`;

const { en } = WORDS;
const PAGE = `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Rasid</title>
<link rel="icon" href="data:,">
<style>${STYLE}</style>
<main id="page">
<header>Rasid · <bdi lang="ar">راصد</bdi></header>
<h1 id="title">${en.title}</h1>
<p id="spent" role="alert" hidden></p>
<p id="failed" role="alert" hidden></p>
<p id="moderator">${en.moderator}</p>
<code dir="ltr">/dashboard</code>
<p id="operator">${en.operator}</p>
<code dir="ltr">npx rasid link</code>
<p><a id="resume" href="/" hidden></a></p>
</main>
<script type="module">${SCRIPT}</script>
</html>`;

function hashSource(source: string): string {
  return `'sha256-${createHash('sha256').update(source).digest('base64')}'`;
}

const POLICY = [
  "default-src 'none'",
  `script-src ${hashSource(SCRIPT)}`,
  `style-src ${hashSource(STYLE)}`,
  "connect-src 'self'",
  'img-src data:',
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
].join('; ');

/** The refusal that a browser gets. It stands alone, since the app's own files need a credential too. */
export function sendSignInPage(reply: FastifyReply): FastifyReply {
  return reply.code(401).header('content-security-policy', POLICY).type('text/html; charset=utf-8').send(PAGE);
}
