// Words in a sentence that do something, or lead to another view.
import { Link } from "@fluentui/react-components";
import type { ReactNode } from "react";
import type { PlanInputsWithUnits } from "../../input/plan/inputs.ts";
import { describeInputs } from "../../report/plan/inputs.ts";
import { useWorkspace, type ViewName } from "../workspace.ts";
import { Hint, Sections } from "./layout.tsx";
import { Notice } from "./notice.tsx";

export function TextButton(props: {
  onClick: () => void;
  disabled?: boolean;
  children: ReactNode;
}): ReactNode {
  return <Link inline style={{ fontSize: "inherit" }} {...props} />;
}

export function ViewLink({ to, children }: { to: ViewName; children: string }): ReactNode {
  const { show } = useWorkspace();
  return <TextButton onClick={() => show(to)}>{children}</TextButton>;
}

/** For a view that works on the Price view's inputs: recalls them in a line, or asks for them to be corrected. */
export function WithInputs(props: { children: (inputs: PlanInputsWithUnits) => ReactNode }): ReactNode {
  const { inputs } = useWorkspace();
  if (!inputs) return <InputsNeeded />;
  return (
    <Sections>
      <Hint>
        {describeInputs(inputs)} <ViewLink to="price">Change</ViewLink>
      </Hint>
      {props.children(inputs)}
    </Sections>
  );
}

/** Says what is wrong with the inputs, and leads to them. */
export function InputsNeeded(): ReactNode {
  return (
    <Notice intent="warning">
      {Object.values(useWorkspace().errors)[0]} <ViewLink to="price">Correct it</ViewLink>
    </Notice>
  );
}
