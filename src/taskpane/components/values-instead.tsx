import type { ReactNode } from "react";
import { inControlWords } from "../form/control-words.ts";
import { Hint } from "./layout.tsx";

/** Why a sheet will not hold the kind of cell that was chosen, if it will not. */
export function ValuesInstead({ reason }: { reason: string | undefined }): ReactNode {
  return reason && <Hint>{inControlWords(reason)} The cells will hold values.</Hint>;
}
