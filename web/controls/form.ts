import { useRef, useState } from "preact/hooks";

/**
 * A form's values, a way to edit them, and its submit handler. Enter both sets a number field and
 * submits, with no render between, so `use` gets the latest values and not those last drawn. A
 * field whose text was not understood stops the submission and takes the focus.
 */
export function useForm<Values extends object>(initial: Values, use: (values: Values) => void) {
  const [values, setValues] = useState(initial);
  const latest = useRef(values);
  const edit = (patch: Partial<Values>) => {
    latest.current = { ...latest.current, ...patch };
    setValues(latest.current);
  };
  const submit = (event: Event & { currentTarget: HTMLFormElement }) => {
    event.preventDefault();
    const queried = event.currentTarget.querySelector<HTMLElement>("[aria-invalid=true]");
    if (queried) queried.focus();
    else use(latest.current);
  };
  return [values, edit, submit] as const;
}
