import { FluentProvider, makeStyles, webDarkTheme, webLightTheme } from "@fluentui/react-components";
import { type ReactNode, StrictMode } from "react";
import { createRoot } from "react-dom/client";
import { useIsDark } from "./theme.ts";
import { Views } from "./views.tsx";
import { useWorkspaceState, WorkspaceContext } from "./workspace.ts";

const useStyles = makeStyles({ page: { minHeight: "100vh" } });

function App({ inExcel }: { inExcel: boolean }): ReactNode {
  const styles = useStyles();
  const isDark = useIsDark();
  const workspace = useWorkspaceState(inExcel);
  return (
    <FluentProvider
      theme={isDark ? webDarkTheme : webLightTheme}
      style={{ colorScheme: isDark ? "dark" : "light" }}
    >
      <div className={styles.page}>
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
