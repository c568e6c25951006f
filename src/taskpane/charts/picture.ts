// A chart as a picture with its title and legend, for the clipboard.
import { saveFile } from "../save-file.ts";

/** Pre-emption and current customers are blue. No pre-emption and new customers are orange. */
export type Tone = "blue" | "orange" | "grey";

export interface LegendEntry {
  readonly name: string;
  readonly tone: Tone;
  readonly shape?: "line" | "dashed" | "bars" | "points";
}

export const FONT_SIZE = 11;

export const font = (scale = 1): string => `${FONT_SIZE * scale}px "Segoe UI", system-ui, sans-serif`;

export interface Area {
  readonly element: HTMLElement;
  readonly width: number;
  readonly height: number;
}

interface Picture {
  readonly title: string;
  readonly note: string | undefined;
  /** Puts a canvas into the element, and returns the function that takes it out. */
  readonly drawChart: (area: Area) => () => void;
  readonly legend: readonly LegendEntry[];
  readonly colours: Readonly<Record<Tone, string>>;
  readonly ink: string;
  readonly paper: string;
}

const MARGIN = 12;
const LINE = 18;

/** Large enough for a slide, however narrow the pane. */
const CHART = { width: 720, height: 340 };

async function draw({ title, note, drawChart, legend, colours, ink, paper }: Picture): Promise<Blob> {
  const element = document.createElement("div");
  const erase = drawChart({ element, ...CHART });
  // uPlot paints in a microtask.
  await Promise.resolve();
  const chart = element.querySelector("canvas");
  const canvas = document.createElement("canvas");
  const pen = canvas.getContext("2d");
  if (!chart || !pen) throw new Error("This browser cannot draw the picture.");
  const scale = chart.width / CHART.width;
  const [width, height] = [CHART.width, chart.height / scale];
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
export async function copyPicture(picture: Picture): Promise<"Copied" | "Saved"> {
  const png = draw(picture);
  try {
    // Safari allows the write only while the click lasts, so it is handed the promise.
    await navigator.clipboard.write([new ClipboardItem({ "image/png": png })]);
    return "Copied";
  } catch {
    saveFile(await png, "queue-pricing-chart.png");
    return "Saved";
  }
}
