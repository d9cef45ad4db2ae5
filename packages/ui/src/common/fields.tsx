import { type ReactNode, useId } from "react";

interface SelectFieldProps<T extends string> {
  readonly label: string;
  readonly value: T;
  /** Each is a value, or a value and its label. */
  readonly choices: readonly (T | readonly [T, string])[];
  readonly onChange: (value: T) => void;
  readonly hint?: string;
}

export function SelectField<T extends string>({
  label,
  value,
  choices,
  onChange,
  hint,
}: SelectFieldProps<T>): ReactNode {
  const id = useId();
  return (
    <div className="sheaf-field" title={hint}>
      <label htmlFor={id}>{label}</label>
      <select id={id} className="sheaf-input" value={value} onChange={(event) => onChange(event.target.value as T)}>
        {choices.map((choice, i) => {
          const [key, text] = typeof choice === "string" ? [choice, choice] : choice;
          return (
            <option key={i} value={key}>
              {text}
            </option>
          );
        })}
      </select>
    </div>
  );
}

interface TextFieldProps {
  readonly label: string;
  readonly value: string;
  readonly onChange: (value: string) => void;
  readonly placeholder?: string;
  readonly autoFocus?: boolean;
  readonly hint?: string;
}

export function TextField({ label, value, onChange, placeholder, autoFocus, hint }: TextFieldProps): ReactNode {
  const id = useId();
  return (
    <div className="sheaf-field" title={hint}>
      <label htmlFor={id}>{label}</label>
      <input
        id={id}
        className="sheaf-input"
        value={value}
        placeholder={placeholder}
        autoFocus={autoFocus}
        autoComplete="off"
        spellCheck={false}
        onChange={(event) => onChange(event.target.value)}
      />
    </div>
  );
}

export function ErrorNote({ children }: { readonly children: ReactNode }): ReactNode {
  return (
    <p className="sheaf-error" role="alert">
      {children}
    </p>
  );
}
