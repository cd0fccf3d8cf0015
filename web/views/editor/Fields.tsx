// The controls that the analyst's dialogs share.

import type { ComponentChildren } from "preact";
import { useEffect, useId, useRef } from "preact/hooks";
import { distinct } from "../../../common/doubts.ts";
import type { Message } from "../../../common/message.ts";
import type { ImportOptions } from "../../../wasm/types.ts";
import { optionsOf, Segments } from "../../controls/Choices.tsx";
import { CoreMessage } from "../../controls/Tables.tsx";
import { fromList, type Picked } from "../../engine/dropped.ts";
import { words } from "../../language/current.ts";
import { editorWords } from "../../language/editor.ts";
import { dropTaker } from "../../state/workshop.ts";

export function TextField(props: {
  label: string;
  value: string;
  onChange: (text: string) => void;
  isRequired?: boolean;
  isLong?: boolean;
  lang?: string;
  placeholder?: string;
}) {
  const id = useId();
  const { value, lang, placeholder, isRequired } = props;
  const onInput = ({ currentTarget }: { currentTarget: { value: string } }) =>
    props.onChange(currentTarget.value);
  const shared = { id, value, lang, placeholder, onInput };
  return (
    <div class="field text">
      <label for={id}>{props.label}</label>
      {props.isLong ? (
        <textarea {...shared} rows={2} />
      ) : (
        <input
          {...shared}
          type="text"
          required={isRequired}
          pattern={isRequired ? ".*\\S.*" : undefined}
        />
      )}
    </div>
  );
}

export function Section({ title, children }: { title: string; children: ComponentChildren }) {
  return (
    <section class="stack">
      <h3>{title}</h3>
      {children}
    </section>
  );
}

export function Cautions({ messages }: { messages: Message[] }) {
  if (messages.length === 0) return null;
  return (
    <ul class="cautions">
      {distinct(messages).map((message, i) => (
        <li key={i}>
          <CoreMessage text={message} />
        </li>
      ))}
    </ul>
  );
}

type Units = Pick<ImportOptions, "massUnit" | "weightUnit">;

/** The unit of mass has no default: a wrong guess is a thousandfold. */
export function UnitChoices(props: Units & { onChange: (patch: Units) => void }) {
  const { m } = words();
  return (
    <>
      <Segments
        label={m.massUnitQuestion}
        value={props.massUnit}
        options={optionsOf(m.massUnits)}
        onChange={(massUnit) => props.onChange({ massUnit })}
      />
      <Segments
        label={m.weightUnit}
        value={props.weightUnit ?? "kg"}
        options={optionsOf(m.weightUnits)}
        onChange={(weightUnit) => props.onChange({ weightUnit })}
      />
    </>
  );
}

/** Buttons that choose files. While they are on screen, dropped files come here too. */
export function AddFiles(props: {
  filesLabel: string;
  folderLabel?: string;
  onPick: (picked: Picked[] | Promise<Picked[]>) => void;
}) {
  const files = useRef<HTMLInputElement>(null);
  const folder = useRef<HTMLInputElement>(null);
  useEffect(() => {
    dropTaker.value = props.onPick;
    return () => {
      dropTaker.value = undefined;
    };
  });
  const onChange = ({ currentTarget }: { currentTarget: HTMLInputElement }) => {
    if (currentTarget.files?.length) props.onPick(fromList(currentTarget.files));
    currentTarget.value = ""; // so that the same file can be chosen again
  };
  return (
    <div class="row inline">
      {props.folderLabel && (
        <button type="button" onClick={() => folder.current?.click()}>
          {props.folderLabel}
        </button>
      )}
      <button type="button" onClick={() => files.current?.click()}>
        {props.filesLabel}
      </button>
      <span class="note">{editorWords().e.orDrop}</span>
      <input type="file" ref={files} hidden multiple onChange={onChange} />
      <input type="file" ref={folder} hidden {...{ webkitdirectory: true }} onChange={onChange} />
    </div>
  );
}
