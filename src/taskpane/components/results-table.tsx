import { makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
import type { CSSProperties, ReactNode } from "react";

const useStyles = makeStyles({
  scroller: { overflow: "auto", maxHeight: "520px" },
  table: {
    width: "100%",
    borderCollapse: "collapse",
    fontSize: "13px",
    "@media (max-width: 360px)": { fontSize: tokens.fontSizeBase200 },
    lineHeight: "18px",
    fontVariantNumeric: "tabular-nums",
    "& th, & td": {
      padding: "3px 4px",
      textAlign: "right",
      borderBottom: `1px solid ${tokens.colorNeutralStroke3}`,
    },
    "& td": { whiteSpace: "nowrap" },
    "& tr > :first-child": { textAlign: "left", paddingLeft: 0 },
    "& thead th": {
      position: "sticky",
      top: 0,
      verticalAlign: "bottom",
      fontSize: tokens.fontSizeBase200,
      fontWeight: tokens.fontWeightSemibold,
      backgroundColor: tokens.colorNeutralBackground1,
      boxShadow: `inset 0 -1px ${tokens.colorNeutralStroke1}`,
    },
    "& tbody th": { fontWeight: "inherit" },
  },
  strong: { fontWeight: tokens.fontWeightSemibold },
});

interface ResultsTableProps {
  /** For screen readers. */
  readonly label: string;
  readonly header: readonly ReactNode[];
  /** The first cell of a row is its heading. */
  readonly rows: readonly (readonly ReactNode[])[];
  readonly strongRow?: number;
  readonly cellStyle?: (row: number, column: number) => CSSProperties | undefined;
}

/** A table of figures, which scrolls when it is too wide or too long. */
export function ResultsTable({ label, header, rows, strongRow, cellStyle }: ResultsTableProps): ReactNode {
  const styles = useStyles();
  return (
    <div className={styles.scroller} role="group" aria-label={label} tabIndex={0}>
      <table className={styles.table}>
        <thead>
          <tr>
            {header.map((cell, column) => (
              <th key={column} scope="col">
                {cell}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map(([heading, ...cells], row) => (
            <tr key={row} className={mergeClasses(row === strongRow && styles.strong)}>
              <th scope="row">{heading}</th>
              {cells.map((cell, column) => (
                <td key={column} style={cellStyle?.(row, column)}>
                  {cell}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

/** A figure that breaks the promise. The cross says so where the colour cannot be seen. */
export function Missed({ children }: { children: string }): ReactNode {
  return (
    <span style={{ color: tokens.colorPaletteRedForeground1 }}>
      <span role="img" aria-label="Missed:">
        ✗
      </span>{" "}
      {children}
    </span>
  );
}
