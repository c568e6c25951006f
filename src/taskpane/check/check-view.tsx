import type { ReactNode } from "react";
import { isStable } from "../../model/scenario.ts";
import { Tiles } from "../components/layout.tsx";
import { WithContract } from "../components/with-contract.tsx";
import { CheckSection } from "./check-section.tsx";
import { StressSection } from "./stress-section.tsx";

export default function CheckView(): ReactNode {
  return (
    <WithContract>
      {(contract) => (
        <Tiles>
          <CheckSection contract={contract} />
          {isStable(contract) && <StressSection contract={contract} />}
        </Tiles>
      )}
    </WithContract>
  );
}
