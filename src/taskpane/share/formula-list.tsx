import { makeStyles, tokens } from "@fluentui/react-components";
import { type ReactNode, useState } from "react";
import { TextButton } from "../components/links.tsx";

const useStyles = makeStyles({
  list: {
    listStyle: "none",
    margin: 0,
    padding: 0,
    fontSize: tokens.fontSizeBase200,
    lineHeight: tokens.lineHeightBase200,
    overflowWrap: "anywhere",
    "& li": { padding: "5px 0", borderBottom: `1px solid ${tokens.colorNeutralStroke3}` },
    "& b": { display: "block", fontWeight: tokens.fontWeightSemibold },
    "& code": { fontFamily: tokens.fontFamilyMonospace },
  },
});

const AT_FIRST = 5;

interface FormulaListProps {
  readonly label: string;
  readonly entries: readonly { readonly place: string; readonly detail: ReactNode }[];
}

/** Places in the workbook, each with a line about it. A long list starts short. */
export function FormulaList({ label, entries }: FormulaListProps): ReactNode {
  const styles = useStyles();
  const [showsAll, setShowsAll] = useState(false);
  const shown = showsAll ? entries : entries.slice(0, AT_FIRST);
  return (
    <div>
      <ul className={styles.list} aria-label={label}>
        {shown.map(({ place, detail }, index) => (
          <li key={index}>
            <b>{place}</b> {detail}
          </li>
        ))}
      </ul>
      {entries.length > AT_FIRST && (
        <TextButton onClick={() => setShowsAll(!showsAll)}>
          {showsAll ? "Show fewer" : `Show all ${entries.length}`}
        </TextButton>
      )}
    </div>
  );
}
