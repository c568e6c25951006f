import { describe, expect, it } from "vitest";
import { fitData } from "../../../src/data/findings/table-fit.ts";
import { Question } from "../../../src/data/reading/table-header.ts";
import { expectNear } from "../../support/near.ts";
import { distributions, runningTotal, sample } from "../fitting/synthetic.ts";

const table = (text) => text.trim().replace(/^ +/gm, "");
const fit = (text, choices) => fitData(table(text), { per: "h", ...choices });
const row = ({ findings }, label) => findings.find((finding) => finding.label === label);
const figures = ({ estimates }) =>
  [estimates.lp.value, estimates.mu.value].map((value) => value && Number(value.toPrecision(9)));

describe("a table", () => {
  // In each, four customers come over an hour, and a service takes 4 min on average.
  it.each(
    Object.entries({
      "a switchboard's steps, with zeros for those that did not happen": `
        vru+line,call_id,date,vru_entry,vru_exit,vru_time,q_start,q_exit,q_time,outcome,ser_start,ser_exit,ser_time
        AA01,331,990104,9:00:00,9:00:05,5,9:00:05,9:01:00,55,AGENT,9:01:00,9:04:00,180
        AA01,332,990104,9:07:10,9:07:15,5,9:07:15,9:09:00,105,HANG,0:00:00,0:00:00,0
        AA02,333,990104,9:31:20,9:31:25,5,0:00:00,0:00:00,0,AGENT,9:31:25,9:35:25,240
        AA02,334,990104,10:00:00,10:00:05,5,0:00:00,0:00:00,0,AGENT,10:00:05,10:05:05,300`,
      "talk, hold and wrap-up apart": `
        Start,Queue time (s),Talk (s),Hold (s),ACW (s)
        9:00:00,5,100,20,60\n9:07:10,9,200,0,40\n9:31:20,0,240,30,30\n10:00:00,2,200,20,20`,
      "a start and an end alone": `
        call_start,call_end\n23:30:00,23:33:00\n23:58:00,00:02:00\n00:10:00,00:15:00\n00:30:00,00:34:00`,
      "an end and a wait": `
        Arrived,Wait (min),Left\n9:00,1,9:04\n9:07,2,9:13\n9:31,0,9:36\n10:00,3,10:07`,
      "a year, a month, a day and a few times without colons": `
        Year,Month,Day,Arrival time,Service (min)
        2025,3,17,0900,3\n2025,3,17,0907,4\n2025,3,17,0931,5\n2025,3,17,1000,4`,
      "no header": `2025-03-17 09:00:00,3m\n2025-03-17 09:07:10,4m\n2025-03-17 09:31:20,4m 30s\n2025-03-17 10:00:00,4m 30s`,
      "columns lined up with spaces, and a rule": `
        Job ID   Submit time           Run time
        ------   -------------------   --------
        1        2025-03-17 09:00:00   00:03:00
        2        2025-03-17 09:07:10   00:04:00
        3        2025-03-17 09:31:20   00:05:00
        4        2025-03-17 10:00:00   00:04:00`,
      "the Standard Workload Format": `; Version: 2.2, of 2006\n${"; Note: more\n".repeat(300)};
        ${[
          [0, 180],
          [430, 240],
          [1880, 300],
          [3600, 240],
        ]
          .map(([submit, run], at) => `${at + 1} ${submit} 5 ${run}${" -1".repeat(14)}`)
          .join("\n")}`,
      "a row of units under the header": "Arrived,Duration\n-,min\n9:00,3\n9:07,4\n9:31,5\n10:00,4",
      "the same row twice": `
        Call ID,Time,Talk (s)\n7,9:00:00,180\n8,9:07:10,240\n8,9:07:10,240\n9,9:31:20,300\n10,10:00:00,240`,
      "a total time beside the wait and the end": `
        Arrived,Wait (min),Total time (min),Left\n9:00,1,4,9:04\n9:07,2,6,9:13\n9:31,0,5,9:36\n10:00,3,7,10:07`,
      "the time that each job asked for": `
        submitted,walltime_requested,gpu_hours,walltime_used
        9:00:00,01:00:00,0.4,00:03:00\n9:07:10,02:00:00,0.1,00:04:00\n9:31:20,04:00:00,0.2,00:05:00\n10:00:00,04:00:00,0.3,00:04:00`,
      "kinds of case, one of which only looks like giving up": `
        Arrived,Talk (s),Case\n9:00,180,Dismissed\n9:07,240,Busy\n9:31,300,Upheld\n10:00,240,Upheld`,
      "a quantity and a price beside each customer": `
        Time,Quantity,Price,Service (s)\n9:00,2,5,180\n9:07,12,6,240\n9:31,3,7,300\n10:00,9,5,240`,
    }),
  )("is read with %s", async (_, text) => expect(figures(await fit(text))).toEqual([3, 15]));

  it("keeps the days of a service whose end has its own date", async () => {
    const found = await fit(`Start date,Start time,End date,End time
      2025-03-17,09:00,2025-03-18,10:00\n2025-03-17,09:07,2025-03-18,08:07\n2025-03-17,10:00,2025-03-18,10:00`);
    expectNear(found.estimates.mu.value, 1 / 24);
  });

  it("does not join tickets whose numbers come round each day", async () => {
    const rows = [17, 18].flatMap((day) =>
      ["09:00", "09:07", "09:31"].map((time, at) => `${at + 1},2025-03-${day} ${time}`),
    );
    expect(row(await fit(`Ticket,Arrived\n${rows.join("\n")}`), "Arrivals used").figure).toBe(6);
  });

  it("does not join the rows of a few numbered kinds of job", async () => {
    const rows = Array.from({ length: 40 }, (_, at) => `type${at % 3},9:${10 + at}:${10 + ((at * at) % 47)}`);
    expect(row(await fit(`Job,Arrived\n${rows.join("\n")}`), "Arrivals used").figure).toBe(40);
  });

  it("counts zeros as services where the clock is too coarse for short ones, unless told otherwise", async () => {
    const text = `Arrived,Service (min)\n${[0, 1, 0, 2, 1, 3, 0, 1].map((length, at) => `9:${10 + at * at - (at > 6 ? 9 : 0)},${length}`).join("\n")}`;
    expectNear((await fit(text)).estimates.mu.value, 60);
    expectNear((await fit(text, { zeros: "unserved" })).estimates.mu.value, 37.5);
  });

  it("counts zeros that rounding to a tenth makes", async () => {
    const { draw } = distributions(1).exponential;
    const rows = runningTotal(sample(3000, draw)).map((time) => `${time},${(5 * draw()).toFixed(1)}`);
    expect(row(await fit(`arrival_min,service_s\n${rows.join("\n")}`), "Services used").figure).toBe(3000);
  });

  // In each, 120 customers come in three hours.
  it.each(
    Object.entries({
      "hours alone": "Hour,Visitors\n8,30\n9,50\n10,40",
      "a rate in the unit of its rows": "Time,Calls per hour\n8:00,30\n9:00,50\n10:00,40",
      "hours as ranges": "Slot,Anzahl\n8-9,30\n9-10,50\n10-11,40",
      "a date and an hour": "Date,Hour,Tickets\n2025-03-17,8,30\n2025-03-17,9,50\n2025-03-17,10,40",
      "answered and abandoned alone":
        "Time,Answered,Abandoned,Abandon %\n8:00,28,2,7\n9:00,45,5,10\n10:00,40,0,0",
      "a heading in no known language": "Czas,Połączenia\n8:00,30\n9:00,50\n10:00,40",
      "a row for each team and one for both": `Time,Team,Calls\n${[8, 9, 10].map((hour) => `${hour}:00,a,15\n${hour}:00,b,25\n${hour}:00,Total,40`).join("\n")}`,
      "a forecast beside them":
        "Interval,Forecast calls,Calls,Agents\n8:00,9,30,4\n9:00,9,50,5\n10:00,9,40,4",
    }),
  )("is read as totals with %s", async (_, text) => {
    const found = await fit(text);
    expect([found.shape, found.estimates.lp.value]).toEqual(["totals", 40]);
  });

  it("is read as a typical week from the names of its days, in any order", async () => {
    const rows = [9, 10, 11].flatMap((hour) => [
      `Monday,${hour}:00,120`,
      `Tue,${hour}:00,50`,
      `Mittwoch,${hour}:00,40`,
    ]);
    const found = await fit(`Day,Time,Calls\n${rows.join("\n")}`);
    expectNear(found.estimates.lp.value, 70);
    expect(row(found, "Peak rate").text).toContain("120 per hour on Mondays");
    expect(row(found, "Closed periods").text).toMatch(/runs from 12:00 to 09:00\.$/);
  });

  it("is refused with a header alone", () => expect(fit("Time,Calls\n")).rejects.toThrow("no rows under it"));

  it("is read as months from a year and a month's name", async () => {
    const found = await fit("year,month,passengers\n1949,January,31\n1949,February,28\n1949,March,31", {
      per: "day",
    });
    expectNear(found.estimates.lp.value, 1);
  });
});

describe("a doubt", () => {
  it.each([
    [
      "Created,Received\n9:00,14:00\n12:07,9:30\n9:31,15:00\n16:00,10:00",
      "arrivals",
      ["Created", "Received"],
    ],
    ["Time,Chats,Emails\n8:00,30,2\n9:00,50,4\n10:00,40,9", "counts", ["Chats", "Emails"]],
    ["Arrived,Visits\n9:05,2\n9:05,3\n9:20,1\n9:55,2", "shape", ["customers", "totals"]],
    // A report without its dates has lengths that look like times of day.
    [
      "Incoming,Answer Speed (AVG),Spare\n217,00:00:17,0:02:14\n200,00:00:20,0:01:03\n216,00:00:18,0:02:01\n190,00:00:12,0:01:30",
      "arrivals",
      expect.any(Array),
    ],
    ["Time,Calls per hour\n8:00,60\n8:30,100\n9:00,80", "counts", ["Calls per hour"]],
    [
      `Time,requests_total\n${Array.from({ length: 24 }, (_, hour) => `${hour}:00,${40 * hour + (hour % 7)}`).join("\n")}`,
      "counts",
      ["requests_total"],
    ],
    ["Price,North,South\n1,30,9\n2,20,5\n4,10,2", "demand", ["North", "South"]],
  ])("about the rows is a question (%#)", async (text, argument, choices) => {
    const error = await fit(text).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(Question);
    expect(error).toMatchObject({ argument, choices });
  });

  it.each([
    [
      "Opened,Closed\n9:00,9:03\n9:07,9:11\n9:31,9:36\n10:00,10:04",
      /includes any wait.*If so, set ends to "Closed"/,
      { ends: "Closed" },
    ],
    [
      "Check-in,Roomed,Discharged\n9:00,9:02,9:05\n9:07,9:08,9:12\n9:31,9:40,9:45\n10:00,10:01,10:05",
      /when service began\? If so, set starts to "Roomed"/,
      { starts: "Roomed" },
    ],
    [
      "Arrived,Work (s),Run (s)\n9:00,180,7\n9:07,240,90\n9:31,300,2\n10:00,240,50",
      /Set services to one of "Work \(s\)", "Run \(s\)"/,
      { services: 2 },
    ],
    [
      "Arrived,Turnaround (min)\n9:00,3\n9:07,4\n9:31,5\n10:00,4",
      /"Turnaround \(min\)" may include the wait/,
      { services: 2 },
    ],
    ["Arrived,Duration\n9:00,3\n9:07,4\n9:31,5\n10:00,4", /Set serviceUnit/, { serviceUnit: "min" }],
    [
      "ts,Duration\n1742202000,3\n1742202420,4\n1742203860,5\n1742205600,4",
      /What unit is "Duration" in/,
      { serviceUnit: "min" },
    ],
  ])("about the services withholds mu until it is answered (%#)", async (text, question, answer) => {
    const asked = await fit(text);
    expect(figures(asked)).toEqual([3, undefined]);
    expect(row(asked, "Offered load")).toMatchObject({
      verdict: "Warning",
      text: expect.stringMatching(question),
    });
    expect(figures(await fit(text, answer))).toEqual([3, 15]);
  });

  it("about a duration that is never below its wait withholds mu, and one that is does not", async () => {
    const { draw } = distributions(3).exponential;
    const calls = runningTotal(sample(100, draw)).map((time) => [time, draw(), draw()]);
    const muOf = async (lengthOf) => {
      const rows = calls.map(([time, wait, service]) => [time, wait, lengthOf(wait, service)]);
      return (await fit(`arrival_min,wait_min,duration_min\n${rows.join("\n")}`)).estimates.mu;
    };
    expect((await muOf((wait, service) => wait + service)).reason).toMatch(/may include the wait/);
    const work = calls.reduce((total, [, , service]) => total + service, 0);
    expectNear((await muOf((_, service) => service)).value, (60 * 100) / work);
  });

  it("about times in an unknown spelling names them, and takes no other column for them", async () => {
    const text = "Arrived,Closed\n17 Luty 2025 9:00,9:10\n17 Luty 2025 9:07,9:30\n17 Luty 2025 9:31,9:45";
    await expect(fit(text)).rejects.toThrow('3 unreadable (first "17 Luty 2025 9:00" in row 2)');
  });
});

describe("a table with a column for each time", () => {
  const DAYS = "2024-03-04,51,62,70,66,48\n2024-03-05,55,60,,61,44\n2024-03-06,49,65,72,69,50";

  it.each([
    [`Date,08:00,09:00,10:00,11:00,12:00\n${DAYS}`, '"08:00" to "12:00"'],
    [`Date,08:00,09:00,10:00,11:00,12:00\n${DAYS.replace("70", '"1,070"')}`, '"08:00" to "12:00"'],
    [
      `Calls by hour\nPrinted,2024-04-01\n\n,8,9,10,11,12,Total\n${DAYS.replace(/$/gm, ",300")}`,
      '"8" to "12"',
    ],
    [`Date,8:00-8:30,8:30-9:00,9:00-9:30,9:30-10:00,10:00-10:30\n${DAYS}`, '"8:00-8:30" to "10:00-10:30"'],
    [
      "Time,2024-03-04,2024-03-05,2024-03-06,2024-03-07,2024-03-08\n9:00,5,6,7,8,9\n9:30,7,6,8,5,9\n10:00,4,6,7,8,5",
      '"2024-03-04" to "2024-03-08"',
    ],
  ])("is refused, since one column would pass for the whole: %#", async (text, span) => {
    for (const choices of [{}, { counts: "2" }])
      await expect(fit(text, choices)).rejects.toThrow(`It has a column for each time, from ${span}.`);
  });

  it("is not seen in a log whose ids are partly numbers, and whose times rise along a row", async () => {
    const rows = [0, 430, 1880, 3600].map((time, at) => [
      at === 0 ? "job_a" : 700 + at,
      ...[0, 1, 30, 270, 9000].map((later) => 1_700_000_000 + time + later),
    ]);
    const { estimates } = await fit(`Job,Submit,Eligible,Start,End,Deadline\n${rows.join("\n")}`, {
      arrivals: "Submit",
    });
    expectNear(estimates.lp.value, 3);
  });
});

it("a unit in a heading does not change the unit of the rates", async () => {
  const text = "Arrived,Talk (s)\n9:00,180\n9:07,240\n9:31,300\n10:00,240";
  expect((await fitData(text)).per).toBe("h");
  expect((await fitData(text, { serviceUnit: "s" })).per).toBe("s");
  expect((await fitData("arrival_min,service_s\n0,180\n7,240\n31,300\n60,240")).estimates).toMatchObject({
    lp: { value: 0.05 },
    mu: { value: 0.25 },
  });
});
