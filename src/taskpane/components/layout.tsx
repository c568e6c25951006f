import { makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
import { type ReactNode, useEffect, useId, useRef } from "react";

/** Wider than any task pane: a browser window. */
export const WIDE = "@media (min-width: 760px)";

const useStyles = makeStyles({
  stack: { display: "flex", flexDirection: "column", gap: "10px", minWidth: 0 },
  sections: { gap: "18px" },
  row: { display: "flex", flexWrap: "wrap", alignItems: "center", gap: "8px" },
  fields: {
    display: "grid",
    gridTemplateColumns: "repeat(2, minmax(0, 1fr))",
    gap: "8px 10px",
    alignItems: "start",
  },
  columns: {
    display: "grid",
    gridTemplateColumns: "minmax(0, 1fr)",
    gap: "18px 40px",
    alignItems: "start",
    [WIDE]: { gridTemplateColumns: "minmax(300px, 2fr) minmax(0, 3fr)" },
  },
  group: { display: "grid", gap: "4px", "& > strong": { fontSize: "12px" } },
  tiles: {
    display: "grid",
    gridTemplateColumns: "repeat(auto-fit, minmax(min(100%, 300px), 1fr))",
    gap: "12px 40px",
  },
  heading: { margin: 0, fontSize: tokens.fontSizeBase300, fontWeight: tokens.fontWeightSemibold },
  text: { margin: 0, overflowWrap: "anywhere" },
  hint: {
    fontSize: tokens.fontSizeBase200,
    lineHeight: tokens.lineHeightBase200,
    color: tokens.colorNeutralForeground3,
  },
  summary: { cursor: "pointer", padding: "2px 0", color: tokens.colorBrandForeground1 },
  minor: { paddingLeft: "12px", fontSize: "13px" },
  unfolded: { paddingTop: "8px" },
  results: { ":empty": { display: "none" } },
  // Grey text stays readable, which faded text would not. The delay spares a quick recalculation a flicker.
  dimmed: {
    color: tokens.colorNeutralForeground4,
    filter: "grayscale(1)",
    transition: "color 0s 200ms, filter 0s 200ms",
    "& canvas": { opacity: 0.45, transition: "opacity 0s 200ms" },
  },
});

interface Children {
  readonly children: ReactNode;
}

/** Sections one under another. */
export function Sections({ children }: Children): ReactNode {
  const styles = useStyles();
  return <div className={mergeClasses(styles.stack, styles.sections)}>{children}</div>;
}

/** Results that stay in sight while they are out of date. */
export function Dimmed({ when, children }: Children & { when: boolean }): ReactNode {
  const { stack, sections, results, dimmed } = useStyles();
  return (
    <div className={mergeClasses(stack, sections, results, when && dimmed)} aria-busy={when}>
      {children}
    </div>
  );
}

/** Two children: inputs beside results in a wide window, above them in a pane. */
export function Columns({ children }: Children): ReactNode {
  return <div className={useStyles().columns}>{children}</div>;
}

/** Equal things, such as charts, side by side where there is room. */
export function Tiles({ children }: Children): ReactNode {
  return <div className={useStyles().tiles}>{children}</div>;
}

export function Section({ title, children }: Children & { title: string }): ReactNode {
  const styles = useStyles();
  const id = useId();
  return (
    <section className={styles.stack} aria-labelledby={id}>
      <h2 id={id} className={styles.heading}>
        {title}
      </h2>
      {children}
    </section>
  );
}

export function Row({ children }: Children): ReactNode {
  return <div className={useStyles().row}>{children}</div>;
}

/** Form fields, two to a line. */
export function Fields({ children }: Children): ReactNode {
  return <div className={useStyles().fields}>{children}</div>;
}

/** Fields under a small title. */
export function FieldGroup({
  title,
  label = title,
  children,
}: Children & { title: string; label?: string }): ReactNode {
  return (
    <div role="group" aria-label={label} className={useStyles().group}>
      <strong>{title}</strong>
      {children}
    </div>
  );
}

export function Paragraph({ children }: Children): ReactNode {
  return <p className={useStyles().text}>{children}</p>;
}

export function Hint({ children }: Children): ReactNode {
  const styles = useStyles();
  return <p className={mergeClasses(styles.text, styles.hint)}>{children}</p>;
}

/** Advanced options, folded away. `open` unfolds them when they need attention; it never folds them back. */
export function Folded(props: Children & { title: string; open?: boolean; isMinor?: boolean }): ReactNode {
  const { title, open, isMinor, children } = props;
  const styles = useStyles();
  const details = useRef<HTMLDetailsElement>(null);
  useEffect(() => {
    if (open && details.current) details.current.open = true;
  }, [open]);
  return (
    <details ref={details}>
      <summary className={mergeClasses(styles.summary, isMinor && styles.minor)}>{title}</summary>
      <div className={mergeClasses(styles.stack, styles.unfolded)}>{children}</div>
    </details>
  );
}
