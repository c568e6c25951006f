// A chart as a picture with its title and legend, for the clipboard.
import { saveFile } from "../save-file.ts";

export interface LegendEntry {
  readonly name: string;
  readonly colour: string;
  readonly shape?: "line" | "dashed" | "bars" | "points";
}

export const FONT_SIZE = 11;

export const font = (scale = 1): string => `${FONT_SIZE * scale}px "Segoe UI", system-ui, sans-serif`;

interface Picture {
  readonly title: string;
  readonly chart: HTMLCanvasElement;
  readonly legend: readonly LegendEntry[];
  readonly ink: string;
  readonly paper: string;
}

const MARGIN = 12;
const LINE = 18;

function draw({ title, chart, legend, ink, paper }: Picture): Promise<Blob> {
  const { width, height } = chart.getBoundingClientRect();
  const scale = chart.width / width;
  const canvas = document.createElement("canvas");
  canvas.width = scale * (width + 2 * MARGIN);
  canvas.height = scale * (height + 2 * MARGIN + LINE * (1 + legend.length));
  const pen = canvas.getContext("2d");
  if (!pen) throw new Error("This browser cannot draw the picture.");
  pen.fillStyle = paper;
  pen.fillRect(0, 0, canvas.width, canvas.height);
  pen.scale(scale, scale);
  pen.translate(MARGIN, MARGIN);
  pen.drawImage(chart, 0, LINE, width, height);
  pen.textBaseline = "middle";
  pen.fillStyle = ink;
  pen.font = `600 ${font(1.1)}`;
  pen.fillText(title, 0, LINE / 2, width);
  pen.font = font();
  legend.forEach(({ name, colour }, index) => {
    const middle = height + LINE * (index + 1.5);
    pen.fillStyle = colour;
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
