import type { ComponentChildren } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { PlainTable } from "../controls/Tables.tsx";
import { Term } from "../controls/Term.tsx";
import type { Subject } from "../export/facts.ts";
import { saveChart } from "../export/image.ts";
import { words } from "../language/current.ts";
import type { TermId } from "../language/glossary.ts";
import { Plot, type PlotProps, type Size } from "./Plot.tsx";

export interface ChartSpec extends PlotProps {
  title: string;
  term?: TermId;
  /** The chart's numbers, header first. */
  table: () => string[][];
  note?: string;
  subject?: Subject;
}

/** The size that the style sheet gives an element, and its font size. */
function useSize() {
  const box = useRef<HTMLDivElement>(null);
  const [size, setSize] = useState<Size>();
  useLayoutEffect(() => {
    const element = box.current;
    if (!element) return undefined;
    const measure = () => {
      const { fontSize, minHeight } = getComputedStyle(element);
      const [em, height] = [Number.parseFloat(fontSize), Number.parseFloat(minHeight)];
      if (element.clientWidth > 0) setSize({ width: element.clientWidth, height, em });
    };
    measure();
    // In the next frame, since drawing at the new size changes the observed height in its turn.
    const observer = new ResizeObserver(() => requestAnimationFrame(measure));
    observer.observe(element);
    return () => observer.disconnect();
  }, []);
  return { box, size };
}

/** A titled plot that fits its place, and can be read as numbers or saved as a picture. */
export function Chart({ spec, controls }: { spec: ChartSpec; controls?: ComponentChildren }) {
  const { m } = words();
  const { box, size } = useSize();
  const svg = useRef<SVGSVGElement>(null);
  const [showsNumbers, setShowsNumbers] = useState(false);
  const { title, term } = spec;
  return (
    <section class="chart">
      <div class="chart-head">
        <h2>{term ? <Term id={term}>{title}</Term> : title}</h2>
        {controls}
      </div>
      <div class="plot result" ref={box}>
        {size && <Plot {...spec} size={size} svgRef={svg} />}
      </div>
      <div class="chart-foot">
        <p class="note">{spec.note}</p>
        <div class="chart-tools">
          <button
            type="button"
            aria-expanded={showsNumbers}
            onClick={() => setShowsNumbers(!showsNumbers)}
          >
            {m.showNumbers}
          </button>
          {(["SVG", "PNG"] as const).map((format) => (
            <button
              key={format}
              type="button"
              aria-label={m.saveAs(format, title)}
              onClick={() => svg.current && saveChart(svg.current, spec, format)}
            >
              {format}
            </button>
          ))}
        </div>
      </div>
      {showsNumbers && (
        <div class="result">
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
