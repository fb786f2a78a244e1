import './fields.css';
import type { ComponentChildren, VNode } from 'preact';
import { useId, useState } from 'preact/hooks';

export interface FieldProps {
  readonly label: string;
  /** Keeps the label for screen readers only, as in a toolbar. */
  readonly hideLabel?: boolean;
  readonly hint?: string;
  readonly error?: string;
  readonly class?: string;
}

interface ControlProps<Value> extends FieldProps {
  readonly value: Value;
  readonly onChange: (value: Value) => void;
}

/** What ties a control to its label, hint and error. */
export interface ControlAttributes {
  readonly id: string;
  readonly class: string;
  readonly 'aria-describedby': string | undefined;
  readonly 'aria-invalid': boolean;
}

export function Field(
  props: FieldProps & { readonly children: (control: ControlAttributes) => ComponentChildren },
): VNode {
  const { label, hideLabel, hint, error, class: extra = '', children } = props;
  const id = useId();
  const note = error ?? hint;
  return (
    <div class={`field ${extra}`}>
      <label for={id} class={hideLabel ? 'visually-hidden' : undefined}>
        {label}
      </label>
      {children({
        id,
        class: 'input',
        'aria-describedby': note ? `${id}-note` : undefined,
        'aria-invalid': error !== undefined,
      })}
      {note && (
        <p id={`${id}-note`} class={`small ${error ? 'field-error' : 'muted'}`}>
          {note}
        </p>
      )}
    </div>
  );
}

interface TextFieldProps extends ControlProps<string> {
  readonly placeholder?: string;
  readonly suggestions?: readonly string[];
}

export function TextField(props: TextFieldProps): VNode {
  const { value, onChange, placeholder, suggestions, ...field } = props;
  return (
    <Field {...field}>
      {(control) => (
        <>
          <input
            {...control}
            value={value}
            placeholder={placeholder ?? (field.hideLabel ? field.label : undefined)}
            list={suggestions && `${control.id}-list`}
            autocomplete="off"
            spellcheck={false}
            onInput={(event) => onChange(event.currentTarget.value)}
          />
          {suggestions && (
            <datalist id={`${control.id}-list`}>
              {suggestions.map((suggestion) => (
                <option key={suggestion} value={suggestion} />
              ))}
            </datalist>
          )}
        </>
      )}
    </Field>
  );
}

interface NumberFieldProps extends ControlProps<number> {
  readonly min?: number;
  readonly max?: number;
  readonly step?: number | 'any';
}

/** Passes on only valid numbers, and lets the user type through invalid ones. */
export function NumberField({
  value,
  onChange,
  min,
  max,
  step,
  ...field
}: NumberFieldProps): VNode {
  const [draft, setDraft] = useState<string>();
  return (
    <Field {...field}>
      {(control) => (
        <input
          {...control}
          type="number"
          required
          {...{ min, max, step }}
          value={draft ?? value}
          onBlur={() => setDraft(undefined)}
          onInput={({ currentTarget: input }) => {
            setDraft(input.value);
            if (input.validity.valid) onChange(input.valueAsNumber);
          }}
        />
      )}
    </Field>
  );
}

export interface Choice<Value extends string> {
  readonly value: Value;
  readonly label: string;
}

/** The choices that a text table names. */
export function choicesOf<const Value extends string>(
  values: readonly Value[],
  labels: Readonly<Record<NoInfer<Value>, string>>,
): Choice<Value>[] {
  return values.map((value) => ({ value, label: labels[value] }));
}

export function SelectField<Value extends string>(
  props: ControlProps<Value> & { readonly choices: readonly Choice<Value>[] },
): VNode {
  const { value, onChange, choices, ...field } = props;
  return (
    <Field {...field}>
      {(control) => (
        <select
          {...control}
          value={value}
          onChange={(event) => onChange(event.currentTarget.value as Value)}
        >
          {choices.map((choice) => (
            <option key={choice.value} value={choice.value}>
              {choice.label}
            </option>
          ))}
        </select>
      )}
    </Field>
  );
}

interface CheckboxProps {
  readonly label: string;
  readonly value: boolean;
  readonly disabled?: boolean;
  readonly onChange: (value: boolean) => void;
}

export function Checkbox({ label, value, disabled, onChange }: CheckboxProps): VNode {
  return (
    <label class="checkbox">
      <input
        type="checkbox"
        checked={value}
        disabled={disabled}
        onChange={(event) => onChange(event.currentTarget.checked)}
      />
      {label}
    </label>
  );
}
