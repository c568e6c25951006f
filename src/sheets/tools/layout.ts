import { address, area } from "./address.ts";
import type {
  Area,
  Block,
  Cell,
  Highlight,
  CellStyle,
  Position,
  Sheet,
  Styling,
  Validation,
} from "../description.ts";
import { COLOURS, STYLES } from "./theme.ts";

type Collected = "blocks" | "styling" | "merges" | "highlights" | "validations" | "rowHeights";

const TITLE_HEIGHT = 28;

/** Collects the cells and styles of a sheet. Methods that write return the area that they took. */
export class Layout {
  private readonly blocks: Block[] = [];
  private readonly styling: Styling[] = [];
  private readonly merges: Area[] = [];
  private readonly highlights: Highlight[] = [];
  private readonly validations: Validation[] = [];
  private readonly rowHeights = new Map<number, number>();

  put(at: Position, cells: Block["cells"], ...styles: CellStyle[]): Area {
    return this.add({ at, cells }, styles);
  }

  /** As `put`, for rows that are all the first row's formulas filled down. */
  fillDown(at: Position, cells: Block["cells"], ...styles: CellStyle[]): Area {
    return this.add({ at, cells, filledDown: true }, styles);
  }

  style(where: Area, ...styles: CellStyle[]): void {
    if (where.rows > 0 && where.columns > 0)
      this.styling.push(...styles.map((style) => ({ area: where, style })));
  }

  /** The title in A1, and a line about the sheet in A2. */
  title(title: string, subtitle: Cell): void {
    this.put(area(0, 0), [[title]], STYLES.title);
    this.put(area(1, 0), [[subtitle]], STYLES.note);
    this.height(0, TITLE_HEIGHT);
  }

  /** A header and ruled rows, labels on the left and the rest on the right. Returns the area of the rows. */
  table(at: Position, header: readonly Cell[], rows: Block["cells"]): Area {
    this.put(at, [header], STYLES.header);
    this.put({ row: at.row + 1, column: at.column }, rows, STYLES.body);
    this.style(area(at.row, at.column + 1, rows.length + 1, header.length - 1), STYLES.right);
    return area(at.row + 1, at.column, rows.length, header.length);
  }

  /** One cell merged across an area, its text wrapped. Merged rows do not grow, so leave it room. */
  paragraph(where: Area, cell: Cell, ...styles: CellStyle[]): Area {
    this.put(where, [[cell]]);
    this.style(where, { wrap: true, verticalAlign: "top" }, ...styles);
    if (where.rows * where.columns > 1) this.merges.push(where);
    return where;
  }

  highlight(where: Area, when: string, style: Highlight["style"]): void {
    this.highlights.push({ area: where, when, style });
  }

  /** Greys out #N/A, which here means "there is none" and which charts skip. */
  fadeGaps(where: Area): void {
    this.highlight(where, `ISNA(${address(where)})`, { colour: COLOURS.faint });
  }

  validate(validation: Validation): void {
    this.validations.push(validation);
  }

  /** In points. */
  height(row: number, height: number): void {
    this.rowHeights.set(row, height);
  }

  /** How many rows hold cells in the first `columns`. */
  rowsInUse(columns: number): number {
    const ends = this.blocks
      .filter(({ at }) => at.column < columns)
      .map(({ at, cells }) => at.row + cells.length);
    return Math.max(0, ...ends);
  }

  toSheet(rest: Omit<Sheet, Collected>): Sheet {
    const { blocks, styling, merges, highlights, validations, rowHeights } = this;
    return { ...rest, blocks, styling, merges, highlights, validations, rowHeights };
  }

  private add(block: Block, styles: CellStyle[]): Area {
    const { row, column } = block.at;
    const taken = area(row, column, block.cells.length, block.cells[0]?.length ?? 0);
    if (taken.rows > 0 && taken.columns > 0) this.blocks.push({ ...block, at: { row, column } });
    this.style(taken, ...styles);
    return taken;
  }
}
