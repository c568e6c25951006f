import type { ReactNode } from "react";
import { WithInputs } from "../components/with-inputs.tsx";
import { useWorkspace } from "../workspace.ts";
import { WhatIfTable } from "./what-if-table.tsx";

export default function WhatIfView(): ReactNode {
  const { per, serviceAs } = useWorkspace().form;
  // What was typed for one time unit, or chosen for one way to give the service, does not suit the next.
  return <WithInputs>{(inputs) => <WhatIfTable key={per + serviceAs} inputs={inputs} />}</WithInputs>;
}
