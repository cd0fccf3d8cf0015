import type { ComponentChildren } from "preact";
import { useCallback, useLayoutEffect, useRef, useState } from "preact/hooks";
import { Icon } from "../controls/Icon.tsx";
import { Menu } from "../controls/Menu.tsx";
import { isAlike, memo, useKept } from "../controls/memo.ts";
import { useMeasuring } from "../controls/room.ts";
import { PlainTable } from "../controls/Tables.tsx";
import { Term } from "../controls/Term.tsx";
import type { Subject } from "../export/facts.ts";
import { saveChart } from "../export/image.ts";
import { words } from "../language/current.ts";
import type { TermId } from "../language/glossary.ts";
import { type Layout, layOut, Plot, type PlotProps, type Size } from "./Plot.tsx";
import { type Readable, Readout } from "./Readout.tsx";

export interface ChartSpec extends PlotProps, Readable {
  term?: TermId;
  /** The unit, where the chart's axis does not give it. Exports add it to the title. */
  unit?: string;
  note?: string;
  /** "samples" have nothing to do with the assessment that is open. */
  subject?: Subject | "samples";
}

/**
 * The size that the style sheet gives an element, and its font size. If that changes along with
 * `content`, as when a warning takes a line, the same frame has the new size.
 */
export function useSize(isFixed: boolean, content?: unknown) {
  const box = useRef<HTMLDivElement>(null);
  const [size, setSize] = useState<Size>();
  const measure = () => {
    const element = box.current;
    if (!element?.clientWidth) return;
    const { fontSize, minHeight } = getComputedStyle(element);
    const height = isFixed ? element.clientHeight : Number.parseFloat(minHeight);
    const next = { width: element.clientWidth, height, em: Number.parseFloat(fontSize), isFixed };
    setSize((last) => (isAlike(last, next) ? last : next));
  };
  useMeasuring(measure, [content]);
  useLayoutEffect(() => {
    if (!box.current) return undefined;
    // In the next frame, since drawing at the new size changes the observed height in its turn.
    const observer = new ResizeObserver(() => requestAnimationFrame(measure));
    observer.observe(box.current);
    return () => observer.disconnect();
  }, [isFixed]);
  return { box, size };
}

interface Props {
  /** A function, if what is drawn depends on the room. */
  spec: ChartSpec | ((size: Size) => ChartSpec);
  /** Beside the title. */
  controls?: ComponentChildren;
  /** At the top of the chart's menu. */
  choices?: ComponentChildren;
  /** It takes the height that its place leaves. */
  fills?: boolean;
}

/** A frame that has not changed stays the same object, so that what is drawn in it can be kept. */
function useSteadyFrame(layout?: Layout): Layout | undefined {
  const { x, y, ...box } = layout?.frame ?? {};
  const frame = useKept(layout?.frame, [x?.domain(), y?.domain(), box]);
  return layout && frame && { ...layout, frame };
}

interface HeadProps extends Pick<Props, "controls" | "choices">, Pick<ChartSpec, "title" | "term"> {
  showsNumbers: boolean;
  onNumbers: (shows: boolean) => void;
  onSave: (format: "SVG" | "PNG") => void;
}

const Head = memo(function Head(props: HeadProps) {
  const { m } = words();
  const { title, term, controls, choices, showsNumbers } = props;
  return (
    <div class="chart-head">
      <h2>{term ? <Term id={term}>{title}</Term> : title}</h2>
      {controls}
      <Menu label={<Icon name="more" />} name={m.charts.more(title)}>
        {choices}
        <button
          type="button"
          aria-expanded={showsNumbers}
          onClick={() => props.onNumbers(!showsNumbers)}
        >
          {m.showNumbers}
        </button>
        {(["SVG", "PNG"] as const).map((format) => (
          <button key={format} type="button" onClick={() => props.onSave(format)}>
            {m.charts.saveAs(format)}
          </button>
        ))}
      </Menu>
    </div>
  );
});

const USUAL_SIZE = { width: 700, height: 400, em: 13 };

/** A titled plot that fits its place, and can be read as numbers or saved as a picture. */
export function Chart({ controls, choices, fills = false, ...props }: Props) {
  const { m } = words();
  const { box, size } = useSize(fills, props.spec);
  const svg = useRef<SVGSVGElement>(null);
  const [showsNumbers, setShowsNumbers] = useState(false);
  const spec = typeof props.spec === "function" ? props.spec(size ?? USUAL_SIZE) : props.spec;
  const layout = useSteadyFrame(size && layOut(spec, size));
  const { title, term } = spec;
  const drawn = useRef(spec);
  drawn.current = spec;
  const onSave = useCallback<HeadProps["onSave"]>(
    (format) => svg.current && saveChart(svg.current, drawn.current, format),
    [],
  );
  return (
    <section class={fills ? "chart fills" : "chart"}>
      <Head
        {...{ title, term, controls, choices, showsNumbers, onSave }}
        onNumbers={setShowsNumbers}
      />
      <div class="plot result" ref={box} style={{ "--legend": `${layout?.legendHeight ?? 0}px` }}>
        {layout && (
          <>
            <Plot {...spec} layout={layout} svgRef={svg} />
            <Readout chart={spec} frame={layout.frame} />
          </>
        )}
      </div>
      {spec.note && <p class="note chart-note">{spec.note}</p>}
      {showsNumbers && (
        <div class="result numbers">
          <PlainTable label={m.numbersOf(title)} rows={spec.table()} />
        </div>
      )}
    </section>
  );
}

/** An assessment may lack what a chart needs; the card is then left out. */
export function ChartCard({ spec, controls }: { spec?: ChartSpec; controls?: ComponentChildren }) {
  return spec ? (
    <div class="card">
      <Chart spec={spec} controls={controls} />
    </div>
  ) : null;
}
