// The buttons that open the outlook's panels, and the panel that is open.

import { useEffect, useRef } from "preact/hooks";
import { optionsOf } from "../../controls/Choices.tsx";
import { Icon } from "../../controls/Icon.tsx";
import { Menu } from "../../controls/Menu.tsx";
import { isNarrow } from "../../controls/room.ts";
import { words } from "../../language/current.ts";
import { pinCurrent } from "../../state/pins.ts";
import { change, presenting, useSteady, useSteadySettings } from "../../state/store.ts";
import { PlanPanel } from "../panels/PlanPanel.tsx";
import { SolvePanel } from "../panels/SolvePanel.tsx";
import { TablePanel } from "../panels/TablePanel.tsx";
import { WhatIfPanel } from "../panels/WhatIfPanel.tsx";

const PANELS = { solve: SolvePanel, plan: PlanPanel, whatIf: WhatIfPanel, table: TablePanel };

export function PanelButton({ panel }: { panel: keyof typeof PANELS }) {
  const isOpen = useSteadySettings().panel === panel;
  return (
    <button
      type="button"
      class={`link to-${panel}`}
      aria-expanded={isOpen}
      onClick={() => change({ panel: isOpen ? "none" : panel })}
    >
      {panel !== "table" && <Icon name={panel} />}
      {words().m.panels[panel]}
    </button>
  );
}

export function Tools() {
  const { m } = words();
  const isFolded = isNarrow.value || presenting.value;
  const buttons = optionsOf(m.panels).map(
    ([panel]) => (isFolded || panel !== "table") && <PanelButton key={panel} panel={panel} />,
  );
  const label = (
    <>
      {m.outlook.tools} <Icon name="down" />
    </>
  );
  const showTable = () => {
    const table = document.querySelector<HTMLElement>(".decisions");
    table?.focus({ preventScroll: true });
    table?.scrollIntoView();
  };
  return (
    <>
      <fieldset class="tools" aria-label={m.toolsLabel}>
        {isNarrow.value && (
          <button type="button" onClick={showTable}>
            {m.outlook.table}
          </button>
        )}
        {isFolded ? <Menu label={label}>{buttons}</Menu> : buttons}
      </fieldset>
      <button type="button" class="primary pin" onClick={() => pinCurrent()}>
        <Icon name="pin" /> {m.pin}
      </button>
    </>
  );
}

export function Panel() {
  const { m } = words();
  const { panel } = useSteady().settings;
  const card = useRef<HTMLElement>(null);
  // On a phone it opens under the chart, out of sight.
  useEffect(() => {
    if (isNarrow.peek()) card.current?.scrollIntoView();
  }, [panel]);
  if (panel === "none") return null;
  const Content = PANELS[panel];
  const close = () => {
    document.querySelector<HTMLElement>(`.tools .menu > button, .to-${panel}`)?.focus();
    change({ panel: "none" });
  };
  return (
    <section class="card panel" tabIndex={-1} ref={card}>
      <div class="card-head">
        <h2>{m.panels[panel]}</h2>
        <button type="button" class="link" onClick={close}>
          {m.close}
        </button>
      </div>
      <Content />
    </section>
  );
}
