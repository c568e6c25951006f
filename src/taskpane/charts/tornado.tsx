import type { ReactNode } from "react";
import { ChartFrame, font, type Surface, type Tone } from "./chart-frame.tsx";

interface TornadoBar {
  readonly value: number;
  /** The value in words. */
  readonly text: string;
  /** A word to write beside the bar. */
  readonly flag?: string | undefined;
}

interface TornadoProps {
  readonly title: string;
  /** Where every bar starts, and what it is called. */
  readonly base: TornadoBar;
  /** The names of each row's two bars. */
  readonly names: readonly [string, string];
  readonly rows: readonly { readonly label: string; readonly bars: readonly (TornadoBar | undefined)[] }[];
}

const ROW = 24;
const BAR = 8;
const TOP = 18;

const toneOf = (bar: number): Tone => (bar === 0 ? "blue" : "orange");

/** A row for each cause, with bars from the base value to where it moves the result. */
export function Tornado({ title, base, names, rows }: TornadoProps): ReactNode {
  const height = TOP + ROW * rows.length + 4;
  const linesOf = ({ label, bars }: TornadoProps["rows"][number]): string[] => [
    label,
    ...bars.flatMap((bar, index) => (bar ? [`${names[index]}: ${bar.text}`] : [])),
  ];

  const draw = (surface: Surface): (() => void) => {
    const { element, width, showTip } = surface;
    const canvas = Object.assign(document.createElement("canvas"), {
      width: width * devicePixelRatio,
      height: height * devicePixelRatio,
    });
    Object.assign(canvas.style, { width: `${width}px`, height: `${height}px` });
    const pen = canvas.getContext("2d");
    pen?.scale(devicePixelRatio, devicePixelRatio);
    if (pen) paint(pen, { base, rows }, surface);
    canvas.onpointermove = ({ offsetX, offsetY }): void => {
      const row = rows[Math.floor((offsetY - TOP) / ROW)];
      showTip(row && { lines: linesOf(row), side: offsetX < width / 2 ? "right" : "left" });
    };
    canvas.onpointerleave = (): void => showTip(undefined);
    element.append(canvas);
    return () => canvas.remove();
  };

  return (
    <ChartFrame
      title={title}
      description={rows.map((row) => `${linesOf(row).join(", ")}.`).join(" ")}
      height={height}
      legend={names.map((name, index) => ({ name, tone: toneOf(index), shape: "bars" }))}
      draw={draw}
    />
  );
}

function paint(
  pen: CanvasRenderingContext2D,
  { base, rows }: Pick<TornadoProps, "base" | "rows">,
  { width, ink, colours }: Surface,
): void {
  pen.font = font();
  pen.textBaseline = "middle";
  const left = 8 + Math.max(...rows.map(({ label }) => pen.measureText(label).width));
  const bars = rows.flatMap((row) => row.bars).filter((bar) => bar !== undefined);
  const hasFlags = bars.some(({ flag }) => flag);
  const values = [base, ...bars].map(({ value }) => value);
  const [least, most] = [Math.min(...values), Math.max(...values)];
  const place = (value: number): number =>
    left + ((value - least) / (most - least || 1)) * (width - left - (hasFlags ? 40 : 14));
  const middle = place(base.value);

  rows.forEach((row, index) => {
    const centre = TOP + ROW * (index + 0.5);
    pen.fillStyle = ink;
    pen.fillText(row.label, 0, centre);
    row.bars.forEach((bar, side) => {
      pen.fillStyle = colours[toneOf(side)];
      if (bar) pen.fillRect(middle, centre + (side - 1) * BAR, place(bar.value) - middle, BAR - 1);
      if (!bar?.flag) return;
      pen.font = font(0.85);
      pen.fillText(bar.flag, middle + 4, centre + (side - 0.5) * (BAR + 2));
      pen.font = font();
    });
  });
  pen.fillStyle = ink;
  pen.fillRect(Math.round(middle), TOP, 1, ROW * rows.length);
  const half = pen.measureText(base.text).width / 2;
  pen.fillText(base.text, Math.min(middle - half, width - 2 * half), TOP / 2);
}
