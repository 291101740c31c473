import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { DialectChoice } from '../../../pipeline/dialect.ts';
import type { PlaygroundResult } from '../../api/analysis.ts';
import type { KeywordList } from '../../api/keywords.ts';
import { request } from '../api.ts';
import { ConnectDiscord } from '../components/connect-discord.tsx';
import { Form, Select, TextField } from '../components/controls.tsx';
import { Card, ViewHeader } from '../components/layout.tsx';
import { KeywordChip, Matches, TextPair, Typed } from '../components/message.tsx';
import { Failure, Loaded } from '../components/states.tsx';
import { useAction } from '../hooks/use-action.ts';
import { useResource } from '../hooks/use-resource.ts';
import { useSettled } from '../hooks/use-settled.ts';
import { usePreferences } from '../preferences.ts';
import { useWorkspace } from '../workspace.ts';
import { Stages } from './stages.tsx';

const EXAMPLES = ['hedha sra9 flousi', 'mais 3lech ma jewebtnich', 'ana mesh 3aref a3mel eh', 'gg wp, see you 2day'];
const KEYWORDS_SHOWN = 8;

/** The keywords in force, and a way to add one without leaving the message. */
function QuickKeywords({ onAdded }: { onAdded(): void }): VNode {
  const { t } = usePreferences();
  const { base, session, linkTo } = useWorkspace();
  const list = useResource<KeywordList>(`${base}/keywords`);
  const [text, setText] = useState('');
  const action = useAction();
  const keywords = list.data?.items ?? [];
  const add = async (): Promise<void> => {
    await request('POST', `${base}/keywords`, { text });
    setText('');
    list.reload();
    onAdded();
  };
  return (
    <div class="chips quick">
      <a href={linkTo('keywords')}>{t.views.keywords}</a>
      {keywords.slice(0, KEYWORDS_SHOWN).map((keyword) => (
        <KeywordChip key={keyword.id} text={keyword.text} />
      ))}
      {keywords.length > KEYWORDS_SHOWN && <span class="note">…</span>}
      {session.canManage && (
        <Form class="row" onSubmit={() => action.run(add)}>
          <TextField label={t.keywords.keyword} placeholder={t.playground.keywordHint} value={text} onInput={setText} />
          <button type="submit" class="small" disabled={text.trim() === ''}>
            {t.keywords.add}
          </button>
        </Form>
      )}
      <Failure error={action.error} />
    </div>
  );
}

function Outcome({ result: { analysis, matches, milliseconds } }: { result: PlaygroundResult }): VNode {
  const { t, format } = usePreferences();
  const words = t.playground;
  const verdict = analysis.isArabizi ? `${t.languages.arabizi} · ${t.dialects[analysis.dialect]}` : words.notArabizi;
  return (
    <Card title={words.result} note={`${verdict} · ${words.took(format.number(milliseconds))}`} class="outcome">
      <div aria-live="polite">
        <TextPair text={analysis.text} normalized={analysis.normalized} marks={matches} />
      </div>
      {matches.length > 0 ? <Matches matches={matches} /> : <p class="note">{words.noMatch}</p>}
    </Card>
  );
}

export function PlaygroundView(): VNode {
  const { t } = usePreferences();
  const { base } = useWorkspace();
  const words = t.playground;
  const [text, setText] = useState('');
  const [settled, settle] = useSettled(text);
  const [dialect, setDialect] = useState<DialectChoice>('auto');
  const [assumeArabizi, setAssumeArabizi] = useState(false);
  const resource = useResource<PlaygroundResult>(settled.trim() ? `${base}/playground` : undefined, {
    body: { text: settled, dialect, assumeArabizi },
  });
  const send = (message: string): void => {
    setText(message);
    if (message === settled) resource.reload();
    else settle(message);
  };

  return (
    <>
      <ViewHeader view="playground" />
      <div class="card composer">
        <Form class="stack" onSubmit={() => send(text)}>
          <textarea
            class="typed"
            dir={text ? 'auto' : undefined}
            rows={2}
            maxLength={4000}
            spellcheck={false}
            autocapitalize="off"
            aria-label={words.message}
            placeholder={words.messageHint}
            value={text}
            onInput={(event) => setText(event.currentTarget.value)}
            onKeyDown={(event) => {
              if (event.key !== 'Enter' || event.shiftKey || event.isComposing) return;
              event.preventDefault();
              send(text);
            }}
          />
          <div class="row">
            <Select label={words.dialect} value={dialect} options={t.dialects} onChange={setDialect} />
            <label class="inline">
              <input type="checkbox" checked={assumeArabizi} onChange={() => setAssumeArabizi(!assumeArabizi)} />
              {words.assume}
            </label>
            <button type="submit" class="primary pushed">
              {words.analyse}
            </button>
          </div>
        </Form>
        <div class="chips quick examples">
          <span class="note">{words.examples}</span>
          {EXAMPLES.map((example) => (
            <button key={example} type="button" class="chip" onClick={() => send(example)}>
              <Typed>{example}</Typed>
            </button>
          ))}
        </div>
        <QuickKeywords onAdded={resource.reload} />
      </div>
      {settled.trim() && (
        <Loaded resource={resource}>
          {(result) => (
            <>
              <Outcome result={result} />
              <Stages result={result} />
            </>
          )}
        </Loaded>
      )}
      <ConnectDiscord />
    </>
  );
}
