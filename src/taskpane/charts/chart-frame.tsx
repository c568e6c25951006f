import { Button, makeStyles, tokens } from "@fluentui/react-components";
import { CopyRegular } from "@fluentui/react-icons";
import { type ReactNode, useEffect, useRef, useState } from "react";
import { Hint } from "../components/layout.tsx";
import { saveFile } from "../save-file.ts";
import { useIsDark } from "../theme.ts";

const useStyles = makeStyles({
  figure: {
    position: "relative",
    margin: 0,
    minWidth: 0,
    color: tokens.colorNeutralForeground1,
    fontSize: tokens.fontSizeBase200,
    lineHeight: tokens.lineHeightBase200,
    backgroundColor: tokens.colorNeutralBackground1,
  },
  title: { padding: "4px 72px 4px 0", fontWeight: tokens.fontWeightSemibold },
  copy: { position: "absolute", top: 0, right: 0 },
  canvas: { overflow: "hidden" },
  legend: { display: "flex", flexWrap: "wrap", justifyContent: "center", gap: "0 14px" },
  tip: {
    position: "absolute",
    top: "46px",
    maxWidth: "60%",
    padding: "4px 8px",
    whiteSpace: "pre-line",
    pointerEvents: "none",
    borderRadius: tokens.borderRadiusMedium,
    border: `1px solid ${tokens.colorNeutralStroke2}`,
    backgroundColor: tokens.colorNeutralBackground1,
    boxShadow: tokens.shadow4,
  },
});

/** Pre-emption and current customers are blue. No pre-emption and new customers are orange. */
export type Tone = "blue" | "orange" | "grey";

export interface LegendEntry {
  readonly name: string;
  readonly tone: Tone;
  readonly shape?: "line" | "dashed" | "bars" | "points";
}

export const FONT_SIZE = 11;

export const font = (scale = 1): string => `${FONT_SIZE * scale}px "Segoe UI", system-ui, sans-serif`;

const LIGHT = { blue: "#0f6cbd", orange: "#c75300", grey: "#707070" };
const DARK = { blue: "#62abf5", orange: "#ff9e5e", grey: "#adadad" };

/** The values under the pointer, shown on the side away from it. */
interface Tip {
  readonly lines: readonly string[];
  readonly side: "left" | "right";
}

export interface Surface {
  readonly element: HTMLElement;
  readonly width: number;
  readonly height: number;
  /** The colour of the text around the chart, which a canvas cannot inherit. */
  readonly ink: string;
  readonly colours: Readonly<Record<Tone, string>>;
  readonly showTip: (tip: Tip | undefined) => void;
}

export interface ChartText {
  /** Also says what is measured. */
  readonly title: string;
  /** What the picture shows, for those who cannot see it. */
  readonly description: string;
  /** What to read from it. */
  readonly note?: string | undefined;
}

interface ChartFrameProps extends ChartText {
  readonly height: number;
  readonly legend: readonly LegendEntry[];
  /** Puts a canvas into the element, and returns the function that takes it out. */
  readonly draw: (surface: Surface) => () => void;
}

/** How long the button says that it has copied the picture. */
const CONFIRMATION_MS = 2500;

/** What every chart has: a title, a legend, values on hover, and a button that copies it as a picture. */
export function ChartFrame(props: ChartFrameProps): ReactNode {
  const { title, description, note, height, legend, draw } = props;
  const styles = useStyles();
  const colours = useIsDark() ? DARK : LIGHT;
  const frame = useRef<HTMLDivElement>(null);
  const [width, setWidth] = useState(0);
  const [tip, showTip] = useState<Tip>();
  const [confirmation, confirm] = useState<string>();

  useEffect(() => {
    const observer = new ResizeObserver(([entry]) => setWidth(Math.floor(entry?.contentRect.width ?? 0)));
    if (frame.current) observer.observe(frame.current);
    return () => observer.disconnect();
  }, []);

  useEffect(() => {
    const element = frame.current;
    if (!element || width === 0) return;
    const erase = draw({ element, width, height, ink: getComputedStyle(element).color, colours, showTip });
    return () => {
      erase();
      showTip(undefined);
    };
  }, [draw, width, height, colours]);

  const copy = (): void => {
    const figure = frame.current?.parentElement;
    if (!figure) return;
    void copyPicture(pictureOf(props, figure, colours))
      .then(confirm, () => confirm("Failed"))
      .then(() => setTimeout(confirm, CONFIRMATION_MS, undefined));
  };

  return (
    <figure className={styles.figure}>
      <figcaption className={styles.title}>{title}</figcaption>
      <span className={styles.copy} role="status">
        <Button
          appearance="subtle"
          size="small"
          icon={<CopyRegular />}
          title="Copy as a picture"
          onClick={copy}
        >
          {confirmation}
        </Button>
      </span>
      <div ref={frame} className={styles.canvas} style={{ height }} role="img" aria-label={description} />
      {tip && (
        <div className={styles.tip} style={{ [tip.side]: tip.side === "left" ? 44 : 8 }} role="tooltip">
          {tip.lines.join("\n")}
        </div>
      )}
      <div className={styles.legend} aria-hidden>
        {legend.map(({ name, shape, tone }) => (
          <span key={name}>
            <Swatch shape={shape} colour={colours[tone]} /> {name}
          </span>
        ))}
      </div>
      {note && <Hint>{note}</Hint>}
    </figure>
  );
}

function Swatch({ shape, colour }: Pick<LegendEntry, "shape"> & { colour: string }): ReactNode {
  return (
    <svg width="18" height="8">
      {shape === "points" ? (
        <circle cx="9" cy="4" r="3" fill={colour} />
      ) : (
        <path
          d="M0 4H18"
          stroke={colour}
          strokeWidth={shape === "bars" ? 8 : 2}
          strokeDasharray={shape === "dashed" ? "7 4" : undefined}
        />
      )}
    </svg>
  );
}

const MARGIN = 12;
const LINE = 18;

/** Large enough for a slide, however narrow the pane. */
const PICTURE_SIZE = { width: 720, height: 340 };

/** The chart with its title and legend, in the colours that `figure` has on the page. */
async function pictureOf(
  { title, note, legend, draw }: ChartFrameProps,
  figure: HTMLElement,
  colours: Surface["colours"],
): Promise<Blob> {
  const { color: ink, backgroundColor: paper } = getComputedStyle(figure);
  const element = document.createElement("div");
  const erase = draw({ element, ...PICTURE_SIZE, ink, colours, showTip: () => undefined });
  // uPlot paints in a microtask.
  await Promise.resolve();
  const chart = element.querySelector("canvas");
  const canvas = document.createElement("canvas");
  const pen = canvas.getContext("2d");
  if (!chart || !pen) throw new Error("This browser cannot draw the picture.");
  const scale = chart.width / PICTURE_SIZE.width;
  const [width, height] = [PICTURE_SIZE.width, chart.height / scale];
  const top = LINE * (note ? 2.5 : 1.5);
  canvas.width = scale * (width + 2 * MARGIN);
  canvas.height = scale * (top + height + LINE * legend.length + 2 * MARGIN);
  pen.fillStyle = paper;
  pen.fillRect(0, 0, canvas.width, canvas.height);
  pen.scale(scale, scale);
  pen.translate(MARGIN, MARGIN);
  pen.drawImage(chart, 0, top, width, height);
  erase();
  pen.textBaseline = "middle";
  pen.fillStyle = ink;
  pen.font = `600 ${font(1.4)}`;
  pen.fillText(title, 0, LINE / 2, width);
  pen.font = font(1.1);
  pen.fillText(note ?? "", 0, 1.6 * LINE, width);
  legend.forEach(({ name, tone }, index) => {
    const middle = top + height + LINE * (index + 0.5);
    pen.fillStyle = colours[tone];
    pen.fillRect(0, middle - 3, 16, 6);
    pen.fillStyle = ink;
    pen.fillText(name, 22, middle);
  });
  return new Promise((resolve, reject) =>
    canvas.toBlob((blob) => (blob ? resolve(blob) : reject(new Error("The picture is too large.")))),
  );
}

/** Saves the picture instead where the clipboard is closed to the page, as it is in some of Office's frames. */
async function copyPicture(png: Promise<Blob>): Promise<"Copied" | "Saved"> {
  try {
    // Safari allows the write only while the click lasts, so it is handed the promise.
    await navigator.clipboard.write([new ClipboardItem({ "image/png": png })]);
    return "Copied";
  } catch {
    saveFile(await png, "queue-pricing-chart.png");
    return "Saved";
  }
}
