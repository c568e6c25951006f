import { makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
import type { ReactNode } from "react";

const useStyles = makeStyles({
  frame: {
    display: "flex",
    flexDirection: "column",
    gap: "18px",
    minWidth: 0,
    ":empty": { display: "none" },
  },
  // Grey ink keeps the text readable, which fading it would not. The delay spares a quick recalculation a flicker.
  dimmed: {
    color: tokens.colorNeutralForeground4,
    filter: "grayscale(1)",
    transition: "color 0s 200ms, filter 0s 200ms",
    "& canvas": { opacity: 0.45, transition: "opacity 0s 200ms" },
  },
});

/** Results that stay in sight while they are out of date. */
export function Dimmed({ when, children }: { when: boolean; children: ReactNode }): ReactNode {
  const styles = useStyles();
  return (
    <div className={mergeClasses(styles.frame, when && styles.dimmed)} aria-busy={when}>
      {children}
    </div>
  );
}
