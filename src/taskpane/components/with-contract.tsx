import type { ReactNode } from "react";
import type { StatedContract } from "../../input/plan/contract.ts";
import { describeContract } from "../../report/plan/inputs.ts";
import { useWorkspace } from "../workspace.ts";
import { Hint, Sections } from "./layout.tsx";
import { Notice } from "./notice.tsx";
import { ViewLink } from "./view-link.tsx";

/** For a view that works on the Price view's inputs: recalls them in a line, or asks for them to be corrected. */
export function WithContract({ children }: { children: (contract: StatedContract) => ReactNode }): ReactNode {
  const { contract, errors } = useWorkspace();
  if (!contract) {
    return (
      <Notice intent="warning">
        {Object.values(errors)[0]} <ViewLink to="price">Correct it</ViewLink>
      </Notice>
    );
  }
  return (
    <Sections>
      <Hint>
        {describeContract(contract)} <ViewLink to="price">Change</ViewLink>
      </Hint>
      {children(contract)}
    </Sections>
  );
}
