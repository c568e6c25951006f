import { isBlank, notAllowed } from "../../../input/input-error.ts";
import { mention, phrase } from "../../../input/phrase.ts";
import { comparable, findColumn, type Header, listed, Question } from "../table-header.ts";
import type { ColumnProfile } from "./column-profile.ts";
import { type ColumnRoles, type Role, ROLE_NAMES, ROLES, type TableChoices } from "./layout.ts";

/** For a role that any of the tied columns would fill. */
export const firstTied = (tied: readonly ColumnProfile[]): ColumnProfile | undefined => tied[0];

/** Gives each column at most one role: the one that the user chose, or else the one that it fits best. */
export class Picker {
  readonly columns: ColumnRoles = {};
  readonly questions = new Map<Role, Question>();
  private readonly stated = new Set<Role>();

  constructor(
    readonly profiles: readonly ColumnProfile[],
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
      if (!isNone) this.columns[role] = profiles[findColumn(role, String(wanted), header)];
    }
  }

  isStated(role: Role): boolean {
    return this.stated.has(role);
  }

  /** The columns that have no role yet. */
  free(): ColumnProfile[] {
    const taken = Object.values<ColumnProfile | undefined>(this.columns).map((profile) => profile?.index);
    return this.profiles.filter(({ index }) => !taken.includes(index));
  }

  /**
   * The free column that ranks highest, above 0. If several do, `prefer` may choose by their values; if it
   * cannot, the role stays empty and there is a question.
   */
  pick(
    role: Role,
    rank: (profile: ColumnProfile) => number | boolean,
    prefer?: (tied: ColumnProfile[]) => ColumnProfile | undefined,
  ): ColumnProfile | undefined {
    if (this.stated.has(role) || this.columns[role]) return this.columns[role];
    const free = this.free();
    const ranks = free.map((profile) => Number(rank(profile)));
    const highest = Math.max(...ranks);
    const tied = highest > 0 ? free.filter((_, at) => ranks[at] === highest) : [];
    const best = tied.length > 1 ? prefer?.(tied) : tied[0];
    if (best) this.columns[role] = best;
    else if (tied.length > 1) this.ask(role, tied);
    return best;
  }

  /** `whether` is a question to which setting the role says yes. */
  ask(role: Role, among: readonly ColumnProfile[], whether?: string): void {
    const names = among.map(({ name }) => name);
    const lead = whether
      ? `${whether} If so, set`
      : `Which column holds the ${ROLES[role].label.toLowerCase()}? Set`;
    const message = phrase`${lead} ${mention(role)} to ${names.length > 1 ? "one of " : ""}${listed(names)}.`;
    this.questions.set(role, new Question(role, message, names));
  }

  drop(role: Role): void {
    if (!this.stated.has(role)) this.columns[role] = undefined;
  }
}
