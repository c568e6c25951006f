// Writes one known log in the shapes, headings, locales and orders that exports have.
import { randomLcg } from "d3-random";
import Papa from "papaparse";
import { DAY, distributions, HOUR, isoText, poissonDays, shuffled } from "../fitting/synthetic.ts";

/** Monday to Wednesday, nine to one, in whole seconds. One in ten gives up. */
export const CALLS = (() => {
  const { draw } = distributions(21).exponential;
  return poissonDays(22, 3, (hour) => (hour >= 9 && hour < 13 ? 25 : 0)).map((time, at) => ({
    id: 5000 + at,
    arrival: 7 * DAY + Math.floor(time),
    wait: 1 + Math.floor(40 * draw()),
    service: at % 10 === 3 ? undefined : 6 + 6 * Math.floor(40 * draw()),
  }));
})();

const two = (part) => String(part).padStart(2, "0");
const dateOf = (time) => new Date(`${isoText(time)}Z`);
const clock = (time) => isoText(time).slice(11);
const inLand = (land, style) => {
  const format = new Intl.DateTimeFormat(land, { timeZone: "UTC", ...style });
  return (time) => format.format(dateOf(time));
};

const DATES = [
  (time) => isoText(time).slice(0, 10),
  (time) => isoText(time).slice(0, 10).replaceAll("-", ""),
  ...["en-US", "en-GB", "de-DE", "fr-FR", "nl-NL", "pt-BR", "ja-JP"].map((land) =>
    inLand(land, { dateStyle: "short" }),
  ),
  ...["en-US", "de-DE", "fr-FR", "es-ES", "it-IT"].map((land) => inLand(land, { dateStyle: "long" })),
];
const CLOCKS = [clock, inLand("en-US", { timeStyle: "medium" }), (time) => clock(time).replaceAll(":", "")];
const MOMENTS = [
  isoText,
  (time) => dateOf(time).toISOString(),
  (time) => dateOf(time).toUTCString(),
  (time) => `${isoText(time)} CET`,
  (time) => `${isoText(time).replace(" ", "T")}+01:00[Europe/Paris]`,
  (time) =>
    dateOf(time)
      .toUTCString()
      .replace(/(\w+), (\d+) (\w+) (\d+) (\S+) GMT/, "$1 $3 $2 $5 $4"),
  (time) => isoText(time).replace(/\D/g, ""),
  (time) => dateOf(time) / 1000,
  (time) => dateOf(time).getTime(),
  ...["en-US", "en-GB", "de-DE", "fi-FI", "es-ES"].map((land) =>
    inLand(land, { dateStyle: "short", timeStyle: "medium" }),
  ),
];
/** Each with what it adds to a heading. */
const LENGTHS = [
  [[" (s)", "_sec", " in seconds", " [Sek]"], (seconds) => seconds],
  [[" (min)", "_minutes"], (seconds) => Number((seconds / 60).toFixed(7))],
  [["_ms", " (ms)"], (seconds) => 1000 * seconds],
  [[""], (seconds) => `${Math.floor(seconds / HOUR)}:${clock(seconds).slice(3)}`],
  [[""], (seconds) => `0 days ${clock(seconds)}`],
  [[" (mm:ss)"], (seconds) => `${Math.floor(seconds / 60)}:${two(seconds % 60)}`],
  [
    [""],
    (seconds) =>
      [
        [Math.floor(seconds / 60), "m"],
        [seconds % 60, "s"],
      ]
        .filter(([amount], at) => amount > 0 || (at > 0 && seconds === 0))
        .map((part) => part.join(""))
        .join(" "),
  ],
  [[""], (seconds) => `PT${Math.floor(seconds / 60)}M${seconds % 60}S`],
];
const HEADINGS = {
  arrival: [
    "Arrived",
    "Arrival time",
    "created_at",
    "SubmitTime",
    "Queue entry",
    "Received",
    "Timestamp",
    "Ankunft",
    "Heure d'arrivée",
    "Hora de llegada",
    "CHECK_IN",
  ],
  date: ["Date", "Call date", "Datum", "Fecha", "day"],
  start: ["Answered", "Service start", "started_at", "Began", "Beginn", "Inicio"],
  end: ["Ended", "Service end", "finished_at", "CompletedAt", "Ende", "Fin"],
  service: [
    "Talk time",
    "Service time",
    "Handle time",
    "run_time",
    "Duration",
    "Bearbeitungszeit",
    "Durée",
    "Tiempo de servicio",
  ],
  wait: ["Wait", "Queue time", "waiting_time", "Wartezeit", "Attente"],
  gap: ["Interarrival", "Time between arrivals", "gap", "Time since last arrival"],
  id: ["Call ID", "job_id", "ConversationId", "Ticket no"],
  interval: ["Interval", "Interval start", "Period", "Time", "Zeitraum"],
  offered: ["Offered", "Calls", "calls_offered", "Incoming calls", "Anrufe", "Llamadas recibidas", "Volume"],
  abandoned: ["Abandoned", "Missed calls", "Abandonadas"],
  handling: ["AHT", "Avg handle time", "Average talk time", "Handle time"],
};
const OUTCOMES = [
  ["Outcome", "answered", "missed"],
  ["Disposition", "ANSWERED", "NO ANSWER"],
  ["Status", "Completed", "Abandoned"],
  ["Abandoned", "N", "Y"],
  ["answered_flag", 1, 0],
];
const BYSTANDERS = [
  ["Agent", (_, at) => ["Ana", "Bo", "Cy"][at % 3]],
  ["Agent ID", (_, at) => 100 + (at % 7)],
  ["Customer phone", (_, at) => 1_555_000_000 + ((at * 7919) % 99_991)],
  ["Due date", (row) => isoText(row.arrival + 30 * DAY)],
  ["Time limit", (_, at) => ["04:00:00", "12:00:00"][at % 2]],
  ["Service level %", (_, at) => 70 + (at % 25)],
  ["Priority", (_, at) => 1 + (at % 3)],
];

export const SHAPES = ["durations", "ends", "apart", "apart with ends", "legs", "events", "totals", "gaps"];

/** An export of CALLS. `shape` is "totals", "gaps" (of the first day) or a kind of log of customers. */
export function writeExport(seed) {
  const random = randomLcg(seed);
  const one = (list) => list[Math.floor(random() * list.length)];
  const lengthColumn = (headings, of) => {
    const [endings, write] = one(LENGTHS);
    return [one(headings) + one(endings), (row) => (of(row) === undefined ? "" : write(of(row)))];
  };
  const moment = one(MOMENTS);
  const [date, time] = [one(DATES), one(CLOCKS)];
  const shape = one(SHAPES);
  const stamp = shape.startsWith("apart") ? time : moment;
  const [outcome, served, lost] = one(OUTCOMES);
  const endOf = (call) => call.arrival + call.wait + (call.service ?? 0);
  const column = {
    arrival: [one(HEADINGS.arrival), (row) => stamp(row.arrival)],
    date: [one(HEADINGS.date), (row) => date(row.arrival)],
    start: [one(HEADINGS.start), (call) => (call.service ? stamp(call.arrival + call.wait) : "")],
    end: [one(HEADINGS.end), (call) => stamp(endOf(call))],
    service: lengthColumn(HEADINGS.service, (call) => call.service ?? 0),
    wait: lengthColumn(HEADINGS.wait, (call) => call.wait),
    outcome: [outcome, (call) => (call.service ? served : lost)],
    id: [one(HEADINGS.id), (call) => call.id],
  };
  const halves = (call) =>
    [0, 1].map((leg) => ({
      ...call,
      arrival: call.arrival + leg * call.service,
      service: call.service / 2 + 1 - 2 * leg,
    }));
  const steps = (call) =>
    [
      ["queued", call.arrival],
      call.service && ["answered", call.arrival + call.wait],
      [call.service ? "ended" : "abandoned", endOf(call)],
    ]
      .filter(Boolean)
      .map(([event, arrival]) => ({ id: call.id, event, arrival }));
  const firstDay = CALLS.filter(({ arrival }) => arrival < 8 * DAY);
  const { arrival, date: dateColumn, start, end, service, wait, id } = column;
  const [rows, columns] = {
    durations: () => [CALLS, [arrival, service, ...(random() < 0.5 ? [column.outcome, wait] : [])]],
    ends: () => [CALLS, [id, arrival, start, end]],
    apart: () => [CALLS, [dateColumn, arrival, service, column.outcome]],
    "apart with ends": () => [CALLS, [dateColumn, arrival, start, end]],
    legs: () => [
      CALLS.flatMap((call, at) => (call.service && at % 3 === 0 ? halves(call) : [call])),
      [id, arrival, service, column.outcome],
    ],
    events: () => [CALLS.flatMap(steps), [id, ["Time", arrival[1]], ["Event", (step) => step.event]]],
    gaps: () => [
      firstDay.slice(1).map((call, at) => ({ ...call, gap: call.arrival - firstDay[at].arrival })),
      [lengthColumn(HEADINGS.gap, (call) => call.gap), service],
    ],
    totals: () => {
      const width = one([900, 1800, 3600]);
      const slot = (row) => `${clock(row.arrival).slice(0, 5)}-${clock(row.arrival + width).slice(0, 5)}`;
      const intervals = [7, 8, 9].flatMap((day) =>
        Array.from({ length: (4 * HOUR) / width }, (_, at) => {
          const from = day * DAY + 9 * HOUR + at * width;
          const calls = CALLS.filter((call) => call.arrival >= from && call.arrival < from + width);
          const answered = calls.filter((call) => call.service);
          const work = answered.reduce((total, call) => total + call.service, 0);
          return {
            arrival: from,
            offered: calls.length,
            abandoned: calls.length - answered.length,
            work,
            mean: Math.round(work / answered.length) || 0,
          };
        }),
      );
      return [
        intervals,
        [
          ...one([
            [[one(HEADINGS.interval), arrival[1]]],
            [dateColumn, [one(HEADINGS.interval), slot]],
            [dateColumn, ["Time", (row) => clock(row.arrival)]],
          ]),
          [one(HEADINGS.offered), (row) => row.offered],
          [one(HEADINGS.abandoned), (row) => row.abandoned],
          one([
            lengthColumn(HEADINGS.handling, (row) => row.mean),
            lengthColumn(["Total talk time"], (row) => row.work),
          ]),
        ],
      ];
    },
  }[shape]();
  const all = shuffled(
    [
      ...columns,
      ...BYSTANDERS.filter(([name]) => random() < 0.3 && !(shape === "gaps" && name === "Due date")),
    ],
    seed + 1,
  );
  const order = shape === "gaps" ? rows : one([rows, rows.toReversed(), shuffled(rows, seed + 2)]);
  const delimiter = one([",", ";", "\t", "|"]);
  const cell = (value) =>
    typeof value === "number" && delimiter === ";" ? String(value).replace(".", ",") : value;
  const table = [
    all.map(([heading]) => heading),
    ...order.map((row, at) => all.map(([, of]) => cell(of(row, at)))),
  ];
  return { shape, text: Papa.unparse([...one([[], [["Call report"], []]]), ...table], { delimiter }) };
}
