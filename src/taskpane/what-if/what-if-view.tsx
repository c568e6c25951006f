import type { ReactNode } from "react";
import { WithContract } from "../components/with-contract.tsx";
import { ProfitTarget } from "./profit-target.tsx";
import { WhatIfTable } from "./what-if-table.tsx";

export default function WhatIfView(): ReactNode {
  return (
    <WithContract>
      {(contract) => (
        // Values typed in one time unit would mean something else in the next.
        <WhatIfTable key={contract.units.per} contract={contract}>
          {(chosen) => <ProfitTarget contract={chosen} />}
        </WhatIfTable>
      )}
    </WithContract>
  );
}
