import type { ReactNode } from "react";
import { isStable } from "../../model/inputs.ts";
import { Tiles } from "../components/layout.tsx";
import { WithInputs } from "../components/with-inputs.tsx";
import { CheckSection } from "./check-section.tsx";
import { StressSection } from "./stress-section.tsx";

export default function CheckView(): ReactNode {
  return (
    <WithInputs>
      {(inputs) => (
        <Tiles>
          <CheckSection inputs={inputs} />
          {isStable(inputs) && <StressSection inputs={inputs} />}
        </Tiles>
      )}
    </WithInputs>
  );
}
