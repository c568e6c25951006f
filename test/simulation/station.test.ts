import { describe, expect, it } from "vitest";
import { play } from "./timeline.ts";

// Customers are [arrival, work], and their outcomes [finish, wait, pre-emptions]. Each case is worked out above it.
// prettier-ignore
describe("one server", () => {
  it("pre-empts on arrival under strict priority, and resumes the work where it stopped", () => {
    // S works 0–1, P 1–3, S 3–4, P 4–5, and S its last 3 units 5–8.
    expect(play({ policy: "PR", beta: 0 }, [[1, 2], [4, 1]], [[0, 5]])).toEqual({
      primary: [[3, 0, 0], [5, 0, 0]],
      secondary: [[8, 3, 2]],
    });
  });

  it("lets a service finish without pre-emption", () => {
    // S1 works 0–5. Both primaries then go before S2, who came before them.
    expect(play({ policy: "NP", beta: 0 }, [[1, 2], [4, 1]], [[0, 5], [0.5, 1]])).toEqual({
      primary: [[7, 4, 0], [8, 3, 0]],
      secondary: [[5, 0, 0], [9, 7.5, 0]],
    });
  });

  it("pre-empts at the moment of overtaking, when nobody arrives or leaves", () => {
    // P's priority t − 2 meets S's t/2 at t = 4. P works 4–7, and S its last 6 units 7–13.
    expect(play({ policy: "PR", beta: 0.5 }, [[2, 3]], [[0, 10]])).toEqual({
      primary: [[7, 2, 0]],
      secondary: [[13, 3, 1]],
    });
  });

  it("lets the secondary class overtake when β is above 1", () => {
    // S's priority 3(t − 2) meets P's t at t = 3.
    expect(play({ policy: "PR", beta: 3 }, [[0, 10]], [[2, 3]])).toEqual({
      primary: [[13, 3, 1]],
      secondary: [[6, 1, 0]],
    });
  });

  it("resumes a pre-empted customer ahead of one who has not yet overtaken it", () => {
    // P1 overtakes at 2 and leaves at 5, when S has 2.5 and P2 only 1. S works until P2 overtakes at 8.
    expect(play({ policy: "PR", beta: 0.5 }, [[1, 3], [4, 1]], [[0, 10]])).toEqual({
      primary: [[5, 1, 0], [9, 4, 0]],
      secondary: [[14, 4, 2]],
    });
  });

  it("chooses by the priorities at the moment the server comes free", () => {
    // P2 (from 3) overtakes S (from 1) at 5: too late for a server free at 4, in time for one free at 6.
    const after = (work) => play({ policy: "NP", beta: 0.5 }, [[0, work], [3, 1]], [[1, 1]]);
    expect(after(4)).toEqual({ primary: [[4, 0, 0], [6, 2, 0]], secondary: [[5, 3, 0]] });
    expect(after(6)).toEqual({ primary: [[6, 0, 0], [7, 3, 0]], secondary: [[8, 6, 0]] });
  });

  it("serves in order of arrival at β = 1, and pre-empts nobody", () => {
    expect(play({ policy: "PR", beta: 1 }, [[1, 1], [3, 1]], [[0, 4], [2, 1]])).toEqual({
      primary: [[5, 3, 0], [7, 3, 0]],
      secondary: [[4, 0, 0], [6, 3, 0]],
    });
  });
});

// prettier-ignore
describe("ties", () => {
  it("gives equal priorities to the earlier arrival", () => {
    // At 5, P2 has 5 − 3 = 2 and S has (5 − 1)/2 = 2.
    expect(play({ policy: "NP", beta: 0.5 }, [[0, 5], [3, 1]], [[1, 1]])).toEqual({
      primary: [[5, 0, 0], [7, 3, 0]],
      secondary: [[6, 4, 0]],
    });
  });

  it("does not start a customer only to pre-empt it in the same instant", () => {
    expect(play({ policy: "PR", beta: 0.5 }, [[0, 5], [3, 1]], [[1, 1]])).toEqual({
      primary: [[5, 0, 0], [6, 2, 0]],
      secondary: [[7, 5, 0]],
    });
  });

  it("lets a customer leave whose service ends just as it is overtaken", () => {
    expect(play({ policy: "PR", beta: 0.5 }, [[2, 3]], [[0, 4]])).toEqual({
      primary: [[7, 2, 0]],
      secondary: [[4, 0, 0]],
    });
  });

  it("honours strict priority for one who arrives just as the server comes free", () => {
    expect(play({ policy: "NP", beta: Infinity }, [[0, 2], [1, 1]], [[2, 1]])).toEqual({
      primary: [[2, 0, 0], [4, 2, 0]],
      secondary: [[3, 0, 0]],
    });
  });

  it.each([[0.5, 0], [1, 0], [2, 1]])("serves the faster class first of two who arrive together, at β = %d", (beta, wait) => {
    expect(play({ policy: "NP", beta }, [[1, 1]], [[1, 1]]).primary).toEqual([[2 + wait, wait, 0]]);
  });
});

// prettier-ignore
describe("several servers", () => {
  it("pre-empts the lowest priority in service first, and resumes the highest first", () => {
    // P1 overtakes S2 (from 1) at 3. P2 overtakes S1 (from 0) at 6. P1 leaves at 7 and S1 resumes; S2 does at 9.
    expect(play({ policy: "PR", beta: 0.5, servers: 2 }, [[2, 4], [3, 3]], [[0, 10], [1, 10]])).toEqual({
      primary: [[7, 1, 0], [9, 3, 0]],
      secondary: [[11, 1, 1], [17, 6, 1]],
    });
  });

  it("pre-empts an older customer once the youngest has left", () => {
    // S2 leaves at 2 and P1 takes its server. P2 then overtakes S1 at 6.
    expect(play({ policy: "PR", beta: 0.5, servers: 2 }, [[1.75, 9], [3, 1]], [[0, 10], [1, 1]])).toEqual({
      primary: [[11, 0.25, 0], [7, 3, 0]],
      secondary: [[11, 1, 1], [2, 0, 0]],
    });
  });

  it("pre-empts nobody while a server is free", () => {
    expect(play({ policy: "PR", beta: 0, servers: 2 }, [[1, 1]], [[0, 5]])).toEqual({
      primary: [[2, 0, 0]],
      secondary: [[5, 0, 0]],
    });
  });
});
