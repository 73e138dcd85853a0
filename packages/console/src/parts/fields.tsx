import type { ComponentChildren, VNode } from "preact";
import { useId, useLayoutEffect, useRef } from "preact/hooks";
import { amountFault } from "../text/figures.ts";

export function Form(props: {
  class?: string;
  onSubmit(): void;
  children: ComponentChildren;
}): VNode {
  function submit(event: Event): void {
    event.preventDefault();
    props.onSubmit();
  }
  return (
    <form class={props.class} onSubmit={submit}>
      {props.children}
    </form>
  );
}

interface TextProps {
  readonly label: string;
  readonly value: string;
  readonly type?: "text" | "password" | "date" | "datetime-local";
  readonly hint?: string;
  readonly fault?: string;
  /** The value was read with a doubt that nobody has settled yet. */
  readonly isDoubtful?: boolean;
  readonly maxLength?: number;
  readonly required?: boolean;
  readonly takesFocus?: boolean;
  readonly inputMode?: "decimal";
  onChange(value: string): void;
}

export function TextField({
  label,
  type = "text",
  hint,
  fault,
  isDoubtful,
  takesFocus,
  onChange,
  ...rest
}: TextProps): VNode {
  const id = useId();
  const input = useRef<HTMLInputElement>(null);
  useLayoutEffect(() => {
    if (takesFocus) input.current?.focus();
  }, [takesFocus]);
  const note = fault ?? (isDoubtful ? "In doubt: check it against the source." : hint);
  return (
    <div class={isDoubtful ? "field doubtful" : "field"}>
      <label for={id}>{label}</label>
      <input
        {...rest}
        // Preact types each kind of input apart, for the sake of roles that are not set here.
        type={type as "text"}
        id={id}
        ref={input}
        autocomplete="off"
        spellcheck={false}
        aria-invalid={fault !== undefined}
        aria-describedby={note ? `${id}-hint` : undefined}
        onInput={(event) => onChange(event.currentTarget.value)}
      />
      {note && (
        <small id={`${id}-hint`} class={fault ? "fault" : undefined}>
          {note}
        </small>
      )}
    </div>
  );
}

/**
 * A text box, never a number box: the browser would turn the amount into a float, by the rules of
 * its own locale.
 */
export function AmountField({ mayBeZero, ...props }: TextProps & { mayBeZero?: boolean }): VNode {
  const fault = props.value === "" ? undefined : amountFault(props.value, { mayBeZero });
  return (
    <TextField
      {...props}
      inputMode="decimal"
      fault={fault}
      onChange={(typed) => props.onChange(typed.trim())}
    />
  );
}

export function ReasonField({ value, onChange }: Pick<TextProps, "value" | "onChange">): VNode {
  const hint = "Required. It is recorded with your name.";
  return (
    <TextField
      label="Reason"
      hint={hint}
      required
      maxLength={4000}
      value={value}
      onChange={onChange}
    />
  );
}

interface SelectProps<Value extends string> {
  readonly label: string;
  readonly value: Value;
  readonly options: readonly (readonly [value: Value, text: string])[];
  onChange(value: Value): void;
}

export function Select<Value extends string>({
  label,
  value,
  options,
  onChange,
}: SelectProps<Value>): VNode {
  const id = useId();
  return (
    <div class="field">
      <label for={id}>{label}</label>
      <select
        id={id}
        value={value}
        onChange={(event) => onChange(event.currentTarget.value as Value)}
      >
        {options.map(([option, text]) => (
          <option key={option} value={option}>
            {text}
          </option>
        ))}
      </select>
    </div>
  );
}

export function Checkbox(props: {
  label: string;
  checked: boolean;
  onChange(checked: boolean): void;
}): VNode {
  return (
    <label class="choice">
      <input
        type="checkbox"
        checked={props.checked}
        onChange={(event) => props.onChange(event.currentTarget.checked)}
      />
      {props.label}
    </label>
  );
}

export function FileField({
  label,
  onChange,
}: {
  label: string;
  onChange(file: File | undefined): void;
}): VNode {
  const id = useId();
  return (
    <div class="field">
      <label for={id}>{label}</label>
      <input id={id} type="file" onChange={(event) => onChange(event.currentTarget.files?.[0])} />
    </div>
  );
}
