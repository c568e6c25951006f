// model/paper/cubic.ts as formulas: the closed form of the best rates on one server.
import { type FormulaStep, step } from "./step.ts";

/**
 * The root y of 2y³ + K·y² = M, where y = whole − rate, K = demand + cψ/share − 2·whole and M = cψ·weight, and
 * the rate, by Viète's substitution. The branch for
 * K < 0 is sinh(asinh(u)/3), in a form that stays exact where a program's ASINH is not.
 */
export function cubicSteps(
  id: string,
  title: string,
  whole: string,
  weight: string,
  share = "mu",
): FormulaStep[] {
  const [scale, tilt, radius, height, root] = ["Scale", "Tilt", "Radius", "Height", "Root"].map(
    (part) => id + part,
  );
  return [
    step(`${id}Scale`, `${title} cubic: s = ∛(M/2)`, `(waitCost*${weight}/2)^(1/3)`),
    step(`${id}Tilt`, `${title} cubic: t = K/(6s)`, `(demand+waitCost/${share}-2*${whole})/(6*${scale})`),
    step(`${id}Radius`, `${title} cubic: r = √|t|`, `SQRT(MAX(ABS(${tilt}),1E-20))`),
    step(`${id}Height`, `${title} cubic: u = 1/(2r³)`, `1/(2*${radius}^3)`),
    step(
      `${id}Root`,
      `${title} cubic: its root y`,
      `${scale}/(2*${radius}*IF(${tilt}<0,
        ${height}/(1+2*COSH(2*ASINH(${height})/3)),
        IF(${height}>1,COSH(ACOSH(${height})/3),COS(ACOS(MIN(${height},1))/3))))`,
    ),
    step(
      `${id}Solved`,
      `${title} cubic: its rate`,
      `(demand-${id}Least)/(2+waitCost*${weight}*(${whole}+${root})/(${whole}*${root})^2)`,
    ),
  ];
}
