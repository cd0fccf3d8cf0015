import type { ComponentChildren } from "preact";
import { useEffect, useRef } from "preact/hooks";
import type { Message } from "../../../common/message.ts";
import { CoreMessage } from "../../controls/Tables.tsx";
import { words } from "../../language/current.ts";

/** A modal form. Its buttons, and any fault, stay in view while the rest scrolls. */
export function Dialog(props: {
  title: string;
  isWide?: boolean;
  /** Of the submit button; without it there is none. */
  action?: string;
  otherActions?: ComponentChildren;
  closeLabel?: string;
  fault?: Message;
  status?: string;
  onSubmit: (event: SubmitEvent & { currentTarget: HTMLFormElement }) => void;
  onClose: () => void;
  children: ComponentChildren;
}) {
  const dialog = useRef<HTMLDialogElement>(null);
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => {
    const opener = document.activeElement as HTMLElement | null;
    dialog.current?.showModal();
    heading.current?.focus();
    return () => void setTimeout(() => document.querySelector("dialog[open]") ?? opener?.focus());
  }, []);
  return (
    <dialog
      ref={dialog}
      class={props.isWide ? "workshop wide" : "workshop"}
      aria-labelledby="workshop-title"
      onClose={props.onClose}
    >
      <form onSubmit={props.onSubmit}>
        <h2 id="workshop-title" ref={heading} tabIndex={-1}>
          {props.title}
        </h2>
        <div class="workshop-body" tabIndex={-1}>
          {props.children}
        </div>
        <div class="workshop-actions">
          {props.fault && (
            <p class="problem" role="alert">
              <CoreMessage text={props.fault} />
            </p>
          )}
          {props.status !== undefined && <p role="status">{props.status}</p>}
          <div class="row">
            {props.action && (
              <button type="submit" class="primary">
                {props.action}
              </button>
            )}
            {props.otherActions}
            <button type="button" onClick={() => dialog.current?.close()}>
              {props.closeLabel ?? words().m.cancel}
            </button>
          </div>
        </div>
      </form>
    </dialog>
  );
}
