import type { ComponentChildren, VNode } from 'preact';
import { useId, useState } from 'preact/hooks';
import { usePreferences } from '../preferences.ts';
import { Icon, type IconName } from './icon.tsx';

interface ChoiceProps<Value extends string> {
  label: string;
  value: Value;
  /** Each value with its name. A list keeps the order of values that look like numbers. */
  options: NoInfer<Readonly<Record<Value, string>> | readonly (readonly [Value, string])[]>;
  onChange(value: NoInfer<Value>): void;
  disabled?: boolean;
}

function entriesOf<Value extends string>(options: ChoiceProps<Value>['options']): [Value, string][] {
  return Array.isArray(options) ? options : (Object.entries(options) as [Value, string][]);
}

export function Select<Value extends string>({ label, value, options, onChange, disabled }: ChoiceProps<Value>): VNode {
  return (
    <select
      aria-label={label}
      title={label}
      value={value}
      disabled={disabled}
      onChange={(event) => onChange(event.currentTarget.value as Value)}
    >
      {entriesOf<Value>(options).map(([option, name]) => (
        <option key={option} value={option}>
          {name}
        </option>
      ))}
    </select>
  );
}

/** Radio buttons underneath, so arrow keys work. */
export function Segmented<Value extends string>({ label, value, options, onChange }: ChoiceProps<Value>): VNode {
  const group = useId();
  return (
    <fieldset class="segmented" aria-label={label}>
      {entriesOf<Value>(options).map(([option, name]) => (
        <label key={option}>
          <input type="radio" name={group} checked={option === value} onChange={() => onChange(option)} />
          {name}
        </label>
      ))}
    </fieldset>
  );
}

export function IconButton({ icon, label, onClick }: { icon: IconName; label: string; onClick(): void }): VNode {
  return (
    <button type="button" class="icon-button" aria-label={label} title={label} onClick={onClick}>
      <Icon name={icon} />
    </button>
  );
}

/** Asks before it acts, in place. */
export function RemoveButton({ label, onConfirm }: { label: string; onConfirm(): void }): VNode {
  const { t } = usePreferences();
  const [asking, setAsking] = useState(false);
  return (
    <button
      type="button"
      class={asking ? 'danger small' : 'icon-button'}
      aria-label={asking ? `${t.common.sure} ${label}` : label}
      title={label}
      onClick={() => (asking ? onConfirm() : setAsking(true))}
      onBlur={() => setAsking(false)}
    >
      {asking ? t.common.sure : <Icon name="remove" />}
    </button>
  );
}

export function Form(props: { class?: string; onSubmit(): void; children: ComponentChildren }): VNode {
  return (
    <form
      class={props.class}
      onSubmit={(event) => {
        event.preventDefault();
        props.onSubmit();
      }}
    >
      {props.children}
    </form>
  );
}

interface TextFieldProps {
  label: string;
  value: string;
  onInput(value: string): void;
  placeholder?: string;
  maxLength?: number;
}

/** Takes its direction from what is typed, and the page's while it is empty. */
export function TextField({ label, value, onInput, placeholder = label, maxLength }: TextFieldProps): VNode {
  return (
    <input
      type="text"
      dir={value ? 'auto' : undefined}
      aria-label={label}
      placeholder={placeholder}
      value={value}
      maxLength={maxLength}
      autocomplete="off"
      autocapitalize="off"
      spellcheck={false}
      onInput={(event) => onInput(event.currentTarget.value)}
    />
  );
}
