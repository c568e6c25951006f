import { Button, makeStyles, tokens } from "@fluentui/react-components";
import { CopyRegular } from "@fluentui/react-icons";
import { type ReactNode, useEffect, useRef, useState } from "react";
import { Hint } from "../components/layout.tsx";
import { useIsDark } from "../theme.ts";
import { type Area, copyPicture, type LegendEntry, type Tone } from "./picture.ts";

const useStyles = makeStyles({
  figure: {
    position: "relative",
    margin: 0,
    minWidth: 0,
    fontSize: tokens.fontSizeBase200,
    lineHeight: tokens.lineHeightBase200,
    backgroundColor: tokens.colorNeutralBackground1,
  },
  title: { padding: "4px 72px 4px 0", fontWeight: tokens.fontWeightSemibold },
  copy: { position: "absolute", top: 0, right: 0 },
  canvas: { overflow: "hidden", color: tokens.colorNeutralForeground1 },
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

const LIGHT = { blue: "#0f6cbd", orange: "#c75300", grey: "#707070" };
const DARK = { blue: "#62abf5", orange: "#ff9e5e", grey: "#adadad" };

/** The values under the pointer, shown on the side away from it. */
interface Tip {
  readonly lines: readonly string[];
  readonly side: "left" | "right";
}

export interface Surface extends Area {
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
export function ChartFrame({ title, description, note, height, legend, draw }: ChartFrameProps): ReactNode {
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
    const [shown, figure] = [frame.current, frame.current?.parentElement];
    if (!shown || !figure) return;
    const [ink, paper] = [getComputedStyle(shown).color, getComputedStyle(figure).backgroundColor];
    const drawChart = (area: Area): (() => void) => draw({ ...area, ink, colours, showTip });
    void copyPicture({ title, note, legend, colours, ink, paper, drawChart })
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
