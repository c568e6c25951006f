import {
  FluentProvider,
  makeStyles,
  Spinner,
  Tab,
  TabList,
  tokens,
  webDarkTheme,
  webLightTheme,
} from "@fluentui/react-components";
import {
  type ComponentType,
  lazy,
  memo,
  type ReactNode,
  StrictMode,
  Suspense,
  useEffect,
  useState,
} from "react";
import { createRoot } from "react-dom/client";
import { WIDE } from "./components/layout.tsx";
import { Fallback } from "./components/notice.tsx";
import { TestLink } from "./test-excel/test-link.tsx";
import { useIsDark } from "./theme.ts";
import {
  useWorkspace,
  useWorkspaceState,
  type ViewName,
  type Workspace,
  WorkspaceContext,
} from "./workspace.ts";
import PriceView from "./price/price-view.tsx";

function App({ inExcel }: { inExcel: boolean }): ReactNode {
  const isDark = useIsDark();
  const workspace = useWorkspaceState(inExcel);
  return (
    <FluentProvider
      theme={isDark ? webDarkTheme : webLightTheme}
      style={{ colorScheme: isDark ? "dark" : "light" }}
    >
      <div style={{ minHeight: "100vh" }}>
        <WorkspaceContext value={workspace}>
          <Views />
        </WorkspaceContext>
      </div>
    </FluentProvider>
  );
}

export function showPane(inExcel: boolean): void {
  createRoot(document.getElementById("pane") ?? document.body).render(
    <StrictMode>
      <App inExcel={inExcel} />
    </StrictMode>,
  );
}

interface View {
  readonly name: ViewName;
  readonly label: string;
  readonly Content: ComponentType;
  readonly needsExcel?: boolean;
}

const VIEWS: readonly View[] = [
  { name: "price", label: "Price", Content: PriceView },
  { name: "data", label: "Data", Content: lazy(() => import("./data/data-view.tsx")) },
  { name: "what-if", label: "What-if", Content: lazy(() => import("./what-if/what-if-view.tsx")) },
  { name: "check", label: "Check", Content: lazy(() => import("./check/check-view.tsx")) },
  { name: "scenarios", label: "Scenarios", Content: lazy(() => import("./scenarios/scenarios-view.tsx")) },
  { name: "share", label: "Share", Content: lazy(() => import("./share/share-view.tsx")), needsExcel: true },
];

const useStyles = makeStyles({
  header: {
    position: "sticky",
    top: 0,
    zIndex: 2,
    backgroundColor: tokens.colorNeutralBackground1,
    borderBottom: `1px solid ${tokens.colorNeutralStroke2}`,
    "& *": { scrollMarginTop: "-190px" },
  },
  column: { boxSizing: "border-box", maxWidth: "1180px", margin: "0 auto" },
  bar: {
    display: "flex",
    alignItems: "center",
    gap: "24px",
    padding: "0 4px",
    [WIDE]: { padding: "4px 24px" },
  },
  // Excel shows the add-in's name above a narrow pane, so there it is for screen readers only.
  title: {
    position: "absolute",
    clipPath: "inset(50%)",
    margin: 0,
    fontSize: tokens.fontSizeBase400,
    whiteSpace: "nowrap",
    [WIDE]: { position: "static", clipPath: "none" },
  },
  tabs: { flexShrink: 1, minWidth: 0, overflowX: "auto", scrollbarWidth: "none" },
  tab: {
    padding: "10px 1px",
    fontSize: "12px",
    "@media (min-width: 345px)": { padding: "10px 3px" },
    "@media (min-width: 400px)": { padding: "10px 7px", fontSize: "13px" },
  },
  main: { padding: "12px", [WIDE]: { padding: "20px 24px" } },
});

function Views(): ReactNode {
  const styles = useStyles();
  const { view, show, inExcel } = useWorkspace();
  const offered = VIEWS.filter(({ needsExcel }) => inExcel || !needsExcel);
  // A view stays mounted once opened, so that a loaded log or a running simulation survives a look elsewhere.
  const [opened, setOpened] = useState([view]);
  if (!opened.includes(view)) setOpened([...opened, view]);
  useEffect(() => void scrollTo(0, 0), [view]);
  return (
    <>
      <header className={styles.header}>
        <div className={styles.column}>
          <div className={styles.bar}>
            <h1 className={styles.title}>Queue Pricing</h1>
            <TabList
              className={styles.tabs}
              selectedValue={view}
              onTabSelect={(_, { value }) => show(value as ViewName)}
              reserveSelectedTabSpace={false}
            >
              {offered.map(({ name, label }) => (
                <Tab
                  key={name}
                  value={name}
                  className={styles.tab}
                  content={{ style: { fontSize: "inherit" }, children: label }}
                />
              ))}
            </TabList>
          </div>
        </div>
      </header>
      <main className={styles.column}>
        {offered
          .filter(({ name }) => opened.includes(name))
          .map(({ name, label, Content }) => (
            <div key={name} role="tabpanel" aria-label={label} hidden={name !== view} className={styles.main}>
              <FrozenUnless isShown={name === view}>
                <Panel Content={Content} />
              </FrozenUnless>
            </div>
          ))}
      </main>
      {inExcel && (
        <footer className={styles.column}>
          <div className={styles.main}>
            <TestLink />
          </div>
        </footer>
      )}
    </>
  );
}

/** A hidden view keeps the workspace as it was when the user left it, so that typing elsewhere costs it nothing. */
function FrozenUnless({ isShown, children }: { isShown: boolean; children: ReactNode }): ReactNode {
  const live = useWorkspace();
  const [held, hold] = useState<Workspace>();
  if (isShown === (held !== undefined)) hold(isShown ? undefined : live);
  return <WorkspaceContext value={held ?? live}>{children}</WorkspaceContext>;
}

const Panel = memo(function Panel({ Content }: Pick<View, "Content">): ReactNode {
  return (
    <Fallback>
      <Suspense fallback={<Spinner size="small" label="Loading" />}>
        <Content />
      </Suspense>
    </Fallback>
  );
});
