import type { VNode } from 'preact';
import { Field, type FieldProps } from './fields.tsx';

interface TextAreaProps extends FieldProps {
  readonly value: string;
  readonly rows?: number;
  readonly onChange: (value: string) => void;
  readonly onBlur?: () => void;
}

export function TextArea({ value, rows = 3, onChange, onBlur, ...field }: TextAreaProps): VNode {
  return (
    <Field {...field}>
      {(control) => (
        <textarea
          {...control}
          rows={rows}
          value={value}
          spellcheck={false}
          onBlur={onBlur}
          onInput={(event) => onChange(event.currentTarget.value)}
        />
      )}
    </Field>
  );
}
