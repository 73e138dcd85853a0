import type { SVGAttributes, VNode } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Preview } from "../api/contract.ts";
import { figure } from "../text/figures.ts";

type Point = Preview["points"][number];

const HEIGHT = 210;
const MIN_WIDTH = 240;
const LABEL_WIDTH = 140;
const MARGIN = { top: 20, right: 20, bottom: 40, left: 52 };

interface Axis {
  readonly ticks: readonly string[];
  /** A pixel position: the one use of an amount as a number. */
  place(amount: string): number;
}

/** Ticks at round steps of 1, 2 or 5. They label the scale, and are no one's money. */
function axisOf(amounts: readonly string[], from: number, to: number, wantedTicks: number): Axis {
  const [low, high] = [Math.min(...amounts.map(Number)), Math.max(...amounts.map(Number))];
  const span = high - low || 1;
  const power = 10 ** Math.floor(Math.log10(span / wantedTicks));
  const step = power * ([1, 2, 5].find((multiple) => multiple * power >= span / wantedTicks) ?? 10);
  const decimals = Math.max(0, -Math.floor(Math.log10(step)));
  const first = Math.ceil(low / step);
  const count = Math.floor(high / step) - first + 1;
  return {
    ticks: Array.from({ length: count }, (_, index) => ((first + index) * step).toFixed(decimals)),
    place: (amount) => from + ((Number(amount) - low) / span) * (to - from),
  };
}

/** On the side that has room, and there above or below, whichever the curve is not. */
function labelBeside(
  x: number,
  y: number,
  right: number,
  isRising: boolean,
): SVGAttributes<SVGTextElement> {
  const isToRight = x + LABEL_WIDTH < right;
  const isBelow = isToRight === isRising;
  return {
    x: x + (isToRight ? 8 : -8),
    y: y + (isBelow ? 17 : -9),
    "text-anchor": isToRight ? "start" : "end",
  };
}

export function RatioPlot({
  points,
  at,
  currency,
}: Pick<Preview, "points" | "at"> & { currency: string }): VNode {
  const frame = useRef<HTMLDivElement>(null);
  const [width, setWidth] = useState(600);
  const [pointedAt, setPointedAt] = useState<Point>();
  useLayoutEffect(() => {
    const observer = new ResizeObserver(
      ([entry]) => entry && setWidth(Math.max(MIN_WIDTH, entry.contentRect.width)),
    );
    if (frame.current) observer.observe(frame.current);
    return () => observer.disconnect();
  }, []);

  const [right, bottom] = [width - MARGIN.right, HEIGHT - MARGIN.bottom];
  const x = axisOf(
    points.map(({ cumPrice }) => cumPrice),
    MARGIN.left,
    right,
    width / 80,
  );
  const y = axisOf(
    points.map(({ ratio }) => ratio),
    bottom,
    MARGIN.top,
    7,
  );
  const marked =
    pointedAt ?? (at?.cumPrice ? { cumPrice: at.cumPrice, ratio: at.ratio } : undefined);
  const [markX, markY] = marked ? [x.place(marked.cumPrice), y.place(marked.ratio)] : [-1, -1];
  const [first, last] = [points[0], points.at(-1)];
  const description = `The ratio goes from ${first?.ratio} at a cum price of ${first?.cumPrice} to ${last?.ratio} at ${last?.cumPrice}.`;

  function point({ offsetX }: PointerEvent): void {
    const away = ({ cumPrice }: Point): number => Math.abs(x.place(cumPrice) - offsetX);
    setPointedAt(points.toSorted((a, b) => away(a) - away(b))[0]);
  }

  return (
    <div
      ref={frame}
      class="plot"
      onPointerMove={point}
      onPointerLeave={() => setPointedAt(undefined)}
    >
      <svg role="img" aria-label={description} width={width} height={HEIGHT}>
        {y.ticks.map((tick) => (
          <g key={tick} transform={`translate(0 ${y.place(tick)})`}>
            <line x1={MARGIN.left} x2={right} />
            <text x={MARGIN.left - 8} dy="0.32em" text-anchor="end">
              {tick}
            </text>
          </g>
        ))}
        {x.ticks.map((tick) => (
          <text key={tick} x={x.place(tick)} y={bottom + 18} text-anchor="middle">
            {figure(tick)}
          </text>
        ))}
        <text x={(MARGIN.left + right) / 2} y={HEIGHT - 4} text-anchor="middle">
          Ratio against the cum price, in {currency}
        </text>
        <polyline
          points={points
            .map(({ cumPrice, ratio }) => `${x.place(cumPrice)},${y.place(ratio)}`)
            .join(" ")}
        />
        {marked && markX >= MARGIN.left && markX <= right && (
          <g class="marker">
            <line x1={markX} x2={markX} y1={markY} y2={bottom} />
            <circle cx={markX} cy={markY} r={4} />
            <text
              {...labelBeside(
                markX,
                markY,
                right,
                y.place(last?.ratio ?? "") < y.place(first?.ratio ?? ""),
              )}
            >
              {marked.ratio} at {figure(marked.cumPrice)}
            </text>
          </g>
        )}
      </svg>
    </div>
  );
}
