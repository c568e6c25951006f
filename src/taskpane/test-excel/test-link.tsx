import { Link, tokens } from "@fluentui/react-components";
import { lazy, type ReactNode, Suspense, useState } from "react";
import { Fallback } from "../components/notice.tsx";

const TestPanel = lazy(() => import("./test-panel.tsx"));

/** A small link that unfolds the test, whose code loads only then. */
export function TestLink(): ReactNode {
  const [isOpen, setOpen] = useState(false);
  return (
    <div style={{ display: "grid", gap: 8 }}>
      <Link
        aria-expanded={isOpen}
        onClick={() => setOpen(!isOpen)}
        style={{ justifySelf: "start", fontSize: tokens.fontSizeBase200 }}
      >
        Test this Excel
      </Link>
      {isOpen && (
        <Fallback>
          <Suspense>
            <TestPanel />
          </Suspense>
        </Fallback>
      )}
    </div>
  );
}
