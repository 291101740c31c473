import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { Keyword, Trial } from '../../api/keywords.ts';
import { request } from '../api.ts';
import { Form, Segmented, Select, TextField } from '../components/controls.tsx';
import { Card } from '../components/layout.tsx';
import { Arabic, KeywordChip, MessageList, Typed } from '../components/message.tsx';
import { Failure } from '../components/states.tsx';
import { Fact, Root, Spellings } from '../components/word-details.tsx';
import { useAction } from '../hooks/use-action.ts';
import { usePreferences } from '../preferences.ts';
import { useWorkspace } from '../workspace.ts';

function TrialResult({ trial }: { trial: Trial }): VNode {
  const { t, format } = usePreferences();
  const { language, arabic, root, spellings, common } = trial.explanation;
  const words = t.keywords;
  const matched = format.number(trial.matched);
  return (
    <div class="trial stack">
      {common && <p class="notice warning">{words.common}</p>}
      <dl class="facts">
        <Fact name={words.understood}>
          {arabic && <Arabic>{arabic}</Arabic>} <span class="tag">{words.kinds[language]}</span>
        </Fact>
        {root && (
          <Fact name={t.word.root}>
            <Root root={root} />
          </Fact>
        )}
        {spellings.length > 0 && (
          <Fact name={words.catches}>
            <Spellings spellings={spellings} />
          </Fact>
        )}
        <Fact name={words.inLog}>
          <b>{trial.complete ? matched : words.atLeast(matched)}</b>
          <span class="chips">
            {trial.spellings.map(({ text, count }) => (
              <KeywordChip key={text} text={text}>
                <small dir="ltr">×{format.number(count)}</small>
              </KeywordChip>
            ))}
          </span>
        </Fact>
      </dl>
      {trial.examples.length > 0 && <MessageList messages={trial.examples} />}
    </div>
  );
}

export function NewKeyword({ onAdded }: { onAdded(): void }): VNode {
  const { t } = usePreferences();
  const { base, session } = useWorkspace();
  const [text, setText] = useState('');
  const [mode, setMode] = useState<Keyword['mode']>('word');
  const [severity, setSeverity] = useState<Keyword['severity']>('medium');
  const [tried, setTried] = useState<{ text: string; mode: string; trial: Trial }>();
  const [added, setAdded] = useState('');
  const action = useAction();
  const idle = action.busy || text.trim() === '';

  async function tryOnLog(): Promise<void> {
    setAdded('');
    setTried({ text, mode, trial: await request<Trial>('POST', `${base}/keywords/trial`, { text, mode }) });
  }

  async function add(): Promise<void> {
    setAdded('');
    setAdded((await request<Keyword>('POST', `${base}/keywords`, { text, mode, severity })).text);
    setText('');
    onAdded();
  }

  return (
    <Card title={t.keywords.newTitle} note={t.keywords.modeHints[mode]}>
      <Form class="row" onSubmit={() => action.run(tryOnLog)}>
        <TextField label={t.keywords.keyword} placeholder={t.keywords.hint} value={text} onInput={setText} />
        <Segmented label={t.keywords.mode} value={mode} options={t.modes} onChange={setMode} />
        <Select label={t.keywords.severity} value={severity} options={t.severities} onChange={setSeverity} />
        <button type="submit" disabled={idle}>
          {t.keywords.try}
        </button>
        {session.canManage && (
          <button type="button" class="primary" disabled={idle} onClick={() => action.run(add)}>
            {t.keywords.add}
          </button>
        )}
      </Form>
      <Failure error={action.error} />
      <output class="notice">
        {added && (
          <>
            {t.keywords.added} <Typed>{added}</Typed>
          </>
        )}
      </output>
      {tried?.text === text && tried.mode === mode && <TrialResult trial={tried.trial} />}
    </Card>
  );
}
