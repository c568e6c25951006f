import { isBlank, notAllowed } from "../../input-error.ts";
import { Question } from "../question.ts";
import { comparable, findColumn, type Header, listed } from "../table-header.ts";
import type { Look } from "./column-look.ts";
import { type Columns, type Role, ROLE_NAMES, ROLES, type TableChoices } from "./reading.ts";

/** Gives each column at most one role: the one that the user chose, or else the one that it fits best. */
export class Picker {
  readonly columns: Columns = {};
  readonly questions = new Map<Role, Question>();
  private readonly stated = new Set<Role>();

  constructor(
    readonly looks: readonly Look[],
    header: Header,
    choices: TableChoices,
  ) {
    for (const role of ROLE_NAMES) {
      const wanted = choices[role];
      if (isBlank(wanted)) continue;
      if (typeof wanted !== "string" && typeof wanted !== "number")
        throw notAllowed(role, "a column's name or number", wanted);
      this.stated.add(role);
      const isNone =
        comparable(wanted) === "none" && !header.names.some((name) => comparable(name) === "none");
      if (!isNone) this.columns[role] = looks[findColumn(role, String(wanted), header)];
    }
  }

  isStated(role: Role): boolean {
    return this.stated.has(role);
  }

  /** The columns that have no role yet. */
  free(): Look[] {
    const taken = Object.values(this.columns);
    return this.looks.filter((look) => !taken.includes(look));
  }

  /**
   * The free column that ranks highest, above 0. If several do, `prefer` may choose by their values; if it
   * cannot, the role stays empty and there is a question.
   */
  pick(
    role: Role,
    rank: (look: Look) => number | boolean,
    prefer?: (tied: Look[]) => Look | undefined,
  ): Look | undefined {
    if (this.stated.has(role) || this.columns[role]) return this.columns[role];
    const free = this.free();
    const ranks = free.map((look) => Number(rank(look)));
    const tied = free.filter((_, at) => (ranks[at] as number) > 0 && ranks[at] === Math.max(...ranks));
    const best = tied.length > 1 ? prefer?.(tied) : tied[0];
    if (best) this.columns[role] = best;
    else if (tied.length > 1) this.ask(role, tied);
    return best;
  }

  ask(
    role: Role,
    among: readonly Look[],
    why = `Which column holds the ${ROLES[role].label.toLowerCase()}?`,
  ): void {
    const names = among.map(({ name }) => name);
    this.questions.set(
      role,
      new Question(
        role,
        `${why} Set ${role} to ${names.length > 1 ? "one of " : ""}${listed(names)}.`,
        names,
      ),
    );
  }

  drop(role: Role): void {
    if (!this.stated.has(role)) this.columns[role] = undefined;
  }
}
