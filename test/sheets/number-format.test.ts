import { figureFormat } from "../../src/sheets/tools/figure-format.ts";
import { describe, expect, it } from "vitest";
import { distinguishingFormat, fittingFormat, formatFor } from "../../src/sheets/tools/number-format.ts";

const lastSection = (format) => format.split(";").at(-1);

describe("number formats", () => {
  it.each([
    [[884.76, 0, "∞"], "#,##0.0"],
    [[0.0002], "#,##0.0000000"],
    [[48.9, 48.3, 0.0239], "#,##0.0000"],
    [[0.07, 3e-9, 3e-9, 3e-9], "#,##0.00000"],
    [[123_456], "#,##0"],
    [[2e-7], "0.000E+00"],
    [[5, 2e9], "0.000E+00"],
    [[], "#,##0.000"],
  ])("suit %j with %s", (values, format) => {
    expect(lastSection(fittingFormat(values))).toBe(format);
  });

  it("turn scientific rather than show a small number as 0", () => {
    expect(formatFor("money", [884.76])).toBe('[=0]0;[<0.01]"<0.01";#,##0.00');
    expect(fittingFormat([-2.5, 3])).toBe("#,##0.000");
  });

  it("drop the decimals of money that would not fit its column", () => {
    expect(lastSection(formatFor("money", [123_456_789]))).toBe("#,##0");
  });

  it("give money its cents, and four digits only below 10", () => {
    const formats = [[0.5, 13.35, 318.224], [4.875], [0.002, 0.003, 12]].map((amounts) =>
      formatFor("money", amounts),
    );
    expect(formats.map(lastSection)).toEqual(["#,##0.00", "#,##0.000", "#,##0.0000"]);
  });

  it("never round a share to 0% or 100%", () => {
    expect(formatFor("share", [0.5])).toContain('[<0.0001]"<0.01%"');
    expect(lastSection(formatFor("share", [0.99999]))).toBe("0.000000%");
  });

  it("tell neighbouring promises apart", () => {
    expect(lastSection(distinguishingFormat([4, 4.00002, 20]))).toBe("#,##0.00000");
  });
});

it("writes a wait of next to nothing without an exponent, and with its unit", () => {
  const inHours = (waits) => figureFormat({ kind: "time" }, waits, { per: "h" });
  expect(inHours([3e-24])).toBe('[=0]0" h";[<0.0001]"<0.0001 h";#,##0.0000" h"');
  expect(inHours([3e-5, 4e-5])).toBe('[=0]0" h";[<0.0000001]"<0.0000001 h";#,##0.0000000" h"');
  expect(figureFormat({ kind: "money" }, [884.76], { currency: "€" })).toContain('[<0.01]"<€0.01"');
});
