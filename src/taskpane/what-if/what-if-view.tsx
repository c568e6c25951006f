import type { ReactNode } from "react";
import { WithContract } from "../components/with-contract.tsx";
import { useWorkspace } from "../workspace.ts";
import { WhatIfTable } from "./what-if-table.tsx";

export default function WhatIfView(): ReactNode {
  const { per, serviceAs } = useWorkspace().form;
  // What was typed for one time unit, or chosen for one way to give the service, does not suit the next.
  return (
    <WithContract>{(contract) => <WhatIfTable key={per + serviceAs} contract={contract} />}</WithContract>
  );
}
