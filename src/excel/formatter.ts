// Some versions of Excel reject some formatting, and then drop the rest of that request too.

/** A few calls that no result depends on, and that stand or fall together. */
export interface FormatOperation {
  /** Names all operations of its kind in a notice, such as "axis limits". */
  readonly kind: string;
  readonly queue: () => void;
  /** Earlier operations without which this one is left out. */
  readonly needs?: readonly FormatOperation[];
  /** What must be done if this one is not. */
  readonly otherwise?: FormatOperation;
  /** Its loss is not worth a notice. */
  readonly isMinor?: boolean;
}

/** Applies format operations to a sheet, and after a refusal carries on from the next one while round trips last. */
export class Formatter {
  /** The operations that were refused or left out. */
  readonly lost = new Set<FormatOperation>();
  private readonly context: Excel.RequestContext;
  private readonly refusedKinds = new Set<string>();
  private tripsLeft: number;
  private wasCutOff = false;

  constructor(context: Excel.RequestContext, roundTrips: number) {
    this.context = context;
    this.tripsLeft = roundTrips;
  }

  /** Leaves `sparing` round trips for later. What `read` loads comes back with the last request, if that succeeds. */
  async apply<Loaded>(
    operations: readonly FormatOperation[],
    { read, sparing = 0 }: { read?: () => Loaded; sparing?: number } = {},
  ): Promise<Loaded | undefined> {
    let waiting = operations;
    while (this.tripsLeft > sparing && (waiting.length > 0 || read)) {
      this.tripsLeft--;
      const sent = this.queue(waiting);
      const loaded = read?.();
      try {
        await this.context.sync();
        return loaded;
      } catch (error) {
        const reached = error instanceof OfficeExtension.Error ? error.traceMessages.length : 0;
        // With no trace there is no telling what was done, and a second go might add a rule or a series twice.
        this.wasCutOff ||= reached === 0;
        const refused = sent[reached - 1];
        waiting = refused ? this.after(refused, sent.slice(reached)) : [];
      }
    }
    for (const operation of waiting) this.lost.add(operation);
    return undefined;
  }

  /** What the user should know about the formatting that the sheet lacks. */
  notices(): string[] {
    const isImplied = ({ needs = [] }: FormatOperation): boolean =>
      needs.some((one) => this.lost.has(one) && !one.isMinor);
    const worthSaying = [...this.lost].filter((operation) => !operation.isMinor && !isImplied(operation));
    const kinds = new Set(worthSaying.map(({ kind }) => kind));
    const sentences = [
      kinds.size > 0 && `This Excel refused some of the sheet’s formatting: ${[...kinds].join(", ")}.`,
      this.wasCutOff &&
        "Excel broke off while it formatted the sheet, so its formatting and charts may be unfinished.",
    ].filter((sentence) => sentence !== false);
    return sentences.length > 0 ? [`${sentences.join(" ")} The results are unaffected.`] : [];
  }

  /** Queues a trace before each operation, so that an error tells how far Excel got. Returns those queued. */
  private queue(operations: readonly FormatOperation[]): FormatOperation[] {
    const sent: FormatOperation[] = [];
    const send = (operation: FormatOperation): void => {
      if (!this.lost.has(operation) && !operation.needs?.some((needed) => this.lost.has(needed))) {
        this.context.trace(operation.kind);
        sent.push(operation);
        try {
          return operation.queue();
        } catch {
          // office.js itself refuses what is newer than this Excel.
        }
      }
      this.lost.add(operation);
      if (operation.otherwise) send(operation.otherwise);
    };
    operations.forEach(send);
    this.context.trace("the end");
    return sent;
  }

  /**
   * What is still to do after a refusal. Others of its kind may well be refused too, so they go last, with
   * whatever needs them. A kind that is refused twice is given up.
   */
  private after(refused: FormatOperation, rest: readonly FormatOperation[]): FormatOperation[] {
    const isHopeless = this.refusedKinds.has(refused.kind);
    this.refusedKinds.add(refused.kind);
    this.lost.add(refused);
    const last = new Set<FormatOperation>();
    for (const operation of rest) {
      if (operation.kind === refused.kind && isHopeless) this.lost.add(operation);
      else if (operation.kind === refused.kind || operation.needs?.some((needed) => last.has(needed)))
        last.add(operation);
    }
    const left = [refused, ...rest.filter((operation) => !last.has(operation)), ...last];
    return left.filter((operation) => !this.lost.has(operation) || operation.otherwise);
  }
}
